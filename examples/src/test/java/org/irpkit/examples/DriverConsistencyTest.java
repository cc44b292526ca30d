package org.irpkit.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.lp.MipSolvers;
import org.irpkit.matheuristic.bound.ExactSolver;
import org.irpkit.model.Budget;
import org.irpkit.model.Instance;
import org.irpkit.model.Site;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example proves its optima, and stays short. */
class DriverConsistencyTest {
  @Test
  void symmetryRowsDoNotCutTheOptimumOff() {
    Path instance = Folders.failingCase("own-rows/consistency.json");
    assertThat(Console.printed(DriverConsistency::main, instance).strip())
        .isEqualTo("OPTIMAL 100.00");
  }

  /** The method exact proves the same cost without the rows, so here consistency is free. */
  @Test
  void provesTenCustomers() {
    Path instance = Folders.root().resolve("test-data/ten.dat");
    assertThat(Console.printed(DriverConsistency::main, instance).strip())
        .isEqualTo("OPTIMAL 2093.45");
  }

  @Test
  void twoDriversCannotKeepThreeCustomersWhoMeetInPairs(@TempDir Path folder) {
    Instance instance =
        Instance.builder()
            .days(3)
            .fleet(2, 6)
            .supplier(Site.supplier(50).at(0, 0))
            .customer(Site.customer(6, 6, 6, 0).at(7, 0))
            .customer(Site.customer(6, 6, 0, 6).at(0, 7))
            .customer(Site.customer(6, 0, 6, 6).at(-7, 0))
            .build();
    assertThat(new ExactSolver(MipSolvers.highs()).solve(instance, Budget.seconds(120)).objective())
        .isEqualTo(84);
    Path file = folder.resolve("pairs.json");
    InstanceFiles.write(file, instance);
    assertThat(Console.printed(DriverConsistency::main, file)).startsWith("INFEASIBLE");
  }

  @Test
  void hasUnderSixtyLines() throws IOException {
    Path source = Path.of("examples/src/main/java/org/irpkit/examples/DriverConsistency.java");
    assertThat(Files.readAllLines(Folders.root().resolve(source))).hasSizeLessThan(60);
  }
}
