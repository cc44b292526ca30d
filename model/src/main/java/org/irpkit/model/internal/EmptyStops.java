package org.irpkit.model.internal;

import java.util.ArrayList;
import java.util.List;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Result;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;

/**
 * Takes the stops that serve no purpose out of a feasible plan, which stays feasible and costs no
 * more. A stop that delivers nothing stays if its route is locked, or if the direct leg is longer
 * or closed, or slower where time is limited.
 */
public final class EmptyStops {
  /** Relative. The rounding error of adding two legs that lie in a line. */
  private static final double NOISE = 1e-15;

  private EmptyStops() {}

  /** The same result, with its plan tidied if it has one. */
  public static Result dropped(Instance instance, Result result) {
    if (!result.hasPlan()) {
      return result;
    }
    Plan plan = dropped(instance, result.plan());
    if (plan.equals(result.plan())) {
      return result;
    }
    Result.Builder tidied =
        Result.builder(instance).plan(plan).effort(result.seconds(), result.iterations());
    result.lowerBound().ifPresent(tidied::lowerBound);
    result.notes().forEach(tidied::note);
    result.statistics().forEach(tidied::statistic);
    return tidied.build();
  }

  /** Takes O(stops). A route that loses all of its stops goes too. */
  public static Plan dropped(Instance instance, Plan plan) {
    List<List<Route>> days = new ArrayList<>(plan.routesByDay());
    for (int day = 0; day < plan.days(); day++) {
      List<Route> routes = new ArrayList<>();
      for (Route route : plan.routes(day)) {
        Route tidied =
            instance.lockedRoutes(day).contains(route) ? route : dropped(instance, route);
        if (route.isEmpty() || !tidied.isEmpty()) {
          routes.add(tidied);
        }
      }
      days.set(day, routes);
    }
    return new Plan(days);
  }

  private static Route dropped(Instance instance, Route route) {
    List<Stop> stops = route.stops();
    List<Stop> kept = new ArrayList<>(stops.size());
    for (int index = 0; index <= stops.size(); index++) {
      int next = index < stops.size() ? stops.get(index).customer() : Instance.SUPPLIER;
      // Once a stop is gone, the one before it has a new leg and is judged again.
      for (int last = kept.size() - 1; last >= 0 && kept.get(last).quantity() == 0; last--) {
        int previous = last == 0 ? Instance.SUPPLIER : kept.get(last - 1).customer();
        if (helps(instance, previous, kept.get(last).customer(), next)) {
          break;
        }
        kept.remove(last);
      }
      if (index < stops.size()) {
        kept.add(stops.get(index));
      }
    }
    return kept.size() == stops.size() ? route : new Route(kept, route.vehicleType());
  }

  private static boolean helps(Instance instance, int from, int stop, int to) {
    if (from == to) {
      return false;
    }
    return instance.isRoadClosed(from, to)
        || instance.distance(from, stop) + instance.distance(stop, to)
            < instance.distance(from, to) * (1 - NOISE)
        || (instance.hasTimeLimits()
            && instance.travelTime(from, stop)
                    + instance.serviceTime(stop)
                    + instance.travelTime(stop, to)
                < instance.travelTime(from, to) * (1 - NOISE));
  }
}
