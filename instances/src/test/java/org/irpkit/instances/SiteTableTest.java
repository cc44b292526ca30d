package org.irpkit.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Checker;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteTableTest {
  private static final ReadOptions OPTIONS = Samples.FLEET.withDays(2);

  private static Instance read(String text) {
    return InstanceFiles.read(Samples.text(text.replace('/', '\n')), OPTIONS);
  }

  @Test
  void keepsDecimalQuantitiesAndPricesInTheUsersUnits() {
    Instance instance = read(Samples.SITES);
    assertThat(instance.name(1)).isEqualTo("Crêperie Léa");
    assertThat(instance.inUserUnits(instance.maximumLevel(1))).isEqualByComparingTo("12.5");
    Plan plan =
        new Plan(List.of(List.of(Route.of(new Stop(1, 65)), Route.of(new Stop(2, 70))), List.of()));
    Verdict verdict = Checker.check(instance, plan);
    assertThat(verdict.isFeasible()).isTrue();
    assertThat(verdict.costs().customerHolding()).isEqualByComparingTo("2.125"); // (7.5 + 1) × 0.25
    assertThat(verdict.costs().routing()).isEqualByComparingTo("30.808652"); // 2 × (5 + √108.25)
  }

  @Test
  void readsAContinentalSpreadsheetWithItsFleet() {
    Instance instance = InstanceFiles.read(Samples.file("sites.csv"));
    assertThat(List.of(instance.customers(), instance.days(), instance.vehicles()))
        .containsExactly(29, 5, 3);
    assertThat(instance.name(0)).isEqualTo("Dépôt de Feyzin");
    assertThat(instance.distance(0, 1)).isCloseTo(11.3, within(0.1));
  }

  @Test
  void takesSynonymsWeekdaysAndASupplierInAnyRow() {
    List<String> warnings = new ArrayList<>();
    Instance instance =
        InstanceFiles.read(
            Samples.text(
                "Site;Role;Lat;Lng;Tank (t);Mon;Tuesday;Phone\nA;;48,856;2,352;9;1;2;555\nHub;Depot;48,9;2,4\n"),
            Samples.FLEET.withWarnings(warnings::add));
    assertThat(instance.name(0)).isEqualTo("Hub");
    assertThat(instance.location(1).orElseThrow().y()).isEqualTo(48.856);
    assertThat(instance.demand(1, 1)).isEqualTo(2);
    assertThat(instance.initialLevel(0))
        .as("an unlimited supplier")
        .isGreaterThanOrEqualTo(9 + 1 + 2);
    assertThat(warnings).singleElement().asString().contains("'Phone'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      x;y;max;demand/0;0/1,5;1;1,250;1          | 1.25
      x;y;max;demand/0;0/1.5;1;1.250;1          | 1.25
      x,y,max,demand/0,0/1,1,1.250,1            | 1.25
      x,y,max,demand/0,0/1.5,1,"1,250",1        | 1250
      x;y;max;demand/0;0/1.000,5;1;1.250;1      | 1250
      x;y;max;demand/0;0/1;1;1 250,5;1          | 1250.5
      x,y,max,demand/0,0/1,1,1.25E+03,1         | 1250
      x,y,max,demand/0,0/1,1,0.30000000000000004,0 | 0.3
      """)
  void tellsDecimalsFromThousandsByTheOtherNumbers(String text, BigDecimal maximum) {
    Instance instance = read(text);
    assertThat(instance.inUserUnits(instance.maximumLevel(1))).isEqualByComparingTo(maximum);
  }

  @Test
  void anOptionSettlesAnAmbiguousNumber() {
    TextFile file = Samples.text("x;y;max;demand\n0;0\n1;1;1.250;1\n");
    assertThat(InstanceFiles.read(file, OPTIONS.withDecimalMark(DecimalMark.COMMA)).maximumLevel(1))
        .isEqualTo(1250);
    assertThat(InstanceFiles.read(file, OPTIONS.withDecimalMark(DecimalMark.POINT)).maximumLevel(1))
        .isEqualTo(125);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      x;y;max;demand/0;0/1;1;1,250;1                | line 3: 'max' '1,250' is ambiguous
      x;y;max;demand/0;0/1,5;1;1.250;1              | line 3: 'max' '1.250' is ambiguous
      x,y,max,demand/0,0/1,1,12,5,1                 | line 3: the row has 5 cells and the header 4
      x,y,max,demand,holding cots/0,0/1,1,5,1,1     | line 1: unknown column 'holding cots'; did you mean 'holding_cost'?
      x,y,max,demand_1,demnad_2/0,0/1,1,5,1,1       | did you mean 'demand_2'?
      x,y,max,capacity,demand/0,0/1,1,5,5,1         | 'max' and 'capacity' mean the same
      x,y,max,demand_1,demand_3/0,0/1,1,5,1,1       | without a gap
      x,y,max,demand_1,demand_2/0,0/1,1,5,,1        | line 3: 'demand_1' is missing
      x,y,max,demand/1,1,5,1/0,0                    | line 2: the first row is the supplier
      x,y,max,demand/0,0,,,/1,1,5,many              | line 3: 'demand' must be a number, not 'many'
      x,y,max,demand/0,0/1,1,5,-1                   | line 3: customer 1: demand must be between 0
      x,y,max,demand/0,0/1,1,1e15,1                 | line 3: the quantity 1000000000000000 is beyond the limit
      name,x,y,max,demand/D,0,0/A,1,1,5,1/A,2,2,5,1 | line 4: customer A: another site has the same name
      name,x,y,max,demand/D,0,0/"A,1,1,5,1          | line 3: a quotation mark opens a cell
      type,x,y,max,demand/suplier,0,0/,1,1,5,1      | did you mean 'supplier'?
      lat,lon,max,demand/0,0/95,1,5,1               | line 3: this site: the latitude must be within ±90; are its
      name,x,y,max,demand/D,0,0/Total,1,1,5,1       | line 3: this looks like a row of totals
      name,max,demand/D/A,5,1                       | no coordinates, and there is no distance matrix
      """)
  void namesTheLineAndTheCause(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("sample")
        .hasMessageContaining(message);
  }

  @Test
  void refusesMixedEncodingsAndWorkbooks() {
    byte[] bytes = Samples.SITES.getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 3] = (byte) 0xE9;
    assertThatThrownBy(() -> TextFile.of(Path.of("sample"), bytes))
        .hasMessageContaining("line 4: the file is in UTF-8");
    assertThatThrownBy(() -> Samples.text("PK\3\4")).hasMessageEndingWith("save the sheet as CSV");
  }

  @Test
  void asksForWhatTheTableLacks() {
    assertThatThrownBy(() -> InstanceFiles.read(Samples.text(Samples.SITES), ReadOptions.DEFAULT))
        .hasMessageEndingWith("pass --vehicles and --capacity");
  }
}
