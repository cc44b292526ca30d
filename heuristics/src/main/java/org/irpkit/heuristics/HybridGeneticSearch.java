package org.irpkit.heuristics;

import java.util.List;
import org.irpkit.heuristics.internal.genetic.DayRouter;
import org.irpkit.heuristics.internal.genetic.Education;
import org.irpkit.heuristics.internal.genetic.GeneticOperators;
import org.irpkit.heuristics.internal.genetic.GeneticSearch;
import org.irpkit.heuristics.internal.genetic.Individual;
import org.irpkit.heuristics.internal.genetic.IrpBreeder;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.heuristics.internal.method.Settings;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.model.Budget;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;

/**
 * HGS-IRP: Zhao, Archetti, Pham and Vidal, "Large neighborhood and hybrid genetic search for
 * inventory routing problems", section 5. It serves every variant and asymmetric distances, on one
 * thread. An iteration is one new individual.
 */
public final class HybridGeneticSearch implements TunableSolver {
  /** μ: the survivors in each subpopulation. */
  public static final Parameter<Integer> POPULATION = Parameter.integer("population", 10, 1, 1000);

  /** λ: the children between two selections of survivors. */
  public static final Parameter<Integer> GENERATION = Parameter.integer("generation", 15, 1, 1000);

  /** How many of the cheapest individuals are safe from the pressure for diversity. */
  public static final Parameter<Integer> ELITE = Parameter.integer("elite", 4, 0, 1000);

  /** How many nearest individuals measure one's contribution to diversity. */
  public static final Parameter<Integer> CLOSE = Parameter.integer("close", 5, 1, 1000);

  /** The share of feasible children at which the overload penalty aims. */
  public static final Parameter<Double> FEASIBLE_SHARE =
      Parameter.number("feasible-share", 0.2, 0.1, 0.9);

  /** The children without improvement, for each customer and day, before a fresh population. */
  public static final Parameter<Integer> RESTART_AFTER =
      Parameter.integer("restart-after", 20, 1, 1_000_000);

  /** The chance that a first solution fills a tank that could wait. */
  public static final Parameter<Double> EARLY_DELIVERY =
      Parameter.number("early-delivery", 0.3, 0, 1);

  /** Whether each day of a first solution draws its own such chance. The paper's days do not. */
  public static final Parameter<Boolean> VARY_DAYS = Parameter.flag("vary-days", false);

  /** The chance that a child loses a random route before its education. The paper's never does. */
  public static final Parameter<Double> CLOSE_ROUTE = Parameter.number("close-route", 0, 0, 1);

  /** How many near stops the route moves try for each stop; at 0, two fifths of the customers. */
  public static final Parameter<Integer> NEIGHBOURS =
      Parameter.integer("neighbours", DayRouter.NEIGHBOURS, 0, 1000);

  /** Whether education ends with the best quantities by min-cost flow. The paper's does not. */
  public static final Parameter<Boolean> FLOW = Parameter.flag("flow", false);

  /** The cheapest individuals of each subpopulation that outlive a restart. */
  public static final Parameter<Integer> SURVIVORS = Parameter.integer("survivors", 0, 0, 1000);

  /** The individuals without a better plan that end the run; at 0 there is no such end. */
  public static final Parameter<Integer> STOP_AFTER =
      Parameter.integer("stop-after", 0, 0, Integer.MAX_VALUE);

  /** The method as published, with the values of the authors' program where the paper has none. */
  public static final Parameter<Boolean> PAPER = Settings.PAPER;

  /** The paper's section 6 ends a run after so many iterations. */
  private static final long PAPER_ITERATIONS = 100_000;

  /** The share of the customers that the authors' program takes as neighbours. */
  private static final double NEIGHBOUR_SHARE = 0.4;

  private final Settings settings;

  /** With every parameter at its default. */
  public HybridGeneticSearch() {
    this(
        new Settings(
                POPULATION,
                GENERATION,
                ELITE,
                CLOSE,
                FEASIBLE_SHARE,
                RESTART_AFTER,
                EARLY_DELIVERY,
                VARY_DAYS,
                CLOSE_ROUTE,
                NEIGHBOURS,
                FLOW,
                SURVIVORS,
                STOP_AFTER,
                PAPER)
            .inPaper(POPULATION, 12)
            .inPaper(GENERATION, 25)
            .inPaper(ELITE, 3)
            .inPaper(NEIGHBOURS, 0)
            .inPaper(SURVIVORS, 4)
            .inPaper(STOP_AFTER, 10_000));
  }

  private HybridGeneticSearch(Settings settings) {
    this.settings = settings;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return settings.parameters();
  }

  @Override
  public <T> HybridGeneticSearch with(Parameter<T> parameter, T value) {
    return new HybridGeneticSearch(settings.with(parameter, value));
  }

  @Override
  public Result solve(Instance instance, Budget budget, SolveOptions options) {
    Feature.require(Feature.VARIANTS, instance, "hgs", "use auto");
    Run run = new Run(instance, budget, options);
    return run.answerWithoutSearch().orElseGet(() -> evolve(run));
  }

  private Result evolve(Run run) {
    FlatInstance problem = new FlatInstance(run.instance);
    int neighbours = settings.get(NEIGHBOURS);
    DayRouter router =
        new DayRouter(
            problem,
            neighbours > 0 ? neighbours : (int) Math.ceil(NEIGHBOUR_SHARE * problem.customers));
    Education education =
        new Education(
            problem, router, settings.get(FLOW), settings.get(PAPER), run.deadline, run.random);
    GeneticOperators breeder = new IrpBreeder(problem, router, education, variation(), run.random);
    List<Individual> seeds = run.options.initial().map(education::adopt).stream().toList();
    GeneticSearch search =
        new GeneticSearch(
            breeder,
            sizes(problem),
            run.random,
            (feasible, iterations) -> {
              run.feedPool(feasible.routes, "hgs");
              if (run.wouldImprove(feasible.objective())) {
                run.incumbent.offer(feasible.toPlan(), "hgs", iterations);
              }
            });
    long patience = settings.get(STOP_AFTER) > 0 ? settings.get(STOP_AFTER) : Long.MAX_VALUE;
    long most = settings.get(PAPER) ? PAPER_ITERATIONS : Long.MAX_VALUE;
    long iterations = search.run(seeds, run.deadline, most, patience);
    Result.Builder result = run.incumbent.result(iterations);
    if (!run.deadline.isSpent(iterations)) {
      result.note(
          iterations == most
              ? "The run ended at the paper's limit of " + most + " iterations."
              : "The run ended after " + patience + " iterations without a better plan.");
    }
    return result.build();
  }

  private IrpBreeder.Variation variation() {
    return new IrpBreeder.Variation(
        settings.get(EARLY_DELIVERY), settings.get(VARY_DAYS), settings.get(CLOSE_ROUTE));
  }

  private GeneticSearch.Sizes sizes(FlatInstance problem) {
    return new GeneticSearch.Sizes(
        settings.get(POPULATION),
        settings.get(GENERATION),
        settings.get(ELITE),
        settings.get(CLOSE),
        settings.get(FEASIBLE_SHARE),
        (long) settings.get(RESTART_AFTER) * problem.customers * problem.days,
        settings.get(SURVIVORS));
  }
}
