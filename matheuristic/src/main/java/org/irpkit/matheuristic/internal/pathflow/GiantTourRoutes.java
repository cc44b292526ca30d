package org.irpkit.matheuristic.internal.pathflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.heuristics.internal.toolbox.Toolbox;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;

/**
 * Vadseth et al., Algorithm 1: the first routes, by splitting a giant tour in several ways. Split k
 * starts at one of the five customers nearest to the supplier, and gives each customer the share
 * {@code first - k * step} of its maximum level.
 *
 * @param paper whether a split keeps to the fleet wherever it can, and its routes to the tour's
 *     order
 */
public record GiantTourRoutes(int splits, double first, double step, boolean paper) {
  private static final int STARTS = 5;

  /**
   * The routes of each split, from the shortest routes to the longest.
   *
   * @param anywhere whether the splits start at random customers instead
   */
  List<int[][]> split(Run run, Toolbox tools, boolean anywhere) {
    Instance instance = run.instance;
    // The tour must leave time for the MIPs, however large the instance.
    Deadline deadline = run.share(run.deadline.remainingSeconds() / 10).start();
    int[] tour = tools.giantTour(deadline);
    List<Integer> starts =
        IntStream.range(0, tour.length)
            .boxed()
            .sorted(
                Comparator.comparingDouble(at -> instance.distance(Instance.SUPPLIER, tour[at])))
            .limit(STARTS)
            .toList();
    int fleet = paper ? Math.min(instance.vehicles(), tour.length) : tour.length;
    List<int[][]> all = new ArrayList<>();
    for (int round = 0; round < splits && !run.deadline.hasPassed(); round++) {
      int start = anywhere ? tools.draw(tour.length) : starts.get(round % starts.size());
      int[] sequence =
          IntStream.range(0, tour.length).map(at -> tour[(start + at) % tour.length]).toArray();
      long[] demand = demand(instance, Math.max(0, first - round * step));
      int[][] cut =
          tools
              .split(sequence, demand, fleet)
              .or(() -> tools.split(sequence, demand, tour.length))
              .orElseThrow();
      if (!paper) {
        Arrays.setAll(cut, route -> tools.polish(cut[route], deadline));
      }
      all.add(cut);
    }
    return all;
  }

  /**
   * The plan that drives on every day the first split that fits the fleet, and delivers nothing.
   */
  static Plan everyDay(Instance instance, List<int[][]> splits) {
    int[][] routes =
        splits.stream()
            .filter(split -> split.length <= instance.vehicles())
            .findFirst()
            .orElse(new int[0][]);
    return new Plan(
        Collections.nCopies(
            instance.days(), Toolbox.loaded(routes, new long[instance.customers() + 1])));
  }

  private static long[] demand(Instance instance, double share) {
    long[] demand = new long[instance.customers() + 1];
    for (int customer = 1; customer < demand.length; customer++) {
      demand[customer] =
          Math.min(
              instance.vehicleCapacity(),
              Math.round(share * (double) instance.maximumLevel(customer)));
    }
    return demand;
  }
}
