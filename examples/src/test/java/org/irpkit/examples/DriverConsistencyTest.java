package org.irpkit.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.lp.MipSolvers;
import org.irpkit.matheuristic.bound.ExactSolver;
import org.irpkit.model.Budget;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.Test;

/** The example proves its optima, and stays short. */
class DriverConsistencyTest {
  @Test
  void symmetryRowsDoNotCutTheOptimumOff() {
    Path instance = Folders.failingCase("own-rows/consistency.json");
    assertThat(Console.printed(DriverConsistency::main, instance).strip())
        .isEqualTo("OPTIMAL 100.00");
  }

  @Test
  void provesTenCustomersAtAPriceForConsistency() {
    Path instance = Folders.root().resolve("test-data/ten.dat");
    String printed = Console.printed(DriverConsistency::main, instance).strip();
    double free =
        new ExactSolver(MipSolvers.highs())
            .solve(InstanceFiles.read(instance), Budget.iterations(1))
            .objective();
    assertThat(printed).startsWith("OPTIMAL ");
    assertThat(Double.parseDouble(printed.substring("OPTIMAL ".length()))).isGreaterThan(free + 1);
  }

  @Test
  void hasUnderSixtyLines() throws IOException {
    Path source = Path.of("examples/src/main/java/org/irpkit/examples/DriverConsistency.java");
    assertThat(Files.readAllLines(Folders.root().resolve(source))).hasSizeLessThan(60);
  }
}
