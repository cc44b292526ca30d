package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.irpkit.cli.Invocation.irp;
import static org.irpkit.cli.Invocation.sample;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Round trips through {@code irp export}, the program {@code cbc} and {@code irp import}. */
class ImportCommandTest {
  private static final Path SMALL = sample("small.dat");
  private static final Path PLAN = sample("small-plan.txt");

  @TempDir private Path folder;

  private Path cbc(Path model, String command) throws IOException, InterruptedException {
    Path solution = folder.resolve("cbc.txt");
    try {
      new ProcessBuilder("cbc", model.toString(), command, "solution", solution.toString())
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start()
          .waitFor();
    } catch (IOException absent) {
      Assumptions.abort("the program cbc is not installed");
    }
    return solution;
  }

  private static double stated(Path solution) throws IOException {
    return Double.parseDouble(Files.readAllLines(solution).get(0).replaceAll(".* ", ""));
  }

  private static double checked(Path plan) throws IOException {
    JsonNode verdict = irp("check", SMALL, plan, "--json").json();
    assertThat(verdict.get("valid").asBoolean()).isTrue();
    return verdict.get("objective").asDouble();
  }

  @Test
  void vehicleFlowComesBackAtTheSolversCost() throws Exception {
    Path model = folder.resolve("model.lp");
    Path plan = folder.resolve("plan.json");
    irp("export", SMALL, "--formulation vehicle-flow --cuts all --out", model);
    Path solution = cbc(model, "solve");
    assertThat(irp("import", SMALL, solution, "--formulation vehicle-flow --out", plan).status())
        .isZero();
    assertThat(checked(plan)).isCloseTo(stated(solution), within(1e-6));

    Invocation other = irp("import", SMALL, solution, "--formulation two-index");
    assertThat(other.status()).isEqualTo(2);
    assertThat(other.err()).contains("no solution of two-index", "has the variable");
    assertThat(irp("import", SMALL, cbc(model, "initialSolve"), "--formulation vehicle-flow").err())
        .contains("solves an LP and not the MIP");
  }

  @Test
  void aPoolKeepsItsNumbersAndComesBack() throws Exception {
    Path pool =
        Files.writeString(
            folder.resolve("pool.json"),
            """
            {"format": "irpkit-pool", "version": 1, "routes": [{"customers": ["4", "5", "1"]},
              {"customers": ["3", "2"]}, {"customers": ["1", "2"]}, {"customers": ["3"]}]}
            """);
    Path best = folder.resolve("best.txt");
    irp("solve", SMALL, "--iterations 20000 --threads 1 --out", best);
    Path model = folder.resolve("model.mps");
    Path table = folder.resolve("model.routes.csv");
    Path plan = folder.resolve("plan.csv");
    String pathFlow = "--formulation path-flow --pool";
    irp("export", SMALL, pathFlow, pool, "--out", model);
    List<String> routes = Files.readAllLines(table);
    Path solution = cbc(model, "solve");
    irp("import", SMALL, solution, pathFlow, pool, "--out", plan);
    assertThat(checked(plan)).isCloseTo(stated(solution), within(1e-6));

    irp("export", SMALL, pathFlow, pool, "--initial", PLAN, "--out", model);
    assertThat(Files.readAllLines(table)).startsWith(routes.toArray(String[]::new));
    irp("export", SMALL, pathFlow, pool, "--initial", best, "--out", model);
    assertThat(Files.readAllLines(table))
        .startsWith(routes.toArray(String[]::new))
        .hasSizeGreaterThan(routes.size());
    solution = cbc(model, "solve");
    assertThat(irp("import", SMALL, solution, pathFlow, pool).err()).contains("--initial");
    for (Invocation run :
        List.of(
            irp("import", SMALL, solution, pathFlow, pool, "--initial", best, "--json"),
            irp("import", SMALL, solution, pathFlow, table, "--json"))) {
      assertThat(run.json().get("objective").asDouble()).isCloseTo(stated(solution), within(1e-6));
    }
  }

  @Test
  void theMissingRowsLeadToTheOptimum() throws Exception {
    Path model = folder.resolve("model.lp");
    irp("export", SMALL, "--formulation two-index --out", model);
    Invocation run = irp("import", SMALL, cbc(model, "solve"), "--formulation two-index");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("the model lacked");
    for (int round = 0; round < 50 && run.status() == 1; round++) {
      String rows = run.out().substring(run.out().indexOf("\\ day"));
      Files.writeString(
          model, Files.readString(model).replace("Subject To\n", "Subject To\n" + rows));
      run = irp("import", SMALL, cbc(model, "solve"), "--formulation two-index");
    }
    String optimum =
        irp("solve", SMALL, "--method exact --time 120 --json").json().get("objective").asText();
    assertThat(run.out()).containsPattern("Total cost +" + optimum);
  }

  @Test
  void aBadlyScaledModelWarnsAndComesBackFromSoundUnits() throws Exception {
    Path sites =
        Files.writeString(
            folder.resolve("sites.csv"),
            """
            name,x,y,initial_level,maximum_level,demand,holding_cost
            Depot,0,0,,,,
            A,3,4,1000.123457,9000,4000,0.001
            B,6,8,0,7000,3000.333333,0.002
            """);
    String options = "--vehicles 1 --capacity 12000 --days 2";
    Path model = folder.resolve("model.mps");
    String vehicleFlow = options + " --formulation vehicle-flow";
    assertThat(irp("export", sites, vehicleFlow, "--out", model).err())
        .contains("badly scaled", "--scaled");
    assertThat(irp("export", sites, vehicleFlow, "--scaled --cuts all -q --out", model).err())
        .isEmpty();
    assertThat(model).content().contains("q_1_t1_scaled");
    JsonNode imported = irp("import", sites, cbc(model, "solve"), vehicleFlow, "--json").json();
    JsonNode exact = irp("solve", sites, options, "--method exact --time 120 --json").json();
    assertThat(exact.get("status").asText()).isEqualTo("optimal");
    assertThat(imported.get("objective").asDouble())
        .isCloseTo(exact.get("objective").asDouble(), within(1e-5));
  }

  @Test
  void ourOwnStartFilesAreReadAndAnotherInstancesAreNot() throws IOException {
    Path model = folder.resolve("model.lp");
    assertThat(irp("export", SMALL, "--formulation archetti --initial", PLAN, "--out", model).err())
        .isEmpty();
    for (String start : List.of("model.mst", "model.sol")) {
      Invocation run = irp("import", SMALL, folder.resolve(start), "--formulation archetti --json");
      assertThat(run.json().get("objective").asDouble()).isEqualTo(checked(PLAN));
    }
    assertThat(
            irp("import", sample("ten.dat"), folder.resolve("model.sol"), "--formulation archetti")
                .err())
        .contains("breaks the row");
  }
}
