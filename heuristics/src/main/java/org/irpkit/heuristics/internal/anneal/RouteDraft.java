package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.FlatFleet;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.heuristics.internal.state.TimeSegment;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of stops that a move is considering, and what it would cost on any vehicle. Reused.
 */
final class RouteDraft {
  final int[] customers;
  final long[] quantities;
  int size;
  long load;

  private final Solution solution;
  private final FlatFleet fleet;
  private final SearchPrices prices;
  private final @Nullable TimeSegment segment;
  private double length;
  private boolean timed;

  RouteDraft(Solution solution, SearchPrices prices) {
    this.solution = solution;
    this.prices = prices;
    FlatInstance problem = solution.problem;
    fleet = problem.fleet;
    segment = problem.times == null ? null : new TimeSegment(problem.times);
    customers = new int[problem.customers];
    quantities = new long[problem.customers];
  }

  RouteDraft clear() {
    size = 0;
    load = 0;
    length = 0;
    timed = false;
    return this;
  }

  /** Becomes a copy of a route. */
  RouteDraft copy(DayRoutes routes, int vehicle) {
    int depot = routes.depot(vehicle);
    return clear().addForward(routes, routes.next[depot], depot);
  }

  /** Adds the stops from a node on, up to but without another, or to the route's end. */
  RouteDraft addForward(DayRoutes routes, int from, int until) {
    for (int node = from; node != until && routes.isCustomer(node); node = routes.next[node]) {
      add(routes, node);
    }
    return this;
  }

  /** The same, going back. */
  RouteDraft addBackward(DayRoutes routes, int from, int until) {
    for (int node = from; node != until && routes.isCustomer(node); node = routes.previous[node]) {
      add(routes, node);
    }
    return this;
  }

  /**
   * Distance, fixed cost, overload and lateness on a vehicle; infinite if a customer bars it. It is
   * timed only if the rest is under {@code limit}.
   */
  double cost(int vehicle, double limit) {
    if (size == 0) {
      return 0;
    }
    double cost =
        (length + solution.problem.geometry.from[customers[size - 1]][0])
                * fleet.distanceCost[vehicle]
            + fleet.fixedCost[vehicle]
            + prices.excess * (double) Solution.positivePart(load - fleet.capacity[vehicle]);
    if (cost >= limit) {
      return cost;
    }
    for (int stop = 0; fleet.types > 1 && stop < size; stop++) {
      if (!fleet.admits(customers[stop], vehicle)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return segment == null ? cost : cost + prices.lateness * lateness(segment, vehicle);
  }

  /** Takes its stops out of the routes that have them. */
  void lift(int day) {
    for (int stop = 0; stop < size; stop++) {
      solution.remove(day, customers[stop]);
    }
  }

  /** Gives its lifted stops to an idle vehicle. */
  void place(int day, int vehicle) {
    for (int stop = size - 1; stop >= 0; stop--) {
      solution.insert(day, customers[stop], solution.days[day].depot(vehicle), quantities[stop]);
    }
  }

  private void add(DayRoutes routes, int customer) {
    length += solution.problem.geometry.from[size == 0 ? 0 : customers[size - 1]][customer];
    load += routes.quantity[customer];
    customers[size] = customer;
    quantities[size++] = routes.quantity[customer];
  }

  private double lateness(TimeSegment whole, int vehicle) {
    if (!timed) {
      whole.start(0);
      for (int stop = 0; stop <= size; stop++) {
        whole.append(stop == 0 ? 0 : customers[stop - 1], stop == size ? 0 : customers[stop]);
      }
      timed = true;
    }
    return whole.lateness(fleet.maximumDuration[vehicle]);
  }
}
