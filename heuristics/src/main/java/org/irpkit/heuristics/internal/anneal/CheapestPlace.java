package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;

/**
 * Finds a cheap place for a stop of known quantity, in time that does not grow with the routes. It
 * looks beside the customer's neighbours, in the gaps that a ruin left, at the ends of the ruined
 * routes, and at an idle vehicle.
 */
final class CheapestPlace {
  /** The visited neighbours. On 1,000 customers this beat a scan of all routes, at equal time. */
  private static final int NEAR_VISITS = 10;

  private final FlatInstance problem;
  private final SearchPrices prices;

  /** The nodes that a gap follows. */
  private final int[] gaps;

  /** The nodes that the stop may follow. */
  private final int[] places;

  private int gapCount;

  CheapestPlace(FlatInstance problem, SearchPrices prices, int mostGaps) {
    this.problem = problem;
    this.prices = prices;
    gaps = new int[mostGaps];
    places = new int[2 * NEAR_VISITS + 3 * mostGaps + 1];
  }

  void forgetGaps() {
    gapCount = 0;
  }

  /** Notes that a stop was removed behind a node, which must itself stay. */
  void noteGap(int after) {
    if (gapCount == 0 || gaps[gapCount - 1] != after) {
      gaps[gapCount++] = after;
    }
  }

  /** The node to follow, with overload at its price. There must be a gap. */
  int find(DayRoutes routes, int customer, long quantity) {
    int count = listPlaces(routes, customer);
    double[] into = problem.geometry.into[customer];
    double[] from = problem.geometry.from[customer];
    double best = Double.POSITIVE_INFINITY;
    int after = gaps[0];
    for (int index = 0; index < count; index++) {
      int node = places[index];
      double cost = into[node] + from[routes.next[node]] - routes.leg[node];
      if (cost < best) {
        long spare = Solution.positivePart(problem.capacity - routes.load[routes.route[node]]);
        cost += prices.excess * (double) Solution.positivePart(quantity - spare);
        if (cost < best) {
          best = cost;
          after = node;
        }
      }
    }
    return after;
  }

  private int listPlaces(DayRoutes routes, int customer) {
    int[] neighbours = problem.geometry.neighbours[customer];
    int count = 0;
    for (int rank = 0; rank < neighbours.length && count < 2 * NEAR_VISITS; rank++) {
      int other = neighbours[rank];
      places[count] = other;
      places[count + 1] = routes.previous[other];
      // Keeps the two for a visited neighbour: only the route NONE is negative.
      count += 2 * (~routes.route[other] >>> 31);
    }
    for (int gap = 0; gap < gapCount; gap++) {
      int depot = routes.depot(routes.route[gaps[gap]]);
      places[count++] = gaps[gap];
      places[count++] = depot;
      places[count++] = routes.previous[depot];
    }
    int idle = routes.idleVehicle();
    if (idle != DayRoutes.NONE) {
      places[count++] = routes.depot(idle);
    }
    return count;
  }
}
