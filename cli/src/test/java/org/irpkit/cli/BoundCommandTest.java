package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.irpkit.cli.Invocation.irp;
import static org.irpkit.cli.Invocation.sample;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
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
