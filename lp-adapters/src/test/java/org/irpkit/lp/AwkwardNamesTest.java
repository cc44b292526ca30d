package org.irpkit.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipFormat;
import org.irpkit.model.mip.StartFormat;
import org.irpkit.model.mip.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Rows and variables that are named as the formats' keywords, or at great length. */
class AwkwardNamesTest {
  private static final String WORDS =
      """
      name objsense objsens objname rows columns rhs range ranges bound bounds endata sos sets
      qsection csection qmatrix qcmatrix quadobj delayedrows lazycons modelcuts usercuts indicators
      gencons pwlobj pwlnam pwlcon marker intorg intend constant objective up lo fx fr mi pl bv ui
      li sc n g l e e1 e5x ee s1 s2 min max minimize maximise minimum maximum_level minutes st
      subject to such that free freeze general generals gen generated int integer integers binary
      binaries bin semi semis end ending inf infinity inflow nan nano lazy constraints user cuts
      names rows_used rhs1 bounded boundary endata2 objsense2 sos1 obj
      """;

  @TempDir Path folder;
  private final Mip mip = new Mip();
  private double optimum;

  /** Each variable has a cost of its own, and is held at 3 by a row of the same name. */
  AwkwardNamesTest() {
    Set<String> names = new LinkedHashSet<>();
    for (String word : WORDS.strip().split("\\s+")) {
      names.addAll(List.of(word, word.toUpperCase(Locale.ROOT)));
    }
    for (int length : new int[] {94, 95, 100, 101, 159, 160, 200}) {
      String stem = "x".repeat(length - 4);
      names.addAll(List.of(stem + "_one", stem + "_two", "inf" + stem + "3"));
    }
    Expression.Builder cost = Expression.builder();
    for (String name : names) {
      Variable variable = mip.addInteger(name, 1, 9);
      mip.addRow(name, variable.between(2.5, 7.5));
      cost.add(variable.index() + 1, variable);
      optimum += 3 * (variable.index() + 1);
    }
    mip.minimize(cost.build());
  }

  @ParameterizedTest
  @EnumSource(MipFormat.class)
  @EnabledOnOs(OS.LINUX)
  void highsFindsTheOptimum(MipFormat format) throws IOException {
    String file = write(format).toString();
    try (HighsModel reader = new HighsModel()) {
      NativeLibrary highs = NativeLibrary.getProcess();
      Object[] model = {reader.flushed()};
      assertThat(highs.getFunction("Highs_readModel").invokeInt(new Object[] {model[0], file}))
          .isZero();
      assertThat(reader.run()).isEqualTo(HighsLibrary.MODEL_OPTIMAL);
      assertThat(highs.getFunction("Highs_getNumCol").invokeInt(model))
          .isEqualTo(mip.variables().size() + 1);
      assertThat(highs.getFunction("Highs_getObjectiveValue").invokeDouble(model))
          .isCloseTo(optimum, within(1e-6));
    }
  }

  @ParameterizedTest
  @EnumSource(MipFormat.class)
  void cbcFindsTheOptimumAndKeepsEveryName(MipFormat format)
      throws IOException, InterruptedException {
    Path solution = folder.resolve("solution");
    ProcessBuilder cbc =
        new ProcessBuilder("cbc", write(format).toString(), "solve", "solu", solution.toString())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    try {
      cbc.start().waitFor();
    } catch (IOException absent) {
      abort("cbc is not on the PATH");
    }
    assertThat(solution).as(Files.readString(folder.resolve("log"))).exists();
    String text = Files.readString(solution);
    assertThat(text).startsWith("Optimal - objective value " + Math.round(optimum) + ".0");
    for (Variable variable : mip.variables()) {
      assertThat(text).contains(" " + format.nameInFile(variable.name()) + " ");
    }
  }

  @Test
  void aStartHasTheNamesOfItsModel() throws IOException {
    Assignment start = new Assignment();
    mip.variables().forEach(variable -> start.set(variable, 3));
    StringBuilder forMps = new StringBuilder();
    StartFormat.MST.write(mip, start, forMps);
    assertThat(forMps.toString().lines()).contains("_RHS 3", "inflow 3", "minutes 3");
    StringBuilder forLp = new StringBuilder();
    StartFormat.MST.write(mip, MipFormat.LP, start, forLp);
    assertThat(forLp.toString().lines()).contains("RHS 3", "_inflow 3", "_int 3", "minutes 3");
  }

  private Path write(MipFormat format) throws IOException {
    StringBuilder text = new StringBuilder();
    format.write(mip, "", text);
    return Files.writeString(
        folder.resolve("model." + format.name().toLowerCase(Locale.ROOT)), text);
  }
}
