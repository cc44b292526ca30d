package org.irpkit.cli.internal.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.irpkit.cli.internal.BudgetOptions;
import org.irpkit.cli.internal.Converters;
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
      names = "--external",
      paramLabel = "NAME=COMMAND",
      description =
          "Also run a program as a method: 'NAME=PROGRAM {instance} {plan} {seconds} {seed}'. With --method NAME it runs alone.")
  private List<String> externals = List.of();

  @Option(
      names = "--external-grace",
      paramLabel = "TIME",
      converter = Converters.Seconds.class,
      description = "How long such a program may outlast 1.5 times --time (default: 10).")
  private double grace = 10;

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
    Campaign campaign = stored.orElse(new Campaign(settings, List.of(), List.of(), List.of()));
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
    Set<String> named = new LinkedHashSet<>(methods.stream().map(String::strip).toList());
    Set<String> defined = new HashSet<>();
    for (String definition : externals) {
      ExternalMethod method = ExternalMethod.parse(definition, settings, grace);
      if (!defined.add(method.name())) {
        throw new IllegalArgumentException("--external defines " + method.name() + " twice");
      }
      campaign = campaign.with(method);
      named.add(method.name());
    }
    if (!externals.isEmpty() && !settings.instanceOptions().isEmpty()) {
      err.println(
          "warning: an external program gets the instance's file as it is, but its plan is checked with "
              + String.join(" ", settings.instanceOptions()));
    }
    List<String> labels = List.copyOf(named);
    List<MethodChoice> choices = new ArrayList<>();
    for (String label : labels) {
      if (campaign.external(label).isEmpty()) {
        choices.add(MethodChoice.parse(label, parameters));
      }
    }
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
