package org.irpkit.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.irpkit.model.Checker;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.VehicleType;
import org.irpkit.model.Verdict;
import org.irpkit.model.Violation;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VrplibTest {
  private static final Path MIXED = Samples.file("mixed-fleet.vrp");

  private static final String PLAIN =
      """
      NAME : plain
      TYPE : CVRP
      DIMENSION : 3
      CAPACITY : 9
      EDGE_WEIGHT_TYPE : EUC_2D
      NODE_COORD_SECTION
      1 0 0
      2 1 3
      3 6 8
      DEMAND_SECTION
      1 0
      2 4
      3 5
      DEPOT_SECTION
      1
      -1
      EOF
      """;

  @TempDir Path folder;

  @Test
  void acceptsEveryPublishedSolutionAtItsCost() throws IOException {
    Path root = Folders.benchmark("vrplib");
    List<String> rows = Files.readAllLines(root.resolve("best-known.csv"));
    assertThat(rows).hasSizeGreaterThan(1);
    for (String row : rows.subList(1, rows.size())) {
      String name = row.split(",", -1)[0];
      Path file;
      try (Stream<Path> all = Files.walk(root)) {
        file = all.filter(path -> path.endsWith(name + ".vrp")).findFirst().orElseThrow();
      }
      Instance instance = InstanceFiles.read(file);
      Verdict verdict =
          Checker.check(instance, PlanFiles.read(file.resolveSibling(name + ".sol"), instance));
      assertThat(verdict.violations()).as(name).isEmpty();
      assertThat(verdict.costs().total().doubleValue())
          .as(name)
          .isCloseTo(Double.parseDouble(row.split(",", -1)[1]), within(0.0051));
    }
  }

  @Test
  void vehiclesThatAreAlikeBecomeAType() {
    Instance instance = InstanceFiles.read(MIXED);
    assertThat(instance.vehicleTypes())
        .containsExactly(
            new VehicleType("type 1", 2, 10, 20, 1, 200),
            new VehicleType("type 2", 1, 18, 45, 1.5, 200));
    assertThat(List.of(instance.admits(1, 0), instance.admits(1, 1))).containsExactly(true, false);
    assertThat(List.of(instance.opens(2), instance.closes(2), instance.serviceTime(2)))
        .containsExactly(30.0, 90.0, 10.0);
    assertThat(instance.serviceTime(0)).isZero();
  }

  @Test
  void aRouteKeepsItsVehicleThroughAFile() throws IOException {
    Instance instance = InstanceFiles.read(MIXED);
    Route large = Route.of(new Stop(2, 7), new Stop(3, 6)).withVehicleType(1);
    Route small = Route.of(new Stop(1, 4), new Stop(4, 5));
    Path file = folder.resolve("p.sol");
    PlanFiles.write(file, instance, new Plan(List.of(List.of(large, small))), 0);
    assertThat(Files.readString(file))
        .isEqualTo("Route #1: 1 4\nRoute #2:\nRoute #3: 2 3\nCost 305\n");
    assertThat(PlanFiles.read(file, instance).routes(0)).containsExactly(small, Route.of(), large);
    Files.writeString(file, "Route #3: 1 4\nRoute #1: 2 9\nCost: 1\nTime 3");
    assertThat(Checker.check(instance, PlanFiles.read(file, instance)).violations())
        .extracting(Violation::kind)
        .contains(Violation.Kind.UNKNOWN_CUSTOMER, Violation.Kind.MINIMUM_LEVEL);
    Files.writeString(file, "Route #4: 1");
    assertThatThrownBy(() -> PlanFiles.read(file, instance))
        .hasMessageContaining("line 1: route #4 has no vehicle");
  }

  @Test
  void aPlanThatVrplibCannotHoldLosesNothing() throws IOException {
    Instance instance = read(PLAIN);
    Route route = Route.of(new Stop(1, 3));
    Path file = folder.resolve("p.sol");
    PlanFiles.write(file, instance, new Plan(List.of(List.of(route))), 0);
    assertThat(PlanFiles.read(file, instance).routes(0)).contains(route);
    Files.writeString(file, "Route #1: 1 2");
    assertThatThrownBy(() -> PlanFiles.read(file, instance.toBuilder().days(2).build()))
        .hasMessageContaining("the instance has 2 days");
  }

  @ParameterizedTest
  @CsvSource({"CVRP,3", "VRPTW,3.1", "HFVRP,3.162278", "SDVRPTW,3.162278"})
  void theTypeSetsTheRounding(String type, double leg) throws IOException {
    Instance instance = read(PLAIN.replace("CVRP", type));
    assertThat(instance.distance(0, 1)).isEqualTo(leg);
    assertThat(instance.vehicleTypes()).containsExactly(VehicleType.of("", 2, 9));
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 999 1 2 3 1 999 4 5 2 4 999 6 3 5 6 999",
    "LOWER_ROW, 1 2 4 3 5 6",
    "UPPER_COL, 1 2 4 3 5 6",
    "UPPER_ROW, 1 2 3 4 5 6",
    "LOWER_COL, 1 2 3 4 5 6",
    "LOWER_DIAG_ROW, 0 1 0 2 4 0 3 5 6 0",
    "UPPER_DIAG_ROW, 0 1 2 3 0 4 5 0 6 0"
  })
  void readsEachLayoutWithTheDepotInside(String layout, String numbers) throws IOException {
    Instance instance =
        read(
            "DIMENSION: 4\r\nCAPACITY: 9\r\nDISTANCE: 50\r\nEDGE_WEIGHT_TYPE: EXPLICIT\r\nEDGE_WEIGHT_FORMAT: "
                + layout
                + "\nEDGE_WEIGHT_SECTION\n"
                + numbers.replace(" 4 ", " 4\n")
                + "\nDEMAND_SECTION\n1 7\n2 8\n3 0\n4 9\nDEPOT_SECTION\n3\n-1");
    assertThat(List.of(instance.distance(0, 1), instance.distance(2, 0), instance.distance(0, 3)))
        .containsExactly(2.0, 4.0, 6.0);
    assertThat(List.of(instance.distance(2, 1), instance.distance(1, 3), instance.distance(3, 2)))
        .containsExactly(1.0, 3.0, 5.0);
    assertThat(instance.demand(3, 0)).isEqualTo(9);
    assertThat(instance.vehicleTypes().get(0).maximumDuration()).isEqualTo(50);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "DEPOT_SECTION|BACKHAUL_SECTION|line 14: the section 'BACKHAUL_SECTION' is not supported",
        "NAME|VEHICLES_MAX_RELOADS|line 1: the key 'VEHICLES_MAX_RELOADS' is not supported",
        "CVRP|PDPTW|line 2: the TYPE 'PDPTW' is not supported",
        "EUC_2D|GEO|line 5: the EDGE_WEIGHT_TYPE 'GEO' is not supported",
        "-1|2|line 14: DEPOT_SECTION lists 2 depots",
        "3 5|2 5|line 13: DEMAND_SECTION has node 2 twice",
        "3 5|4 5|line 13: there is no node 4",
        "3 5|3 -5|line 13: a demand cannot be negative",
        "3 5|3 five|line 13: a value of DEMAND_SECTION",
        "3 6 8|3 6|line 9: a row of NODE_COORD_SECTION has 3 numbers",
        "DIMENSION : 3|DIMENSION : 4|line 10: DEMAND_SECTION lacks node 4 of 4",
        "NAME : plain|CAPACITY : 5|line 4: CAPACITY is given twice",
        "CAPACITY : 9|COMMENT : none|the file gives no CAPACITY"
      })
  void refusesByNameAndLine(String old, String replacement, String message) {
    assertThatThrownBy(() -> read(PLAIN.replace(old, replacement)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void warnsOfWhatItAssumes() throws IOException {
    List<String> warnings = new ArrayList<>();
    Path file = folder.resolve("i.vrp");
    Files.writeString(file, PLAIN.replace("2 1 3", "2 1.5 3").replace("2 4", "2 0"));
    InstanceFiles.read(file, ReadOptions.DEFAULT.withWarnings(warnings::add));
    assertThat(String.join("\n", warnings)).contains("needs no visit", "--metric euclidean");
  }

  private Instance read(String text) throws IOException {
    return InstanceFiles.read(Files.writeString(folder.resolve("i.vrp"), text));
  }
}
