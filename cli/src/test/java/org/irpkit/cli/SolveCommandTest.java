package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.irpkit.cli.Invocation.irp;
import static org.irpkit.cli.Invocation.sample;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  private static final String BRIEFLY = "--iterations 3000 --threads 1";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "small.dat, txt, --quiet",
    "sites.csv, csv, --quiet",
    "every-field.json, json, --quiet",
    "small.dat, txt, --stock-out 2",
    "small.dat, txt, --backorder 1.5 --ending-stock initial",
    "small.dat, json, --policy order-up-to",
    "small.dat, txt, --objective logistic-ratio",
    "small.dat, txt, --charge-initial-stock"
  })
  void checkRecomputesWhatSolveWrote(String instance, String extension, String options)
      throws IOException {
    Path plan = folder.resolve("plan." + extension);
    Invocation solved = irp("solve", sample(instance), BRIEFLY, options, "--json --out", plan);
    assertThat(solved.status()).as(solved.err()).isZero();
    assertThat(solved.json().fieldNames())
        .toIterable()
        .contains(
            "status", "objective", "routing", "customer_holding", "supplier_holding", "seconds");
    Invocation checked = irp("check", sample(instance), plan, options, "--json");
    assertThat(checked.status()).as(checked.out()).isZero();
    assertThat(checked.json().get("objective")).isEqualTo(solved.json().get("objective"));
  }

  @Test
  void theSameSeedAndIterationsGiveTheSamePlanAloneOrSideBySide() {
    Function<String, Invocation> solve =
        name -> irp("solve", sample("medium.dat"), BRIEFLY, "--seed 7 --out", folder.resolve(name));
    solve.apply("alone.json");
    Stream.of("one.json", "two.json")
        .map(name -> CompletableFuture.supplyAsync(() -> solve.apply(name)))
        .toList()
        .forEach(CompletableFuture::join);
    assertThat(folder.resolve("alone.json"))
        .hasSameTextualContentAs(folder.resolve("one.json"))
        .hasSameTextualContentAs(folder.resolve("two.json"));
  }

  @Test
  void startsFromTheInitialPlan() throws IOException {
    Invocation run =
        irp(
            "solve",
            sample("small.dat"),
            "--iterations 0 --json --initial",
            sample("small-plan.txt"));
    assertThat(run.json().get("objective").asDouble()).isLessThanOrEqualTo(3497.52);
    assertThat(
            irp(
                    "solve",
                    sample("small.dat"),
                    BRIEFLY,
                    "--policy order-up-to --initial",
                    sample("small-plan.txt"))
                .err())
        .contains("only a hint");
  }

  @Test
  void explainsInfeasibilityAndShowsWhoIsShortOnceThatIsAllowed() throws IOException {
    Path sites =
        Files.writeString(
            folder.resolve("sites.csv"),
            "name,x,y,max,demand,shortage_cost\nMill,0,0\nAnna,1,0,9,7.5,100\n");
    String fleet = "--vehicles 1 --capacity 6 --days 2 " + BRIEFLY;
    Invocation refused = irp("solve", sites, fleet, "--out", folder.resolve("plan.txt"));
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.out())
        .contains("infeasible", "Vehicle: customer Anna", "day 1", "--capacity 7.5", "--stock-out");
    assertThat(folder.resolve("plan.txt")).doesNotExist();

    assertThat(irp("solve", sites, fleet, "--stock-out 1").out())
        .contains("customer Anna: 1.5 on day 1, 1.5 on day 2");
    JsonNode backlog = irp("solve", sites, fleet, "--backorder 1 --json").json();
    assertThat(backlog.get("shortages").get(1))
        .hasToString("{\"day\":2,\"customer\":\"Anna\",\"quantity\":3}");
    assertThat(backlog.get("shortage").asDouble()).isEqualTo(450);
  }

  @Test
  void aSearchThatFindsNothingClaimsNoProof() throws IOException {
    // Two vehicles of 10 have room for 20, but no two of these fit with the third.
    Path sites =
        Files.writeString(
            folder.resolve("sites.csv"), "x,y,max,demand\n0,0\n1,0,7,7\n2,0,7,7\n3,0,4,4\n");
    Invocation run = irp("solve", sites, "--vehicles 2 --capacity 10 --days 1", BRIEFLY);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("unknown").doesNotContain("infeasible");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      one customer and one day  | 2 1 9 1/0 0 0 9 0 0/1 3 4 0 5 0 5 0                       | 10
      zero demand               | 2 3 9 1/0 0 0 0 0 0/1 3 4 0 5 0 0 0.5                     | 0
      co-located, many vehicles | 3 1 9 50/0 0 0 9 0 0/1 3 4 0 5 0 4 0/2 3 4 0 5 0 4 0      | 10
      a supplier that is empty  | 2 2 9 1/0 0 0 0 4 0.1/1 3 4 0 8 0 4 0.1                   | 20
      all at the depot          | 3 2 9 1/0 0 0 0 8 0/1 0 0 0 8 0 4 0/2 0 0 0 8 0 4 0       | 0
      """)
  void solvesEdgeCases(String name, String text, double optimum) throws IOException {
    Invocation run =
        irp(
            "solve",
            Files.writeString(folder.resolve("edge.dat"), text.replace('/', '\n')),
            BRIEFLY,
            "--json");
    assertThat(run.json().get("objective").asDouble(-1)).as(name + run.err()).isEqualTo(optimum);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  @Timeout(120)
  void aSignalEndsTheRunAndKeepsTheBestPlan() throws IOException, InterruptedException {
    Path plan = folder.resolve("plan.txt");
    Process process =
        Invocation.java(
                Main.class,
                "solve",
                sample("small.dat"),
                "--time",
                "100",
                "--threads",
                "1",
                "--out",
                plan)
            .start();
    try (BufferedReader output = process.inputReader()) {
      assertThat(output.lines().anyMatch(line -> line.contains("best"))).isTrue();
      process.toHandle().destroy();
      assertThat(output.lines().toList()).anyMatch(line -> line.startsWith("Interrupted"));
      assertThat(process.waitFor()).isZero();
    } finally {
      process.destroyForcibly();
    }
    assertThat(irp("check", sample("small.dat"), plan).status()).isZero();
  }
}
