package org.irpkit.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.irpkit.cli.internal.CheckCommand;
import org.irpkit.cli.internal.CompletionCommand;
import org.irpkit.cli.internal.ConvertCommand;
import org.irpkit.cli.internal.Converters;
import org.irpkit.cli.internal.Errors;
import org.irpkit.cli.internal.GenerateCommand;
import org.irpkit.cli.internal.SolveCommand;
import org.irpkit.cli.internal.Version;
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
    usageHelpWidth = 100,
    subcommands = {
      SolveCommand.class,
      CheckCommand.class,
      GenerateCommand.class,
      ConvertCommand.class,
      CompletionCommand.class,
    })
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
  }

  /** Runs one command line within this JVM, and gives its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    try {
      return Converters.install(new CommandLine(new Main()))
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setParameterExceptionHandler((problem, given) -> Errors.usage(problem))
          .setExecutionExceptionHandler((problem, command, parsed) -> Errors.failure(problem, err))
          .execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    } catch (VirtualMachineError | LinkageError problem) {
      return Errors.failure(problem, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }
}
