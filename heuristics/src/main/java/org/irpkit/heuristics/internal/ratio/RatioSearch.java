package org.irpkit.heuristics.internal.ratio;

import java.util.Optional;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.genetic.DayRouter;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.heuristics.internal.routing.DaySequences;
import org.irpkit.heuristics.internal.routing.Sequences;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Plans;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Budget;
import org.irpkit.model.Checker;
import org.irpkit.model.Plan;

/**
 * One run of ILS-LR: Algorithm 2 of the slides. They give no values; the constants are judgements.
 */
public final class RatioSearch {
  private static final int NONE = Deliveries.NONE;
  private static final int PENALTY_PERIOD = 20;
  private static final double PENALTY_STEP = 1.1;
  private static final double PENALTY_RANGE = 1e6;

  /** As published, only a change of price moves a local optimum, so it changes every round. */
  private static final double ROUND_PENALTY_STEP = 2;

  /** Iterations for each customer between two routings of the days. */
  private static final int ROUTING_PERIOD = 10;

  private final Run run;
  private final Tuning tuning;
  private final FlatInstance problem;
  private final DayRouter router;
  private final VisitMoves moves;
  private final Rebalance rebalance;
  private final Deliveries current;
  private final Deliveries candidate;

  /** The best feasible solution since the last construction, once {@link #record} is finite. */
  private final Deliveries best;

  private final double initialPenalty;
  private double record;
  private double penalty;
  private int recentlyFeasible;
  private long iterations;
  private long lastImprovement;

  /** The values of the public method's parameters. */
  public record Tuning(
      int patience,
      int perturbation,
      double threshold,
      double feasibleShare,
      int cvrpIterations,
      boolean paper) {}

  public RatioSearch(Run run, Tuning tuning) {
    this.run = run;
    this.tuning = tuning;
    problem = new FlatInstance(run.instance);
    router = new DayRouter(problem, DayRouter.NEIGHBOURS);
    moves = new VisitMoves(problem, router.distances, run.random, tuning.paper());
    rebalance = new Rebalance(problem, router.distances, tuning.paper());
    current = new Deliveries(problem, router.distances);
    candidate = new Deliveries(problem, router.distances);
    best = new Deliveries(problem, router.distances);
    initialPenalty =
        10 * (router.distances.longest() + 1e-6) / (double) Math.max(1, problem.capacity);
    penalty = initialPenalty;
  }

  /** Searches until the budget is spent, and returns the iterations made. */
  public long search() {
    while (!run.deadline.isSpent(iterations)) {
      construct();
      record = Double.POSITIVE_INFINITY;
      lastImprovement = iterations;
      improveRouting(current);
      long patience = (long) tuning.patience() * problem.customers;
      if (tuning.paper()) {
        searchAsPublished(patience);
      } else {
        searchWithPerturbations(patience);
      }
      if (record < Double.POSITIVE_INFINITY) {
        improveRouting(best);
      }
    }
    return iterations;
  }

  /** Lines 6 to 17. */
  private void searchAsPublished(long rounds) {
    for (long round = 0; round < rounds && !run.deadline.isSpent(iterations); round++) {
      iterations++;
      perturb(current);
      IntStream.rangeClosed(1, problem.customers).forEach(moves::wake);
      moves.descend(current, penalty, run.deadline);
      if (current.isFeasible()) {
        rebalance.apply(current, penalty);
        report(current);
      }
      scalePenalty(current.isFeasible() ? 1 / ROUND_PENALTY_STEP : ROUND_PENALTY_STEP);
    }
  }

  private void searchWithPerturbations(long patience) {
    while (iterations - lastImprovement < patience && !run.deadline.isSpent(iterations)) {
      iterate();
      if (iterations % ((long) ROUTING_PERIOD * problem.customers) == 0) {
        improveRouting(current);
      }
    }
  }

  private void scalePenalty(double factor) {
    penalty =
        Math.max(
            initialPenalty / PENALTY_RANGE,
            Math.min(initialPenalty * PENALTY_RANGE, penalty * factor));
  }

  private void construct() {
    current.copy(new Deliveries(problem, router.distances));
    Optional<Plan> initial = iterations == 0 ? run.options.initial() : Optional.empty();
    initial.ifPresent(this::adopt);
    for (int customer : Sequences.shuffled(1, problem.customers + 1, run.random)) {
      // A visit on the day of the first stock-out; if that does not end it, also on the days
      // before.
      for (int day = 0; day < problem.days && !run.deadline.hasPassed(); day++) {
        for (int visit = day; visit >= 0 && current.isShortBy(customer, day); visit--) {
          int vehicle = roomiestVehicle(customer, visit);
          if (current.vehicle[customer][visit] == NONE && current.spare(visit, vehicle) > 0) {
            moves.move(current, customer, NONE, visit, vehicle);
          }
        }
      }
      moves.wake(customer);
    }
  }

  /** Takes a plan's routes, and its quantities if they are feasible. */
  private void adopt(Plan plan) {
    Solution solution = new Solution(problem);
    Plans.load(plan, solution);
    boolean feasible = Checker.check(run.instance, plan).isFeasible();
    for (int day = 0; day < problem.days; day++) {
      current.setRoutes(day, DaySequences.routes(solution, day));
    }
    for (int customer = 1; customer <= problem.customers; customer++) {
      for (int day = 0; feasible && day < problem.days; day++) {
        if (solution.days[day].visits(customer)) {
          current.add(customer, day, solution.days[day].quantity[customer]);
        }
      }
      current.recount(customer);
    }
  }

  /** The first vehicle that can fill the tank from its minimum, or else the one with most room. */
  private int roomiestVehicle(int customer, int day) {
    long tank = run.instance.maximumLevel(customer) - run.instance.minimumLevel(customer);
    int roomiest = 0;
    for (int index = 1; index < problem.vehicles && current.spare(day, roomiest) < tank; index++) {
      roomiest = current.spare(day, index) > current.spare(day, roomiest) ? index : roomiest;
    }
    return roomiest;
  }

  private void iterate() {
    iterations++;
    candidate.copy(current);
    perturb(candidate);
    rebalance.apply(candidate, penalty);
    moves.descend(candidate, penalty, run.deadline);
    rebalance.apply(candidate, penalty);
    report(candidate);
    double margin = tuning.threshold() * run.random.uniform() / problem.customers;
    if (candidate.value(penalty) <= current.value(penalty) * (1 + margin)) {
      current.copy(candidate);
    }
    recentlyFeasible += candidate.isFeasible() ? 1 : 0;
    if (iterations % PENALTY_PERIOD == 0) {
      scalePenalty(
          recentlyFeasible < tuning.feasibleShare() * PENALTY_PERIOD
              ? PENALTY_STEP
              : 1 / PENALTY_STEP);
      recentlyFeasible = 0;
      IntStream.rangeClosed(1, problem.customers).filter(current::isShort).forEach(moves::wake);
    }
  }

  /** Changes a random visit of each of a few customers that lie together. */
  private void perturb(Deliveries solution) {
    if (tuning.perturbation() == 0) {
      return;
    }
    Dice random = run.random;
    int centre = 1 + random.below(problem.customers);
    int[] near = problem.geometry.neighbours[centre];
    int from = random.below(problem.days);
    int to = random.below(problem.days + 1) - 1;
    int vehicle = random.below(problem.vehicles);
    int count = Math.min(near.length, random.below(tuning.perturbation()));
    for (int rank = -1; rank < count; rank++) {
      int customer = rank < 0 ? centre : near[rank];
      int[] vehicles = solution.vehicle[customer];
      boolean free = to != NONE && (to == from || vehicles[to] == NONE);
      moves.move(
          solution, customer, vehicles[from] == NONE ? NONE : from, free ? to : NONE, vehicle);
    }
  }

  /** Routes each day's deliveries anew by hybrid genetic search. */
  private void improveRouting(Deliveries solution) {
    for (int day = 0; day < problem.days && !run.deadline.hasPassed(); day++) {
      Budget budget =
          run.deadline.slice(Double.POSITIVE_INFINITY).withIterations(tuning.cvrpIterations());
      Optional<int[][]> routes =
          router.solve(solution.routes[day], solution.quantities(day), budget, run.random);
      if (routes.isPresent()) {
        solution.setRoutes(day, routes.get());
      }
    }
    if (!tuning.paper()) {
      rebalance.apply(solution, penalty);
    }
    report(solution);
  }

  private void report(Deliveries solution) {
    double ratio = solution.value(0);
    if (solution.isFeasible() && ratio < record * (1 - 1e-10)) {
      record = ratio;
      lastImprovement = iterations;
      best.copy(solution);
      run.feedPool(solution.routes, "ils");
      if (run.wouldImprove(ratio)) {
        run.incumbent.offer(solution.toPlan(), "ils", iterations);
      }
    }
  }
}
