package org.irpkit.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.irpkit.model.Instance;
import org.irpkit.model.Shortage;
import org.irpkit.model.Variant;
import org.irpkit.model.testing.Folders;
import org.irpkit.model.testing.TinyInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceFilesTest {
  @TempDir Path folder;

  @Test
  void opensTheStoredVersionOneSample() {
    Instance instance = InstanceFiles.read(Samples.file("every-field.json"));
    assertThat(instance.variant())
        .isEqualTo(
            Variant.STANDARD.withShortage(Shortage.BACKORDERS, 20).withInitialStockCharged(true));
    assertThat(instance.vehicleCapacity()).isEqualTo(1250);
    assertThat(instance.production(2)).isEqualTo(850);
    assertThat(instance.endingLevel(1)).hasValue(400);
    assertThat(instance.shortageCost(2)).isEqualTo(0.15);
    assertThat(List.of(instance.distance(0, 1), instance.distance(1, 0))).containsExactly(6.2, 5.8);
  }

  @Test
  void readsTheSingleVehicleFormatWithItsConvention() {
    Instance instance =
        InstanceFiles.read(Samples.text(Samples.SINGLE_VEHICLE), ReadOptions.DEFAULT);
    assertThat(instance.variant().chargesInitialStock()).isTrue();
    assertThat(
            List.of(
                instance.production(1),
                instance.demand(1, 1),
                instance.minimumLevel(1),
                instance.maximumLevel(1)))
        .containsExactly(25L, 15L, 2L, 40L);
  }

  @Test
  void archettiFilesEqualTheirDimacsTwins() {
    for (String name : List.of("L_abs1n50_3_H.dat", "S_abs1n20_3_L6.dat", "S_abs1n5_2_H3.dat")) {
      Instance twin = InstanceFiles.read(Folders.benchmark("dimacs/" + name));
      Path file = Folders.benchmark("archetti/" + name);
      assertThat(
              Samples.contents(
                  InstanceFiles.read(file, ReadOptions.DEFAULT.withVehicles(twin.vehicles()))))
          .isEqualTo(Samples.contents(twin));
      assertThatThrownBy(() -> InstanceFiles.read(file)).hasMessageEndingWith("pass --vehicles");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "every-field.json, json",
    "sites.csv, json",
    "sites.csv, csv",
    "varying.json, csv",
    "medium.dat, dat",
    "medium.dat, csv",
    "medium.dat, json"
  })
  void writingAndReadingChangesNothing(String sample, String extension) throws IOException {
    Instance instance = InstanceFiles.read(Samples.file(sample));
    Path file = folder.resolve("copy." + extension);
    InstanceFiles.write(file, instance);
    assertThat(Samples.contents(InstanceFiles.read(file))).isEqualTo(Samples.contents(instance));
    if (extension.equals("json")) {
      assertThat(Samples.schemaErrors("instance-1.schema.json", file)).isEmpty();
    }
  }

  @Test
  void jsonAndATableWithItsMatrixHoldRandomInstances() {
    for (int seed = 0; seed < 20; seed++) {
      Instance instance =
          TinyInstances.withRandomRules(TinyInstances.random(seed, 4, 3, false), seed).toBuilder()
              .quantityDecimals(seed % 4)
              .build();
      InstanceFiles.write(folder.resolve("i.json"), instance);
      assertThat(Samples.contents(InstanceFiles.read(folder.resolve("i.json"))))
          .isEqualTo(Samples.contents(instance));
      InstanceFormat.SITE_TABLE.writeAllowingLoss(folder.resolve("i.csv"), instance);
      InstanceFiles.writeDistances(folder.resolve("km.csv"), instance);
      Instance table =
          InstanceFiles.read(
              folder.resolve("i.csv"), ReadOptions.DEFAULT.withDistances(folder.resolve("km.csv")));
      assertThat(Samples.contents(table.withVariant(instance.variant())))
          .isEqualTo(Samples.contents(instance));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "every-field.json, csv, the distance matrix",
    "every-field.json, csv, the rules",
    "sites.csv, dat, the site names",
    "sites.csv, dat, great-circle",
    "varying.json, dat, same demand",
    "small.dat, ods, cannot tell the format"
  })
  void refusesToLoseInformation(String sample, String extension, String loss) {
    Instance instance = InstanceFiles.read(Samples.file(sample));
    assertThatThrownBy(() -> InstanceFiles.write(folder.resolve("copy." + extension), instance))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(loss);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "minimum_level": 1 | "minimun_level": 1       | line 11: unknown key 'minimun_level'; did you mean 'minimum_level'?
      "version": 1       | "version": 3             | line 3: 'version' is 3, and this irpkit reads up to version 2
      "days": 3          | "days": 3.5              | line 4: 'days' must be a whole number
      "backorders"       | "backorder"              | did you mean 'backorders'?
      "maximum_level": 9,| ``                       | line 12: 'customers' lacks the key 'maximum_level'
      [3, 7.5, 4]        | [3, 7.5, 4, true]        | line 12: 'demand' must be a number
      """)
  void readerAndSchemaRefuseTheSameFaults(String from, String to, String message)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("i.json"),
            Files.readString(Samples.file("every-field.json")).replace(from, to));
    assertThatThrownBy(() -> InstanceFiles.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
    assertThat(Samples.schemaErrors("instance-1.schema.json", file)).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      3 2 9 1/0 0 0 5 5 0.1/1 1 1 0 5 0 2 0.1    | line 3: the file ends after 2 of the 3 sites
      2 2 9 1/0 0 0 5 5 0.1/1 1 1 0 5 0 2        | line 3: a customer needs 8 values
      2 2 9 1/0 0 0 5 5 0.1/2 1 1 0 5 0 2 0.1    | line 3: the id must be 1, not 2
      2 2 9 1/0 0 0 5 5 0.1/1 1 1 6 5 0 2 0.1    | line 3: customer 1: the initial level 6 is above the maximum level 5
      2 2 9 1/0 0 NaN 5 5 0.1/1 1 1 0 5 0 2 0.1  | line 2: y must be a number, not 'NaN'
      2 two 9 1/0 0 0 5 5 0.1/1 1 1 0 5 0 2 0.1  | line 1: the number of days must be a number
      2000000000 2 9 1/0 0 0 5 5 0.1             | line 1: the number of sites must be between 2 and 10001
      {"days": 3,/"days" 4}                      | line 2: invalid JSON
      {"format": "irpkit-instance", "version": 1,/"days": 3,/"Days": 4} | line 3: 'Days' is given twice
      Dear colleague,/here are the files.        | line 1: this is no instance
      """)
  void namesTheLineAndTheCause(String text, String message) {
    assertThatThrownBy(
            () -> InstanceFiles.read(Samples.text(text.replace('/', '\n')), ReadOptions.DEFAULT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
