package org.irpkit.instances.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.irpkit.instances.network.NetworkSamples.PLAN;
import static org.irpkit.instances.network.NetworkSamples.RENAULT;
import static org.irpkit.instances.network.NetworkSamples.RENAULT_PLAN;
import static org.irpkit.instances.network.NetworkSamples.contents;
import static org.irpkit.instances.network.NetworkSamples.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.irpkit.instances.InputException;
import org.irpkit.instances.Samples;
import org.irpkit.instances.SavedForm;
import org.irpkit.model.Point;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkRoute;
import org.irpkit.model.network.NetworkStop;
import org.irpkit.model.network.Stock;
import org.irpkit.model.network.Tariff;
import org.irpkit.model.testing.network.TinyNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Renault text and our JSON, for networks and their plans. */
class NetworkFilesTest {
  private final Network example = TinyNetworks.example();
  private final Network renault = NetworkFiles.read(text(RENAULT));

  @TempDir Path folder;

  @Test
  void renaultTextIsReadFieldByField() {
    assertThat(renault.tariff()).isEqualTo(new Tariff(100, 10, 1.5));
    assertThat(renault.maximumStops()).isEqualTo(4);
    assertThat(renault.hasDurations()).isFalse();
    assertThat(renault.site(0).location()).contains(new Point(2.25, 48.5));
    assertThat(List.of(renault.distance(0, 1), renault.distance(1, 0), renault.distance(2, 1)))
        .containsExactly(31.5, 13.0, 21.0);
    Stock stock = renault.stock(1, 0).orElseThrow();
    assertThat(List.of(stock.initial(), stock.flow(1), stock.freeCapacity(1)))
        .containsExactly(1, 3, 10);
    assertThat(List.of(stock.excessCost(), stock.shortageCost())).containsExactly(3.0, 55.0);
  }

  @Test
  void aRenaultLineOfTwoTrucksIsTwoRoutes() {
    NetworkRoute route =
        new NetworkRoute(
            1, 0, List.of(new NetworkStop(2, Map.of(0, 3)), new NetworkStop(1, Map.of(0, 1))));
    assertThat(NetworkPlanFiles.read(text(RENAULT_PLAN), renault).routes())
        .containsExactly(route, route);
  }

  @Test
  void networksSurviveWriting() {
    NetworkFiles.write(folder.resolve("a.txt"), renault);
    assertReads(folder.resolve("a.txt"), renault);
    for (Network network : List.of(renault, example, TinyNetworks.random(1))) {
      NetworkFiles.write(folder.resolve("a.json"), network);
      assertReads(folder.resolve("a.json"), network);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.txt", "plan.json", "plan.csv"})
  void plansSurviveWriting(String name) {
    for (NetworkPlan plan : List.of(PLAN, NetworkPlan.EMPTY)) {
      NetworkPlanFiles.write(folder.resolve(name), example, plan);
      assertThat(NetworkPlanFiles.read(folder.resolve(name), example)).isEqualTo(plan);
    }
  }

  @Test
  void whatIsWrittenFitsTheSchemas() throws IOException {
    Path file = folder.resolve("a.json");
    NetworkFiles.write(file, example);
    assertThat(Samples.schemaErrors("network-1.schema.json", file)).isEmpty();
    assertThat(Samples.schemaErrors("network-plan-1.schema.json", file)).isNotEmpty();
    NetworkPlanFiles.write(file, example, PLAN);
    assertThat(Samples.schemaErrors("network-plan-1.schema.json", file)).isEmpty();
  }

  @Test
  void aFormatThatWouldLoseSomethingIsRefused() {
    assertThatThrownBy(() -> NetworkFiles.write(folder.resolve("a.txt"), example))
        .hasMessageContainingAll("driving hours", "2 stops", "names", ".json");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @EnumSource
  void textsAreReadAsPeopleSaveThem(SavedForm form) throws IOException {
    Path file = folder.resolve("saved");
    assertReads(form.save(file, RENAULT, " "), renault);
    assertThat(NetworkPlanFiles.read(form.save(file, RENAULT_PLAN, " "), renault))
        .isEqualTo(NetworkPlanFiles.read(text(RENAULT_PLAN), renault));
    form.save(file, written("plan.csv"), ",");
    assertThat(NetworkPlanFiles.read(file, example)).isEqualTo(PLAN);
  }

  @Test
  void jsonIsReadAsPeopleSaveIt() throws IOException {
    Path file = folder.resolve("saved");
    String clean = contents(example).replace("Near", "Crêperie");
    for (SavedForm form : SavedForm.ofAnyText().toList()) {
      assertReads(form.save(file, clean, ""), NetworkFiles.read(text(clean)));
      assertThat(NetworkPlanFiles.read(form.save(file, written("plan.json"), ""), example))
          .isEqualTo(PLAN);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          F 2 E      | F 2000000000 E | 1 | the number of customers
          J 2 U 1 F 2 E 1 | J 300 U 1 F 2000 E 900 | 1 | sites times commodities times days
          L 13000    | L 0            | 1 | must be above 0
          l 300      | l -1           | 2 | must be from 0
          l 300      | l 0.00000001   | 2 | 6 decimals
          cexc 55    | cex 55         | 4 | expected 'cexc'
          b 7 r      | b 7.5 r        | 3 | the release
          b 7 r      | b 9999999999 r | 3 | the release
          f 1 v 1    | f 1 v 0        | 5 | vertex 0 is given twice
          a 2 1 d 32 | a 2 1 d -1     | 11 | the distance
          """)
  void aFaultInRenaultTextIsNamedWithItsLine(String good, String bad, int line, String cause) {
    assertThatThrownBy(() -> NetworkFiles.read(text(RENAULT.replace(good, bad))))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("sample, line " + line + ":")
        .hasMessageContaining(cause);
  }

  @Test
  void aTruncatedFileIsRefused() {
    assertThatThrownBy(() -> NetworkFiles.read(text(RENAULT.replace("a 2 1 d 32\n", ""))))
        .hasMessageContaining("from vertex 2 to vertex 1 is missing");
    assertThatThrownBy(() -> NetworkPlanFiles.read(text("R 2\n"), renault))
        .hasMessageContaining("states 2 routes, but has 0");
  }

  @Test
  void aSmallPlanFileCannotStandForEndlessRoutes() {
    String lines = "R 9\n" + "r 0 j 0 x 500000 u 0 F 1 f 0 e 0 q 1\n".repeat(9);
    assertThatThrownBy(() -> NetworkPlanFiles.read(text(lines), renault))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("more than");
  }

  @Test
  void misspeltKeysAndNamesGetASuggestion() throws IOException {
    String json = contents(example);
    assertThatThrownBy(() -> NetworkFiles.read(text(json.replace("excess_cost", "exces_cost"))))
        .hasMessageContainingAll("exces_cost", "excess_cost");
    String plan = written("plan.csv").replace("Near", "Naer");
    assertThatThrownBy(() -> NetworkPlanFiles.read(text(plan), example))
        .hasMessageContainingAll("unknown customer 'Naer'", "'Near'");
  }

  private String written(String name) throws IOException {
    NetworkPlanFiles.write(folder.resolve(name), example, PLAN);
    return Files.readString(folder.resolve(name)).replace("\uFEFF", "").replace("\r", "");
  }

  private static void assertReads(Path file, Network expected) {
    assertThat(NetworkFiles.recognises(file)).isTrue();
    assertThat(contents(NetworkFiles.read(file))).isEqualTo(contents(expected));
  }
}
