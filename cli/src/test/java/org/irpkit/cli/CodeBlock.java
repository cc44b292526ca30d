package org.irpkit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A fenced block of the manual. A comment on the line above it, which readers do not see, may
 * direct its test:
 *
 * <ul>
 *   <li>{@code <!-- test: skip -->} leaves it out.
 *   <li>{@code <!-- test: exit 0 2 -->} gives the statuses of its first commands. Others end with
 *       0.
 *   <li>{@code <!-- test: printed 12.5 -->} marks lines that the block before must have printed.
 *       Numbers may differ, but for those listed.
 * </ul>
 *
 * @param kind what follows the opening fence, such as {@code csv file=sites.csv}
 * @param direction what follows {@code test:}, or nothing
 */
record CodeBlock(String kind, String text, String direction) {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)(?:^ *<!-- test: ([^\\n]*?) -->\\s*?)?^ *```([^\\n]*)\\n(.*?)^ *```");

  CodeBlock {
    if (!direction.matches("|skip|printed( [\\d.]+)*|exit( \\d)+")) {
      throw new IllegalArgumentException("no such direction: test: " + direction);
    }
  }

  /** A page's blocks in order, but for those to skip. */
  static List<CodeBlock> in(Path page) throws IOException {
    return BLOCK
        .matcher(Files.readString(page))
        .results()
        .map(
            block ->
                new CodeBlock(
                    block.group(2).strip(),
                    block.group(3),
                    Objects.requireNonNullElse(block.group(1), "")))
        .filter(block -> !block.direction.equals("skip"))
        .toList();
  }

  /** The name under which the reader is to save it. */
  Optional<String> file() {
    int at = kind.indexOf("file=");
    return at < 0 ? Optional.empty() : Optional.of(kind.substring(at + "file=".length()));
  }

  /** Its commands, if it is for a shell. */
  List<String> commands() {
    return kind.equals("sh") || kind.equals("bash")
        ? text.replace("\\\n", " ").lines().filter(line -> !line.isBlank()).toList()
        : List.of();
  }

  /** The exit status that a command, counted from 0, must end with. */
  int status(int command) {
    String[] words = direction.split(" ");
    return command + 1 < words.length ? Integer.parseInt(words[command + 1]) : 0;
  }
}
