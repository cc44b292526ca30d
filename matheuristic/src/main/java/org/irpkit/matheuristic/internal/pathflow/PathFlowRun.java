package org.irpkit.matheuristic.internal.pathflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.heuristics.internal.toolbox.Toolbox;
import org.irpkit.matheuristic.internal.step.Contributions;
import org.irpkit.matheuristic.internal.step.MipSteps;
import org.irpkit.model.Budget;
import org.irpkit.model.Checker;
import org.irpkit.model.Deadline;
import org.irpkit.model.Objective;
import org.irpkit.model.Plan;
import org.irpkit.model.Result;
import org.irpkit.model.Route;
import org.irpkit.model.RoutePool;
import org.irpkit.model.Verdict;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipSolver;
import org.jspecify.annotations.Nullable;

/** The steps of the path-flow matheuristic, and the books of one run of them. */
public final class PathFlowRun {
  /** The most steps of one annealing, for each route and day. A judgement, not tuned. */
  private static final int ANNEALING_STEPS = 400;

  /** The origins that every result counts, so that a script finds them even at 0. */
  private static final List<String> ORIGINS =
      List.of(
          "split",
          "cvrp",
          "cheapest_removal",
          "least_served_removal",
          "most_served_removal",
          "random_removal",
          "cheapest_insertion",
          "closest_insertion",
          "construction",
          "repair",
          "combination");

  final Run run;
  final Toolbox tools;
  final Tuning tuning;
  final Contributions contributions;

  final MipSolver solver;
  private @Nullable Traced best;
  private int iterations;
  private int solves;
  private int mipImprovements;

  /**
   * The parameters of the steps.
   *
   * @param annealing the greatest share of the time that goes to annealing starts
   */
  public record Tuning(
      GiantTourRoutes splits, int cvrpIterations, int randomRemovals, double annealing) {}

  public PathFlowRun(Run run, MipSolver solver, Tuning tuning) {
    this.run = run;
    this.solver = solver;
    this.tuning = tuning;
    tools = new Toolbox(run);
    contributions = new Contributions(run);
    run.incumbent.plan().ifPresent(plan -> offer(plan, newPool(), "initial"));
  }

  Optional<Traced> best() {
    return Optional.ofNullable(best);
  }

  int iterations() {
    return iterations;
  }

  /** Ends an iteration: one large model, or a batch of small ones that stands for it. */
  void countIteration() {
    iterations++;
  }

  boolean isSpent() {
    return run.deadline.isSpent(iterations);
  }

  boolean anneals() {
    return tuning.annealing() > 0 && tools.canAnnealRoutes();
  }

  RoutePool newPool() {
    return new RoutePool(run.instance, Integer.MAX_VALUE);
  }

  /** A plan's routes, with their origins. */
  RoutePool routesOf(Traced traced) {
    RoutePool routes = newPool();
    traced.routes().forEach(route -> routes.add(route.customers(), traced.origin(route)));
    return routes;
  }

  /** The first model's routes: the user's, those of the initial plan, and those of some splits. */
  RoutePool firstRoutes(List<int[][]> splits) {
    RoutePool routes = newPool();
    run.options.pool().ifPresent(routes::addAll);
    best().ifPresent(initial -> routes.addAll(routesOf(initial)));
    splits.stream().flatMap(Arrays::stream).forEach(route -> routes.add(route, "split"));
    run.options.pool().ifPresent(pool -> pool.addAll(routes));
    return routes;
  }

  /** Makes a first plan, if there is none yet. Known routes keep their origin. */
  void construct(RoutePool known) {
    if (best == null) {
      contributions.credit(
          "construction",
          () -> tools.construct().flatMap(plan -> offer(plan, known, "construction")));
    }
  }

  /** Algorithm 2, lines 8 to 12: adds the removals and insertions of some plans' routes. */
  void addChanges(RoutePool routes, List<Plan> plans) {
    RouteUpdate update = new RouteUpdate(run, tools, routes);
    plans.forEach(plan -> update.removeStops(plan, tuning.randomRemovals()));
    update.insertStops();
    run.options.pool().ifPresent(pool -> pool.addAll(routes));
  }

  Traced reroute(Traced traced) {
    BitSet days = new BitSet();
    days.set(0, run.instance.days());
    return reroute(traced, days);
  }

  /** Algorithm 2, lines 4 to 6: the plan with the deliveries of some days routed anew. */
  Traced reroute(Traced traced, BitSet days) {
    List<List<Route>> routes = new ArrayList<>(traced.plan().routesByDay());
    return contributions.credit(
        "cvrp",
        () -> {
          days.stream().forEach(day -> routes.set(day, reroute(routes.get(day))));
          return offer(new Plan(routes), routesOf(traced), "cvrp").orElse(traced);
        });
  }

  /** Leaves out the stops that deliver nothing. */
  private List<Route> reroute(List<Route> day) {
    long[] quantity = new long[run.instance.customers() + 1];
    day.forEach(
        route -> route.stops().forEach(stop -> quantity[stop.customer()] = stop.quantity()));
    int[][] served =
        day.stream()
            .map(route -> Arrays.stream(route.customers()).filter(at -> quantity[at] > 0).toArray())
            .toArray(int[][]::new);
    Budget budget = run.share(run.deadline.remainingSeconds() / run.instance.days() / 4);
    return tools.route(served, quantity, budget.withIterations(tuning.cvrpIterations()));
  }

  /**
   * The best choice among some routes that annealing finds, in its share of so many seconds.
   *
   * @param hottest the first temperature, in mean costs of a leg
   */
  Optional<Traced> anneal(RoutePool routes, Plan start, double hottest, double seconds) {
    if (!anneals() || run.deadline.hasPassed()) {
      return Optional.empty();
    }
    Budget budget =
        run.share(tuning.annealing() * seconds)
            .withIterations((long) ANNEALING_STEPS * routes.size() * run.instance.days());
    return contributions.credit(
        "annealing",
        () ->
            tools
                .annealRoutes(routes, start, hottest, budget)
                .flatMap(plan -> offer(plan, routes, "annealing")));
  }

  /** Counts a MIP, and returns options with a seed for it. */
  MipOptions nextSolve() {
    solves++;
    return MipOptions.DEFAULT.withSeed(tools.draw(Integer.MAX_VALUE));
  }

  /** Sets the ratio in a model's objective, if it has one, to that of its start. */
  void aimBelow(Traced start, Formulation model) {
    if (run.instance.variant().objective() == Objective.LOGISTIC_RATIO) {
      model.setRatio(start.objective());
    }
  }

  /**
   * The checked plan of a model's solution.
   *
   * @param routes whose origins its routes have; any other is the model's own combination
   */
  Optional<Traced> read(Formulation model, Assignment solution, RoutePool routes) {
    return model
        .planFrom(solution)
        .map(plan -> tools.bestQuantities(plan).orElse(plan))
        .flatMap(plan -> offer(plan, routes, "combination"));
  }

  /** Hands a model to the MIP solver, and returns the best plan among its solutions. */
  Optional<Traced> solve(
      Formulation model, MipOptions options, RoutePool routes, Deadline deadline) {
    List<Traced> found = new ArrayList<>();
    MipSteps.solve(
        run,
        solver,
        model.mip(),
        deadline,
        options,
        solution -> read(model, solution, routes).ifPresent(found::add));
    return found.stream().min(Comparator.comparingDouble(Traced::objective));
  }

  /** Counts a MIP that beat its start, and returns the better plan. */
  Traced better(Traced start, Optional<Traced> found) {
    Optional<Traced> improved = found.filter(traced -> traced.beats(start));
    mipImprovements += improved.isPresent() ? 1 : 0;
    return improved.orElse(start);
  }

  /**
   * Checks a plan, and keeps it if it is the best so far.
   *
   * @param known routes that keep their origin
   * @param origin that of the others
   */
  Optional<Traced> offer(Plan plan, RoutePool known, String origin) {
    Verdict verdict = Checker.check(run.instance, plan);
    if (!verdict.isFeasible()) {
      return Optional.empty();
    }
    Plan driven =
        new Plan(
            plan.routesByDay().stream()
                .map(day -> day.stream().filter(route -> !route.isEmpty()).toList())
                .toList());
    Map<BitSet, String> origins = new HashMap<>();
    Traced traced = new Traced(driven, verdict.costs().objective().doubleValue(), origins);
    traced.routes().forEach(route -> origins.put(Traced.setOf(route.customers()), origin));
    known.routes().forEach(route -> origins.replace(Traced.setOf(route.toArray()), route.origin()));
    run.options.pool().ifPresent(pool -> pool.addAll(routesOf(traced)));
    if (best == null || traced.objective() < best.objective()) {
      best = traced;
      run.incumbent.offer(driven, "path-flow", iterations);
    }
    return Optional.of(traced);
  }

  /** The best plan, with each stage's contribution and its routes' number from each origin. */
  public Result result() {
    Result.Builder result =
        run.incumbent
            .result(iterations)
            .statistic("mip_solves", solves)
            .statistic("mip_improvements", mipImprovements);
    Map<String, Integer> counts = new TreeMap<>();
    best().stream()
        .flatMap(traced -> traced.routes().map(traced::origin))
        .map(origin -> origin.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-"))
        .forEach(origin -> counts.merge(origin, 1, Integer::sum));
    ORIGINS.forEach(origin -> result.statistic("routes_from_" + origin, 0));
    counts.forEach(
        (origin, count) -> result.statistic("routes_from_" + origin.replace('-', '_'), count));
    if (!counts.isEmpty()) {
      result.note(
          counts.entrySet().stream()
              .map(count -> count.getKey() + " " + count.getValue())
              .collect(Collectors.joining(", ", "Routes by origin: ", ".")));
    }
    return contributions.addTo(result).build();
  }
}
