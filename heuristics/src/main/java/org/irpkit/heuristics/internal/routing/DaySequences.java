package org.irpkit.heuristics.internal.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.Solution;

/** Moves one day of a solution to and from the arrays that routing works on. */
public final class DaySequences {
  private DaySequences() {}

  /** The customers of each route that has a stop. */
  public static int[][] routes(Solution solution, int day) {
    DayRoutes routes = solution.days[day];
    List<int[]> driven = new ArrayList<>();
    for (int vehicle = 0; vehicle < routes.size.length; vehicle++) {
      if (routes.size[vehicle] > 0) {
        int[] customers = new int[routes.size[vehicle]];
        routes.customers(vehicle, customers);
        driven.add(customers);
      }
    }
    return driven.toArray(int[][]::new);
  }

  /** A copy, by customer. */
  public static long[] quantities(Solution solution, int day) {
    return Arrays.copyOf(solution.days[day].quantity, solution.problem.customers + 1);
  }

  /** Replaces the day's routes, without committing. The quantities are indexed by customer. */
  public static void replace(Solution solution, int day, int[][] routes, long[] quantity) {
    DayRoutes today = solution.days[day];
    for (int vehicle = 0; vehicle < today.size.length; vehicle++) {
      while (today.size[vehicle] > 0) {
        solution.remove(day, today.next[today.depot(vehicle)]);
      }
    }
    for (int vehicle = 0; vehicle < routes.length; vehicle++) {
      int after = today.depot(vehicle);
      for (int customer : routes[vehicle]) {
        solution.insert(day, customer, after, quantity[customer]);
        after = customer;
      }
    }
  }
}
