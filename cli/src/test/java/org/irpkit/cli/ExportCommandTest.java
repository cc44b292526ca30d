package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.irpkit.cli.Invocation.irp;
import static org.irpkit.cli.Invocation.sample;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code irp export}, with the program {@code cbc} as the oracle where it is installed. */
class ExportCommandTest {
  private static final Path SMALL = sample("small.dat");
  private static final Path PLAN = sample("small-plan.txt");

  @TempDir private Path folder;

  private static double solveByCbc(Path model) throws IOException {
    Process cbc;
    try {
      cbc = new ProcessBuilder("cbc", model.toString(), "solve").redirectErrorStream(true).start();
    } catch (IOException absent) {
      return Assumptions.<Double>abort("the program cbc is not installed");
    }
    String log = new String(cbc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Matcher value =
        Pattern.compile("Optimal solution found\\s+Objective value: +(\\S+)").matcher(log);
    assertThat(value.find()).as(log).isTrue();
    return Double.parseDouble(value.group(1));
  }

  private static double optimum(String variant) throws IOException {
    return irp("solve", SMALL, variant, "--method exact --iterations 999 --json")
        .json()
        .get("objective")
        .asDouble();
  }

  @ParameterizedTest
  @CsvSource({
    "path-flow, model.mps, --charge-initial-stock",
    "vehicle-flow, model.lp, --charge-initial-stock",
    "path-flow, model.lp, --stock-out 20",
    "path-flow, model.mps, --backorder 10",
    "path-flow, model.mps, --policy order-up-to"
  })
  void cbcFindsTheSameOptimum(String formulation, String file, String variant) throws IOException {
    Path model = folder.resolve(file);
    assertThat(
            irp("export", SMALL, variant, "--cuts all --formulation", formulation, "--out", model)
                .out())
        .contains("This model is complete");
    assertThat(solveByCbc(model)).isCloseTo(optimum(variant), within(1e-4));
  }

  @Test
  void atTheBestRatioTheOptimumIsZero() throws IOException {
    String variant = "--objective logistic-ratio";
    Path model = folder.resolve("model.mps");
    assertThat(irp("export", SMALL, variant, "--formulation path-flow --out", model).err())
        .contains("give --ratio R or --initial PLAN");
    irp(
        "export",
        SMALL,
        variant,
        "--formulation path-flow --out",
        model,
        "--ratio",
        optimum(variant));
    assertThat(solveByCbc(model)).isCloseTo(0, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"archetti, model.mps", "two-index, model.lp", "rirp, model.mps"})
  void aRelaxationSaysSoAndComesWithItsStart(String formulation, String file) throws IOException {
    Path model = folder.resolve(file);
    Invocation run =
        irp("export", SMALL, "--formulation", formulation, "--out", model, "--initial", PLAN);
    assertThat(run.out()).contains("This model is a relaxation");
    assertThat(model).content().contains("This model is a relaxation");
    String stated = Files.readAllLines(folder.resolve("model.sol")).get(0).replace("=obj=", "");
    assertThat(Double.parseDouble(stated))
        .isCloseTo(
            irp("check", SMALL, PLAN, "--json").json().get("objective").asDouble(), within(1e-6));
    assertThat(folder.resolve("model.mst")).content().contains("\nz_1_t1 ", "\n_constant 1");
  }

  @Test
  void aPoolMakesARestriction() {
    Invocation run =
        irp(
            "export",
            SMALL,
            "--formulation path-flow --pool",
            sample("pool-small.json"),
            "--out",
            folder.resolve("model.lp"));
    assertThat(run.out()).contains("its bounds are not lower bounds");
  }
}
