package org.irpkit.cli.internal.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.irpkit.matheuristic.Methods;
import org.irpkit.matheuristic.network.NetworkMethods;
import org.irpkit.model.internal.Spelling;

/**
 * Someone else's program as a method. Its command is split into words before any placeholder is
 * filled in, and is started without a shell, so a file's name is never more than one argument.
 *
 * @param command the words, with their placeholders
 * @param directory where it was defined, and so where it runs
 * @param graceSeconds how long it may outlast 1.5 times the time limit
 */
record ExternalMethod(String name, List<String> command, String directory, double graceSeconds) {
  private static final List<String> PLACEHOLDERS =
      List.of("instance", "plan", "seconds", "seed", "threads", "iterations");
  private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\$)\\{([A-Za-z_-]+)}");
  private static final Pattern DEFINITION = Pattern.compile("(?s)\\s*(\\w[\\w.+-]*)\\s*=(.*)");

  ExternalMethod {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(command, "command");
    Objects.requireNonNull(directory, "directory");
  }

  /** Reads {@code NAME=PROGRAM ARGUMENT...}, and refuses what could not run with these settings. */
  static ExternalMethod parse(String definition, Campaign.Settings settings, double graceSeconds) {
    Matcher parts = DEFINITION.matcher(definition);
    if (!parts.matches() || parts.group(2).isBlank()) {
      throw new IllegalArgumentException(
          "--external takes 'NAME=PROGRAM {instance} {plan} {seconds} {seed}', not "
              + Spelling.quote(definition));
    }
    String name = parts.group(1);
    ExternalMethod method =
        new ExternalMethod(
            name,
            words(name, parts.group(2)),
            Path.of("").toAbsolutePath().toString(),
            graceSeconds);
    method.validate(settings);
    return method;
  }

  /** The arguments of one run. A value is never searched for placeholders in its turn. */
  List<String> arguments(Map<String, String> values) {
    List<String> arguments = new ArrayList<>();
    for (String word : command) {
      arguments.add(
          PLACEHOLDER
              .matcher(word)
              .replaceAll(
                  key -> Matcher.quoteReplacement(values.getOrDefault(key.group(1), key.group()))));
    }
    if (isPath(command.get(0))) {
      arguments.set(0, Path.of(directory).resolve(command.get(0)).toString());
    }
    return arguments;
  }

  /** The seconds after which it counts as hung. */
  double patience(double seconds) {
    return 1.5 * seconds + graceSeconds;
  }

  /** The command as it could be given again. */
  String describe() {
    return String.join(
        " ", command.stream().map(word -> word.matches("\\S+") ? word : '"' + word + '"').toList());
  }

  private void validate(Campaign.Settings settings) {
    refuseIf(
        Methods.names().contains(name) || NetworkMethods.names().contains(name),
        "that is the name of one of irpkit's methods");
    refuseIf(settings.seconds() == null, "it needs --time, to tell when the program hangs");
    List<String> used = new ArrayList<>();
    for (String word : command) {
      for (MatchResult match : PLACEHOLDER.matcher(word).results().toList()) {
        String key = match.group(1);
        refuseIf(
            !PLACEHOLDERS.contains(key),
            match.group() + " is none of {" + String.join("}, {", PLACEHOLDERS) + "}");
        // Only a script given as text, as to sh -c, has a file's name among other words.
        refuseIf(
            (key.equals("instance") || key.equals("plan")) && word.matches("(?s).*[\\s;|&<>`$].*"),
            match.group()
                + " stands inside "
                + Spelling.quote(word)
                + ", where a file's name could be read as code; pass it as an argument of its own");
        used.add(key);
      }
    }
    refuseIf(!used.contains("plan"), "the command needs {plan}, the file that it is to write");
    refuseIf(
        used.contains("iterations") && settings.iterations() == null,
        "{iterations} needs --iterations");
    refuseIf(
        command.stream().anyMatch(word -> word.matches("[<>|;&]+|2>.*")),
        "there is no shell to redirect or join commands; put them in a script");
    refuseIf(
        !canStart(command.get(0)),
        Spelling.quote(command.get(0))
            + (isPath(command.get(0))
                ? " is no executable file"
                : " is not on the PATH; a file in this folder is ./" + command.get(0)));
  }

  private void refuseIf(boolean wrong, String cause) {
    if (wrong) {
      throw new IllegalArgumentException("--external " + name + ": " + cause);
    }
  }

  /** Splits at white space outside quotation marks. A backslash is plain, as in Windows's paths. */
  private static List<String> words(String name, String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean begun = false;
    char quote = 0;
    for (int index = 0; index <= text.length(); index++) {
      char letter = index < text.length() ? text.charAt(index) : ' ';
      if (quote == 0 && Character.isWhitespace(letter)) {
        if (begun) {
          words.add(word.toString());
        }
        word.setLength(0);
        begun = false;
      } else {
        begun = true;
        if (quote == 0 ? letter == '"' || letter == '\'' : letter == quote) {
          quote = quote == 0 ? letter : 0;
        } else {
          word.append(letter);
        }
      }
    }
    if (quote != 0) {
      throw new IllegalArgumentException("--external " + name + ": a " + quote + " is not closed");
    }
    return words;
  }

  private static boolean isPath(String program) {
    return program.contains("/") || program.contains(File.separator);
  }

  private static boolean canStart(String program) {
    Stream<String> folders =
        isPath(program)
            ? Stream.of("")
            : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator));
    // Windows adds endings and folders of its own, so there only a run can tell.
    return File.separatorChar == '\\'
        || folders
            .map(folder -> Path.of(folder).resolve(program))
            .anyMatch(file -> Files.isRegularFile(file) && Files.isExecutable(file));
  }
}
