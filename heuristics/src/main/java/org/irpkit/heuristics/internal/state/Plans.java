package org.irpkit.heuristics.internal.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;

/** Converts between immutable plans and solutions under search. */
public final class Plans {
  private Plans() {}

  /** The solution's driven routes. */
  public static Plan of(Solution solution) {
    List<List<Route>> days = new ArrayList<>();
    for (DayRoutes routes : solution.days) {
      List<Route> driven = new ArrayList<>();
      for (int vehicle = 0; vehicle < routes.size.length; vehicle++) {
        List<Stop> stops = new ArrayList<>(routes.size[vehicle]);
        for (int node = routes.next[routes.depot(vehicle)];
            routes.isCustomer(node);
            node = routes.next[node]) {
          stops.add(new Stop(node, routes.quantity[node]));
        }
        if (!stops.isEmpty()) {
          driven.add(new Route(stops, solution.problem.fleet.type[vehicle]));
        }
      }
      days.add(driven);
    }
    return new Plan(days);
  }

  /**
   * Replaces a solution's content with a plan, and commits. It leaves out what a solution cannot
   * hold: days past the horizon, routes beyond the fleet, unknown customers, second visits,
   * negative quantities, and visits on closed or locked days or by barred types.
   *
   * @return whether nothing was left out
   */
  public static boolean load(Plan plan, Solution solution) {
    solution.clear();
    FlatInstance problem = solution.problem;
    boolean whole = plan.days() == solution.days.length;
    for (int day = 0; day < Math.min(plan.days(), solution.days.length); day++) {
      DayRoutes routes = solution.days[day];
      for (Route route : plan.routes(day)) {
        if (problem.instance.lockedRoutes(day).stream().anyMatch(one -> isSameTrip(one, route))) {
          continue;
        }
        int type = route.vehicleType();
        int vehicle =
            type >= 0 && type < problem.fleet.types
                ? routes.idleVehicle(problem.fleet, type)
                : DayRoutes.NONE;
        for (Stop stop : route.stops()) {
          int customer = stop.customer();
          if (vehicle == DayRoutes.NONE
              || customer < 1
              || !routes.isCustomer(customer)
              || routes.visits(customer)
              || stop.quantity() < 0
              || !problem.visits.open[customer][day]
              || !problem.fleet.admits(customer, vehicle)) {
            whole = false;
          } else {
            solution.insert(day, customer, routes.previous[routes.depot(vehicle)], stop.quantity());
          }
        }
      }
    }
    solution.settleAll();
    solution.commit();
    return whole;
  }

  /** A locked route keeps its own quantities, whatever a plan says of them. */
  private static boolean isSameTrip(Route locked, Route route) {
    return locked.vehicleType() == route.vehicleType()
        && Arrays.equals(locked.customers(), route.customers());
  }

  /** As {@link #load}, but refuses a plan of which anything would be left out. */
  public static void loadWhole(Plan plan, Solution solution) {
    if (!load(plan, solution)) {
      throw new IllegalArgumentException(
          "the plan does not fit the instance: it has other days, too many routes, an unknown customer, a second visit or a negative quantity");
    }
  }
}
