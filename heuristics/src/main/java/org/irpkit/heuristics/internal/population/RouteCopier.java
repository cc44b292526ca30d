package org.irpkit.heuristics.internal.population;

import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Solution;

/**
 * Closes whole routes of a child, and copies others into it. It keeps locks, vehicle types and
 * closed days, but not the customers' levels.
 */
final class RouteCopier {
  private final Solution child;
  private final FlatInstance problem;
  private final int[] stops;

  RouteCopier(Solution child) {
    this.child = child;
    problem = child.problem;
    stops = new int[problem.customers];
  }

  void close(int day, int vehicle) {
    DayRoutes routes = child.days[day];
    while (!routes.locked[vehicle] && routes.size[vehicle] > 0) {
      child.remove(day, routes.previous[routes.depot(vehicle)]);
    }
  }

  /**
   * Adds a route to a day. If no vehicle of its type is free, the route that it leaves shortest
   * gives way.
   */
  void copy(DayRoutes source, int vehicle, int day) {
    DayRoutes routes = child.days[day];
    int count = 0;
    for (int node = source.next[source.depot(vehicle)];
        source.isCustomer(node);
        node = source.next[node]) {
      if (problem.visits.open[node][day]) {
        stops[count++] = node;
      }
    }
    int type = problem.fleet.type[vehicle];
    int lightest = problem.fleet.first[type];
    int end = problem.fleet.first[type + 1];
    // Locked routes have the first vehicles of their types.
    while (lightest < end && routes.locked[lightest]) {
      lightest++;
    }
    if (count == 0 || lightest == end) {
      return;
    }
    for (int index = 0; index < count; index++) {
      if (routes.visits(stops[index])) {
        child.remove(day, stops[index]);
      }
    }
    for (int other = lightest + 1; other < end; other++) {
      lightest = routes.size[other] < routes.size[lightest] ? other : lightest;
    }
    close(day, lightest);
    for (int index = count - 1; index >= 0; index--) {
      child.insert(day, stops[index], routes.depot(lightest), source.quantity[stops[index]]);
    }
  }
}
