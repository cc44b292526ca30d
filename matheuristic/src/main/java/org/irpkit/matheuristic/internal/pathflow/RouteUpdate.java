package org.irpkit.matheuristic.internal.pathflow;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.heuristics.internal.toolbox.Toolbox;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.RoutePool;

/**
 * Vadseth et al., Algorithms 3 and 4: new routes from those of some plans, by removing and
 * inserting stops. Each new route is polished as a TSP. One update each.
 */
final class RouteUpdate {
  private final Run run;
  private final Toolbox tools;
  private final RoutePool routes;
  private final Set<IntList> whole = new LinkedHashSet<>();
  private final Set<IntList> shortened = new LinkedHashSet<>();
  private final BitSet removed = new BitSet();

  /** The new routes go into the given set. */
  RouteUpdate(Run run, Toolbox tools, RoutePool routes) {
    this.run = run;
    this.tools = tools;
    this.routes = routes;
  }

  /** Applies the three greedy removals to each route, and so many random ones. */
  void removeStops(Plan plan, int randomRemovals) {
    for (int day = 0; day < plan.days(); day++) {
      for (Route route : plan.routes(day)) {
        int[] customers = route.customers();
        if (route.isEmpty() || run.deadline.hasPassed() || !whole.add(IntList.of(customers))) {
          continue;
        }
        IntToDoubleFunction served = at -> (double) route.stops().get(at).quantity();
        remove(
            customers, greatest(customers, at -> tools.saving(customers, at)), "cheapest-removal");
        remove(
            customers,
            greatest(customers, at -> -served.applyAsDouble(at)),
            "least-served-removal");
        remove(customers, greatest(customers, served), "most-served-removal");
        for (int count = 0; count < randomRemovals; count++) {
          remove(customers, tools.draw(customers.length), "random-removal");
        }
      }
    }
  }

  /** Puts each removed customer into a whole and a shortened route, and extends each whole one. */
  void insertStops() {
    for (int customer : removed.stream().toArray()) {
      insertCheapest(whole, customer);
      insertCheapest(shortened, customer);
    }
    whole.forEach(this::insertClosest);
  }

  private void remove(int[] route, int position, String origin) {
    removed.set(route[position]);
    int[] shorter = Arrays.stream(route).filter(customer -> customer != route[position]).toArray();
    shortened.add(IntList.of(shorter));
    add(shorter, origin);
  }

  private void insertCheapest(Set<IntList> candidates, int customer) {
    if (run.deadline.hasPassed()) {
      return;
    }
    candidates.stream()
        .filter(route -> !route.contains(customer))
        .min(Comparator.comparingDouble(route -> tools.detour(route.toIntArray(), customer)))
        .ifPresent(route -> add(tools.insert(route.toIntArray(), customer), "cheapest-insertion"));
  }

  private void insertClosest(IntList route) {
    int[] longer = route.toIntArray();
    for (int customer : route.toIntArray()) {
      int closest = tools.neighbours(customer).findFirst().orElse(customer);
      if (!IntList.of(longer).contains(closest)) {
        longer = tools.insert(longer, closest);
      }
    }
    add(longer, "closest-insertion");
  }

  private void add(int[] route, String origin) {
    routes.add(tools.polish(route, run.deadline), origin);
  }

  private static int greatest(int[] route, IntToDoubleFunction score) {
    return IntStream.range(0, route.length)
        .boxed()
        .max(Comparator.comparingDouble(score::applyAsDouble))
        .orElseThrow();
  }
}
