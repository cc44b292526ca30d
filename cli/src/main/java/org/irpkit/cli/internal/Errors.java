package org.irpkit.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.irpkit.instances.InputException;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.model.internal.Spelling;
import org.irpkit.model.mip.MipSolverException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever a command throws into one clear message and an exit status. */
public final class Errors {
  private Errors() {}

  /** A command line that cannot be parsed. */
  public static int usage(ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    String message =
        problem instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()
            ? unknown(command, unmatched.getUnmatched().get(0))
            : problem.getMessage();
    command.getErr().println("irp: " + message);
    command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.USAGE;
  }

  /** A command that failed. Only a bug has a stack trace, and only with IRP_DEBUG set. */
  public static int failure(Throwable problem, PrintWriter err) {
    if (System.getenv("IRP_DEBUG") != null) {
      problem.printStackTrace(err);
    }
    for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        err.println(
            "irp: out of memory with a heap of "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB; give Java more, for example with JAVA_OPTS=-Xmx8g");
        return ExitStatus.USAGE;
      }
    }
    if (problem instanceof FileSystemException file) {
      err.println("irp: " + file.getFile() + ": " + AtomicFile.reason(file));
      return ExitStatus.USAGE;
    }
    if (problem instanceof InputException
        || problem instanceof MipSolverException
        || problem instanceof IllegalArgumentException
        || problem instanceof UncheckedIOException
        || problem instanceof IOException) {
      err.println("irp: " + problem.getMessage());
      return ExitStatus.USAGE;
    }
    err.println("irp: internal error: " + problem);
    err.println("This is a bug in irpkit. Set IRP_DEBUG=1 to see where it arose.");
    return ExitStatus.BUG;
  }

  private static String unknown(CommandLine command, String word) {
    if (word.startsWith("-")) {
      String name = word.replaceFirst("=.*", "");
      Set<String> options = new TreeSet<>(command.getCommandSpec().optionsMap().keySet());
      options.addAll(command.getCommandSpec().negatedOptionsMap().keySet());
      return "unknown option " + Spelling.quote(name) + hint(name, options);
    }
    Set<String> commands = command.getSubcommands().keySet();
    return commands.isEmpty()
        ? "unexpected argument " + Spelling.quote(word)
        : "unknown command " + Spelling.quote(word) + hint(word, commands);
  }

  /** The nearest name, or else one that the word begins or extends. */
  private static String hint(String word, Set<String> names) {
    String key = Spelling.key(word);
    return Spelling.closest(word, names)
        .or(
            () ->
                names.stream()
                    .filter(name -> Math.min(key.length(), Spelling.key(name).length()) >= 3)
                    .filter(
                        name ->
                            Spelling.key(name).startsWith(key)
                                || key.startsWith(Spelling.key(name)))
                    .findFirst())
        .map(name -> Spelling.suggest(name, List.of(name)))
        .orElse("");
  }
}
