package org.irpkit.heuristics;

import java.util.List;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.heuristics.internal.method.Settings;
import org.irpkit.heuristics.internal.ratio.RatioSearch;
import org.irpkit.model.Budget;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Policy;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.UnsupportedInstanceException;

/**
 * ILS-LR: Archetti, Zhang, Mardaneh and Kulkarni, "A heuristic algorithm for the inventory routing
 * problem with logistic ratio". It serves the logistic ratio under the maximum-level policy, with
 * ending levels and asymmetric distances, on one thread. An iteration is one perturbation with its
 * descent.
 */
public final class IteratedLocalSearch implements TunableSolver {
  /**
   * The iterations without improvement, for each customer, that end a start. As published, all its
   * iterations count.
   */
  public static final Parameter<Integer> PATIENCE =
      Parameter.integer("patience", 100, 1, 1_000_000);

  /** The most visits that one perturbation inserts, removes or shifts. */
  public static final Parameter<Integer> PERTURBATION =
      Parameter.integer("perturbation", 4, 0, 1000);

  /** How much worse than the current solution the next may be, in mean costs of a customer. */
  public static final Parameter<Double> THRESHOLD = Parameter.number("threshold", 0.1, 0, 1000);

  /** The share of local optima without a stock-out at which the penalty aims. */
  public static final Parameter<Double> FEASIBLE_SHARE =
      Parameter.number("feasible-share", 0.5, 0.1, 0.9);

  /** The children of each day's genetic search for routes. */
  public static final Parameter<Integer> CVRP_ITERATIONS =
      Parameter.integer("cvrp-iterations", 30, 0, 1_000_000);

  /** The method as the slides give it: rounds of local search, with no perturbation between. */
  public static final Parameter<Boolean> PAPER = Settings.PAPER;

  private final Settings settings;

  /** With every parameter at its default. */
  public IteratedLocalSearch() {
    this(
        new Settings(PATIENCE, PERTURBATION, THRESHOLD, FEASIBLE_SHARE, CVRP_ITERATIONS, PAPER)
            .inPaper(PATIENCE, 1)
            .inPaper(PERTURBATION, 0));
  }

  private IteratedLocalSearch(Settings settings) {
    this.settings = settings;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return settings.parameters();
  }

  @Override
  public <T> IteratedLocalSearch with(Parameter<T> parameter, T value) {
    return new IteratedLocalSearch(settings.with(parameter, value));
  }

  @Override
  public Result solve(Instance instance, Budget budget, SolveOptions options) {
    Feature.require(Feature.VARIANTS, instance, "ils", "use auto");
    if (instance.variant().objective() != Objective.LOGISTIC_RATIO) {
      throw new UnsupportedInstanceException(
          "ils minimises only the logistic ratio; choose that objective, or use auto or hgs");
    }
    if (instance.variant().policy() != Policy.MAXIMUM_LEVEL) {
      throw new UnsupportedInstanceException("ils cannot serve order-up-to; use auto or hgs");
    }
    Run run = new Run(instance, budget, options);
    RatioSearch.Tuning tuning =
        new RatioSearch.Tuning(
            settings.get(PATIENCE),
            settings.get(PERTURBATION),
            settings.get(THRESHOLD),
            settings.get(FEASIBLE_SHARE),
            settings.get(CVRP_ITERATIONS),
            settings.get(PAPER));
    return run.answerWithoutSearch()
        .orElseGet(() -> run.incumbent.result(new RatioSearch(run, tuning).search()).build());
  }
}
