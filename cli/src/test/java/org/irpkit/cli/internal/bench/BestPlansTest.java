package org.irpkit.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.irpkit.cli.Invocation.irp;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.irpkit.cli.Invocation;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.Test;

/** The plans that we publish as better than the published records. */
class BestPlansTest {
  @Test
  void eachIsValidAndLiesBetweenItsPublishedBoundAndValue() throws IOException {
    Path published = Folders.benchmark("published-records.csv");
    Map<String, BigDecimal> values = BestKnown.read(published, "best_known");
    Map<String, BigDecimal> bounds = BestKnown.read(published, "lower_bound");
    List<Path> plans;
    try (Stream<Path> files = Files.list(Folders.root().resolve("benchmarks/best-plans"))) {
      plans = files.toList();
    }
    assertThat(Files.readString(Folders.root().resolve("docs/benchmarks.md")))
        .contains("the published record on " + plans.size() + " of");
    for (Path plan : plans) {
      String name = plan.getFileName().toString().replaceAll("^out_|\\.txt$", "");
      Invocation run = irp("check", Folders.benchmark("dimacs/" + name + ".dat"), plan, "--json");
      assertThat(run.status()).as(name).isZero();
      double objective = run.json().get("objective").asDouble();
      BigDecimal bestKnown = values.get(name);
      // Published values are rounded, so a win must exceed half of their last digit.
      assertThat(objective)
          .as(name)
          .isLessThan(bestKnown.doubleValue() - bestKnown.ulp().doubleValue() / 2);
      if (bounds.containsKey(name)) {
        assertThat(objective).as(name).isGreaterThanOrEqualTo(bounds.get(name).doubleValue());
      }
    }
  }
}
