package org.irpkit.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.irpkit.cli.internal.BoundCommand;
import org.irpkit.cli.internal.CheckCommand;
import org.irpkit.cli.internal.ClasspathCommand;
import org.irpkit.cli.internal.CompletionCommand;
import org.irpkit.cli.internal.ConvertCommand;
import org.irpkit.cli.internal.Converters;
import org.irpkit.cli.internal.Errors;
import org.irpkit.cli.internal.ExportCommand;
import org.irpkit.cli.internal.GenerateCommand;
import org.irpkit.cli.internal.ImportCommand;
import org.irpkit.cli.internal.PoolCommand;
import org.irpkit.cli.internal.SolveCommand;
import org.irpkit.cli.internal.Version;
import org.irpkit.cli.internal.bench.BenchCommand;
import org.irpkit.cli.internal.report.ReportCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/**
 * The {@code irp} command. Results go to standard output; progress and errors to standard error.
 */
@Command(
    name = "irp",
    description = "Solve, check and study inventory routing problems.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          SolveCommand.class,
          CheckCommand.class,
          BoundCommand.class,
          PoolCommand.class,
          ExportCommand.class,
          ImportCommand.class,
          GenerateCommand.class,
          ConvertCommand.class,
          ReportCommand.class,
          BenchCommand.class,
          ClasspathCommand.class,
          CompletionCommand.class);

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
  }

  /** Runs one command line within this JVM, and gives its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... given) {
    String[] arguments = withHelpAsOption(given);
    try {
      return Converters.install(commandLine(arguments))
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setParameterExceptionHandler((problem, words) -> Errors.usage(problem))
          .setExecutionExceptionHandler((problem, command, parsed) -> Errors.failure(problem, err))
          .execute(arguments);
    } catch (VirtualMachineError | LinkageError problem) {
      return Errors.failure(problem, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** A bare {@code irp}, and {@code irp help [COMMAND]}, ask for {@code --help}. */
  private static String[] withHelpAsOption(String... arguments) {
    return arguments.length == 0 || arguments[0].equals("help")
        ? Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help")).toArray(String[]::new)
        : arguments;
  }

  /** Reading a command's annotations takes time, so only help and completion read them all. */
  static CommandLine commandLine(String... arguments) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                command ->
                    arguments.length > 0
                        && command != CompletionCommand.class
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
            .toList();
    CommandLine irp = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(irp::addSubcommand);
    return irp;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }
}
