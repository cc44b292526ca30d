package org.irpkit.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Runs one page's code blocks in order, in an emptied working folder with a copy of test-data.
 *
 * <ul>
 *   <li>{@code sh}: each {@code irp} line must exit with 0, or as its {@link CodeBlock} says. Lines
 *       that need ../shared or Slurm are left out.
 *   <li>{@code java}: the page's blocks are joined into one method, compiled, and run last. A
 *       {@code java fragment} is left out.
 *   <li>Any block marked {@code file=NAME} is saved under that name.
 * </ul>
 *
 * @param seconds replaces every time limit
 */
record ManualPage(Path root, Path page, double seconds) {
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|[^\\s\"'])+");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
  private static final Set<String> TIMED = Set.of("solve", "bound", "pool", "bench");

  /** What went wrong, or nothing. */
  String run() throws IOException {
    resetFolder();
    StringBuilder code = new StringBuilder();
    for (CodeBlock block : CodeBlock.in(page)) {
      if (block.file().isPresent()) {
        Files.writeString(Path.of(block.file().get()), block.text());
      } else if (block.kind().equals("java")) {
        code.append(block.text());
      }
      List<String> commands = block.commands();
      for (int index = 0; index < commands.size(); index++) {
        String failure = runLine(commands.get(index), block.status(index));
        if (!failure.isEmpty()) {
          return failure;
        }
      }
    }
    return code.isEmpty() ? "" : runCode(code.toString());
  }

  private String runLine(String line, int expected) {
    if (line.matches(".*# (not run|exit \\d).*")) {
      return line + "\nshows readers a direction to the test; see CodeBlock for the hidden form";
    }
    if (!line.strip().matches("(\\./)?irp .*")
        || line.contains("../shared")
        || line.contains("--slurm")) {
      return "";
    }
    List<String> words =
        WORD.matcher(line)
            .results()
            .map(MatchResult::group)
            .skip(1)
            .takeWhile(word -> !word.startsWith("#"))
            .map(word -> word.replaceAll("[\"']", ""))
            .collect(Collectors.toCollection(ArrayList::new));
    if (words.contains("--time")) {
      words.set(words.indexOf("--time") + 1, Double.toString(seconds));
    } else if (TIMED.contains(words.get(0)) && !resumesCampaign(words)) {
      words.add("--time=" + seconds);
    }
    StringWriter output = new StringWriter();
    int status =
        Main.run(new PrintWriter(output), new PrintWriter(output), words.toArray(String[]::new));
    return status == expected ? "" : line + "\nended with status " + status + ":\n" + output;
  }

  /** A campaign keeps the time limit that it began with. */
  private static boolean resumesCampaign(List<String> words) {
    return words.get(0).equals("bench") && words.get(1).startsWith("-");
  }

  private String runCode(String code) throws IOException {
    String imports =
        Stream.concat(Stream.of("java.util", "java.nio.file"), publicPackages().stream())
                .map(name -> "import " + name + ".*;")
                .collect(Collectors.joining())
            + IMPORT.matcher(code).results().map(MatchResult::group).collect(Collectors.joining());
    String body =
        IMPORT
            .matcher(code)
            .replaceAll("")
            .replaceAll("Budget\\.seconds\\([\\d._]+\\)", "Budget.seconds(" + seconds + ")");
    Path source =
        Files.writeString(
            Path.of("Page.java"),
            imports
                + "public class Page { public static void run() throws Exception {\n"
                + body
                + "}}\n");
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    if (ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, "-proc:none", "-encoding", "UTF-8", source.toString())
        != 0) {
      return "the code does not compile:\n" + errors.toString(Charset.defaultCharset());
    }
    try (URLClassLoader loader = new URLClassLoader(new URL[] {Path.of("").toUri().toURL()})) {
      loader.loadClass("Page").getMethod("run").invoke(null);
      return "";
    } catch (ReflectiveOperationException e) {
      return "the code fails: " + (e instanceof InvocationTargetException ? e.getCause() : e);
    }
  }

  private List<String> publicPackages() throws IOException {
    List<String> packages = new ArrayList<>();
    for (String module :
        List.of("model", "instances", "heuristics", "matheuristic", "lp-adapters")) {
      Path sources = root.resolve(module).resolve("src/main/java");
      try (Stream<Path> files = Files.walk(sources)) {
        files
            .filter(file -> file.toString().endsWith(".java"))
            .map(file -> sources.relativize(file.getParent()).toString().replaceAll("[/\\\\]", "."))
            .filter(name -> !name.contains(".internal"))
            .distinct()
            .forEach(packages::add);
      }
    }
    return packages;
  }

  private void resetFolder() throws IOException {
    Path working = Path.of("").toAbsolutePath();

    try (Stream<Path> files = Files.walk(working)) {
      for (Path file : files.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
    try (Stream<Path> files = Files.walk(root.resolve("test-data"))) {
      for (Path file : files.toList()) {
        Files.copy(file, root.relativize(file));
      }
    }
  }
}
