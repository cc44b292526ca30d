package org.irpkit.heuristics.internal.schedule;

import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.FlatFleet;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.RouteTimes;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a customer can join a day's routes under rules, and hides them from DS: a type's
 * rates, the visit's cost and the price of lateness go into the detour, and a closed day, a barred
 * type or a locked route offers no option. Each route's answer is remembered under its hash.
 */
final class RuledInsertionSearch {
  /** On a large instance, only the routes of so many visited neighbours are tried. */
  private static final int NEAR_VISITS = 20;

  /** A judgement: 32 MB for each thread. */
  private static final long LARGEST_CACHE = 1 << 20;

  private static final int ENTRY = 4;

  private final Solution solution;
  private final FlatInstance problem;
  private final FlatFleet fleet;
  private final SearchPrices prices;
  private final @Nullable RouteTimes times;
  private final boolean near;

  /** By customer, day and route: a key, the bits of distance and lateness, the node to follow. */
  private final long[] cache;

  /** By route: the last search that tried it. */
  private final long[] triedIn;

  private long search;

  /**
   * The price at which a route's best place is chosen: that of lateness, down to a power of two. So
   * an answer stays good while the price moves a little, and never depends on earlier searches.
   */
  private double roughPrice;

  // The best place of the last route tried.
  private int bestAfter;
  private double bestDistance;
  private double bestLateness;

  RuledInsertionSearch(Solution solution, SearchPrices prices, boolean near) {
    this.solution = solution;
    this.prices = prices;
    this.near = near;
    problem = solution.problem;
    fleet = problem.fleet;
    times = solution.times;
    long entries = (problem.customers + 1L) * problem.days * problem.vehicles;
    cache = new long[entries > LARGEST_CACHE ? 0 : ENTRY * (int) entries];
    triedIn = new long[problem.vehicles];
  }

  /** As {@link InsertionSearch#find}. */
  void find(int day, int customer, long largest, InsertionOptions options) {
    options.count = 0;
    if (!problem.visits.open[customer][day]) {
      return;
    }
    DayRoutes routes = solution.days[day];
    roughPrice =
        times == null
            ? 0
            : Double.longBitsToDouble(Double.doubleToRawLongBits(prices.lateness) & (-1L << 52));
    if (!near || !tryNearRoutes(day, customer, largest, options)) {
      for (int vehicle = routes.nextDriven(0);
          vehicle != DayRoutes.NONE;
          vehicle = routes.nextDriven(vehicle + 1)) {
        offer(day, vehicle, customer, largest, options);
      }
    }
    for (int type = 0; type < fleet.types; type++) {
      int idle = routes.idleVehicle(fleet, type);
      if (idle != DayRoutes.NONE) {
        offer(day, idle, customer, largest, options);
      }
    }
  }

  /** Tells whether one of them takes the customer without getting later. */
  private boolean tryNearRoutes(int day, int customer, long largest, InsertionOptions options) {
    int[] route = solution.days[day].route;
    int[] neighbours = problem.geometry.neighbours[customer];
    boolean found = false;
    search++;
    int visits = 0;
    for (int rank = 0; rank < neighbours.length && visits < NEAR_VISITS; rank++) {
      int vehicle = route[neighbours[rank]];
      if (vehicle != DayRoutes.NONE) {
        visits++;
        if (triedIn[vehicle] != search) {
          triedIn[vehicle] = search;
          found |= offer(day, vehicle, customer, largest, options);
        }
      }
    }
    return found;
  }

  /** Tells whether the route has room, and takes the customer without getting later. */
  private boolean offer(
      int day, int vehicle, int customer, long largest, InsertionOptions options) {
    DayRoutes routes = solution.days[day];
    if (routes.locked[vehicle] || !fleet.admits(customer, vehicle)) {
      return false;
    }
    findBestPlace(day, vehicle, customer);
    double detour =
        bestDistance * fleet.distanceCost[vehicle]
            + problem.visits.cost[customer]
            + (routes.size[vehicle] == 0 ? fleet.fixedCost[vehicle] : 0)
            + priced(bestLateness, prices.lateness);
    long spare =
        Math.min(largest, Solution.positivePart(fleet.capacity[vehicle] - routes.load[vehicle]));
    if (detour < Double.POSITIVE_INFINITY) {
      options.offer(detour, (double) spare, bestAfter, prices.excess);
    }
    return bestLateness <= 0 && spare > 0;
  }

  /** Under a hard limit on time, getting earlier earns nothing. */
  private static double priced(double lateness, double price) {
    return lateness > 0 || (lateness < 0 && price < Double.POSITIVE_INFINITY)
        ? price * lateness
        : 0;
  }

  private void findBestPlace(int day, int vehicle, int customer) {
    if (cache.length == 0) {
      scan(day, vehicle, customer);
      return;
    }
    int entry = ENTRY * ((customer * problem.days + day) * problem.vehicles + vehicle);
    long key = solution.days[day].hash[vehicle] + Double.doubleToRawLongBits(roughPrice);
    if (cache[entry] == key) {
      bestDistance = Double.longBitsToDouble(cache[entry + 1]);
      bestLateness = Double.longBitsToDouble(cache[entry + 2]);
      bestAfter = (int) cache[entry + 3];
      return;
    }
    scan(day, vehicle, customer);
    cache[entry] = key;
    cache[entry + 1] = Double.doubleToRawLongBits(bestDistance);
    cache[entry + 2] = Double.doubleToRawLongBits(bestLateness);
    cache[entry + 3] = bestAfter;
  }

  /** Times only the places whose distance leaves them a chance. */
  private void scan(int day, int vehicle, int customer) {
    DayRoutes routes = solution.days[day];
    double[] into = problem.geometry.into[customer];
    double[] from = problem.geometry.from[customer];
    double rate = fleet.distanceCost[vehicle];
    double former = 0;
    if (times != null) {
      times.prepare(day, vehicle);
      former = times.of(day, vehicle);
    }
    double hope =
        problem.times != null && problem.times.hasShortcuts ? priced(-former, roughPrice) : 0;
    int depot = routes.depot(vehicle);
    double best = Double.POSITIVE_INFINITY;
    bestDistance = 0;
    bestLateness = Double.POSITIVE_INFINITY;
    bestAfter = depot;
    int node = depot;
    do {
      int following = routes.next[node];
      double distance = into[node] + from[following] - routes.leg[node];
      if (rate * distance + hope < best) {
        double lateness = times == null ? 0 : times.withVisit(day, node, customer) - former;
        double cost = rate * distance + priced(lateness, roughPrice);
        if (cost < best) {
          best = cost;
          bestDistance = distance;
          bestLateness = lateness;
          bestAfter = node;
        }
      }
      node = following;
    } while (node != depot);
  }
}
