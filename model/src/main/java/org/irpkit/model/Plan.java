package org.irpkit.model;

import java.util.Collections;
import java.util.List;

/** Each day's routes. Immutable, and not necessarily feasible: {@link Checker} decides that. */
public record Plan(List<List<Route>> routesByDay) {
  /** Copies the lists. */
  public Plan {
    routesByDay = routesByDay.stream().<List<Route>>map(List::copyOf).toList();
  }

  /** The plan in which no vehicle moves. */
  public static Plan empty(int days) {
    return new Plan(Collections.nCopies(days, List.of()));
  }

  public int days() {
    return routesByDay.size();
  }

  public List<Route> routes(int day) {
    return routesByDay.get(day);
  }
}
