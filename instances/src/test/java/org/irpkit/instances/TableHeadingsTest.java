package org.irpkit.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.model.Instance;
import org.irpkit.model.VehicleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Everyday headings, their units, the rules' columns, and values that look wrong. */
class TableHeadingsTest {
  private final List<String> warnings = new ArrayList<>();
  private final ReadOptions options = Samples.FLEET.withDays(7).withWarnings(warnings::add);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Tank size (L),Current stock (L),Daily usage (L) | 4000,900,60      | 4000 900 60
      Tank (L),Stock (%),Demand (L/day)               | 4000,25,60       | 4000 1000 60
      Tank,Stock % full,Demand                        | 4000,25,60       | 4000 1000 60
      Max tank volume,Current stock level (L),Customer demand | 4000,900,60 | 4000 900 60
      Tank,Stock at start,Demand,Stock value          | 4000,900,60,77   | 4000 900 60
      Tank,Fill %,Demand                              | 4000,25,60       | 4000 1000 60
      Tank,Stock,Demand                               | 4000,25%,60      | 4000 1000 60
      Tank (L),Stock (L),Demand (L/week)              | 4000,900,420     | 4000 900 60
      Tank,On hand,Weekly demand                      | 4000,900,420     | 4000 900 60
      tank_l,stock_l,demand_l_per_month               | 4000,900,1800    | 4000 900 60
      Tank [L],Stock [L],Annual consumption [L]       | 4000,900,21900   | 4000 900 60
      Tank (m³),Stock (L),Demand (hl/day)             | 4,900,0.6        | 4000 900 60
      Tank (t),Stock (kg),Demand (kg)                 | 4,900,60         | 4000 900 60
      Tank (L),Stock (L),Demand (L)                   | 4 m3,900 L,60    | 4000 900 60
      Tank,Stock (days),Demand                        | 4000,15,60       | 4000 900 60
      Tank,Stock,Demand,Max fill (%)                  | 4000,900,60,90   | 3600 900 60
      Tank,Stock,Demand,Service,Open                  | 4000,900,60,Gold,yes | 4000 900 60
      Tank,Stock,Demand                               | 4000.1234569,900.1234569,60.1234561 | 4000.123456 900.123456 60.123457
      """)
  void appliesEachUnit(String headings, String cells, String levels) {
    Instance instance = customer(headings, cells, options);
    assertThat(
            LongStream.of(instance.maximumLevel(1), instance.initialLevel(1), instance.demand(1, 0))
                .mapToObj(steps -> Decimals.text(instance.inUserUnits(steps)))
                .collect(Collectors.joining(" ")))
        .isEqualTo(levels);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Tank (L),Stock (kg),Demand (L)       | 40,9,6    | which irpkit cannot read as
      Tank (L),Stock (cm),Demand (L)       | 40,9,6    | 'Stock (cm)' is in 'cm'
      Tank (L),Stock (gal),Demand (L)      | 40,9,6    | gal
      Tank,Stock,Demand (L/h)              | 40,9,6    | per day, week, month or year
      Tank,Stock,Demand (L/fortnite)       | 40,9,6    | is in 'L/fortnite'
      Tank,Stock,Demand (%)                | 40,9,6    | only a level can be a share
      Tank,Stock (%),Demand                | 40,0.5,6  | half a tank or half a per cent; pass --column
      Tank,Demand,Holding cost (%)         | 40,6,20   | money per unit and day
      Cuve,Jauge,Sorties                   | 40,9,6    | 'maximum_level' (the size of each customer's tank), nor 'demand'
      Cuve,Jauge,Sorties                   | 40,9,6    | does not know 'Cuve', 'Jauge', 'Sorties'; say which is which with --column
      Tank,2027-05-03 (L/week)             | 40,7      | stands for one day
      Tank,Mon,Tue,#REF!                   | 40,1,2,3  | a heading is the error '#REF!'
      Tank,Demand,Closed                   | 40,6,yes  | pass --column 'ignore=Closed'
      """)
  void refusesWhatItCannotApply(String headings, String cells, String message) {
    assertThatThrownBy(() -> customer(headings, cells, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anOptionNamesAColumnAndItsUnit() {
    ReadOptions named =
        options
            .withColumn("maximum_level", "Cuve")
            .withColumn("initial_level (%)", "Jauge")
            .withColumn("demand (per week)", "Sorties");
    Instance instance = customer("Cuve,Jauge,Sorties", "40,50,14", named);
    assertThat(List.of(instance.initialLevel(1), instance.demand(1, 0))).containsExactly(20L, 2L);
    assertThatThrownBy(() -> customer("Tank,Demand", "4,1", options.withColumn("demand", "Use")))
        .hasMessageContaining("--column names the heading 'Use'");
  }

  @Test
  void seventhsOfAWeekAddUpToIt() {
    Instance instance = customer("Tank,Demand (per week)", "200,100", options);
    assertThat(
            instance.inUserUnits(
                IntStream.range(0, 7).mapToLong(day -> instance.demand(1, day)).sum()))
        .isEqualByComparingTo("100");
  }

  @Test
  void roundingIsNoted() {
    customer("Tank,Demand", "20,1.4285714286", options);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("line 3", "rounded to 6 decimals, on the safe side");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      5.1,52.1  | its latitude and longitude look swapped
      0,0       | is at (0, 0)
      52.1,-5.1 | may have the wrong sign
      40.7,-74  | far beyond the others
      52.9,6.1  |
      """)
  void warnsOfAMisplacedSite(String position, String warning) {
    read(
        "name,lat,lon,max,demand\nD,52,5\nA,52.1,5.2,9,1\nB," + position + ",9,1\nC,51.9,4.9,9,1\n",
        options);
    assertThat(warnings)
        .hasSize(warning == null ? 0 : 1)
        .allMatch(each -> each.contains("line 4: 'B'") && each.contains(warning));
  }

  @Test
  void readsTheRulesAndAFleet(@TempDir Path folder) throws IOException {
    Path fleet =
        Files.writeString(
            folder.resolve("fleet.csv"),
            "Truck type;Count;Capacity (m³);Cost per trip;Cost per km;Shift (h)\nRigid;2;18;60;0,9;8\nSemi;1;30;110;1,3;\n");
    Instance instance =
        read(
            """
            name,x,y,Tank (L),demand,service_time,opens,closes,minimum_delivery,visit_cost,vehicle_types
            D,0,0,,,,05:30,1080
            A,30,40,9000,500,0:20,7:30 am,12:00,2000,15,rigid
            """,
            ReadOptions.DEFAULT.withDays(2).withFleet(fleet).withSpeed(60));
    assertThat(instance.vehicleTypes())
        .containsExactly(
            new VehicleType("Rigid", 2, 18000, 60, 0.9, 480),
            new VehicleType("Semi", 1, 30000, 110, 1.3, Double.POSITIVE_INFINITY));
    assertThat(
            List.of(
                instance.opens(0),
                instance.closes(0),
                instance.serviceTime(1),
                instance.opens(1),
                instance.closes(1),
                instance.visitCost(1),
                instance.travelTime(0, 1)))
        .containsExactly(330.0, 1080.0, 20.0, 450.0, 720.0, 15.0, 50.0);
    assertThat(instance.minimumDelivery(1)).isEqualTo(2000);
    assertThat(List.of(instance.admits(1, 0), instance.admits(1, 1))).containsExactly(true, false);
  }

  private static Instance customer(String headings, String cells, ReadOptions options) {
    return read("name,x,y," + headings + "\nD,0,0\nA,3,4," + cells + "\n", options);
  }

  private static Instance read(String text, ReadOptions options) {
    return InstanceFiles.read(Samples.text(text), options);
  }
}
