package org.irpkit.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.instances.internal.Json;
import org.irpkit.model.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code --json} and {@code --quiet}, and the two streams that a command writes to. */
public final class Output {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--json", description = "Print the result as one JSON object.")
  private boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress.")
  private boolean quiet;

  /** For results. */
  public PrintWriter out() {
    return command.commandLine().getOut();
  }

  /** For progress and warnings. */
  public PrintWriter err() {
    return command.commandLine().getErr();
  }

  public boolean isJson() {
    return json;
  }

  public void printJson(Map<String, Object> object) {
    out().print(Json.toText(object));
    out().flush();
  }

  /** Starts to show a run's progress. Close it before printing the result. */
  public ProgressDisplay progress(Budget budget) {
    return new ProgressDisplay(
        quiet ? new PrintWriter(Writer.nullWriter()) : err(),
        budget.timeLimit(),
        Boolean.getBoolean("irp.terminal"));
  }

  /** Fails now if a result could not be written later, or would replace one of the other files. */
  public static void requireWritable(@Nullable Path path, @Nullable Path... others) {
    if (path == null) {
      return;
    }
    AtomicFile.requireWritable(path);
    for (Path other : others) {
      if (other != null && isSameFile(path, other)) {
        throw new IllegalArgumentException(
            "cannot write " + path + ": this command uses that file for something else");
      }
    }
  }

  /** Refuses a name that promises a kind of file in which no plan is written. */
  static void requirePlanName(@Nullable Path path, LoadedProblem problem) {
    String extension = path == null ? "" : AtomicFile.extension(path);
    boolean workbooks = problem instanceof SingleDepotProblem;
    if (Set.of("xls", "xlsm", "xlsb", "ods", "html", "pdf").contains(extension)
        || (extension.equals("xlsx") && !workbooks)) {
      throw new IllegalArgumentException(
          "cannot write a plan as "
              + path
              + (workbooks ? ": use .xlsx or .csv" : ": use .csv")
              + " for a spreadsheet, .json or .txt; a report draws it");
    }
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.exists(one)
          ? Files.isRegularFile(one) && Files.isSameFile(one, other)
          : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    } catch (IOException otherIsAbsent) {
      return false;
    }
  }
}
