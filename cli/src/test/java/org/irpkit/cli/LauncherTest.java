package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.irpkit.cli.Invocation.sample;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive's Unix launcher, in a folder with a space in its name, on the tests' class path. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path launcher;

  @BeforeEach
  void install() throws IOException {
    Path home = folder.resolve("my tools");
    Path bin = Files.createDirectories(home.resolve("bin"));
    for (String script : List.of("irp", "start-java.sh")) {
      Files.copy(
          Folders.root().resolve("cli/src/archive/bin").resolve(script), bin.resolve(script));
    }
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    Path jar = Files.createDirectory(home.resolve("lib")).resolve("all.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    launcher = Files.createSymbolicLink(folder.resolve("irp"), bin.resolve("irp"));
  }

  @Test
  void runsThroughALinkAndPassesOnArgumentsAndStatus() throws IOException, InterruptedException {
    Path instance = Files.copy(sample("small.dat"), folder.resolve("week 12.dat"));
    Invocation run = launch("", "check", instance, sample("small-plan.txt"), "--capacity", "250");
    assertThat(run.out()).contains("infeasible, with");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aWriteThatRunsOutOfRoomLeavesThePreviousFileWhole()
      throws IOException, InterruptedException {
    Path out = Files.writeString(folder.resolve("mine.json"), "previous");
    Invocation run = launch("ulimit -f 4;", "generate", "--customers", "500", "--out", out);
    assertThat(run.out()).contains("irp: cannot write " + out);
    assertThat(run.status()).isEqualTo(2);
    assertThat(out).hasContent("previous");
    assertThat(folder.toFile().list()).containsOnly("irp", "my tools", "mine.json");
  }

  @ParameterizedTest
  @CsvSource({
    "--time 1, true",
    "--time=0.5s, true",
    "--time 10, false",
    "--time 0.5m, false",
    "--seed 1, false",
    "--time 1 --shared-jvm, false"
  })
  void onlyABriefRunDoesWithoutTheOptimisingCompiler(String options, boolean brief)
      throws IOException, InterruptedException {
    Object[] arguments = ("bench " + options + " --help").split(" ", -1);
    Invocation run = launch("export JAVA_OPTS=-XX:+PrintCommandLineFlags;", arguments);
    assertThat(run.status()).isZero();
    assertThat(run.out().contains("-XX:TieredStopAtLevel=1")).isEqualTo(brief);
  }

  /** Runs a shell command and then the launcher. Its errors are part of the output. */
  private Invocation launch(String before, Object... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of("sh", "-c", before + " exec sh \"$0\" \"$@\"", launcher.toString()));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Invocation(process.waitFor(), output, "");
  }
}
