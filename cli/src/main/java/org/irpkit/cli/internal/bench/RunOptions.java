package org.irpkit.cli.internal.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.irpkit.cli.internal.BudgetOptions;
import org.irpkit.cli.internal.InstanceOptions;
import org.irpkit.cli.internal.MipSolverOption;
import org.irpkit.model.Budget;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say which runs a campaign has. */
final class RunOptions {
  private static final int MOST_RUNS = 1_000_000;

  @Spec private CommandSpec self;

  @Option(
      names = "--list",
      paramLabel = "FILE",
      description = "Keep only the instances that FILE names, one on each line.")
  private @Nullable Path list;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      split = ",",
      description =
          "The methods to compare (default: auto). NAME:KEY=VALUE gives one a parameter of its own.")
  private List<String> methods = List.of("auto");

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Set a parameter of every method.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--seeds",
      paramLabel = "SEEDS",
      description = "N for the seeds 1 to N (default: 1), or a list such as 1,2,5-8.")
  private @Nullable String seeds;

  @Option(names = "--seed", paramLabel = "SEED", description = "Just this seed.")
  private @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "For each run (default: the cores divided by --jobs; 1 on Slurm).")
  private @Nullable Integer threads;

  @Mixin private BudgetOptions budgetOptions = new BudgetOptions(10);
  @Mixin private MipSolverOption mipSolver;
  @Mixin private InstanceOptions instanceOptions;

  /** The first of these options that the user gave. */
  Optional<String> given() {
    return self.options().stream()
        .filter(option -> !option.originalStringValues().isEmpty())
        .map(CommandLine.Model.OptionSpec::longestName)
        .findFirst();
  }

  /** The stored campaign, or a new one, with the runs that these options ask for. */
  Campaign extend(Optional<Campaign> stored, List<Path> paths, int usualThreads, PrintWriter err)
      throws IOException {
    Campaign.Settings settings =
        settings(stored.map(old -> old.settings().threads()).orElse(usualThreads));
    Campaign campaign = stored.orElse(new Campaign(settings, List.of(), List.of()));
    if (!campaign.settings().equals(settings)) {
      throw new IllegalArgumentException(
          "--out holds a campaign with "
              + campaign.settings().describe()
              + ", not "
              + settings.describe()
              + "; choose another folder");
    }
    if (seed != null && seeds != null) {
      throw new IllegalArgumentException("give --seed or --seeds, not both");
    }
    List<Long> chosen = seed != null ? List.of(seed) : Seeds.parse(seeds == null ? "1" : seeds);
    List<String> labels = methods.stream().map(String::strip).toList();
    List<MethodChoice> choices =
        labels.stream().map(label -> MethodChoice.parse(label, parameters)).toList();
    List<Campaign.Entry> entries =
        new InstanceSet(instanceOptions, choices, err).collect(paths, list);
    if ((long) entries.size() * labels.size() * chosen.size() > MOST_RUNS) {
      throw new IllegalArgumentException(
          "a campaign takes at most " + MOST_RUNS + " runs at a time");
    }
    return campaign.extend(entries, labels, chosen);
  }

  private Campaign.Settings settings(int usualThreads) {
    Budget budget = budgetOptions.budget();
    return new Campaign.Settings(
        Double.isFinite(budget.timeLimit()) ? budget.timeLimit() : null,
        budget.hasIterationLimit() ? budget.iterationLimit() : null,
        SolveOptions.DEFAULT.withThreads(threads == null ? usualThreads : threads).threads(),
        Spelling.of(mipSolver.name()),
        parameters,
        instanceOptions.toArguments());
  }
}
