package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.irpkit.cli.Invocation.irp;
import static org.irpkit.cli.Invocation.sample;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code irp bound}, and {@code irp solve --method exact} beside it. */
class BoundCommandTest {
  private static final Path SMALL = sample("small.dat");
  private static final Path PLAN = sample("small-plan.txt");

  @Test
  void certifiesThePlansGapAndShowsEachFamily() throws IOException {
    JsonNode result = irp("bound", SMALL, "--iterations 50 --json --plan", PLAN).json();
    double bound = result.get("lower_bound").asDouble();
    double objective = result.get("objective").asDouble();
    assertThat(bound).isBetween(result.get("relaxation").asDouble() + 1, objective + 1e-6);
    assertThat(result.get("gap_percent").asDouble())
        .isCloseTo(100 * (objective - bound) / objective, within(1e-6));
    assertThat(irp("bound", SMALL, "--iterations 50 --cuts subtour,capacity --plan", PLAN).out())
        .contains("subtour", "capacity", "Certified gap")
        .doesNotContain("lot-sizing");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--charge-initial-stock",
        "--stock-out 20",
        "--backorder 10",
        "--policy order-up-to",
        "--objective logistic-ratio"
      })
  void staysJustUnderTheOptimumOfEachVariant(String variant) throws IOException {
    JsonNode exact = irp("solve", SMALL, variant, "--method exact --iterations 999 --json").json();
    assertThat(exact.get("status").asText()).isEqualTo("optimal");
    double optimum = exact.get("objective").asDouble();
    JsonNode bound = irp("bound", SMALL, variant, "--iterations 50 --json").json();
    assertThat(bound.get("lower_bound").asDouble()).isBetween(0.8 * optimum, optimum + 1e-6);
  }

  @Test
  void branchesByDefaultAndSaysWhatGaveTheBound() throws IOException {
    JsonNode tree = irp("bound", SMALL, "--iterations 999 --threads 2 --json").json();
    assertThat(tree.get("converged").asBoolean()).isTrue();
    assertThat(tree.get("lower_bound").asDouble())
        .isCloseTo(tree.get("best_plan").asDouble(), within(0.01));
    assertThat(tree.get("stages").findValuesAsText("stage"))
        .contains("two-index root", "routes root");
    JsonNode root = irp("bound", SMALL, "--iterations 999 --formulation two-index --json").json();
    assertThat(root.has("stages")).isFalse();
    assertThat(root.get("lower_bound").asDouble())
        .isLessThan(tree.get("lower_bound").asDouble() - 1);
    assertThat(irp("bound", SMALL, "--iterations 3 --formulation routes").out())
        .contains("routes, stopped after 0 nodes", "routes root")
        .doesNotContain("two-index");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "hgs"})
  void solveStopsAtTheGapAndTheReportShowsIt(String method, @TempDir Path folder)
      throws IOException {
    Path page = folder.resolve("report.html");
    JsonNode result =
        irp("solve", SMALL, "--gap 20 --time 30 --json --method", method, "--report", page).json();
    double objective = result.get("objective").asDouble();
    assertThat(result.get("status").asText()).isEqualTo("feasible");
    assertThat(result.get("lower_bound").asDouble()).isBetween(0.8 * objective, objective - 1);
    assertThat(Files.readString(page).contains(result.get("lower_bound").asText())).isTrue();
    assertThat(irp("solve", SMALL, "--gap 100").err()).contains("under 100 percent");
    assertThat(irp("solve", sample("network-small.json"), "--gap 1").err())
        .contains("--gap is for single-depot");
  }

  @Test
  void poolsTheRoutesOfTheRouteLp(@TempDir Path folder) throws IOException {
    Path pool = folder.resolve("pool.json");
    JsonNode result =
        irp("pool", SMALL, "--method pricing --iterations 99 --json --out", pool).json();
    assertThat(result.get("origins").get("pricing").asInt()).isGreaterThan(3);
    assertThat(irp("solve", SMALL, "--iterations 1 --method path-flow --pool", pool).status())
        .isZero();
  }

  @Test
  void aPlanThatFailsTheCheckHasNoGap() {
    Invocation run = irp("bound", SMALL, "--policy order-up-to --plan", PLAN);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("fails the check").doesNotContain("Certified");
  }

  @Test
  void refusesWhatGivesNoBound() {
    assertThat(irp("bound", sample("medium.dat"), "--formulation path-flow").err())
        .contains("no lower bound", "use two-index");
    assertThat(irp("bound", SMALL, "--cuts comb").err()).contains("no cut family 'comb'");
  }

  @Test
  void boundsANetworkByFlows() throws IOException {
    Path network = sample("network-small.json");
    JsonNode result =
        irp("bound", network, "--json --plan", sample("network-small-plan.json")).json();
    assertThat(result.get("lower_bound").asDouble())
        .isPositive()
        .isLessThanOrEqualTo(result.get("objective").asDouble());
    assertThat(irp("bound", network, "--cuts all").err()).contains("this is a network");
  }
}
