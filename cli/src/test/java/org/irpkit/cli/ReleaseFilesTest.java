package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.instances.PoolFiles;
import org.irpkit.model.Instance;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each format that the release wrote opens whole: written again, it has lost no value. */
class ReleaseFilesTest {
  /** Where the campaign's instances lay when the release ran it. */
  private static final String ORIGINAL_FOLDER = "\"/tmp/irpkit/";

  @TempDir Path folder;
  private Release release;

  @BeforeEach
  void copy() throws IOException {
    release = Release.copyTo(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "instance.json, ./instance.json",
    "sites.json, ./sites.json",
    "small.json, ./small.json",
    "plan.json, ./instance.json --plan ./plan.json",
    "small-plan.json, ./small.json --plan ./small-plan.json",
    "network.json, ./network.json",
    "network-plan.json, ./network.json --plan ./network-plan.json"
  })
  void instancesAndPlans(String file, String input) throws IOException {
    Invocation run = release.irp("convert " + input + " --out ./again.json");
    assertThat(run.status()).as(run.err()).isZero();
    assertHolds(file, release.json(file), release.json("again.json"));
  }

  @Test
  void pool() throws IOException {
    Instance instance = InstanceFiles.read(folder.resolve("small.json"));
    PoolFiles.write(
        folder.resolve("again.json"),
        instance,
        PoolFiles.read(folder.resolve("pool.json"), instance));
    assertHolds("pool.json", release.json("pool.json"), release.json("again.json"));
  }

  @Test
  void aKilledCampaignResumesAndKeepsItsRuns() throws IOException {
    Path before = Release.FILES.resolve("campaign");
    Path after = folder.resolve("campaign");
    Path manifest = after.resolve("campaign.json");
    String here = new TextNode(folder + "/").toString().replaceFirst("\"$", "");
    Files.writeString(manifest, Files.readString(manifest).replace(ORIGINAL_FOLDER, here));
    JsonNode defined = Release.read(manifest);

    Invocation run = release.irp("bench --out ./campaign --shared-jvm");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains("3 runs to make, 3 finished before");
    assertHolds("campaign.json", defined, Release.read(manifest));
    for (String part : List.of("runs", "plans")) {
      assertThat(Release.namesIn(after.resolve(part))).hasSize(6);
      for (String name : Release.namesIn(before.resolve(part))) {
        assertThat(after.resolve(part).resolve(name))
            .hasSameBinaryContentAs(before.resolve(part).resolve(name));
      }
    }
    assertThat(
            ReleaseCommandsTest.lostFields(
                Release.read(before.resolve("runs/00001_network_auto_1.json")),
                Release.read(after.resolve("runs/00003_network_auto_2.json"))))
        .as("fields that a run's file no longer has")
        .isEmpty();

    List<Map<String, String>> released = rows(before.resolve("results.csv"));
    List<Map<String, String>> current = rows(after.resolve("results.csv"));
    assertThat(current).hasSize(6);
    for (Map<String, String> row : released) {
      assertThat(current).anySatisfy(same -> assertThat(same).containsAllEntriesOf(row));
    }
  }

  private static List<Map<String, String>> rows(Path table) throws IOException {
    try (CSVParser parser =
        CSVParser.parse(Files.readString(table), CSVFormat.DEFAULT.builder().setHeader().get())) {
      return parser.stream().map(CSVRecord::toMap).toList();
    }
  }

  /** Fields may be added, and the version may rise. */
  private static void assertHolds(String path, JsonNode released, JsonNode current) {
    if (released.isObject()) {
      released.properties().stream()
          .filter(field -> !field.getKey().equals("version"))
          .forEach(
              field ->
                  assertHolds(
                      path + "/" + field.getKey(), field.getValue(), current.path(field.getKey())));
    } else if (released.isArray()) {
      assertThat(current.isArray()).as("%s is a list", path).isTrue();
      assertThat(current.size()).as("the length of %s", path).isEqualTo(released.size());
      for (int index = 0; index < released.size(); index++) {
        assertHolds(path + "/" + index, released.get(index), current.get(index));
      }
    } else {
      assertThat(current.toString()).as(path).isEqualTo(released.toString());
    }
  }
}
