package org.irpkit.examples;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.irpkit.model.testing.Folders;

/** Reads what an example prints. */
final class Console {
  private Console() {}

  /** Runs a program on a file of the repository, and gives the amount on each of its lines. */
  static List<Long> cents(Consumer<String[]> main, String file) {
    return printed(main, Folders.root().resolve(file))
        .lines()
        .map(line -> Long.parseLong(line.replaceAll("\\D", "")))
        .toList();
  }

  static String printed(Consumer<String[]> main, Path file) {
    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      main.accept(new String[] {file.toString()});
    } finally {
      System.setOut(console);
    }
    return printed.toString(StandardCharsets.UTF_8);
  }
}
