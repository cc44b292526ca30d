package org.irpkit.heuristics.internal.schedule;

import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a customer can join a day's routes. The full search is exact, and remembers each
 * route's answer under the route's hash.
 */
public final class InsertionSearch {
  /** In entries, of 24 bytes each. */
  private static final long LARGEST_CACHE = 1 << 20;

  /** What a new route seems to cost, as a share of its round trip. */
  double newRouteFactor = 1;

  private final Solution solution;
  private final FlatInstance problem;
  private final @Nullable NearInsertionSearch nearSearch;

  /** By customer, day and route: the route's hash, the detour's bits, and the node to follow. */
  private final long[] cache;

  private int bestAfter;

  InsertionSearch(Solution solution, boolean near) {
    this.solution = solution;
    problem = solution.problem;
    nearSearch = near ? new NearInsertionSearch(problem) : null;
    long entries = (problem.customers + 1L) * problem.days * problem.vehicles;
    cache = new long[near || entries > LARGEST_CACHE ? 0 : 3 * (int) entries];
  }

  /**
   * Lists the options for a customer that the day does not visit.
   *
   * @param largest the most that the visit could deliver; more spare capacity is of no use
   */
  public void find(
      int day, int customer, long largest, double overloadPrice, InsertionOptions options) {
    DayRoutes routes = solution.days[day];
    options.count = 0;
    if (nearSearch != null) {
      nearSearch.find(routes, customer, largest, overloadPrice, options);
    } else {
      for (int vehicle = 0; vehicle < problem.vehicles; vehicle++) {
        if (routes.size[vehicle] > 0) {
          double detour = bestDetour(day, vehicle, customer);
          options.offer(detour, spare(routes, vehicle, largest), bestAfter, overloadPrice);
        }
      }
    }
    int idle = routes.idleVehicle();
    if (idle != DayRoutes.NONE) {
      double roundTrip = problem.geometry.from[customer][0] + problem.geometry.into[customer][0];
      options.offer(
          newRouteFactor * roundTrip,
          spare(routes, idle, largest),
          routes.depot(idle),
          overloadPrice);
    }
  }

  private double spare(DayRoutes routes, int vehicle, long largest) {
    long spare = Solution.positivePart(problem.capacity - routes.load[vehicle]);
    return (double) (spare - Solution.positivePart(spare - largest));
  }

  private double bestDetour(int day, int vehicle, int customer) {
    DayRoutes routes = solution.days[day];
    if (cache.length == 0) {
      return scan(routes, vehicle, customer);
    }
    int entry = 3 * ((customer * problem.days + day) * problem.vehicles + vehicle);
    if (cache[entry] == routes.hash[vehicle]) {
      bestAfter = (int) cache[entry + 2];
      return Double.longBitsToDouble(cache[entry + 1]);
    }
    double detour = scan(routes, vehicle, customer);
    cache[entry] = routes.hash[vehicle];
    cache[entry + 1] = Double.doubleToRawLongBits(detour);
    cache[entry + 2] = bestAfter;
    return detour;
  }

  private double scan(DayRoutes routes, int vehicle, int customer) {
    double[] into = problem.geometry.into[customer];
    double[] from = problem.geometry.from[customer];
    int[] next = routes.next;
    double[] leg = routes.leg;
    int depot = routes.depot(vehicle);
    double best = Double.POSITIVE_INFINITY;
    int after = depot;
    int node = depot;
    do {
      int following = next[node];
      double detour = into[node] + from[following] - leg[node];
      if (detour < best) {
        best = detour;
        after = node;
      }
      node = following;
    } while (node != depot);
    bestAfter = after;
    return best;
  }
}
