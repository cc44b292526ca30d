package org.irpkit.heuristics.internal.population;

import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.Solution;

/**
 * On which days each customer is visited, as one hash a customer. Under rules, a single day also
 * tells between which customers.
 */
final class VisitDays {
  private final long[] hashes;

  VisitDays(Solution solution) {
    hashes = new long[solution.problem.customers];
    for (DayRoutes routes : solution.days) {
      for (int index = 0; index < hashes.length; index++) {
        hashes[index] = 3 * hashes[index] + (routes.visits(index + 1) ? 1 : 0);
      }
    }
    if (solution.problem.ruled && solution.days.length == 1) {
      DayRoutes routes = solution.days[0];
      for (int index = 0; index < hashes.length; index++) {
        hashes[index] *=
            1 + square(routes, routes.next[index + 1]) + square(routes, routes.previous[index + 1]);
      }
    }
  }

  private static long square(DayRoutes routes, int node) {
    return routes.isCustomer(node) ? (long) node * node : 0;
  }

  /** The share of customers whose days differ. */
  double distance(VisitDays other) {
    int different = 0;
    for (int index = 0; index < hashes.length; index++) {
      different += hashes[index] == other.hashes[index] ? 0 : 1;
    }
    return (double) different / hashes.length;
  }
}
