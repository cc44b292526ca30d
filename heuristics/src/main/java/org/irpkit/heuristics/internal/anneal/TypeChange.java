package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatFleet;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;

/**
 * Puts a route on a vehicle of another type: an idle one, or that of a route with which it trades.
 */
final class TypeChange implements DayMove {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Solution solution;
  private final FlatFleet fleet;
  private final Dice dice;
  private final RouteDraft own;
  private final RouteDraft other;

  TypeChange(Solution solution, SearchPrices prices, Dice dice) {
    this.solution = solution;
    this.dice = dice;
    fleet = solution.problem.fleet;
    own = new RouteDraft(solution, prices);
    other = new RouteDraft(solution, prices);
  }

  /** Tries one random type for the customer's route. */
  @Override
  public boolean apply(int day, int customer, double allowance) {
    DayRoutes routes = solution.days[day];
    return routes.isMovable(customer)
        && trade(day, routes.route[customer], partner(routes, routes.route[customer]), allowance);
  }

  /** A vehicle of a random other type: an idle one if there is any. */
  int partner(DayRoutes routes, int vehicle) {
    int type = (fleet.type[vehicle] + 1 + dice.below(fleet.types - 1)) % fleet.types;
    int idle = routes.idleVehicle(fleet, type);
    return idle != DayRoutes.NONE
        ? idle
        : fleet.first[type] + dice.below(fleet.first[type + 1] - fleet.first[type]);
  }

  /** Has two vehicles trade their routes, if they may and that adds less than the allowance. */
  boolean trade(int day, int vehicle, int partner, double allowance) {
    DayRoutes routes = solution.days[day];
    if (routes.locked[partner]) {
      return false;
    }
    double limit =
        allowance
            + own.copy(routes, vehicle).cost(vehicle, INFINITY)
            + other.copy(routes, partner).cost(partner, INFINITY);
    if (own.cost(partner, limit) + other.cost(vehicle, limit) >= limit) {
      return false;
    }
    own.lift(day);
    other.lift(day);
    own.place(day, partner);
    other.place(day, vehicle);
    return true;
  }

  /** Moves a route to the idle vehicle on which it costs least, if that is less than now. */
  void fit(int day, int vehicle) {
    DayRoutes routes = solution.days[day];
    double least = own.copy(routes, vehicle).cost(vehicle, INFINITY);
    int best = vehicle;
    for (int type = 0; type < fleet.types; type++) {
      int idle = routes.idleVehicle(fleet, type);
      double cost = idle == DayRoutes.NONE ? INFINITY : own.cost(idle, least);
      if (cost < least) {
        least = cost;
        best = idle;
      }
    }
    if (best != vehicle) {
      own.lift(day);
      own.place(day, best);
    }
  }
}
