package org.irpkit.instances;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.instances.internal.cells.Converter;
import org.irpkit.instances.internal.cells.Renames;
import org.irpkit.instances.internal.matrix.MatrixReader;
import org.irpkit.instances.internal.matrix.MatrixSites;
import org.irpkit.instances.network.NetworkReaders;
import org.irpkit.model.Instance;
import org.irpkit.model.diagnosis.Diagnosis;

/** Jazzer's target: on any bytes, each reader gives a result or an {@link InputException}. */
public final class ReaderFuzzer {
  private static final Instance SMALL = InstanceFiles.read(Samples.file("small.dat"));

  private static final Path NAME = Path.of("fuzzed");
  private static final MatrixSites SITES =
      new MatrixSites(List.of("Depot", "A", "2"), List.of(), List.of(1, 0, 2), List.of());
  private static final ReadOptions SETTLED =
      Samples.FLEET
          .withDays(3)
          .withMissingDays(MissingDays.ZERO)
          .withFirstDay(LocalDate.of(2026, 3, 2));

  private static final List<Consumer<byte[]>> READERS =
      List.of(
          bytes -> Diagnosis.of(InstanceFiles.read(NAME, bytes, Samples.FLEET)),
          bytes -> InstanceFiles.read(NAME, bytes, SETTLED),
          bytes -> InstanceFiles.read(NAME, bytes, ReadOptions.DEFAULT),
          bytes -> PlanFiles.readAll(NAME, bytes, SMALL).forEach(plan -> plan.wrongCosts(SMALL)),
          bytes -> matrices().read(text(bytes), MatrixReader.Measure.DISTANCE),
          bytes -> matrices().read(text(bytes), MatrixReader.Measure.DURATION),
          bytes -> FleetTable.read(text(bytes), new Reading(ReadOptions.DEFAULT)),
          bytes ->
              new DemandTable(text(bytes), new Reading(ReadOptions.DEFAULT))
                  .read(column -> List.of("Depot", "A")),
          bytes -> PoolFiles.read(text(bytes), SMALL),
          bytes -> NetworkReaders.readNetwork(text(bytes)),
          bytes -> NetworkReaders.readPlan(text(bytes)));

  private ReaderFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    // Random changes would break an archive's checksums, so XML is packed into one here.
    refusals(bytes.length > 0 && bytes[0] == '<' ? Workbooks.around(bytes) : bytes);
  }

  private static TextFile text(byte[] bytes) {
    return TextFile.of(NAME, bytes);
  }

  private static MatrixReader matrices() {
    return new MatrixReader(
        SITES, new Converter(note -> {}), new Renames(List.of()), null, null, note -> {});
  }

  static List<InputException> refusals(byte[] bytes) {
    List<InputException> refusals = new ArrayList<>();
    for (Consumer<byte[]> reader : READERS) {
      try {
        reader.accept(bytes);
      } catch (InputException refusal) {
        refusals.add(refusal);
      }
    }
    return refusals;
  }
}
