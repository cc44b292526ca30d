package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The archives as the build left them. This machine's is unpacked, and used as its pages say. */
@EnabledOnOs(OS.LINUX)
class ArchiveIT {
  private static final String NAME = "irpkit-" + System.getProperty("irpkit.version");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

  private static Path home;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws IOException, InterruptedException {
    assumeTrue(shell(folder, "command -v unzip").status() == 0, "unzip is absent");
    String processor = System.getProperty("os.arch").equals("aarch64") ? "aarch64" : "x86-64";
    Process unzip =
        new ProcessBuilder(
                "unzip", "-q", archive("-linux-" + processor).toString(), "-d", "my tools")
            .directory(folder.toFile())
            .start();
    assertThat(unzip.waitFor()).isZero();
    home = folder.resolve("my tools").resolve(NAME);
  }

  @ParameterizedTest(name = "irpkit{0}")
  @CsvSource({
    "-linux-x86-64, linux-x86-64, irp",
    "-linux-aarch64, linux-aarch64, irp",
    "-macos-x86-64, darwin-x86-64, irp",
    "-macos-aarch64, darwin-aarch64, irp",
    "-windows-x86-64, win32-x86-64, irp.cmd",
    "'', linux-x86-64 linux-aarch64 darwin-x86-64 darwin-aarch64 win32-x86-64, irp irp.cmd"
  })
  void eachHasItsOwnSolversAndLaunchers(String suffix, String platforms, String launchers)
      throws IOException {
    List<String> files =
        entries(archive(suffix)).stream().map(name -> name.substring(NAME.length() + 1)).toList();
    assertThat(files)
        .doesNotHaveDuplicates()
        .contains("README.md", "LICENSE", "THIRD-PARTY-NOTICES.md", "licences/EPL-2.0.txt")
        .contains("lib/" + NAME.replace("irpkit", "irpkit-cli") + ".jar");
    for (String launcher : launchers.split(" ")) {
      assertThat(files).contains(launcher, "bin/" + launcher);
    }
    assertThat(files)
        .filteredOn(name -> name.matches("lib/ortools-(?!java).*"))
        .map(name -> withoutVersion(name.substring("lib/ortools-".length())))
        .containsExactlyInAnyOrder(platforms.split(" "));
  }

  @Test
  void theNoticesNameEveryJarAndNativeLibrary() throws IOException {
    List<String> parts = new ArrayList<>();
    for (String jar : Release.namesIn(home.resolve("lib"))) {
      if (!jar.startsWith("irpkit-")) {
        parts.add(withoutVersion(jar));
      }
      if (jar.startsWith("ortools-linux")) {
        entries(home.resolve("lib").resolve(jar)).stream()
            .filter(name -> name.contains(".so"))
            .forEach(name -> parts.add(name.replaceAll(".*/lib|(?<=absl)_.*|\\.so.*", "")));
      }
    }
    assertThat(parts).contains("picocli", "highs");
    String notices = Files.readString(home.resolve("THIRD-PARTY-NOTICES.md"));
    assertThat(parts)
        .filteredOn(part -> !notices.contains("`" + part + "`"))
        .as("what THIRD-PARTY-NOTICES.md lacks")
        .isEmpty();
    assertThat(home.resolve("licences/Apache-2.0.txt")).content().contains("9. Accepting Warranty");
    assertThat(home.resolve("licences/EPL-2.0.txt")).content().contains("Public License - v 2.0");
  }

  @Test
  void everyLinkLeadsToAFileOfTheArchive() throws IOException {
    List<Path> targets = new ArrayList<>();
    try (Stream<Path> files = Files.walk(home)) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```", ""))
            .results()
            .forEach(link -> targets.add(page.resolveSibling(link.group(1))));
      }
    }
    assertThat(targets).isNotEmpty().filteredOn(Files::notExists).isEmpty();
  }

  /** Each command runs as written, and what the page quotes of its output is compared. */
  @ParameterizedTest
  @ValueSource(
      strings = {"README.md", "docs/tutorials/spreadsheet.md", "docs/tutorials/research.md"})
  void aPageCanBeFollowed(String page) throws IOException, InterruptedException {
    List<CodeBlock> blocks = CodeBlock.in(home.resolve(page));
    assertThat(blocks).isNotEmpty();
    String printed = "";
    for (CodeBlock block : blocks) {
      if (block.file().isPresent()) {
        Files.writeString(home.resolve(block.file().get()), block.text());
      } else if (block.direction().startsWith("printed")) {
        List<String> exact = Stream.of(block.direction().split(" ")).skip(1).toList();
        assertThat(exact).allMatch(block.text()::contains);
        for (String line : block.text().lines().toList()) {
          assertThat(plain(printed, exact)).contains(plain(line, exact));
        }
      } else if (!block.commands().isEmpty()) {
        printed = follow(block);
      }
    }
  }

  private static String follow(CodeBlock block) throws IOException, InterruptedException {
    StringBuilder printed = new StringBuilder();
    List<String> commands = block.commands();
    for (int index = 0; index < commands.size(); index++) {
      Invocation run = shell(home, commands.get(index));
      assertThat(run.status())
          .as("%s%n%s", commands.get(index), run.out())
          .isEqualTo(block.status(index));
      printed.append(run.out());
    }
    return printed.toString();
  }

  /** With single spaces, and a sign for each number that may differ. */
  private static String plain(String text, List<String> exact) {
    return NUMBER
        .matcher(text.strip().replaceAll(" +", " "))
        .replaceAll(number -> exact.contains(number.group()) ? number.group() : "#");
  }

  private static Invocation shell(Path folder, String command)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", command)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    String java = System.getProperty("java.home");
    builder.environment().put("JAVA_HOME", java);
    builder.environment().merge("PATH", java + "/bin", (rest, first) -> first + ":" + rest);
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().remove("CLASSPATH");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Invocation(process.waitFor(), output, "");
  }

  private static Path archive(String suffix) {
    return Folders.root().resolve("cli/target").resolve(NAME + suffix + ".zip");
  }

  private static List<String> entries(Path zip) throws IOException {
    try (ZipFile file = new ZipFile(zip.toFile())) {
      return file.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }

  private static String withoutVersion(String jar) {
    return jar.replaceFirst("-\\d+\\..*", "");
  }
}
