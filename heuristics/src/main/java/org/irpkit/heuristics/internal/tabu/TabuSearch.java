package org.irpkit.heuristics.internal.tabu;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.flow.QuantityOptimizer;
import org.irpkit.heuristics.internal.genetic.DayRouter;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.heuristics.internal.routing.DaySequences;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Plans;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Snapshot;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Plan;

/** Su et al., section 3.2. One run each. The constants are judgements, not tuned. */
public final class TabuSearch {
  private static final int NONE = Change.NONE;
  private static final int PERTURBATION_ATTEMPTS = 50;

  /** The price of overload doubles so many times before a perturbation is given up. */
  private static final int PRICE_RISES = 6;

  /**
   * A solution within this share of its routing cost from the base is worth a longer TSP search.
   */
  private static final double CAREFUL = 0.03;

  private final Run run;
  private final FlatInstance problem;
  private final DayRouter router;
  private final Tuning tuning;
  private final Solution solution;
  private final QuantityOptimizer flow;
  private final SearchPrices prices = new SearchPrices(Double.POSITIVE_INFINITY);
  private final TabuMemory memory;
  private final Neighbourhood neighbourhood;
  private final Perturbation perturbation;

  /** The solution from which perturbations start. */
  private final Snapshot base;

  private double baseCost = Double.POSITIVE_INFINITY;
  private long iterations;

  /**
   * The parameters of the search.
   *
   * @param elite m: the most moves that are priced exactly in an iteration
   * @param patience α: the iterations without improvement before a perturbation
   * @param hashRange K
   * @param regional the chance that a perturbation shifts a region
   * @param threshold how much worse than the base the next may be at first, in mean routing costs
   *     of a customer
   * @param paper whether the filter counts only routing, all of the elite are priced and become
   *     tabu, and only a new best solution resets the patience
   */
  public record Tuning(
      int elite, int patience, int hashRange, double regional, double threshold, boolean paper) {}

  public TabuSearch(Run run, FlatInstance problem, DayRouter router, Tuning tuning) {
    this.run = run;
    this.problem = problem;
    this.router = router;
    this.tuning = tuning;
    solution = new Solution(problem);
    flow = new QuantityOptimizer(solution, run.deadline::hasPassed);
    memory = new TabuMemory(problem, tuning.hashRange());
    neighbourhood = new Neighbourhood(solution, memory, tuning.elite(), tuning.paper());
    perturbation = new Perturbation(solution, run.random);
    base = new Snapshot(solution);
  }

  /** Searches from a feasible plan until the budget is spent, and returns the iterations made. */
  public long search(Plan start) {
    Plans.loadWhole(start, solution);
    descend();
    while (!run.deadline.isSpent(iterations)) {
      base.restore(solution);
      boolean regional = run.random.chance(tuning.regional());
      prices.excess = regional ? overloadPrice() : Double.POSITIVE_INFINITY;
      perturb(regional);
      if (shedOverload()) {
        descend();
      }
    }
    return iterations;
  }

  /** Around what it costs to bring a unit to a customer. */
  private double overloadPrice() {
    double mean =
        (solution.routing() + router.distances.tolerance())
            / (double) Math.max(1, solution.delivered());
    return mean / 2 * StrictMath.pow(8, run.random.uniform());
  }

  /**
   * Makes improving moves at a rising price of overload, and tells whether they end without any,
   * and near enough to the base to be worth a descent.
   */
  private boolean shedOverload() {
    for (int rises = 0; prices.excess < Double.POSITIVE_INFINITY; ) {
      if (rises > PRICE_RISES || run.deadline.isSpent(iterations) || !visit()) {
        return false;
      }
      Optional<List<Change>> move = bestMove(0);
      if (move.isPresent()) {
        apply(move.get());
      } else if (solution.energy(prices) > baseCost + (1 + tuning.threshold()) * customerCost()) {
        return false;
      } else if (solution.excess() > 0) {
        prices.excess *= 2;
        rises++;
      } else {
        prices.excess = Double.POSITIVE_INFINITY;
      }
    }
    return true;
  }

  /** Starts an iteration: sets the best quantities, and makes the solution tabu. */
  private boolean visit() {
    iterations++;
    if (!flow.optimize(prices)) {
      return false;
    }
    solution.commit();
    memory.moveTo(solution);
    memory.forbid(List.of());
    return true;
  }

  /** Makes the best move that is not tabu, again and again, until that stops paying. */
  private void descend() {
    double record = Double.POSITIVE_INFINITY;
    Snapshot recorded = new Snapshot(solution);
    for (int idle = 0;
        idle < tuning.patience() && !run.deadline.isSpent(iterations) && visit();
        idle++) {
      if (solution.cost() < record - router.distances.tolerance()) {
        record = solution.cost();
        recorded.capture(solution);
        idle = tuning.paper() && record >= baseCost - router.distances.tolerance() ? idle : 0;
      }
      Optional<List<Change>> move = bestMove(Double.POSITIVE_INFINITY);
      if (move.isEmpty() && !tuning.paper()) {
        break;
      }
      move.ifPresent(this::apply);
    }
    recorded.restore(solution);
    conclude();
  }

  /** Prices the elite exactly, until no estimate is below the limit and the best price found. */
  private Optional<List<Change>> bestMove(double limit) {
    double energy = solution.energy(prices);
    double least = limit - router.distances.tolerance();
    Optional<List<Change>> chosen = Optional.empty();
    for (Neighbourhood.Move move : neighbourhood.elite(flow, run.deadline)) {
      boolean hopeless = !tuning.paper() && move.estimate() >= least - router.distances.tolerance();
      if (hopeless || run.deadline.hasPassed()) {
        break;
      }
      move.changes().forEach(change -> change.applyTo(solution));
      boolean feasible = flow.optimize(prices);
      if (!feasible || tuning.paper()) {
        memory.forbid(move.changes());
      }
      if (feasible && solution.energy(prices) - energy < least) {
        least = solution.energy(prices) - energy;
        chosen = Optional.of(move.changes());
      }
      solution.rollBack();
    }
    return chosen;
  }

  private void apply(List<Change> changes) {
    changes.forEach(change -> change.applyTo(solution));
    // Stops change vehicles only if their quantities are known.
    if (problem.vehicles == 1 || flow.optimize(prices)) {
      changes.stream()
          .flatMapToInt(change -> IntStream.of(change.from(), change.to()))
          .filter(day -> day != NONE)
          .distinct()
          .forEach(day -> reroute(day, 0));
    }
  }

  /**
   * Routes a descent's best solution with more care, and makes it the base if it is good enough.
   */
  private void conclude() {
    boolean promising = solution.cost() < baseCost + CAREFUL * solution.routing();
    for (int day = 0; day < problem.days; day++) {
      reroute(day, promising ? 1 : 0);
    }
    solution.commit();
    if (run.wouldImprove(solution.cost())) {
      run.incumbent.offer(Plans.of(solution), "tabu", iterations);
    }
    run.feedPool(
        IntStream.range(0, problem.days)
            .mapToObj(day -> DaySequences.routes(solution, day))
            .toArray(int[][][]::new),
        "tabu");
    double margin =
        tuning.threshold() * (1 - run.deadline.progress(iterations)) * run.random.uniform();
    if (solution.cost() < baseCost + margin * customerCost()) {
      baseCost = solution.cost();
      base.capture(solution);
    }
  }

  private double customerCost() {
    return solution.routing() / problem.customers;
  }

  private void reroute(int day, int kicksPerStop) {
    long[] quantity = DaySequences.quantities(solution, day);
    int[][] routes =
        router.descend(DaySequences.routes(solution, day), quantity, run.deadline, run.random);
    DaySequences.replace(
        solution, day, router.polish(routes, kicksPerStop, run.deadline, run.random), quantity);
  }

  /** Perturbs the solution, anew until the outcome is feasible and not tabu. */
  private void perturb(boolean regional) {
    for (int attempt = 0; attempt < PERTURBATION_ATTEMPTS && !run.deadline.hasPassed(); attempt++) {
      if (regional) {
        perturbation.shiftRegion();
      } else {
        perturbation.scatter();
      }
      memory.moveTo(solution);
      if (!memory.forbids(List.of()) && flow.optimize(prices)) {
        IntStream.range(0, problem.days).forEach(day -> reroute(day, 0));
        return;
      }
      solution.rollBack();
    }
  }
}
