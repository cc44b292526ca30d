package org.irpkit.matheuristic;

import java.util.List;
import org.irpkit.heuristics.Parameter;
import org.irpkit.heuristics.TunableSolver;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.heuristics.internal.method.Settings;
import org.irpkit.matheuristic.internal.pathflow.GiantTourRoutes;
import org.irpkit.matheuristic.internal.pathflow.LargeModels;
import org.irpkit.matheuristic.internal.pathflow.PathFlowRun;
import org.irpkit.matheuristic.internal.pathflow.SmallModels;
import org.irpkit.model.Budget;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.mip.MipSolver;

/**
 * Vadseth, Andersson and Stålhane, "An iterative matheuristic for the inventory routing problem",
 * section 3. It serves every variant and asymmetric distances, on one thread. The first model is
 * over the routes of the options' pool, if it has any. An iteration is one model over whole routes,
 * or a batch of small models that takes its place.
 *
 * <p>The result's statistics give each stage's calls, seconds and gain, and count the plan's routes
 * by origin, as {@code routes_from_split} and so on.
 */
public final class PathFlowMatheuristic implements TunableSolver {
  /** n: the splits of the giant tour. */
  public static final Parameter<Integer> SPLITS = Parameter.integer("splits", 16, 0, 1000);

  /** P: the share of its maximum level that a customer receives in the first split. */
  public static final Parameter<Double> START_SHARE = Parameter.number("start-share", 0.8, 0, 1);

  /** D: the fall in that share from one split to the next. */
  public static final Parameter<Double> SHARE_STEP = Parameter.number("share-step", 0.025, 0, 1);

  /**
   * maxIt: as published, the solves after the first. Otherwise a model gets at most a tenth of the
   * time over this, or a second.
   */
  public static final Parameter<Integer> SOLVES = Parameter.integer("solves", 5, 1, 1_000_000);

  /** Y: the random removals from each route. */
  public static final Parameter<Integer> RANDOM_REMOVALS =
      Parameter.integer("random-removals", 3, 0, 1000);

  /** The children of each day's genetic search for routes. */
  public static final Parameter<Integer> CVRP_ITERATIONS =
      Parameter.integer("cvrp-iterations", 100, 0, 1_000_000);

  /** The most of a solve's time that goes to annealing a MIP start. The paper has none. */
  public static final Parameter<Double> ANNEALING = Parameter.number("annealing", 0.5, 0, 1);

  /** The method as published: a few large models, without annealing. */
  public static final Parameter<Boolean> PAPER = Settings.PAPER;

  private final MipSolver mipSolver;
  private final Settings settings;

  /** With every parameter at its default. */
  public PathFlowMatheuristic(MipSolver mipSolver) {
    this(
        mipSolver,
        new Settings(
                SPLITS,
                START_SHARE,
                SHARE_STEP,
                SOLVES,
                RANDOM_REMOVALS,
                CVRP_ITERATIONS,
                ANNEALING,
                PAPER)
            .inPaper(ANNEALING, 0.0));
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
    Feature.require(Feature.VARIANTS, instance, "path-flow", "use auto");
    Run run = new Run(instance, budget, options);
    return run.answerWithoutSearch().orElseGet(() -> iterate(run));
  }

  private Result iterate(Run run) {
    GiantTourRoutes splits =
        new GiantTourRoutes(
            settings.get(SPLITS),
            settings.get(START_SHARE),
            settings.get(SHARE_STEP),
            settings.get(PAPER));
    PathFlowRun steps =
        new PathFlowRun(
            run,
            mipSolver,
            new PathFlowRun.Tuning(
                splits,
                settings.get(CVRP_ITERATIONS),
                settings.get(RANDOM_REMOVALS),
                settings.get(ANNEALING)));
    if (settings.get(PAPER)) {
      new LargeModels(steps).search(settings.get(SOLVES));
    } else {
      new SmallModels(steps, settings.get(SOLVES)).search();
    }
    return steps.result();
  }
}
