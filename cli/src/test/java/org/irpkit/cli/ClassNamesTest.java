package org.irpkit.cli;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.Test;

/** A name leads to one file, in all modules and their tests. A nested class goes by its owner's. */
class ClassNamesTest {
  @Test
  void noClassNameOccursTwice() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : Release.namesIn(Folders.root())) {
      Path folder = Folders.root().resolve(module).resolve("src");
      if (Files.isDirectory(folder)) {
        try (Stream<Path> files = Files.walk(folder)) {
          files
              .filter(file -> file.toString().endsWith(".java"))
              .filter(file -> !file.endsWith("package-info.java"))
              .forEach(sources::add);
        }
      }
    }
    assertThat(sources).anyMatch(file -> file.endsWith("Checker.java"));
    assertThat(sources.stream().collect(groupingBy(Path::getFileName)).values())
        .filteredOn(namesakes -> namesakes.size() > 1)
        .isEmpty();
  }
}
