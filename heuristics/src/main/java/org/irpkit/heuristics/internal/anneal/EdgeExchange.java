package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;

/**
 * 2-opt and 2-opt* between near neighbours. Most trials end in constant time on distance alone;
 * only a promising one walks its routes to find the loads.
 */
final class EdgeExchange implements DayMove {
  /** It did a little better than 12 in a factorial experiment. */
  private static final int NEIGHBOURS = 24;

  private final Solution solution;
  private final FlatInstance problem;
  private final SearchPrices prices;
  private final Dice dice;
  private final int[] moved;
  private final long[] quantities;

  EdgeExchange(Solution solution, SearchPrices prices, Dice dice) {
    this.solution = solution;
    this.prices = prices;
    this.dice = dice;
    problem = solution.problem;
    moved = new int[problem.customers];
    quantities = new long[problem.customers];
  }

  @Override
  public boolean apply(int day, int customer, double allowance) {
    DayRoutes routes = solution.days[day];
    if (!routes.visits(customer)) {
      return false;
    }
    int[] neighbours = problem.geometry.neighbours[customer];
    boolean backward = dice.below(2) == 0;
    int first = backward ? routes.previous[customer] : customer;
    double[] legs = problem.geometry.from[customer];
    // One of a paying exchange's new legs is shorter than a leg that it replaces.
    double longest = routes.leg[first] + allowance + penalty(routes.load[routes.route[customer]]);
    for (int rank = 0; rank < Math.min(NEIGHBOURS, neighbours.length); rank++) {
      int other = neighbours[rank];
      if (legs[other] >= longest && problem.geometry.symmetric) {
        return false;
      }
      if (!routes.visits(other)) {
        continue;
      }
      int alike = backward ? routes.previous[other] : other;
      int opposite = backward ? other : routes.previous[other];
      if (problem.geometry.symmetric && joinHeads(day, first, alike, allowance)) {
        return true;
      }
      if (routes.route[other] != routes.route[customer]
          && swapTails(day, first, opposite, allowance)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Replaces the legs that leave two nodes by one between them and one between their successors.
   */
  private boolean joinHeads(int day, int first, int second, double allowance) {
    DayRoutes routes = solution.days[day];
    double[][] distance = problem.geometry.from;
    double added =
        distance[first][second]
            + distance[routes.next[first]][routes.next[second]]
            - routes.leg[first]
            - routes.leg[second];
    if (routes.route[first] == routes.route[second]) {
      if (added >= allowance || routes.next[first] == second || routes.next[second] == first) {
        return false;
      }
      reverse(day, first, second);
      return true;
    }
    if (added - penalty(routes, first, second) >= allowance) {
      return false;
    }
    if (!pays(
        routes,
        first,
        second,
        headLoad(routes, first) + headLoad(routes, second),
        allowance - added)) {
      return false;
    }
    int depot = routes.depot(routes.route[second]);
    int tail = cut(day, first, routes.previous[routes.depot(routes.route[first])], 0);
    int end = cut(day, depot, second, tail);
    pasteReversed(day, first, tail, end);
    pasteReversed(day, depot, 0, tail);
    return true;
  }

  /** Exchanges what follows two nodes of different routes. */
  private boolean swapTails(int day, int first, int second, double allowance) {
    DayRoutes routes = solution.days[day];
    double[][] distance = problem.geometry.from;
    double added =
        distance[first][routes.next[second]]
            + distance[second][routes.next[first]]
            - routes.leg[first]
            - routes.leg[second];
    if (added - penalty(routes, first, second) >= allowance) {
      return false;
    }
    long load =
        headLoad(routes, first) + routes.load[routes.route[second]] - headLoad(routes, second);
    if (!pays(routes, first, second, load, allowance - added)) {
      return false;
    }
    int tail = cut(day, first, routes.previous[routes.depot(routes.route[first])], 0);
    int end = cut(day, second, routes.previous[routes.depot(routes.route[second])], tail);
    paste(day, first, tail, end);
    paste(day, second, 0, tail);
    return true;
  }

  private void reverse(int day, int first, int second) {
    DayRoutes routes = solution.days[day];
    int node = first;
    do {
      node = routes.next[node];
    } while (node != second && routes.isCustomer(node));
    boolean inOrder = node == second && routes.isCustomer(second);
    int start = inOrder ? first : second;
    pasteReversed(day, start, 0, cut(day, start, inOrder ? second : first, 0));
  }

  private double penalty(DayRoutes routes, int first, int second) {
    return penalty(routes.load[routes.route[first]]) + penalty(routes.load[routes.route[second]]);
  }

  private double penalty(long load) {
    return prices.excess * (double) Solution.positivePart(load - problem.capacity);
  }

  /** Whether the penalty grows by less than the allowance if the first route takes this load. */
  private boolean pays(DayRoutes routes, int first, int second, long load, double allowance) {
    long both = routes.load[routes.route[first]] + routes.load[routes.route[second]];
    return penalty(load) + penalty(both - load) - penalty(routes, first, second) < allowance;
  }

  private static long headLoad(DayRoutes routes, int last) {
    long load = 0;
    for (int node = last; routes.isCustomer(node); node = routes.previous[node]) {
      load += routes.quantity[node];
    }
    return load;
  }

  /** Moves the stops behind {@code after}, through {@code last}, into the buffer from an index. */
  private int cut(int day, int after, int last, int index) {
    DayRoutes routes = solution.days[day];
    int end = index;
    for (int node = after; node != last; ) {
      node = routes.next[after];
      moved[end] = node;
      quantities[end++] = routes.quantity[node];
      solution.remove(day, node);
    }
    return end;
  }

  private void paste(int day, int after, int from, int to) {
    for (int index = to - 1; index >= from; index--) {
      solution.insert(day, moved[index], after, quantities[index]);
    }
  }

  private void pasteReversed(int day, int after, int from, int to) {
    for (int index = from; index < to; index++) {
      solution.insert(day, moved[index], after, quantities[index]);
    }
  }
}
