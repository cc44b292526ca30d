package org.irpkit.matheuristic.internal.pathflow;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.genetic.DayRouter;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.heuristics.internal.routing.LinearSplit;
import org.irpkit.heuristics.internal.routing.Sequences;
import org.irpkit.heuristics.internal.routing.TourSearch;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.RoutePool;

/**
 * Vadseth et al., Algorithm 1: the first routes, by splitting a giant tour in several ways. Split k
 * starts at one of the five customers nearest to the supplier, and gives each customer the share
 * {@code first - k * step} of its maximum level.
 */
public record GiantTourRoutes(int splits, double first, double step) {
  private static final int STARTS = 5;
  private static final int KICKS_PER_CUSTOMER = 10;

  /** Adds the routes, and returns a plan that drives a split which fits the fleet on every day. */
  Plan addTo(RoutePool routes, Run run, DayRouter router) {
    Instance instance = run.instance;
    int[] customers = IntStream.rangeClosed(1, instance.customers()).toArray();
    // The tour must leave time for the MIPs, however large the instance.
    Deadline deadline = run.share(run.deadline.remainingSeconds() / 10).start();
    int[] tour =
        new TourSearch(router.distances)
            .improveCycle(
                customers, (long) KICKS_PER_CUSTOMER * customers.length, deadline, run.random);
    List<Integer> starts =
        IntStream.range(0, tour.length)
            .boxed()
            .sorted(
                Comparator.comparingDouble(at -> instance.distance(Instance.SUPPLIER, tour[at])))
            .limit(STARTS)
            .toList();
    LinearSplit split = new LinearSplit(router.distances, instance.vehicleCapacity());
    Plan everyDay = Plan.empty(instance.days());
    for (int round = 0; round < splits && !run.deadline.hasPassed(); round++) {
      int start = starts.get(round % starts.size());
      int[] sequence =
          IntStream.range(0, tour.length).map(at -> tour[(start + at) % tour.length]).toArray();
      double share = Math.max(0, first - round * step);
      long[] demand = new long[tour.length + 1];
      for (int customer : customers) {
        demand[customer] =
            Math.min(
                instance.vehicleCapacity(),
                Math.round(share * (double) instance.maximumLevel(customer)));
      }
      int[][] cut =
          split.split(sequence, demand, tour.length, Double.POSITIVE_INFINITY).orElseThrow();
      int[][] polished = router.polish(cut, 1, deadline, run.random);
      Arrays.stream(polished).forEach(route -> routes.add(route, "split"));
      if (polished.length <= instance.vehicles() && everyDay.routes(0).isEmpty()) {
        everyDay =
            new Plan(Collections.nCopies(instance.days(), Sequences.toRoutes(polished, demand)));
      }
    }
    return everyDay;
  }
}
