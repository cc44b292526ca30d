package org.irpkit.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.VehicleType;
import org.irpkit.model.testing.TinyInstances;
import org.irpkit.model.testing.TinyRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RuleFilesTest {
  private static final Instance FUEL = InstanceFiles.read(Samples.file("fuel-week.json"));

  @TempDir Path folder;

  @Test
  void readsClockTimesWeekdaysAndTypes() throws IOException {
    assertThat(Samples.schemaErrors("instance-2.schema.json", Samples.file("fuel-week.json")))
        .isEmpty();
    assertThat(FUEL.vehicleTypes().get(1))
        .isEqualTo(new VehicleType("trailer", 1, 32, 110, 1.3, 420));
    assertThat(List.of(FUEL.opens(0), FUEL.closes(2), FUEL.serviceTime(2)))
        .containsExactly(330.0, 510.0, 25.0);
    assertThat(List.of(FUEL.admits(2, 0), FUEL.admits(2, 1))).containsExactly(true, false);
    assertThat(FUEL.closedDays(0)).containsExactly(6);
    assertThat(FUEL.closedDays(4)).containsExactly(5, 6);
    assertThat(changed("\"Monday\"", "\"Fri\"").closedDays(0)).containsExactly(2);
  }

  @Test
  void jsonHoldsEveryRuleAloneAndInPairs() throws IOException {
    Set<Feature> features = EnumSet.complementOf(EnumSet.of(Feature.LOCKED_ROUTES));
    Path file = folder.resolve("i.json");
    int seed = 0;
    for (Feature first : features) {
      for (Feature second : EnumSet.range(first, Feature.SUPPLIER_MAXIMUM_LEVEL)) {
        Instance instance =
            TinyRules.with(TinyInstances.random(++seed, 3, 3, false), seed, List.of(first, second))
                .toBuilder()
                .quantityDecimals(seed % 3)
                .build();
        InstanceFiles.write(file, instance);
        assertThat(Samples.contents(InstanceFiles.read(file)))
            .isEqualTo(Samples.contents(instance));
        if (first == second) {
          int version = Files.readString(file).contains("\"version\": 2") ? 2 : 1;
          assertThat(Samples.schemaErrors("instance-" + version + ".schema.json", file)).isEmpty();
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "txt"})
  void plansKeepTheirVehicleTypes(String extension) throws IOException {
    List<List<Route>> days = new ArrayList<>(Plan.empty(7).routesByDay());
    days.set(
        0,
        List.of(
            Route.of(new Stop(2, 5)),
            Route.of(new Stop(1, 12), new Stop(6, 9)).withVehicleType(1)));
    Path file = folder.resolve("plan." + extension);
    PlanFiles.write(file, FUEL, new Plan(days), 0);
    StatedPlan read = PlanFiles.readAll(file, FUEL).get(0);
    assertThat(read.plan().routes(0)).filteredOn(route -> !route.isEmpty()).isEqualTo(days.get(0));
    assertThat(read.wrongCosts(FUEL)).isEmpty();
    if (extension.equals("json")) {
      assertThat(Samples.schemaErrors("plan-2.schema.json", file)).isEmpty();
      assertThat(file).content().contains("\"vehicle_type\": \"rigid\", \"arrival\": 360}");
    }
  }

  @Test
  void otherFormatsRefuseToLoseARule() {
    assertThatThrownBy(() -> InstanceFiles.write(folder.resolve("i.dat"), FUEL))
        .hasMessageContainingAll("vehicle types", "time windows", "closed days");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "08:30"     | "8:75"                | line 14: 'closes' must be minutes or a time such as 07:30
      "08:30"     | "05:00"               | line 14: customer Old town: it closes at minute 300
      [6, 7]      | [6, 8]                | line 16: 'closed_days' has day 8, but there are 7 days
      [6, 7]      | [0]                   | line 16: 'closed_days' must be days from 1
      ["rigid"]   | ["rigit"]             | line 14: customer Old town: the fleet has no vehicle type 'rigit'; did you mean 'rigid'?
      "trailer"   | "rigid"               | line 9: 'fleet' has two vehicle types named 'rigid'
      "speed": 45 | "speed": 0            | line 6: 'speed' must be above 0
      cost": 60   | cost": -1             | line 8: 'fixed_cost' must be between 0
      """)
  void namesTheLineAndTheCause(String from, String to, String message) {
    assertThatThrownBy(() -> changed(from, to))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static Instance changed(String from, String to) throws IOException {
    return InstanceFiles.read(
        Samples.text(Files.readString(Samples.file("fuel-week.json")).replace(from, to)),
        ReadOptions.DEFAULT);
  }
}
