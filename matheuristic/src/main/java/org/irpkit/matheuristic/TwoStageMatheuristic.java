package org.irpkit.matheuristic;

import java.util.List;
import java.util.Optional;
import org.irpkit.heuristics.Parameter;
import org.irpkit.heuristics.TunableSolver;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.heuristics.internal.method.Settings;
import org.irpkit.heuristics.internal.toolbox.Toolbox;
import org.irpkit.matheuristic.internal.step.Contributions;
import org.irpkit.matheuristic.internal.twostage.RelaxAndRepair;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Status;
import org.irpkit.model.UnsupportedInstanceException;
import org.irpkit.model.Variant;
import org.irpkit.model.mip.MipSolver;

/**
 * Su, Huang, Li and Lü, "A two-stage matheuristic algorithm for classical inventory routing
 * problem", extended to fleets. It serves the cost objective without shortage under the
 * maximum-level policy, with ending levels and asymmetric distances, on one thread. An iteration is
 * one step of the tabu search.
 */
public final class TwoStageMatheuristic implements TunableSolver {
  /** The share of the time for relax-and-repair. At 0 no MIP is solved. */
  public static final Parameter<Double> FIRST_STAGE =
      Parameter.number("first-stage", 1.0 / 6, 0, 1);

  /** As many arcs as a customer can have. */
  private static final int ALL_ARCS = 1_000_000;

  /**
   * How many near customers each customer has arcs to in the RIRP: up to 200, or all. The paper's
   * has all.
   */
  public static final Parameter<Integer> ARCS = Parameter.integer("arcs", 10, 1, ALL_ARCS);

  /** m, the most moves priced exactly in a step, in multiples of days × √customers. */
  public static final Parameter<Double> ELITE = Parameter.number("elite", 2, 0, 1000);

  /** α: the steps without improvement before a perturbation. */
  public static final Parameter<Integer> PATIENCE = Parameter.integer("patience", 25, 1, 1_000_000);

  /** K: the range of each of the three hashes, which takes as many bits. */
  public static final Parameter<Integer> HASH_RANGE =
      Parameter.integer("hash-range", 100_000_000, 1000, 1_000_000_000);

  /** The chance that a perturbation shifts a whole region's visits. The paper's never does. */
  public static final Parameter<Double> REGIONAL = Parameter.number("regional", 0.7, 0, 1);

  /**
   * How much worse than the last a perturbation's starting point may be, in mean routing costs of a
   * customer. It falls to 0 with the budget. The paper's is always 0.
   */
  public static final Parameter<Double> THRESHOLD = Parameter.number("threshold", 1, 0, 1000);

  /** The method as published. */
  public static final Parameter<Boolean> PAPER = Settings.PAPER;

  /**
   * Under an iteration limit, the first stage has one MIP solve for so many iterations. A
   * judgement.
   */
  private static final int ITERATIONS_PER_SOLVE = 100;

  private final MipSolver mipSolver;
  private final Settings settings;

  /** With every parameter at its default. */
  public TwoStageMatheuristic(MipSolver mipSolver) {
    this(
        mipSolver,
        new Settings(FIRST_STAGE, ARCS, ELITE, PATIENCE, HASH_RANGE, REGIONAL, THRESHOLD, PAPER)
            .inPaper(ARCS, ALL_ARCS)
            .inPaper(REGIONAL, 0.0)
            .inPaper(THRESHOLD, 0.0));
  }

  private TwoStageMatheuristic(MipSolver mipSolver, Settings settings) {
    this.mipSolver = mipSolver;
    this.settings = settings;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return settings.parameters();
  }

  @Override
  public <T> TwoStageMatheuristic with(Parameter<T> parameter, T value) {
    return new TwoStageMatheuristic(mipSolver, settings.with(parameter, value));
  }

  @Override
  public Result solve(Instance instance, Budget budget, SolveOptions options) {
    Feature.require(Feature.VARIANTS, instance, "two-stage", "use auto");
    if (!instance
        .variant()
        .withInitialStockCharged(false)
        .withShortage(instance.variant().shortage(), 0)
        .equals(Variant.STANDARD)) {
      throw new UnsupportedInstanceException(
          "two-stage cannot serve lost sales, backorders, order-up-to or the logistic ratio; use auto, hgs or path-flow");
    }
    Run run = new Run(instance, budget, options);
    return run.answerWithoutSearch().orElseGet(() -> search(run));
  }

  private Result search(Run run) {
    Toolbox tools = new Toolbox(run);
    Contributions contributions = new Contributions(run);
    boolean paper = settings.get(PAPER);
    if (!paper) {
      construct(run, tools, contributions);
    }
    Optional<RelaxAndRepair> firstStage = relaxAndRepair(run, tools, contributions);
    // The paper's method has no answer if its first stage finds none.
    construct(run, tools, contributions);
    Result first = run.incumbent.result(0).build();
    long steps =
        first.status() == Status.FEASIBLE
            ? contributions.credit("tabu_search", () -> tools.tabuSearch(first.plan(), tuning(run)))
            : 0;
    Result.Builder result = run.incumbent.result(steps).statistic("relaxations", 0);
    firstStage.ifPresent(stage -> stage.addTo(result));
    if (first.hasPlan()) {
      result.statistic("first_stage_objective", first.objective());
    }
    return contributions.addTo(result).build();
  }

  private static void construct(Run run, Toolbox tools, Contributions contributions) {
    if (run.incumbent.plan().isEmpty()) {
      contributions.credit(
          "construction",
          () -> tools.construct().map(plan -> run.incumbent.offer(plan, "construction", 0)));
    }
  }

  private Optional<RelaxAndRepair> relaxAndRepair(
      Run run, Toolbox tools, Contributions contributions) {
    double share = settings.get(FIRST_STAGE);
    if (share == 0 || run.deadline.isSpent(0)) {
      return Optional.empty();
    }
    Budget budget = run.deadline.budget();
    Budget stage = run.share(share * budget.timeLimit());
    if (budget.hasIterationLimit()) {
      stage =
          stage.withIterations(
              (long) Math.ceil(share * (double) budget.iterationLimit() / ITERATIONS_PER_SOLVE));
    }
    Deadline deadline = stage.start();
    RelaxAndRepair method = new RelaxAndRepair(run, tools, settings.get(ARCS), settings.get(PAPER));
    method.solve(mipSolver, deadline, contributions);
    return Optional.of(method);
  }

  private Toolbox.TabuTuning tuning(Run run) {
    double elite = settings.get(ELITE) * run.instance.days() * Math.sqrt(run.instance.customers());
    return new Toolbox.TabuTuning(
        (int) Math.max(1, elite),
        settings.get(PATIENCE),
        settings.get(HASH_RANGE),
        settings.get(REGIONAL),
        settings.get(THRESHOLD),
        settings.get(PAPER));
  }
}
