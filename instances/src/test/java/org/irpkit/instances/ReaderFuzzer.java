package org.irpkit.instances;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.instances.network.NetworkReaders;
import org.irpkit.model.Instance;
import org.irpkit.model.diagnosis.Diagnosis;

/** Jazzer's target: on any bytes, each reader gives a result or an {@link InputException}. */
public final class ReaderFuzzer {
  private static final Instance SMALL = InstanceFiles.read(Samples.file("small.dat"));

  private static final List<Consumer<TextFile>> READERS =
      List.of(
          file -> Diagnosis.of(InstanceFiles.read(file, Samples.FLEET)),
          file -> PlanFiles.readAll(file, SMALL).forEach(plan -> plan.wrongCosts(SMALL)),
          file -> DistanceTable.read(file, List.of("0", "1", "2"), new int[] {1, 0, 2}, null),
          file -> PoolFiles.read(file, SMALL),
          NetworkReaders::readNetwork,
          NetworkReaders::readPlan);

  private ReaderFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    refusals(bytes);
  }

  static List<InputException> refusals(byte[] bytes) {
    List<InputException> refusals = new ArrayList<>();
    for (Consumer<TextFile> reader : READERS) {
      try {
        reader.accept(TextFile.of(Path.of("fuzzed"), bytes));
      } catch (InputException refusal) {
        refusals.add(refusal);
      }
    }
    return refusals;
  }
}
