package org.irpkit.matheuristic;

import java.util.List;
import org.irpkit.heuristics.Parameter;
import org.irpkit.heuristics.TunableSolver;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.heuristics.internal.method.Settings;
import org.irpkit.matheuristic.internal.pathflow.GiantTourRoutes;
import org.irpkit.matheuristic.internal.pathflow.PathFlowRun;
import org.irpkit.model.Budget;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.RoutePool;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.mip.MipSolver;

/**
 * Vadseth, Andersson and Stålhane, "An iterative matheuristic for the inventory routing problem",
 * section 3. It serves every variant and asymmetric distances, on one thread. The routes of the
 * options' pool join its first model. An iteration is one MIP solve.
 *
 * <p>The result's statistics count the plan's routes by origin, as {@code routes_from_split} and so
 * on.
 */
public final class PathFlowMatheuristic implements TunableSolver {
  /** n: the splits of the giant tour. */
  public static final Parameter<Integer> SPLITS = Parameter.integer("splits", 16, 0, 1000);

  /** P: the share of its maximum level that a customer receives in the first split. */
  public static final Parameter<Double> START_SHARE = Parameter.number("start-share", 0.8, 0, 1);

  /** D: the fall in that share from one split to the next. */
  public static final Parameter<Double> SHARE_STEP = Parameter.number("share-step", 0.025, 0, 1);

  /** maxIt: the solves after the first among which the time is divided. Spare time buys more. */
  public static final Parameter<Integer> SOLVES = Parameter.integer("solves", 5, 1, 1_000_000);

  /** Y: the random removals from each route. */
  public static final Parameter<Integer> RANDOM_REMOVALS =
      Parameter.integer("random-removals", 3, 0, 1000);

  /** The children of each day's genetic search for routes. */
  public static final Parameter<Integer> CVRP_ITERATIONS =
      Parameter.integer("cvrp-iterations", 100, 0, 1_000_000);

  /** The most of a solve's time that goes to annealing a MIP start. The paper has none. */
  public static final Parameter<Double> ANNEALING = Parameter.number("annealing", 0.5, 0, 1);

  /** The paper gives the first solve 2 s for each customer, and the others 1.5 s. */
  private static final double FIRST_SOLVE_WEIGHT = 2 / 1.5;

  private final MipSolver mipSolver;
  private final Settings settings;

  /** With every parameter at its default. */
  public PathFlowMatheuristic(MipSolver mipSolver) {
    this(
        mipSolver,
        new Settings(
            SPLITS, START_SHARE, SHARE_STEP, SOLVES, RANDOM_REMOVALS, CVRP_ITERATIONS, ANNEALING));
  }

  private PathFlowMatheuristic(MipSolver mipSolver, Settings settings) {
    this.mipSolver = mipSolver;
    this.settings = settings;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return settings.parameters();
  }

  @Override
  public <T> PathFlowMatheuristic with(Parameter<T> parameter, T value) {
    return new PathFlowMatheuristic(mipSolver, settings.with(parameter, value));
  }

  @Override
  public Result solve(Instance instance, Budget budget, SolveOptions options) {
    Run run = new Run(instance, budget, options);
    return run.answerWithoutSearch().orElseGet(() -> iterate(run));
  }

  private Result iterate(Run run) {
    PathFlowRun search = new PathFlowRun(run, mipSolver, settings.get(ANNEALING));
    double seconds = run.deadline.remainingSeconds() / (FIRST_SOLVE_WEIGHT + settings.get(SOLVES));
    search.solveFirst(
        new GiantTourRoutes(
            settings.get(SPLITS), settings.get(START_SHARE), settings.get(SHARE_STEP)),
        FIRST_SOLVE_WEIGHT * seconds);
    while (run.incumbent.plan().isPresent() && !run.deadline.isSpent(search.solves())) {
      RoutePool routes =
          search.update(
              run.incumbent.plan().orElseThrow(),
              settings.get(CVRP_ITERATIONS),
              settings.get(RANDOM_REMOVALS));
      search.solve(routes, seconds);
    }
    return search.result();
  }
}
