package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.FlatFleet;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.RouteTimes;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Finds a cheap place under rules for a stop of known quantity. It looks beside the customer's
 * neighbours, along the routes that a move has changed, and at an idle vehicle of each type. A
 * place is timed only if its distance leaves it a chance against the best so far.
 */
final class RuledPlace {
  /**
   * The visited neighbours. A judgement: twice those of {@link CheapestPlace}, as many are late.
   */
  private static final int NEAR_VISITS = 20;

  private final Solution solution;
  private final FlatInstance problem;
  private final FlatFleet fleet;
  private final SearchPrices prices;
  private final @Nullable RouteTimes times;

  // The stop in hand.
  private int day;
  private int customer;
  private long quantity;
  private double dearest;

  // The best place so far.
  private double least;
  private int best;

  RuledPlace(Solution solution, SearchPrices prices) {
    this.solution = solution;
    this.prices = prices;
    problem = solution.problem;
    fleet = problem.fleet;
    times = solution.times;
  }

  /** Starts a search. A place whose cost, without overload, is above {@code most} is of no use. */
  void begin(int onDay, int stop, long amount, double most) {
    day = onDay;
    customer = stop;
    quantity = amount;
    dearest = most;
    least = Double.POSITIVE_INFINITY;
    best = DayRoutes.NONE;
  }

  /** The node to follow, or {@link DayRoutes#NONE}. */
  int find(int[] changedRoutes, int count) {
    DayRoutes routes = solution.days[day];
    int[] neighbours = problem.geometry.neighbours[customer];
    int visits = 0;
    for (int rank = 0; rank < neighbours.length && visits < NEAR_VISITS; rank++) {
      int other = neighbours[rank];
      int vehicle = routes.route[other];
      if (vehicle != DayRoutes.NONE && isOpen(routes, vehicle)) {
        visits++;
        consider(routes, vehicle, other);
        consider(routes, vehicle, routes.previous[other]);
      }
    }
    for (int index = 0; index < count; index++) {
      int vehicle = changedRoutes[index];
      if (isOpen(routes, vehicle)) {
        int depot = routes.depot(vehicle);
        int node = depot;
        do {
          consider(routes, vehicle, node);
          node = routes.next[node];
        } while (node != depot);
      }
    }
    for (int type = 0; type < fleet.types; type++) {
      int idle = routes.idleVehicle(fleet, type);
      if (idle != DayRoutes.NONE && isOpen(routes, idle)) {
        consider(routes, idle, routes.depot(idle));
      }
    }
    return best;
  }

  private boolean isOpen(DayRoutes routes, int vehicle) {
    return !routes.locked[vehicle] && fleet.admits(customer, vehicle);
  }

  private void consider(DayRoutes routes, int vehicle, int after) {
    double cost =
        fleet.distanceCost[vehicle]
            * (problem.geometry.into[customer][after]
                + problem.geometry.from[customer][routes.next[after]]
                - routes.leg[after]);
    if (cost >= least || cost > dearest) {
      return;
    }
    cost += routes.size[vehicle] == 0 ? fleet.fixedCost[vehicle] : 0;
    long spare = Solution.positivePart(fleet.capacity[vehicle] - routes.load[vehicle]);
    double overload = prices.excess * (double) Solution.positivePart(quantity - spare);
    if (times != null && cost + overload < least) {
      times.prepare(day, vehicle);
      cost += prices.lateness * (times.withVisit(day, after, customer) - times.of(day, vehicle));
    }
    if (cost + overload < least && cost <= dearest) {
      least = cost + overload;
      best = after;
    }
  }
}
