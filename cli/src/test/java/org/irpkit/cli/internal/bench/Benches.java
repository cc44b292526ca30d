package org.irpkit.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.irpkit.cli.Invocation;
import org.irpkit.cli.Main;

/** What the tests of campaigns share. */
final class Benches {
  static final Path SMALL = Invocation.sample("small.dat");
  static final Path MEDIUM = Invocation.sample("medium.dat");

  private Benches() {}

  /** A command line that runs {@code irp bench} in a JVM of its own. */
  static List<String> process(Object... arguments) {
    List<String> command = JavaCommand.of(Main.class.getName(), "bench");
    command.add(1, "-XX:TieredStopAtLevel=1");
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    return command;
  }

  static List<Map<String, String>> rows(Path csv) {
    try (Reader reader = new StringReader(Files.readString(csv).replace("\uFEFF", ""))) {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(reader).stream()
          .map(CSVRecord::toMap)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> column(Path csv, String name) {
    return rows(csv).stream().map(row -> row.get(name)).toList();
  }

  /** Each run's record with its time of writing, which changes if the run is made again. */
  static Map<Path, Object> records(Path folder) {
    Map<Path, Object> records = new TreeMap<>();
    for (File file :
        Objects.requireNonNullElse(folder.resolve("runs").toFile().listFiles(), new File[0])) {
      if (file.getName().endsWith(".json")) {
        records.put(file.toPath(), file.lastModified());
      }
    }
    return records;
  }

  static void await(String what, BooleanSupplier condition) throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(5);
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - end).as("waiting for " + what).isNegative();
      Thread.sleep(100);
    }
  }
}
