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
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  /** The routes are those of an optimal plan, so no other quantities are better than its own. */
  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "txt"})
  void routesWithoutQuantitiesGetTheBestOnes(String format, @TempDir Path folder)
      throws IOException {
    Path plan = folder.resolve("plan." + format);
    JsonNode optimum =
        irp("solve", sample("small.dat"), "--method exact --iterations 100 --json --out", plan)
            .json();
    String text = Files.readString(plan);
    Files.writeString(
        plan,
        switch (format) {
          case "json" -> text.replaceAll(",\\s*\"quantity\": \\d+", "");
          case "csv" -> text.replaceAll("(?m),[^,\r\n]*$", "");
          default -> text.substring(0, text.lastIndexOf("- 0") + 3).replaceAll(" \\( \\d+ \\)", "");
        });
    Path filled = folder.resolve("filled.json");
    JsonNode checked = irp("check", sample("small.dat"), plan, "--json --out", filled).json();
    assertThat(checked.get("quantities").asText()).isEqualTo("best");
    assertThat(checked.get("objective")).isEqualTo(optimum.get("objective"));
    JsonNode again = irp("check", sample("small.dat"), filled, "--json").json();
    assertThat(again.get("objective")).isEqualTo(optimum.get("objective"));
    assertThat(again.has("quantities")).isFalse();
    assertThat(irp("solve", sample("small.dat"), "--initial", plan).err())
        .contains("has no quantity");
  }

  @Test
  void routesThatNoQuantitiesFitAreToldWhereTheyFail(@TempDir Path folder) throws IOException {
    Path routes =
        Files.writeString(
            folder.resolve("routes.txt"),
            "Day 1\nDay 2\nRoute 1: 0 - 0\nRoute 2: 0 - 1 - 2 - 3 - 4 - 5 - 0\nDay 3\n");
    Path out = folder.resolve("out.json");
    Invocation run = irp("check", sample("small.dat"), routes, "--capacity 100 --json --out", out);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().get("quantities").asText()).isEqualTo("least");
    assertThat(run.json().get("violations"))
        .anyMatch(
            fault ->
                fault.get("kind").asText().equals("vehicle-capacity")
                    && fault.get("route").asInt() == 2);
    assertThat(out).doesNotExist();
    Files.writeString(routes, "Day 1\nRoute 1: 0 - 1 - 77 - 1 - 0\n");
    assertThat(irp("check", sample("small.dat"), routes).out()).contains("none found", "77");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "day,route,stop,customer,quantity/1,1,1,1,/1,1,2,2,5 | 2: the stop has no quantity",
        "day,route,stop,customer,quantity/1,1,1,1,5/1,1,2,2, | 3: the stop has no quantity",
        "day,route,stop,customer,litres/1,1,1,1,5            | no column 'quantity'"
      })
  void someQuantitiesAreNotTakenForNone(String table, String cause, @TempDir Path folder)
      throws IOException {
    Invocation run =
        irp(
            "check",
            sample("small.dat"),
            Files.writeString(folder.resolve("plan.csv"), table.replace('/', '\n')));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void theBestQuantitiesKeepEveryRuleAndLoseNothing(@TempDir Path folder) throws IOException {
    Path instance = folder.resolve("rules.json");
    Path plan = folder.resolve("plan.json");
    irp("generate --customers 12 --days 5 --rules all --out", instance);
    JsonNode solved =
        irp("solve", instance, "--iterations 3000 --threads 1 --json --out", plan).json();
    JsonNode checked = irp("check", instance, plan, "--best-quantities --json").json();
    assertThat(checked.get("quantities").asText()).isEqualTo("best");
    assertThat(checked.get("violations")).isEmpty();
    assertThat(checked.get("objective").asDouble())
        .isLessThanOrEqualTo(solved.get("objective").asDouble());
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
