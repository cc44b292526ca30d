package org.irpkit.heuristics.internal.genetic;

import java.util.Arrays;
import org.irpkit.heuristics.internal.flow.QuantityOptimizer;
import org.irpkit.heuristics.internal.routing.DaySequences;
import org.irpkit.heuristics.internal.routing.Sequences;
import org.irpkit.heuristics.internal.schedule.Reinsertion;
import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Plans;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Deadline;
import org.irpkit.model.Plan;

/**
 * The local search of Zhao et al., section 5.4: route moves, the DS operator on each customer until
 * none improves, and route moves again. Not thread-safe.
 */
public final class Education {
  private static final double RELATIVE_GAIN = 1e-10;

  private final FlatInstance problem;
  private final DayRouter router;
  private final boolean withFlow;
  private final Deadline deadline;
  private final Dice random;
  private final Solution solution;
  private final SearchPrices prices = new SearchPrices(0);
  private final Reinsertion reinsertion;
  private final QuantityOptimizer flow;

  /**
   * For one instance and run.
   *
   * @param withFlow whether the quantities of all customers are optimised together at the end
   * @param exact whether DS tries every position, however large the instance
   */
  public Education(
      FlatInstance problem,
      DayRouter router,
      boolean withFlow,
      boolean exact,
      Deadline deadline,
      Dice random) {
    this.problem = problem;
    this.router = router;
    this.withFlow = withFlow;
    this.deadline = deadline;
    this.random = random;
    solution = new Solution(problem);
    reinsertion = exact ? Reinsertion.exact(solution, prices) : Reinsertion.fast(solution, prices);
    flow = new QuantityOptimizer(solution, deadline::hasPassed);
  }

  /** As much of a plan as fits the instance, unchanged. */
  public Individual adopt(Plan plan) {
    Plans.load(plan, solution);
    return individual();
  }

  /** The deliveries may leave customers short, or overfill them: DS mends that. */
  Individual educate(int[][][] routes, long[][] quantity, double penalty) {
    prices.excess = penalty;
    solution.clear();
    for (int day = 0; day < problem.days; day++) {
      improveRoutes(day, routes[day], quantity[day]);
    }
    solution.settleAll();
    solution.commit();
    improveSchedules();
    for (int day = 0; day < problem.days; day++) {
      improveRoutes(
          day, DaySequences.routes(solution, day), DaySequences.quantities(solution, day));
    }
    solution.commit();
    if (withFlow) {
      improveQuantities();
    }
    return individual();
  }

  private void improveRoutes(int day, int[][] routes, long[] quantity) {
    DaySequences.replace(
        solution,
        day,
        router.moves.improve(routes, quantity, prices.excess, deadline, random),
        quantity);
  }

  private void improveSchedules() {
    int[] order = Sequences.shuffled(1, problem.customers + 1, random);
    updateReward();
    int settled = 0;
    for (int turn = 0; settled < order.length && (turn % 16 > 0 || !deadline.hasPassed()); turn++) {
      int customer = order[turn % order.length];
      boolean served = solution.isServed(customer);
      double target = solution.energy(prices) - RELATIVE_GAIN * scale();
      if (reinsertion.reschedule(customer)
          && (served ? solution.energy(prices) < target : solution.isServed(customer))) {
        solution.commit();
        updateReward();
        settled = 1;
      } else {
        solution.rollBack();
        settled++;
      }
    }
  }

  private void improveQuantities() {
    updateReward();
    if (flow.optimize(prices)) {
      solution.commit();
    } else {
      solution.rollBack();
    }
  }

  /** At a reward equal to the solution's own ratio, whatever lowers the energy lowers the ratio. */
  private void updateReward() {
    if (problem.logisticRatio) {
      prices.reward = (solution.routing() + prices.excess * (double) solution.excess()) / divisor();
    }
  }

  /** The size of the terms in the energy, to which its rounding error is proportional. */
  private double scale() {
    return Math.abs(solution.cost())
        + Math.abs(problem.constantCost)
        + router.distances.longest()
        + prices.excess * (double) solution.excess();
  }

  private double divisor() {
    return problem.logisticRatio ? Math.max(1, (double) solution.delivered()) : 1;
  }

  private Individual individual() {
    int[][][] routes = new int[problem.days][][];
    long[][] quantity = new long[problem.days][];
    Arrays.setAll(routes, day -> DaySequences.routes(solution, day));
    Arrays.setAll(quantity, day -> DaySequences.quantities(solution, day));
    long[] visitDays = new long[problem.customers];
    long excess = solution.excess();
    for (int customer = 1; customer <= problem.customers; customer++) {
      for (DayRoutes day : solution.days) {
        visitDays[customer - 1] = 3 * visitDays[customer - 1] + (day.visits(customer) ? 1 : 0);
      }
      excess += solution.isServed(customer) ? 0 : problem.capacity + 1;
    }
    return new Individual(routes, quantity, visitDays, solution.cost(), divisor(), excess);
  }
}
