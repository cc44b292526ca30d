package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.irpkit.cli.Invocation.irp;
import static org.irpkit.cli.Invocation.sample;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --method exact} with a formulation and cuts, alone and in a campaign. */
class ExactFormulationTest {
  private static final Path SMALL = sample("small.dat");
  private static final String AMPLE = "--iterations 100000 --threads 1 --mip-solver scip";

  @Test
  void theCutsChangeTheRootBoundAndNotTheOptimum() throws IOException {
    String command = "--method exact --json --formulation path-flow " + AMPLE;
    JsonNode plain = irp("solve", SMALL, command, "--cuts none").json();
    JsonNode cut = irp("solve", SMALL, command, "--cuts coelho-laporte,capacity").json();
    assertThat(List.of(plain, cut)).allMatch(run -> run.get("status").asText().equals("optimal"));
    assertThat(plain.get("objective")).isEqualTo(cut.get("objective"));
    assertThat(plain.at("/statistics/root_bound").asDouble())
        .isPositive()
        .isLessThan(cut.at("/statistics/root_bound").asDouble());
  }

  @Test
  void aWrongChoiceIsNamed() {
    assertThat(irp("solve", SMALL, "--formulation archetti").err()).contains("--method exact");
    assertThat(irp("solve", SMALL, "--method exact --formulation flow").err())
        .contains("vehicle-flow", "not 'flow'");
    assertThat(irp("solve", SMALL, "--method exact --cuts subtour,combs").err())
        .contains("rounded-capacity", "combs");
  }

  @Test
  void aCampaignComparesFormulations(@TempDir Path folder) throws IOException {
    String methods = "exact:formulation=archetti,exact:formulation=path-flow:cuts=subtour+capacity";
    Invocation run = irp("bench", SMALL, "--method", methods, AMPLE, "--out", folder);
    assertThat(run.out()).contains("Root bound %", "Final bound %", "Nodes", "Seconds");
    assertThat(Files.readAllLines(folder.resolve("bounds.csv")))
        .filteredOn(line -> line.contains("exact:formulation="))
        .hasSize(2)
        .allMatch(line -> line.matches(".*,1,1(,[\\d.eE-]+){4}"));
  }
}
