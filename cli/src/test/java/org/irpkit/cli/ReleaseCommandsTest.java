package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.irpkit.cli.internal.Converters;
import org.irpkit.cli.internal.Errors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Scripts written for the release keep working: its commands, flags, exit statuses and fields. */
class ReleaseCommandsTest {
  private static final Path CALLS = Release.FOLDER.resolve("output");

  @TempDir Path folder;

  @Test
  void everyCommandFlagAndChoiceRemains() throws IOException {
    Set<String> lost =
        new TreeSet<>(Files.readAllLines(Release.FOLDER.resolve("command-line.txt")));
    assertThat(lost).isNotEmpty();
    lost.removeAll(CommandLineSurface.of(Converters.install(Main.commandLine())));
    assertThat(lost).as("what held in the release and no longer does").isEmpty();
  }

  static List<String> calls() throws IOException {
    return Release.namesIn(CALLS);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("calls")
  void aCallKeepsItsExitStatusAndFields(String name) throws IOException {
    JsonNode call = Release.read(CALLS.resolve(name));
    String arguments = call.get("arguments").asText();
    Release release = Release.copyTo(folder);
    Invocation run = release.irp(arguments);
    assertThat(run.status())
        .as("the exit status of irp %s%n%s", arguments, run.err())
        .isEqualTo(call.get("exit_status").asInt());
    if (call.has("printed")) {
      assertThat(lostFields(call.get("printed"), run.json()))
          .as("fields that irp %s no longer prints", arguments)
          .isEmpty();
    }
    if (call.has("written")) {
      assertThat(lostFields(call.get("written"), release.json("out.json")))
          .as("fields that irp %s no longer writes", arguments)
          .isEmpty();
    }
  }

  @Test
  void aBugExitsWithThree() {
    assertThat(Errors.failure(new NullPointerException(), new PrintWriter(new StringWriter())))
        .isEqualTo(3);
  }

  /** The fields of the first value that the second lacks, or holds with another type. */
  static Set<String> lostFields(JsonNode released, JsonNode current) {
    Set<String> lost = fields("", released, new TreeSet<>());
    lost.removeAll(fields("", current, new TreeSet<>()));
    return lost;
  }

  private static Set<String> fields(String path, JsonNode node, Set<String> found) {
    // A field that was null only has to be there.
    found.add(path);
    if (!node.isNull()) {
      found.add(path + " as " + node.getNodeType());
    }
    if (node.isArray()) {
      node.forEach(element -> fields(path + "[]", element, found));
    } else {
      node.properties()
          .forEach(field -> fields(path + "/" + field.getKey(), field.getValue(), found));
    }
    return found;
  }
}
