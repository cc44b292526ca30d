package org.irpkit.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What release 0.1.0 wrote and printed, and a copy of its files for a test to work in. */
record Release(Path copy) {
  static final Path FOLDER = Invocation.sample("release-0.1.0");
  static final Path FILES = FOLDER.resolve("files");

  static Release copyTo(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(FILES)) {
      for (Path file : tree.skip(1).toList()) {
        Files.copy(file, folder.resolve(FILES.relativize(file).toString()));
      }
    }
    return new Release(folder);
  }

  /** Runs a command line in which {@code ./NAME} is a file of the copy. */
  Invocation irp(String arguments) {
    return Invocation.irp(
        Stream.of(arguments.split(" "))
            .<Object>map(word -> word.startsWith("./") ? copy.resolve(word.substring(2)) : word)
            .toArray());
  }

  JsonNode json(String name) throws IOException {
    return read(copy.resolve(name));
  }

  static JsonNode read(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }

  static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
