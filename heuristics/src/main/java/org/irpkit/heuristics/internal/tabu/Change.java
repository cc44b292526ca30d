package org.irpkit.heuristics.internal.tabu;

import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.Geometry;
import org.irpkit.heuristics.internal.state.Solution;

/**
 * A change to one customer's visits: an addition, a removal, or both, which is a move.
 *
 * @param from the day that loses a visit, or {@link #NONE}
 * @param to the day that gains one, or {@link #NONE}
 * @param vehicle the route that makes the new visit
 * @param estimate the change in routing cost, plus a lower bound on that in holding cost
 */
record Change(int customer, int from, int to, int vehicle, double estimate) {
  static final int NONE = -1;

  /** Changes the routes, and leaves the quantities to the flow. */
  void applyTo(Solution solution) {
    if (from != NONE) {
      solution.remove(from, customer);
    }
    if (to != NONE) {
      solution.insert(to, customer, cheapestPredecessor(solution, to, vehicle, customer), 0);
    }
  }

  /** The node of a route after which a new stop adds least. */
  static int cheapestPredecessor(Solution solution, int day, int vehicle, int customer) {
    DayRoutes routes = solution.days[day];
    int best = routes.depot(vehicle);
    double least = detour(solution, day, best, customer);
    for (int node = routes.next[best]; routes.isCustomer(node); node = routes.next[node]) {
      double detour = detour(solution, day, node, customer);
      if (detour < least) {
        least = detour;
        best = node;
      }
    }
    return best;
  }

  static double detour(Solution solution, int day, int after, int customer) {
    Geometry geometry = solution.problem.geometry;
    DayRoutes routes = solution.days[day];
    return geometry.into[customer][after]
        + geometry.from[customer][routes.next[after]]
        - routes.leg[after];
  }
}
