package org.irpkit.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.irpkit.heuristics.QuantityFlow;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Policy;
import org.irpkit.model.Route;
import org.irpkit.model.Shortage;
import org.irpkit.model.Stop;
import org.irpkit.model.internal.CumulativeNeed;

/**
 * A user's routes, under their own numbers, with quantities of ours.
 *
 * @param best if not, none were feasible, and each stop brings what lasts until the next, so that
 *     the checker can say where the routes fail
 */
record FoundQuantities(Plan plan, boolean best) {
  static FoundQuantities of(Instance instance, Plan routes) {
    QuantityFlow flow = new QuantityFlow(instance);
    Optional<Plan> best;
    try {
      best = flow.optimize(routes);
    } catch (IllegalArgumentException misfit) {
      // The checker names the route or stop that does not fit.
      best = Optional.empty();
    }
    long[][] quantity = new long[routes.days()][instance.customers() + 1];
    if (best.isPresent()) {
      for (int day = 0; day < routes.days(); day++) {
        for (Route route : best.get().routes(day)) {
          for (Stop stop : route.stops()) {
            quantity[day][stop.customer()] = stop.quantity();
          }
        }
      }
    } else {
      setLeast(instance, routes, quantity);
    }
    return new FoundQuantities(loaded(routes, quantity), best.isPresent());
  }

  /** For people. */
  String words() {
    return best
        ? "the best for these routes"
        : "none found that fit; below, each stop brings what lasts until the next";
  }

  private static void setLeast(Instance instance, Plan routes, long[][] quantity) {
    int days = Math.min(instance.days(), routes.days());
    boolean[][] visited = new boolean[instance.customers() + 1][days];
    for (int day = 0; day < days; day++) {
      for (Route route : routes.routes(day)) {
        for (int customer : route.customers()) {
          if (customer >= 1 && customer < visited.length) {
            visited[customer][day] = true;
          }
        }
      }
    }
    for (int customer = 1; customer < visited.length; customer++) {
      CumulativeNeed need = new CumulativeNeed(instance, customer);
      long intake = 0;
      for (int day = 0; day < days; day++) {
        if (visited[customer][day]) {
          int last = day;
          while (last + 1 < days && !visited[customer][last + 1]) {
            last++;
          }
          long wanted =
              instance.variant().policy() == Policy.ORDER_UP_TO
                  ? need.room(day)
                  : Math.min(need.room(day), need.dueWithEnding(last));
          quantity[day][customer] = Math.max(instance.minimumDelivery(customer), wanted - intake);
          intake += quantity[day][customer];
        }
        if (instance.variant().shortage() == Shortage.LOST_SALES) {
          intake = Math.max(intake, need.due(day));
        }
      }
    }
  }

  /** A second visit on a day gets nothing. */
  private static Plan loaded(Plan routes, long[][] quantity) {
    List<List<Route>> days = new ArrayList<>();
    for (int day = 0; day < routes.days(); day++) {
      List<Route> today = new ArrayList<>();
      for (Route route : routes.routes(day)) {
        List<Stop> stops = new ArrayList<>();
        for (int customer : route.customers()) {
          boolean known = customer >= 1 && customer < quantity[day].length;
          stops.add(new Stop(customer, known ? quantity[day][customer] : 0));
          quantity[day][known ? customer : Instance.SUPPLIER] = 0;
        }
        today.add(new Route(stops, route.vehicleType()));
      }
      days.add(today);
    }
    return new Plan(days);
  }
}
