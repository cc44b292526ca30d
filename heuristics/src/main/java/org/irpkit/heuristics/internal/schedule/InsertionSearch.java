package org.irpkit.heuristics.internal.schedule;

import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Solution;

/**
 * Finds where a customer can join a day's routes. The full search is exact, and remembers each
 * route's answer under the route's hash. The near search looks only beside the customer's
 * neighbours, so that its cost does not grow with the instance.
 */
public final class InsertionSearch {
  // The near search looks at so many visits, among so many neighbours, and at a few other routes.
  // A judgement each.
  private static final int NEAR_VISITS = 10;
  private static final int NEAR_CUSTOMERS = 60;
  private static final int FAR_ROUTES = 3;

  /** In entries, of 24 bytes each. */
  private static final long LARGEST_CACHE = 1 << 20;

  /** What a new route seems to cost, as a share of its round trip. */
  double newRouteFactor = 1;

  private final Solution solution;
  private final FlatInstance problem;
  private final boolean near;

  /** By customer, day and route: the route's hash, the detour's bits, and the node to follow. */
  private final long[] cache;

  private final int[] anchors = new int[NEAR_VISITS + FAR_ROUTES];
  private final double[] detourBefore = new double[anchors.length];
  private final double[] detourBehind = new double[anchors.length];
  private int bestAfter;

  InsertionSearch(Solution solution, boolean near) {
    this.solution = solution;
    this.near = near;
    problem = solution.problem;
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
    if (near) {
      findNear(routes, customer, largest, overloadPrice, options);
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

  /**
   * Works in passes without unpredictable branches. The distance table of a large instance is not
   * in the processor's cache, and this way its reads overlap.
   */
  private void findNear(
      DayRoutes routes,
      int customer,
      long largest,
      double overloadPrice,
      InsertionOptions options) {
    int count = listAnchors(routes, customer);
    double[] into = problem.geometry.into[customer];
    double[] from = problem.geometry.from[customer];
    for (int index = 0; index < count; index++) {
      int node = anchors[index];
      int previous = routes.previous[node];
      detourBefore[index] = into[previous] + from[node] - routes.leg[previous];
      detourBehind[index] = into[node] + from[routes.next[node]] - routes.leg[node];
    }
    for (int index = 0; index < count; index++) {
      int node = anchors[index];
      boolean before = detourBefore[index] < detourBehind[index];
      options.offer(
          before ? detourBefore[index] : detourBehind[index],
          spare(routes, routes.route[node], largest),
          before ? routes.previous[node] : node,
          overloadPrice);
    }
  }

  /** Lists the nodes beside which the near search looks, and returns how many there are. */
  private int listAnchors(DayRoutes routes, int customer) {
    int[] neighbours = problem.geometry.neighbours[customer];
    int ranks = Math.min(neighbours.length, NEAR_CUSTOMERS);
    int count = 0;
    for (int rank = 0; rank < ranks && count < NEAR_VISITS; rank++) {
      anchors[count] = neighbours[rank];
      // Adds 1 for a visited neighbour: only the route NONE is negative.
      count += ~routes.route[neighbours[rank]] >>> 31;
    }
    // A few other routes, at their ends: the near ones may all be full.
    int vehicle = Math.floorMod(routes.shipped() + customer, problem.vehicles);
    for (int tried = 0; tried < Math.min(FAR_ROUTES, problem.vehicles); tried++) {
      anchors[count++] = routes.depot(vehicle);
      vehicle = vehicle + 1 == problem.vehicles ? 0 : vehicle + 1;
    }
    return count;
  }
}
