package org.irpkit.matheuristic.internal.twostage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.heuristics.internal.toolbox.Toolbox;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.formulation.ArcFilter;

/** Arcs to near customers, to the supplier, and along the routes that the run has so far. */
final class NearArcs implements ArcFilter {
  private final BitSet[] joined;

  NearArcs(Run run, Toolbox tools, int nearest) {
    int customers = run.instance.customers();
    joined = new BitSet[customers + 1];
    Arrays.setAll(joined, site -> new BitSet());
    for (int customer = 1; customer <= customers; customer++) {
      joined[customer].set(Instance.SUPPLIER, nearest >= customers - 1 ? customers + 1 : 1);
      tools.neighbours(customer).limit(nearest).forEach(joined[customer]::set);
    }
    run.options.pool().ifPresent(pool -> pool.routes().forEach(route -> join(route.toArray())));
    run.incumbent.plan().ifPresent(plan -> routes(plan).forEach(this::join));
  }

  @Override
  public boolean admits(int from, int to) {
    return joined[from].get(to) || joined[to].get(from);
  }

  boolean admitsAll(Plan plan) {
    return routes(plan)
        .allMatch(
            route ->
                IntStream.range(1, route.length).allMatch(at -> admits(route[at - 1], route[at])));
  }

  private void join(int[] route) {
    for (int position = 1; position < route.length; position++) {
      joined[route[position - 1]].set(route[position]);
    }
  }

  private static Stream<int[]> routes(Plan plan) {
    return plan.routesByDay().stream().flatMap(List::stream).map(Route::customers);
  }
}
