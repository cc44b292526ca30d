package org.irpkit.heuristics.internal.population;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.anneal.Scales;
import org.irpkit.heuristics.internal.state.FlatInstance;

/**
 * An order in which greedy insertion builds compact routes: from the edge of the map inwards, in
 * groups of neighbours that about fill a vehicle. In random order, the first customers would spread
 * every route over the whole map.
 */
final class Territories {
  /** The share of a vehicle that a group fills. The better of two trials on 2,000 customers. */
  private static final double FILL = 0.95;

  /**
   * What a customer's distance from the supplier counts against its distance from the group's
   * first, so that a group stretches along the way home. From the same trials.
   */
  private static final double HOMEWARD = 0.5;

  private Territories() {}

  /** Lists all customers. In a group, those that must be visited most often set the days. */
  static int[] order(FlatInstance problem, Scales scales) {
    int customers = problem.customers;
    double[] cover = new double[customers + 1];
    Arrays.setAll(cover, customer -> customer == 0 ? 0 : daysOfCover(problem, customer));
    double period = Arrays.stream(cover).sorted().toArray()[1 + customers / 4];
    double dailyLoad = FILL * (double) problem.capacity / period;
    int[] firsts = IntStream.rangeClosed(1, customers).toArray();
    IntArrays.mergeSort(firsts, (a, b) -> Double.compare(scales.away(b), scales.away(a)));
    int[] order = new int[customers];
    boolean[] taken = new boolean[customers + 1];
    int count = 0;
    for (int first : firsts) {
      if (taken[first]) {
        continue;
      }
      int start = count;
      double load = problem.meanDemand(first);
      taken[first] = true;
      order[count++] = first;
      for (int other : candidates(problem, scales, first, taken)) {
        load += problem.meanDemand(other);
        if (load > dailyLoad) {
          break;
        }
        taken[other] = true;
        order[count++] = other;
      }
      IntArrays.mergeSort(order, start, count, (a, b) -> Double.compare(cover[a], cover[b]));
    }
    return order;
  }

  private static int[] candidates(FlatInstance problem, Scales scales, int first, boolean[] taken) {
    double[] from = problem.geometry.from[first];
    int[] free =
        Arrays.stream(problem.geometry.neighbours[first]).filter(other -> !taken[other]).toArray();
    IntArrays.mergeSort(
        free,
        (a, b) ->
            Double.compare(
                from[a] + HOMEWARD * scales.away(a), from[b] + HOMEWARD * scales.away(b)));
    return free;
  }

  /** The whole days that a full tank lasts, from 1 to the horizon. */
  private static double daysOfCover(FlatInstance problem, int customer) {
    double demand = problem.meanDemand(customer);
    long tank = problem.instance.maximumLevel(customer) - problem.instance.minimumLevel(customer);
    return demand <= 0
        ? problem.days
        : Math.max(1, Math.min(problem.days, Math.floor((double) tank / demand)));
  }
}
