package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.irpkit.cli.Invocation.irp;
import static org.irpkit.model.testing.Folders.failingCase;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Inputs whose scale once gave false proofs. ScalingPropertyTest covers their kinds. */
class ProofCasesTest {
  @Test
  void aTableWithSixDecimalsIsProvenAndBounded() throws IOException {
    Path sites = failingCase("six-decimals/sites.csv");
    Path roads = failingCase("six-decimals/roads.csv");
    String options = "--vehicles 2 --capacity 20000 --days 3 --time 120 --json --distances";
    JsonNode solved = irp("solve", sites, options, roads).json();
    assertThat(solved.get("status").asText()).isEqualTo("optimal");
    assertThat(solved.get("objective").asDouble()).isCloseTo(635, within(0.005));
    assertThat(irp("bound", sites, options, roads).json().get("lower_bound").asDouble())
        .isBetween(634.99, solved.get("objective").asDouble());
  }

  @Test
  void twoStageClaimsNothingAboveTheOptimumInFineSteps() throws IOException {
    Path instance = failingCase("six-decimals/instance.json");
    String options = "--quantity-decimals 6 --json --method";
    JsonNode staged = irp("solve", instance, options, "two-stage --iterations 2000").json();
    assertThat(staged.path("lower_bound").asDouble()).isLessThanOrEqualTo(598 + 1e-6);
    assertThat(staged.get("objective").asDouble()).isCloseTo(598, within(1e-4));
    JsonNode exact = irp("solve", instance, options, "exact --time 120").json();
    assertThat(exact.get("status").asText()).isEqualTo("optimal");
    assertThat(exact.get("objective").asDouble()).isCloseTo(598, within(1e-4));
  }

  @Test
  void hugeCostsKeepTheirBound() throws IOException {
    JsonNode bound = irp("bound", failingCase("cost-scales/huge.json"), "--json").json();
    assertThat(bound.get("lower_bound").asDouble()).isBetween(3.9e11, 3.913e11);
  }

  @Test
  void tinyCostsAreProvenAndPrinted() {
    assertThat(
            irp("solve", failingCase("cost-scales/tiny.json"), "--method exact --time 120").out())
        .contains("optimal, by exact")
        .containsPattern("Logistic ratio +0\\.0000340909")
        .containsPattern("routing +0\\.000015\\s");
  }
}
