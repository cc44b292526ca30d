package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the commands and the code that README.md and docs/ show; see {@link ManualPage}. They run in
 * one other JVM, because they need a working folder of their own.
 */
final class ManualTest {
  /** Runs each page in the working folder, and leaves a verdict for each: empty if it passed. */
  public static void main(String[] arguments) throws IOException {
    Path root = Path.of(arguments[0]);
    assertThat(Path.of("").toAbsolutePath())
        .as("the working folder, which each page empties")
        .isEmptyDirectory();
    for (Path page : pages(root)) {
      String failure = new ManualPage(root, page, 0.3).run();
      // On a loaded machine, so short a run may end without a plan.
      failure = failure.isEmpty() ? failure : new ManualPage(root, page, 3).run();
      Files.writeString(Path.of(arguments[1]).resolve(page.getFileName()), failure);
    }
    System.exit(0);
  }

  @TestFactory
  Stream<DynamicTest> everyPageRuns(@TempDir Path working, @TempDir Path verdicts)
      throws IOException, InterruptedException {
    Path log = verdicts.resolve("log");
    Process process =
        Invocation.java(ManualTest.class, Folders.root(), verdicts)
            .directory(working.toFile())
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(8, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue())
        .as(new String(Files.readAllBytes(log), StandardCharsets.UTF_8))
        .isZero();
    return pages(Folders.root()).stream()
        .map(Path::getFileName)
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name.toString(),
                    () ->
                        assertThat(Files.readString(verdicts.resolve(name)))
                            .as(name.toString())
                            .isEmpty()));
  }

  private static List<Path> pages(Path root) throws IOException {
    try (Stream<Path> docs = Files.list(root.resolve("docs"))) {
      return Stream.concat(Stream.of(root.resolve("README.md")), docs.sorted())
          .filter(file -> file.toString().endsWith(".md") && Files.exists(file))
          .toList();
    }
  }
}
