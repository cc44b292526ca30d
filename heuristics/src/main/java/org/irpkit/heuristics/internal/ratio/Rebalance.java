package org.irpkit.heuristics.internal.ratio;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import org.irpkit.heuristics.internal.routing.Distances;
import org.irpkit.heuristics.internal.state.FlatInstance;

/**
 * The Rebalance operator. With the routes fixed, it cuts every delivery to what avoids a stock-out,
 * and then, day by day, tops the customers up in order of priority. Takes O(stops × days).
 */
final class Rebalance {
  private final FlatInstance problem;
  private final boolean paper;
  private final Deliveries before;
  private final long[] intakes;
  private final long[] slack;
  private final double[] priority;
  private final int[] order;
  private final IntComparator byPriority;

  /**
   * With {@code paper} the priority is the slides' three figures alone, and no outcome is undone.
   */
  Rebalance(FlatInstance problem, Distances distances, boolean paper) {
    this.paper = paper;
    this.problem = problem;
    before = new Deliveries(problem, distances);
    intakes = new long[problem.customers + 1];
    slack = new long[problem.days];
    double[] rates = new double[problem.customers + 1];
    priority = rates;
    order = new int[problem.customers + 1];
    byPriority = (a, b) -> Double.compare(rates[b], rates[a]);
  }

  /** Leaves the solution as it is unless the outcome is at least as good. */
  void apply(Deliveries solution, double penalty) {
    before.copy(solution);
    for (int customer = 1; customer <= problem.customers; customer++) {
      trim(solution, customer, 0, 0);
    }
    for (int customer = 1; customer <= problem.customers; customer++) {
      if (solution.isShort(customer)) {
        solution.unload(customer);
        solution.fill(customer);
        trim(solution, customer, 0, 0);
      }
    }
    Arrays.fill(intakes, 0);
    for (int day = 0; day < problem.days; day++) {
      topUp(solution, day);
    }
    for (int customer = 1; customer <= problem.customers; customer++) {
      solution.recount(customer);
    }
    if (!paper && solution.value(penalty) > before.value(penalty)) {
      solution.copy(before);
    }
  }

  private void topUp(Deliveries solution, int day) {
    int visits = 0;
    for (int customer = 1; customer <= problem.customers; customer++) {
      intakes[customer] += solution.quantity[customer][day];
      if (solution.vehicle[customer][day] != Deliveries.NONE) {
        order[visits++] = customer;
        priority[customer] = priority(solution, customer, day);
      }
    }
    IntArrays.quickSort(order, 0, visits, byPriority);
    for (int index = 0; index < visits; index++) {
      int customer = order[index];
      long spare = solution.spare(day, solution.vehicle[customer][day]);
      long extra = Math.min(problem.room[customer][day] - intakes[customer], spare);
      extra = extra > 0 ? Math.min(extra, solution.supply(day)) : 0;
      if (extra > 0) {
        solution.add(customer, day, extra);
        intakes[customer] += extra;
        // What comes early need not come again later.
        trim(solution, customer, day + 1, withLostSales(customer, day, intakes[customer]));
      }
    }
    for (int customer = 1; customer <= problem.customers; customer++) {
      intakes[customer] = withLostSales(customer, day, intakes[customer]);
    }
  }

  /**
   * The demand until the next visit, over one step more than the stock in hand before this one. The
   * slides name the day's demand, the days to the next visit and the stock, and give no formula.
   */
  private double priority(Deliveries solution, int customer, int day) {
    double today = (double) problem.instance.demand(customer, day);
    double demand = today;
    for (int later = day + 1;
        later < problem.days && solution.vehicle[customer][later] == Deliveries.NONE;
        later++) {
      demand += paper ? today : (double) problem.instance.demand(customer, later);
    }
    long free = problem.room[customer][day] - intakes[customer] + solution.quantity[customer][day];
    return demand / (double) (1 + Math.max(0, problem.instance.maximumLevel(customer) - free));
  }

  /** Cuts the deliveries from a day on, the earliest first, as far as no shortage grows. */
  private void trim(Deliveries solution, int customer, int from, long opening) {
    long[] quantity = solution.quantity[customer];
    long intake = opening;
    for (int day = from; day < problem.days; day++) {
      long overflow = Math.min(quantity[day], intake + quantity[day] - problem.room[customer][day]);
      if (overflow > 0) {
        solution.add(customer, day, -overflow);
      }
      intake = withLostSales(customer, day, intake + quantity[day]);
      slack[day] = intake - problem.required[customer][day];
    }
    for (int day = problem.days - 2; day >= from; day--) {
      slack[day] = Math.min(slack[day], slack[day + 1]);
    }
    long cut = 0;
    for (int day = from; day < problem.days; day++) {
      long amount = Math.min(quantity[day], slack[day] - cut);
      if (amount > 0) {
        solution.add(customer, day, -amount);
        cut += amount;
      }
    }
  }

  private long withLostSales(int customer, int day, long intake) {
    return Math.max(intake, problem.required[customer][day]);
  }
}
