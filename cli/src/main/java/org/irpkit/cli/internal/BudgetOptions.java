package org.irpkit.cli.internal;

import org.irpkit.model.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code --time} and {@code --iterations}. */
public final class BudgetOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      converter = Converters.Seconds.class,
      description =
          "Wall-clock seconds, or 90s, 5m, 2h (default: ${DEFAULT-VALUE}; none with --iterations alone).")
  private double seconds;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Stop after N iterations. With the same seed, the plan is then the same.")
  private @Nullable Long iterations;

  public BudgetOptions(double defaultSeconds) {
    seconds = defaultSeconds;
  }

  public Budget budget() {
    if (iterations == null) {
      return Budget.seconds(seconds);
    }
    Budget counted = Budget.iterations(iterations);
    return command.commandLine().getParseResult().hasMatchedOption("--time")
        ? counted.withSeconds(seconds)
        : counted;
  }
}
