package org.irpkit.model;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The part of a plan that is given.
 *
 * @param days how many first days take no further route
 * @param routes by day; none is empty
 */
record Locks(int days, Map<Integer, List<Route>> routes) {
  static final Locks NONE = new Locks(0, Map.of());

  Locks with(int day, Route route) {
    if (route.isEmpty() || routes.getOrDefault(day, List.of()).contains(route)) {
      return this;
    }
    Map<Integer, List<Route>> copy = new TreeMap<>(routes);
    copy.put(
        day, Stream.concat(copy.getOrDefault(day, List.of()).stream(), Stream.of(route)).toList());
    return new Locks(days, copy);
  }

  Locks withDays(Plan plan, int count) {
    if (count < 0 || count > plan.days()) {
      throw new InvalidInstanceException(
          "the number of locked days must be between 0 and the plan's "
              + plan.days()
              + ", not "
              + count);
    }
    Map<Integer, List<Route>> copy = new TreeMap<>(routes);
    for (int day = 0; day < count; day++) {
      copy.put(day, plan.routes(day).stream().filter(route -> !route.isEmpty()).toList());
    }
    return new Locks(Math.max(days, count), copy);
  }

  /** Refuses routes that have no meaning. Those that only break a rule are the diagnosis's. */
  void validate(Instance instance) {
    routes.forEach(
        (day, locked) -> {
          if (day < 0 || day >= instance.days()) {
            throw new InvalidInstanceException(
                "day "
                    + (day + 1)
                    + " is locked, but the instance has "
                    + instance.days()
                    + " days");
          }
          for (Route route : locked) {
            String who = "a locked route of day " + (day + 1);
            if (route.vehicleType() < 0 || route.vehicleType() >= instance.vehicleTypes().size()) {
              throw new InvalidInstanceException(who + " has an unknown vehicle type");
            }
            for (Stop stop : route.stops()) {
              if (stop.customer() < 1 || stop.customer() > instance.customers()) {
                throw new InvalidInstanceException(
                    who + " has the unknown customer " + stop.customer());
              }
            }
          }
        });
  }
}
