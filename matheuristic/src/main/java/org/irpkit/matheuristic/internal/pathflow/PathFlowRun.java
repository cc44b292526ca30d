package org.irpkit.matheuristic.internal.pathflow;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.irpkit.heuristics.internal.genetic.Construction;
import org.irpkit.heuristics.internal.genetic.DayRouter;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.heuristics.internal.routing.Sequences;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.matheuristic.internal.step.MipSteps;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.Plan;
import org.irpkit.model.Result;
import org.irpkit.model.Route;
import org.irpkit.model.RoutePool;
import org.irpkit.model.Stop;
import org.irpkit.model.cut.CoelhoLaporte;
import org.irpkit.model.formulation.PathFlowFormulation;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipSolver;

/** One run of the path-flow matheuristic: its best plan, and where that plan's routes came from. */
public final class PathFlowRun {
  /** The first model settles how many routes each day has, so it is annealed several times. */
  private static final int FIRST_ANNEALINGS = 4;

  /** First temperatures, in mean costs of a leg. */
  private static final double HOT = 5;

  private static final double WARM = 0.5;

  /** The most steps of one annealing, for each route and day. */
  private static final int STEPS = 400;

  private final Run run;
  private final MipSolver solver;
  private final double annealingShare;
  private final FlatInstance problem;
  private final DayRouter router;

  /** By set of customers; it covers the best plan's routes. */
  private Map<Set<Integer>, String> origins = new HashMap<>();

  private int solves;
  private int mipImprovements;

  /** Each solve gives at most {@code annealingShare} of its time to finding a MIP start. */
  public PathFlowRun(Run run, MipSolver solver, double annealingShare) {
    this.run = run;
    this.solver = solver;
    problem = new FlatInstance(run.instance);
    router = new DayRouter(problem, DayRouter.NEIGHBOURS);
    this.annealingShare = RouteAnnealing.serves(problem) ? annealingShare : 0;
  }

  public int solves() {
    return solves;
  }

  /** Solves the model over the user's routes and those from splitting a giant tour. */
  public void solveFirst(GiantTourRoutes splits, double seconds) {
    RoutePool routes = newPool();
    run.options.pool().ifPresent(routes::addAll);
    run.incumbent.plan().ifPresent(plan -> routes.addAll(plan, "initial"));
    Plan everyDay = splits.addTo(routes, run, router);
    remember(routes);
    Deadline deadline = run.deadline.slice(seconds).start();
    for (int round = 0; round < FIRST_ANNEALINGS; round++) {
      anneal(routes, everyDay, HOT, seconds / (FIRST_ANNEALINGS + 1));
    }
    if (run.incumbent.plan().isEmpty()) {
      new Construction(problem, router, run.deadline, run.random)
          .build(run.options.initial())
          .ifPresent(
              plan -> {
                routes.addAll(plan, "construction");
                offer(plan, routes);
              });
    }
    Optional<Plan> best = run.incumbent.plan();
    best.ifPresent(plan -> anneal(routes, plan, WARM, seconds / (FIRST_ANNEALINGS + 1)));
    solveMip(routes, best.isPresent() ? deadline.remainingSeconds() : Double.POSITIVE_INFINITY);
  }

  /** Algorithm 2: the plan's routes, each day's CVRP routes, and their removals and insertions. */
  public RoutePool update(Plan plan, int cvrpIterations, int randomRemovals) {
    RoutePool routes = newPool();
    driven(plan).forEach(route -> routes.add(route.customers(), origin(route)));
    Plan rerouted =
        new Plan(plan.routesByDay().stream().map(day -> reroute(day, cvrpIterations)).toList());
    routes.addAll(rerouted, "cvrp");
    offer(rerouted, routes);
    RouteUpdate update = new RouteUpdate(run, problem, router, routes);
    update.removeStops(plan, randomRemovals);
    update.removeStops(rerouted, randomRemovals);
    update.insertStops();
    remember(routes);
    return routes;
  }

  /** Solves the model over some routes, from the best plan so far. */
  public void solve(RoutePool routes, double seconds) {
    Deadline deadline = run.deadline.slice(seconds).start();
    anneal(routes, run.incumbent.plan().orElseThrow(), WARM, seconds);
    solveMip(routes, deadline.remainingSeconds());
  }

  /** The best plan, with the number of its routes from each origin as statistics and in a note. */
  public Result result() {
    Result.Builder result =
        run.incumbent.result(solves).statistic("mip_improvements", mipImprovements);
    Map<String, Integer> counts = new TreeMap<>();
    run.incumbent.plan().stream()
        .flatMap(PathFlowRun::driven)
        .map(route -> origin(route).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-"))
        .forEach(origin -> counts.merge(origin, 1, Integer::sum));
    counts.forEach(
        (origin, count) -> result.statistic("routes_from_" + origin.replace('-', '_'), count));
    if (!counts.isEmpty()) {
      result.note(
          counts.entrySet().stream()
              .map(count -> count.getKey() + " " + count.getValue())
              .collect(Collectors.joining(", ", "Routes by origin: ", ".")));
    }
    return result.build();
  }

  private void anneal(RoutePool routes, Plan start, double heat, double seconds) {
    if (annealingShare > 0 && !run.deadline.hasPassed()) {
      Budget budget =
          run.share(annealingShare * seconds)
              .withIterations((long) STEPS * routes.size() * problem.days);
      new RouteAnnealing(run, problem, routes.routes())
          .anneal(start, heat, budget.start())
          .ifPresent(plan -> offer(plan, routes));
    }
  }

  private void solveMip(RoutePool routes, double seconds) {
    solves++;
    Deadline deadline = run.share(seconds).start();
    if (deadline.hasPassed()) {
      return;
    }
    PathFlowFormulation model = new PathFlowFormulation(run.instance, routes);
    CoelhoLaporte.all().addTo(model);
    MipOptions options = MipOptions.DEFAULT.withSeed(run.random.below(Integer.MAX_VALUE));
    Optional<Plan> start = run.incumbent.plan();
    double before = run.incumbent.objective();
    if (start.isPresent()) {
      options = options.withStart(model.startFrom(start.get()));
      if (problem.logisticRatio) {
        model.setRatio(before);
      }
    }
    MipSteps.solve(
        run,
        solver,
        model.mip(),
        deadline,
        options,
        solution -> model.planFrom(solution).ifPresent(plan -> offer(plan, routes)));
    mipImprovements += run.incumbent.objective() < before ? 1 : 0;
  }

  /** Routes the day's deliveries anew, without the stops that deliver nothing. */
  private List<Route> reroute(List<Route> day, int cvrpIterations) {
    long[] quantity = Sequences.quantities(day, problem.customers + 1);
    int[][] served =
        day.stream()
            .map(route -> Arrays.stream(route.customers()).filter(at -> quantity[at] > 0).toArray())
            .toArray(int[][]::new);
    Budget budget =
        run.share(run.deadline.remainingSeconds() / problem.days / 4)
            .withIterations(cvrpIterations);
    return router
        .solve(served, quantity, budget, run.random)
        .map(found -> Sequences.toRoutes(found, quantity))
        .orElse(day);
  }

  private void offer(Plan plan, RoutePool routes) {
    if (run.incumbent.offer(plan, "path-flow", solves)) {
      routes.routes().forEach(route -> origins.put(Set.copyOf(route.customers()), route.origin()));
    }
  }

  /** Notes the origins of a new set of routes, and hands them on to the user's pool. */
  private void remember(RoutePool routes) {
    origins = new HashMap<>();
    for (RoutePool.Entry route : routes.routes()) {
      origins.put(Set.copyOf(route.customers()), route.origin());
      run.options.pool().ifPresent(pool -> pool.add(route.toArray(), route.origin()));
    }
  }

  private String origin(Route route) {
    return Objects.requireNonNull(
        origins.get(route.stops().stream().map(Stop::customer).collect(Collectors.toSet())));
  }

  private RoutePool newPool() {
    return new RoutePool(run.instance, Integer.MAX_VALUE);
  }

  private static Stream<Route> driven(Plan plan) {
    return plan.routesByDay().stream().flatMap(List::stream).filter(route -> !route.isEmpty());
  }
}
