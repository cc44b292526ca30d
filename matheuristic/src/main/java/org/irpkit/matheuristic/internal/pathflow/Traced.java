package org.irpkit.matheuristic.internal.pathflow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;

/**
 * A feasible plan without idle vehicles, with its objective and where its routes came from.
 *
 * @param origins by a route's set of customers
 */
record Traced(Plan plan, double objective, Map<BitSet, String> origins) {
  static BitSet setOf(int[] customers) {
    BitSet set = new BitSet();
    Arrays.stream(customers).forEach(set::set);
    return set;
  }

  Stream<Route> routes() {
    return plan.routesByDay().stream().flatMap(List::stream);
  }

  /** The customers that a day visits. */
  BitSet visited(int day) {
    BitSet visited = new BitSet();
    plan.routes(day).forEach(route -> visited.or(setOf(route.customers())));
    return visited;
  }

  /** The customers that another plan visits on other days. */
  BitSet differences(Traced other) {
    BitSet changed = new BitSet();
    for (int day = 0; day < plan.days(); day++) {
      BitSet today = visited(day);
      today.xor(other.visited(day));
      changed.or(today);
    }
    return changed;
  }

  String origin(Route route) {
    return Objects.requireNonNull(origins.get(setOf(route.customers())));
  }

  /** Whether it is better by more than a rounding error. */
  boolean beats(Traced other) {
    return objective < other.objective * (1 - 1e-9);
  }
}
