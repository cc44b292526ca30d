package org.irpkit.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.irpkit.model.Checker;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanFilesTest {
  private static final Instance SMALL = InstanceFiles.read(Samples.file("small.dat"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"small-plan.txt", "small-plan.json", "small-plan.csv"})
  void opensTheStoredSamples(String name) {
    StatedPlan stated = PlanFiles.readAll(Samples.file(name), SMALL).get(0);
    assertThat(stated.plan().routes(1).get(0))
        .isEqualTo(Route.of(new Stop(4, 93), new Stop(5, 98), new Stop(1, 53)));
    assertThat(Checker.check(SMALL, stated.plan()).isFeasible()).isTrue();
    assertThat(stated.wrongCosts(SMALL)).isEmpty();
  }

  @Test
  void writesTheOfficialSpacingWithALineForEachVehicle() throws IOException {
    Instance instance =
        InstanceFiles.read(
            Samples.text(Samples.SINGLE_VEHICLE), ReadOptions.DEFAULT.withVehicles(2));
    Path file = folder.resolve("plan.txt");
    PlanFiles.write(
        file, instance, new Plan(List.of(List.of(Route.of(new Stop(1, 27))), List.of())), 1.5);
    // The instance charges the initial stock, and the DIMACS format does not.
    assertThat(Files.readString(file))
        .startsWith(
            "Day 1\nRoute 1: 0 - 1 ( 27 ) - 0\nRoute 2: 0 - 0\nDay 2\nRoute 1: 0 - 0\nRoute 2: 0 - 0\n100\n0.38\n3.33\n103.71\n")
        .endsWith("\n1.50\n")
        .hasLineCount(12);
    assertThat(PlanFiles.readAll(file, instance).get(0).wrongCosts(instance)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"txt", "json", "csv"})
  void keepsNamesAndDecimalQuantities(String extension) throws IOException {
    Instance instance = InstanceFiles.read(Samples.file("every-field.json"));
    Route route = Route.of(new Stop(2, 125), new Stop(1, 0));
    Plan plan = new Plan(Collections.nCopies(3, List.of(route, route)));
    Path file = folder.resolve("plan." + extension);
    PlanFiles.write(file, instance, plan, 0);
    assertThat(Files.readString(file)).contains("1.25");
    assertThat(PlanFiles.read(file, instance)).isEqualTo(plan);
    assertThat(PlanFiles.readAll(file, instance).get(0).wrongCosts(instance)).isEmpty();
    if (extension.equals("json")) {
      assertThat(Samples.schemaErrors("plan-1.schema.json", file)).isEmpty();
      assertThat(Files.readString(file))
          .contains("{\"day\": 1, \"customer\": \"Bäckerei, Nord\", \"quantity\": 0.5}");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+A1", "-2", "@SUM(A1)", "007", "1-2", "3E5", "'=A1"})
  void namesStayTextInASpreadsheet(String name) throws IOException {
    Instance instance = SMALL.toBuilder().replaceCustomer(1, SMALL.site(1).named(name)).build();
    Plan plan = new Plan(List.of(List.of(Route.of(new Stop(1, 5))), List.of(), List.of()));
    Path file = folder.resolve("plan.csv");
    PlanFiles.write(file, instance, plan, 0);
    assertThat(Files.readString(file)).contains("'" + name);
    assertThat(PlanFiles.read(file, instance)).isEqualTo(plan);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      day,route,stop,customer,quantity/1,1,1,Muler,1              | line 2: the instance has no customer 'Muler'; did you mean 'Müller'?
      day,route,stop,customer,quantity/1,1,1,Müller,1.25          | line 2: the quantity 1.25 has more decimals than the instance's 1
      day,route,stop,customer,quantity/1,1,1,Müller,1/1,1,1,Müller,2 | line 3: an earlier row has the same
      day,route,stop,custmer,quantity/1,1,1,Müller,1              | line 1: the header has no column 'customer'; is 'custmer' misspelt?
      Day 1/Route 1: 0 - 1 ( 9999999999999 ) - 0                  | line 2: the quantity 9999999999999 is beyond the limit
      Day 1/Route 1: 0 - 0/Day 3                                  | line 3: expected 'Day 2'
      """)
  void namesTheLineAndTheCause(String text, String message) {
    Instance instance = InstanceFiles.read(Samples.text(Samples.SITES), Samples.FLEET);
    assertThatThrownBy(() -> PlanFiles.readAll(Samples.text(text.replace('/', '\n')), instance))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
