package org.irpkit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.irpkit.matheuristic.Methods;
import org.irpkit.matheuristic.network.NetworkMethods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * No method's result changes by accident. A pin is a command line, which counts iterations and has
 * no time limit, and what it gave. After a deliberate change, {@code -Dpins.update=NAME,NAME}
 * rewrites the pins that it names.
 */
class PinnedResultsTest {
  private static final Path PINS = Invocation.sample("pins");

  @TempDir Path folder;

  static List<String> pins() throws IOException {
    return Release.namesIn(PINS).stream().map(name -> name.replaceFirst("\\.txt$", "")).toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pins")
  void aSeedAndAnIterationCountGiveThePinnedResult(String name)
      throws IOException, NoSuchAlgorithmException {
    Path pin = PINS.resolve(name + ".txt");
    String arguments = Files.readAllLines(pin).get(0);
    assertThat(arguments).contains("--iterations", "--threads").doesNotContain("--time");
    String result = arguments + "\n" + result(arguments);
    if (List.of(System.getProperty("pins.update", "").split(",")).contains(name)) {
      Files.writeString(pin, result);
    }
    assertThat(result)
        .as("the pin %s; if the change is meant, run again with -Dpins.update=%s", name, name)
        .isEqualToNormalizingNewlines(Files.readString(pin));
  }

  @Test
  void everyMethodHasAPin() throws IOException {
    assertThat(pins())
        .containsAll(Methods.names())
        .containsAll(NetworkMethods.names().stream().map(name -> "network-" + name).toList());
  }

  private String result(String arguments) throws IOException, NoSuchAlgorithmException {
    Release release = Release.copyTo(folder);
    Invocation run = release.irp(arguments + " --quiet --json --out ./out.json");
    assertThat(run.status()).as(run.err()).isZero();
    JsonNode plan = release.json("out.json");
    String routes = plan.get(plan.has("days") ? "days" : "routes").toString();
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(routes.getBytes(UTF_8));
    return String.format(
        Locale.ROOT,
        "status %s\nobjective %.4f\nroutes %s\n",
        run.json().get("status").asText(),
        run.json().get("objective").asDouble(),
        HexFormat.of().formatHex(digest, 0, 8));
  }
}
