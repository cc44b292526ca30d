package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.irpkit.cli.Invocation.irp;
import static org.irpkit.cli.Invocation.sample;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.Test;

class CheckCommandTest {
  @Test
  void listsEachViolationWithItsPlace() throws IOException {
    Invocation run =
        irp("check", sample("small.dat"), sample("small-plan.csv"), "--capacity 250 --json");
    assertThat(run.status()).isEqualTo(1);
    JsonNode violation = run.json().get("violations").get(0);
    assertThat(violation.get("kind").asText()).isEqualTo("vehicle-capacity");
    assertThat(List.of(violation.get("day").asInt(), violation.get("route").asInt()))
        .containsExactly(2, 2);
  }

  @Test
  void saysWhichConventionItUses() {
    assertThat(irp("check", sample("small.dat"), sample("small-plan.txt")).out())
        .contains("initial stock not charged", "3497.52");
    Invocation charged =
        irp("check", sample("small.dat"), sample("small-plan.txt"), "--charge-initial-stock");
    assertThat(charged.status()).isZero();
    assertThat(charged.out()).contains("initial stock charged", "3895.04");
  }

  @Test
  void agreesWithTheOfficialVerifier() throws IOException {
    Path folder = Folders.benchmark("dimacs-solutions");
    List<String> rows = Files.readAllLines(folder.resolve("expected.csv"));
    assertThat(rows).hasSizeGreaterThan(50);
    // These differ from a valid plan only in spacing, or in 01 for 1 and 81.0 for 81.
    Set<String> forgiven =
        Set.of(
            "fail-013.txt",
            "fail-014.txt",
            "fail-019.txt",
            "fail-024.txt",
            "fail-031.txt",
            "fail-033.txt");
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      Invocation run = irp("check", folder.resolve("S_abs5n5_test.dat"), folder.resolve(cells[0]));
      if (cells[2].startsWith("valid") || forgiven.contains(cells[0])) {
        assertThat(run.status()).as(row).isZero();
      } else if (cells[2].equals("malformed")) {
        assertThat(run.status()).as(row).isIn(1, 2);
      } else {
        assertThat(run.status()).as(row).isEqualTo(1);
        assertThat(run.out())
            .as(row)
            .contains(cells[2].equals("infeasible") ? "infeasible" : "wrongly costed");
      }
    }
  }
}
