package org.irpkit.heuristics.internal.schedule;

import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Solution;

/**
 * Finds where a customer can join a day's driven routes, beside its neighbours or the supplier. Its
 * time does not grow with the instance. It works in passes without unpredictable branches, so that
 * reads of the distance table overlap.
 */
final class NearInsertionSearch {
  // It looks at so many visits: few where routes are few, and else many. From factorial experiments
  // on DIMACS instances outside the quick set, and on pallets.
  private static final int FEW_VISITS = 5;
  private static final int MANY_VISITS = 9;
  private static final int NEIGHBOURS_PER_VISIT = 6;

  /** It looks at the ends of so many routes. A judgement. */
  private static final int ROUTES = 5;

  /** The low bits of a {@link #rank}, which hold an anchor's index. */
  private static final long INDEX = 0xff;

  /** Stands in for an infinite price, which has no product with zero. */
  private static final double HIGHEST_PRICE = 1e100;

  private final FlatInstance problem;
  private final int visits;

  /** The nodes beside which it looks. */
  private final int[] anchors = new int[MANY_VISITS + ROUTES];

  // By anchor, for the cheaper of its two sides.
  private final double[] detour = new double[anchors.length];
  private final double[] spare = new double[anchors.length];
  private final int[] after = new int[anchors.length];

  NearInsertionSearch(FlatInstance problem) {
    this.problem = problem;
    visits = problem.vehicles <= ROUTES ? FEW_VISITS : MANY_VISITS;
  }

  /** Fills an empty list with the undominated options that it finds. */
  void find(
      DayRoutes routes, int customer, long largest, double overloadPrice, InsertionOptions found) {
    int count = routes.stops() == 0 ? 0 : listAnchors(routes, customer);
    if (count == 0) {
      return;
    }
    double[] into = problem.geometry.into[customer];
    double[] from = problem.geometry.from[customer];
    double price = overloadPrice < HIGHEST_PRICE ? overloadPrice : HIGHEST_PRICE;
    long bestEmpty = Long.MAX_VALUE;
    long bestFull = Long.MAX_VALUE;
    for (int index = 0; index < count; index++) {
      int node = anchors[index];
      int previous = routes.previous[node];
      double behind = into[node] + from[routes.next[node]] - routes.leg[node];
      double before = into[previous] + from[node] - routes.leg[previous];
      // All ones if the place before the node is cheaper.
      long side = Double.doubleToRawLongBits(before - behind) >> 63;
      double cheaper =
          Double.longBitsToDouble(
              (Double.doubleToRawLongBits(before) & side)
                  | (Double.doubleToRawLongBits(behind) & ~side));
      long room = Solution.positivePart(problem.capacity - routes.load[routes.route[node]]);
      long over = Solution.positivePart(largest - room);
      detour[index] = cheaper;
      spare[index] = (double) (largest - over);
      after[index] = node ^ ((node ^ previous) & (int) side);
      long empty = rank(cheaper, index);
      long full = rank(cheaper + price * (double) over, index);
      bestEmpty = empty < bestEmpty ? empty : bestEmpty;
      bestFull = full < bestFull ? full : bestFull;
    }

    // Only an option between the best for no load and the best for the largest can be of use.
    int first = (int) (bestEmpty & INDEX);
    int last = (int) (bestFull & INDEX);
    found.append(detour[first], spare[first], after[first]);
    if (spare[last] > spare[first]) {
      found.append(detour[last], spare[last], after[last]);
      for (int index = 0; index < count; index++) {
        if (detour[index] < detour[last] && spare[index] > spare[first]) {
          found.offer(detour[index], spare[index], after[index], overloadPrice);
        }
      }
    }
  }

  /** An integer that sorts as the cost does, but for its last bits. */
  private static long rank(double cost, int index) {
    long bits = Double.doubleToRawLongBits(cost);
    return ((bits ^ ((bits >> 63) >>> 1)) & ~INDEX) | index;
  }

  private int listAnchors(DayRoutes routes, int customer) {
    int vehicles = problem.vehicles;
    boolean allRoutes = vehicles <= ROUTES;
    int[] neighbours = problem.geometry.neighbours[customer];
    // Both places beside a lone stop are at its route's ends.
    int ranks =
        allRoutes && routes.stops() == 1
            ? 0
            : Math.min(neighbours.length, NEIGHBOURS_PER_VISIT * visits);
    int count = 0;
    for (int rank = 0; rank < ranks && count < visits; rank++) {
      anchors[count] = neighbours[rank];
      // Adds 1 for a visited neighbour: only the route NONE is negative.
      count += ~routes.route[neighbours[rank]] >>> 31;
    }
    // The near routes may all be full.
    int vehicle = allRoutes ? 0 : Math.floorMod(routes.shipped() + customer, vehicles);
    for (int left = Math.min(vehicles, ROUTES); left > 0; left--) {
      anchors[count] = routes.depot(vehicle);
      count += -routes.size[vehicle] >>> 31;
      vehicle = vehicle + 1 == vehicles ? 0 : vehicle + 1;
    }
    return count;
  }
}
