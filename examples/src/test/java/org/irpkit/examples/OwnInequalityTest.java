package org.irpkit.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.Test;

/** The example runs, and its inequality raises the bound. */
class OwnInequalityTest {
  @Test
  void theInequalityRaisesTheBound() {
    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      OwnInequality.main(new String[] {Folders.root().resolve("test-data/small.dat").toString()});
    } finally {
      System.setOut(console);
    }
    List<Long> cents =
        printed
            .toString(StandardCharsets.UTF_8)
            .lines()
            .map(line -> Long.parseLong(line.replaceAll("\\D", "")))
            .toList();
    assertThat(cents).hasSize(2);
    assertThat(cents.get(1)).isGreaterThan(cents.get(0));
  }
}
