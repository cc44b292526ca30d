package org.irpkit.heuristics.internal.toolbox;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.flow.QuantityOptimizer;
import org.irpkit.heuristics.internal.genetic.Construction;
import org.irpkit.heuristics.internal.genetic.DayRouter;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.heuristics.internal.routing.LinearSplit;
import org.irpkit.heuristics.internal.routing.Sequences;
import org.irpkit.heuristics.internal.routing.TourSearch;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Plans;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.heuristics.internal.tabu.TabuSearch;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.RoutePool;

/**
 * What a single-depot matheuristic needs of the searches, in the model's own types. A route without
 * quantities is an array of customers, and quantities are indexed by customer. It draws on its
 * run's clock and random source, and is for one thread.
 */
public final class Toolbox {
  /** Of the search for the giant tour. A judgement. */
  private static final int KICKS_PER_CUSTOMER = 10;

  private final Run run;
  private final FlatInstance problem;
  private final DayRouter router;
  private final Construction construction;
  private final Solution solution;
  private final QuantityOptimizer flow;
  private final SearchPrices prices = new SearchPrices(Double.POSITIVE_INFINITY);

  /** Takes O(customers²). */
  public Toolbox(Run run) {
    this.run = run;
    problem = new FlatInstance(run.instance);
    router = new DayRouter(problem, DayRouter.NEIGHBOURS);
    construction = new Construction(problem, router, run.deadline, run.random);
    solution = new Solution(problem);
    flow = new QuantityOptimizer(solution, run.deadline::hasPassed);
    prices.reward = problem.logisticRatio ? 1 : 0;
  }

  /** A random number from 0 to {@code bound - 1}. */
  public int draw(int bound) {
    return run.random.below(bound);
  }

  /** Up to 200 of a customer's nearest other customers, the nearest first. */
  public IntStream neighbours(int customer) {
    return Arrays.stream(problem.geometry.neighbours[customer]);
  }

  /** A short cycle through all customers, without the supplier. */
  public int[] giantTour(Deadline deadline) {
    int[] customers = IntStream.rangeClosed(1, problem.customers).toArray();
    return new TourSearch(router.distances)
        .improveCycle(
            customers, (long) KICKS_PER_CUSTOMER * customers.length, deadline, run.random);
  }

  /** The cheapest cut of a tour into at most so many routes, none overloaded, if there is one. */
  public Optional<int[][]> split(int[] tour, long[] quantity, int vehicles) {
    return new LinearSplit(router.distances, problem.capacity)
        .split(tour, quantity, vehicles, Double.POSITIVE_INFINITY);
  }

  /** The same customers in an order that is no longer. */
  public int[] polish(int[] route, Deadline deadline) {
    return route.length == 0
        ? route
        : router.polish(new int[][] {route}, 1, deadline, run.random)[0];
  }

  /** The route with one more customer, where that adds least. */
  public int[] insert(int[] route, int customer) {
    return Sequences.withCheapest(router.distances, route, customer);
  }

  /** What {@link #insert} adds. */
  public double detour(int[] route, int customer) {
    return Sequences.leastDetour(router.distances, route, customer);
  }

  /** What a route saves without the stop at a position. */
  public double saving(int[] route, int position) {
    return Sequences.saving(router.distances, route, position);
  }

  /** The routes that have a stop, with their quantities. */
  public static List<Route> loaded(int[][] routes, long[] quantity) {
    return Sequences.toRoutes(routes, quantity);
  }

  /**
   * One day's deliveries as a TSP or a CVRP, from routes that may break the fleet's limits. An
   * iteration is one child of the genetic search. If no routes fit, these overload least.
   */
  public List<Route> route(int[][] start, long[] quantity, Budget budget) {
    return loaded(
        router
            .solve(start, quantity, budget, run.random)
            .orElseGet(() -> router.squeeze(Sequences.join(start), quantity)),
        quantity);
  }

  /** The same routes with the best quantities, if any are feasible. */
  public Optional<Plan> bestQuantities(Plan routes) {
    Plans.loadWhole(routes, solution);
    return flow.optimize(prices) ? Optional.of(Plans.of(solution)) : Optional.empty();
  }

  /** A feasible plan from the run's initial plan if that can be mended, or else from none. */
  public Optional<Plan> construct() {
    return construction.build(run.options.initial());
  }

  /** A feasible plan near one that may break any rule. */
  public Optional<Plan> mend(Plan plan) {
    return construction.mend(plan);
  }

  /** Whether {@link #annealRoutes} serves the instance's variant. */
  public boolean canAnnealRoutes() {
    return RouteAnnealing.serves(problem);
  }

  /**
   * Anneals the choice among some routes for each day, and returns the best plan met. Empty if the
   * start's routes have no feasible quantities.
   *
   * @param hottest the first temperature, in mean costs of a leg
   * @param budget whose iterations are steps
   */
  public Optional<Plan> annealRoutes(RoutePool routes, Plan start, double hottest, Budget budget) {
    return new RouteAnnealing(run, problem, routes.routes()).anneal(start, hottest, budget.start());
  }

  /** Su et al.'s tabu search from a feasible plan, to the run's end. Returns its iterations. */
  public long tabuSearch(Plan start, TabuTuning tuning) {
    return new TabuSearch(
            run,
            problem,
            router,
            new TabuSearch.Tuning(
                tuning.elite(),
                tuning.patience(),
                tuning.hashRange(),
                tuning.regional(),
                tuning.threshold(),
                tuning.paper()))
        .search(start);
  }

  /** The components of {@link TabuSearch.Tuning}, which says what they mean. */
  public record TabuTuning(
      int elite, int patience, int hashRange, double regional, double threshold, boolean paper) {}
}
