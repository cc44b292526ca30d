package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.irpkit.cli.Invocation.irp;

import java.io.IOException;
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
  void eachIsValidAndBeatsItsPublishedValue() throws IOException {
    Map<String, Double> published =
        Files.readAllLines(Folders.benchmark("best-known.csv")).stream()
            .skip(1)
            .map(row -> row.split(","))
            .collect(Collectors.toMap(cells -> cells[0], cells -> Double.valueOf(cells[1])));
    List<Path> plans;
    try (Stream<Path> files = Files.list(Folders.root().resolve("benchmarks/best-plans"))) {
      plans = files.toList();
    }
    assertThat(plans).isNotEmpty();
    for (Path plan : plans) {
      String name = plan.getFileName().toString().replaceAll("^out_|\\.txt$", "");
      Invocation run = irp("check", Folders.benchmark("dimacs/" + name + ".dat"), plan, "--json");
      assertThat(run.status()).as(name).isZero();
      assertThat(run.json().get("objective").asDouble()).as(name).isLessThan(published.get(name));
    }
  }
}
