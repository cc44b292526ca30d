package org.irpkit.instances.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.irpkit.instances.network.NetworkSamples.contents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.irpkit.instances.InputException;
import org.irpkit.instances.SavedForm;
import org.irpkit.model.network.Network;
import org.irpkit.model.testing.network.TinyNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bouvier et al.'s folder, written out here rather than by our own writer. */
class FolderReaderTest {
  private static final String DAYS = "commodity_code,0,1,2,3\n";
  private static final String COSTS = "commodity_code,excess_inventory_cost,initial_inventory";

  /** The files of {@link TinyNetworks#example()}. */
  private static final Map<String, String> FILES = new TreeMap<>();

  static {
    FILES.put(
        "general_constants.csv",
        "T,D,C,M,vehicle_capacity,km_cost,vehicle_cost,stop_cost,nb_transport_hours_per_day,S_max\n"
            + "4,1,2,2,10,0.5,20,5,9,2\n");
    FILES.put("commodity_lengths.csv", "commodity_code,length,note\ncrate,1,é\nrack,2.5,b\n");
    FILES.put("depots_codes.csv", "code\nPlant\n");
    FILES.put("customers_codes.csv", "code\nNear\nFar\n");
    FILES.put("depot_Plant/global.csv", "d,v,latitude,longitude\n0,0,48.85,2.35\n");
    FILES.put("depot_Plant/per_commodity.csv", COSTS + "\ncrate,2,4\nrack,1,0\n");
    FILES.put("depot_Plant/release.csv", DAYS + "crate,3,3,3,3\nrack,1,0,1,0\n");
    FILES.put("depot_Plant/maximum_stock.csv", DAYS + "crate,8,8,8,8\nrack,1,1,1,1\n");
    FILES.put("customer_Near/global.csv", "c,v,latitude,longitude\n0,1,48.9,2.5\n");
    FILES.put(
        "customer_Near/per_commodity.csv", COSTS + ",shortage_cost\ncrate,3,2,30\nrack,4,0,50\n");
    FILES.put("customer_Near/demand.csv", DAYS + "crate,2,2,2,2\nrack,0,1,0,1\n");
    FILES.put("customer_Near/maximum_stock.csv", DAYS + "crate,3,3,3,3\nrack,1,1,1,1\n");
    FILES.put("customer_Far/global.csv", "c,v,latitude,longitude\n1,2,49,3\n");
    FILES.put(
        "customer_Far/per_commodity.csv", COSTS + ",shortage_cost\ncrate,1.5,0,40\nrack,Inf,0,9\n");
    FILES.put("customer_Far/demand.csv", DAYS + "crate,0,1,2,2\nrack,0,0,0,0\n");
    FILES.put("customer_Far/maximum_stock.csv", DAYS + "crate,3,3,3,3\nrack,0,0,0,0\n");
    FILES.put("distances.csv", ",Plant,Near,Far\nPlant,0,10,50\nNear,12,0,30\nFar,50,34,0\n");
    FILES.put(
        "transport_durations.csv", ",Plant,Near,Far\nPlant,0,4.1,10\nNear,4,0,4.9\nFar,10,9,0\n");
  }

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void itIsReadAsPeopleSaveIt(SavedForm form) throws IOException {
    save(form, text -> text);
    assertIsTheExample(folder);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void shuffledRowsAndColumnsGiveTheSameNetwork(long seed) throws IOException {
    Random random = new Random(seed);
    save(SavedForm.CLEAN, text -> shuffled(text, random));
    assertIsTheExample(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "day 9,day 10,day 11,day 12",
        "2021-12-30,2021-12-31,2022-01-01,2022-01-02",
        "30/01/2021,31/01/2021,01/02/2021,02/02/2021",
        "1/30/21,1/31/21,2/1/21,2/2/21",
        "01/02,02/02,03/02,04/02",
        "Mon,Tue,Wed,Thu"
      })
  void daysMayBeHeadedByDates(String headers) throws IOException {
    save(SavedForm.CLEAN, text -> text.replace(DAYS, "commodity_code," + headers + "\n"));
    assertIsTheExample(folder);
  }

  @Test
  void eachMissingFileIsNamed() throws IOException {
    save(SavedForm.CLEAN, text -> text);
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.delete(path);
      assertThat(NetworkFiles.recognises(folder)).isTrue();
      assertThatThrownBy(() -> NetworkFiles.read(folder))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith(path.toString());
      Files.writeString(path, file.getValue());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          customer_Far/demand.csv | rack | rakc | unknown commodity code 'rakc'
          customer_Far/demand.csv | rack | crate | 'crate' is given twice
          customer_Far/demand.csv | ,2,3 | ,2 | each of 4 days
          customer_Far/demand.csv | crate,0,1,2,2 | crate,0,1,2 | a day's quantity
          customer_Far/global.csv | 1,2,49 | 1,1,49 | v must be 2
          distances.csv | ,Near,Far | ,Near | 2 columns for 3 sites
          distances.csv | Far,50,34,0 | `` | 2 rows for 3 sites, and none for site code 'Far'
          transport_durations.csv | 10,9,0 | 10,9 | a row of 2 values for 3 sites
          customers_codes.csv | Far | Farther | the folder customer_Farther is missing
          customers_codes.csv | Far | ../Far | cannot name a folder
          general_constants.csv | km_cost | km_cots | 'km_cots' misspelt
          customer_Far/demand.csv | code,0,1,2,3 | code,30,31,1,2 | order of the days is unclear
          customer_Far/demand.csv | code,0,1,2,3 | code,30/1,31/1,1/2,2/2 | is unclear
          distances.csv | ,Near,Far | ,Naer,Far | unknown site code 'Naer'
          general_constants.csv | 4,1,2,2 | 4,1,2000000,2 | C must be
          """)
  void aFaultIsNamedWithItsFile(String name, String good, String bad, String cause)
      throws IOException {
    save(SavedForm.CLEAN, text -> text);
    Files.writeString(folder.resolve(name), FILES.get(name).replace(good, bad));
    assertThatThrownBy(() -> NetworkFiles.read(folder))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(folder.resolve(name).toString())
        .hasMessageContaining(cause);
  }

  @Test
  void ourWriterMakesANewFolderAndSparesAnOldOne() {
    Path target = folder.resolve("example");
    NetworkFiles.write(target, TinyNetworks.example());
    assertThatThrownBy(() -> NetworkFiles.write(target, TinyNetworks.random(1)))
        .hasMessageContaining("exists");
    assertIsTheExample(target);
    assertThat(folder.toFile().list()).containsExactly("example");
  }

  @Test
  void aNetworkWithoutTravelTimeStaysSo() {
    NetworkFiles.write(folder, NetworkFiles.read(NetworkSamples.text(NetworkSamples.RENAULT)));
    assertThat(NetworkFiles.read(folder).hasDurations()).isFalse();
  }

  @Test
  void commoditiesKeepTheOrderOfTheirRowsAndOldRenaultPlansTheirMeaning() throws IOException {
    save(SavedForm.CLEAN, text -> text.replace("crate", "tray"));
    Network network = NetworkFiles.read(folder);
    assertThat(network.commodity(0).name()).isEqualTo("tray");
    Path theirs =
        Files.writeString(folder.resolve("a"), "R 1\nr 0 t 0 d 0 C 1 c 0 t 0 m 0 q 4 m 1 q 1");
    Path renault =
        Files.writeString(folder.resolve("b"), "R 1\nr 0 j 0 x 1 u 0 F 1 f 0 e 0 q 1 e 1 q 4");
    for (Path plan : List.of(theirs, renault)) {
      assertThat(NetworkFolders.readPlan(plan, network).routes().get(0).stops().get(0).quantities())
          .isEqualTo(Map.of(0, 4, 1, 1));
    }
  }

  @Test
  void aDepotAndACustomerMayShareACode() throws IOException {
    save(SavedForm.CLEAN, text -> text.replace("Plant", "Far"));
    Files.move(folder.resolve("depot_Plant"), folder.resolve("depot_Far"));
    assertThat(contents(NetworkFiles.read(folder)))
        .isEqualTo(contents(TinyNetworks.example()).replace("Plant", "Far"));
  }

  @ParameterizedTest
  @ValueSource(strings = {",", "NaN,NaN", "missing,missing", "NA,3", "49,"})
  void coordinatesMayBeMissing(String coordinates) throws IOException {
    save(SavedForm.CLEAN, text -> text.replace("1,2,49,3", "1,2," + coordinates));
    assertThat(NetworkFiles.read(folder).site(2).location()).isEmpty();
  }

  @Test
  void aLengthMayBeZero() throws IOException {
    save(SavedForm.CLEAN, text -> text.replace("rack,2.5", "rack,0"));
    assertThat(NetworkFiles.read(folder).commodity(1).length()).isZero();
  }

  @Test
  void weWriteCodesLengthsAndDurationsThatTheirReaderParses() throws IOException {
    NetworkFiles.write(folder, TinyNetworks.example());
    assertThat(folder.resolve("transport_durations.csv"))
        .hasContent(",0,1,2\n0,0,41,100\n1,40,0,49\n2,100,90,0\n");
    assertThat(folder.resolve("general_constants.csv"))
        .content()
        .contains("4,1,2,2,100,0.5,20,5,90,");
    assertThat(folder.resolve("commodity_lengths.csv")).content().contains("crate,10,", "rack,25,");
    assertThat(folder.resolve("customers_codes.csv"))
        .hasContent("code,irpkit_name\n1,Near\n2,Far\n");
    assertThat(NetworkFolders.warnings(TinyNetworks.example())).hasSize(2);
    assertThat(NetworkFolders.warnings(NetworkGenerator.DEFAULT.withCustomers(5).generate(1)))
        .isEmpty();
  }

  @Test
  void numberedCommoditiesGetCodesOfTextAndKeepTheirNames() {
    Network renault = NetworkFiles.read(NetworkSamples.text(NetworkSamples.RENAULT));
    NetworkFiles.write(folder, renault);
    assertThat(folder.resolve("commodity_lengths.csv")).content().contains("\nm0,300,0\n");
    assertThat(contents(NetworkFiles.read(folder))).isEqualTo(contents(renault));
  }

  @ParameterizedTest
  @EnumSource
  void theirPlansAreWrittenAndReadWithArrivalDays(SavedForm form) throws IOException {
    String text =
        """
        R 2
        r 0 t 0 d 0 C 2 c 0 t 0 m 0 q 4 m 1 q 1 c 1 t 1 m 0 q 3 m 1 q 0
        r 1 t 2 d 0 C 1 c 0 t 2 m 0 q 0 m 1 q 1
        """;
    Network network = TinyNetworks.example();
    Path file = folder.resolve("plan.txt");
    NetworkFolders.writePlan(file, network, NetworkSamples.PLAN);
    assertThat(file).hasContent(text);
    assertThat(NetworkPlanFiles.read(form.save(file, text, " "), network))
        .isEqualTo(NetworkSamples.PLAN);
    Files.writeString(file, text.replace("c 1 t 1", "c 1 t 0"));
    assertThatThrownBy(() -> NetworkPlanFiles.read(file, network))
        .hasMessageContainingAll("line 2", "stop 2 states the arrival day 0", "give 1");
  }

  private void save(SavedForm form, UnaryOperator<String> change) throws IOException {
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      form.save(path, change.apply(file.getValue()), ",");
    }
  }

  private static String shuffled(String text, Random random) {
    List<String[]> rows = new ArrayList<>(text.lines().map(line -> line.split(",", -1)).toList());
    if (!text.contains("length")) {
      Collections.shuffle(rows.subList(1, rows.size()), random);
    }
    List<Integer> order = new ArrayList<>(IntStream.range(0, rows.get(0).length).boxed().toList());
    Collections.shuffle(order, random);
    return rows.stream()
        .map(row -> order.stream().map(column -> row[column]).collect(Collectors.joining(",")))
        .collect(Collectors.joining("\n"));
  }

  private static void assertIsTheExample(Path path) {
    assertThat(contents(NetworkFiles.read(path))).isEqualTo(contents(TinyNetworks.example()));
  }
}
