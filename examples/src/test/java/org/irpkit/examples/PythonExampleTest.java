package org.irpkit.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.Test;

/** The JPype example solves, bounds and adds a row. */
class PythonExampleTest {
  @Test
  void theBoundLiesBelowThePlanAndTheRowIsObeyed() throws IOException, InterruptedException {
    // Debian's packages serve its own Python, which may not be the first on the PATH.
    Optional<String> python =
        Stream.of("python3", "/usr/bin/python3").filter(PythonExampleTest::hasJpype).findFirst();
    assumeTrue(python.isPresent(), "JPype is absent");
    ProcessBuilder builder =
        new ProcessBuilder(python.get(), "examples/python/own_row.py", "test-data/small.dat")
            .directory(Folders.root().toFile())
            .redirectErrorStream(true);
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();

    assertThat(values(output, "plan:")).containsExactly("2999.35");
    assertThat(Double.parseDouble(values(output, "lower bound:").get(0)))
        .isBetween(0.9 * 2999.35, 2999.35);
    assertThat(Double.parseDouble(values(output, "with the row:").get(0))).isGreaterThan(2999.35);
    assertThat(values(output, "day")).hasSize(3).allMatch(day -> day.matches(".*[\\[ ]1[,\\]].*"));
  }

  private static List<String> values(String output, String label) {
    return output
        .lines()
        .filter(line -> line.startsWith(label))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .toList();
  }

  private static boolean hasJpype(String python) {
    try {
      return new ProcessBuilder(python, "-c", "import jpype").start().waitFor() == 0;
    } catch (IOException | InterruptedException absent) {
      return false;
    }
  }
}
