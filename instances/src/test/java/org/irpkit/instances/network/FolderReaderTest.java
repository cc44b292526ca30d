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

  private void save(SavedForm form, UnaryOperator<String> change) throws IOException {
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      form.save(path, change.apply(file.getValue()), ",");
    }
  }

  private static String shuffled(String text, Random random) {
    List<String[]> rows = new ArrayList<>(text.lines().map(line -> line.split(",", -1)).toList());
    Collections.shuffle(rows.subList(1, rows.size()), random);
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
