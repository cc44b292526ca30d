package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.irpkit.cli.Invocation.irp;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.Test;

/** The plans that we publish as better than the best-known values. */
class BestPlansTest {
  @Test
  void eachIsValidAndLiesBetweenItsPublishedBoundAndValue() throws IOException {
    Map<String, String[]> published =
        Files.readAllLines(Folders.benchmark("best-known.csv")).stream()
            .skip(1)
            .map(row -> row.split(",", -1))
            .collect(Collectors.toMap(cells -> cells[0], cells -> cells));
    List<Path> plans;
    try (Stream<Path> files = Files.list(Folders.root().resolve("benchmarks/best-plans"))) {
      plans = files.toList();
    }
    assertThat(plans).isNotEmpty();
    for (Path plan : plans) {
      String name = plan.getFileName().toString().replaceAll("^out_|\\.txt$", "");
      Invocation run = irp("check", Folders.benchmark("dimacs/" + name + ".dat"), plan, "--json");
      assertThat(run.status()).as(name).isZero();
      double objective = run.json().get("objective").asDouble();
      BigDecimal bestKnown = new BigDecimal(published.get(name)[1]);
      // Published values are rounded, so a win must exceed half of their last digit.
      assertThat(objective)
          .as(name)
          .isLessThan(bestKnown.doubleValue() - bestKnown.ulp().doubleValue() / 2);
      String lowerBound = published.get(name)[2];
      if (!lowerBound.isEmpty()) {
        assertThat(objective).as(name).isGreaterThanOrEqualTo(Double.parseDouble(lowerBound));
      }
    }
  }
}
