package org.irpkit.heuristics.internal.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.irpkit.model.Instance;

/**
 * Cuts a giant tour into the cheapest routes, as a shortest path over its positions. Each layer of
 * the path takes O(n): the starts from which a route fits wait in a monotone queue, and those from
 * which it is overloaded share one running minimum. Not thread-safe.
 */
public final class LinearSplit {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Distances distances;
  private final long capacity;
  private final long[] load;

  /** A route over the positions from i up to j, exclusive, costs opening[i] + closing[j]. */
  private final double[] opening;

  private final double[] closing;
  private final int[] queue;

  public LinearSplit(Distances distances, long capacity) {
    this.distances = distances;
    this.capacity = capacity;
    load = new long[distances.sites()];
    opening = new double[distances.sites()];
    closing = new double[distances.sites()];
    queue = new int[distances.sites()];
  }

  /**
   * The cheapest routes, in the tour's order. Takes O(n), or O(n × vehicles) where the fleet binds.
   *
   * @param quantity by customer
   * @param penalty the price of a unit of overload; if it is infinite there may be no answer
   */
  public Optional<int[][]> split(int[] tour, long[] quantity, int vehicles, double penalty) {
    int size = tour.length;
    double driven = 0;
    for (int index = 0; index < size; index++) {
      driven += index == 0 ? 0 : distances.between(tour[index - 1], tour[index]);
      opening[index] = distances.between(Instance.SUPPLIER, tour[index]) - driven;
      closing[index + 1] = driven + distances.between(tour[index], Instance.SUPPLIER);
      load[index + 1] = load[index] + quantity[tour[index]];
    }
    double[] cost = new double[size + 1];
    int[] start = extend(cost, cost, penalty);
    if (cost[size] == NEVER) {
      return Optional.empty();
    }
    int routes = 0;
    for (int end = size; end > 0; end = start[end]) {
      routes++;
    }
    return routes <= vehicles
        ? Optional.of(cut(tour, Collections.nCopies(routes, start)))
        : splitAmong(tour, vehicles, penalty);
  }

  private Optional<int[][]> splitAmong(int[] tour, int vehicles, double penalty) {
    List<int[]> starts = new ArrayList<>();
    double[] cost = new double[tour.length + 1];
    Arrays.fill(cost, 1, cost.length, NEVER);
    double least = NEVER;
    int routes = 0;
    while (starts.size() < vehicles) {
      double[] extended = new double[cost.length];
      extended[0] = NEVER;
      starts.add(extend(cost, extended, penalty));
      cost = extended;
      if (cost[tour.length] < least) {
        least = cost[tour.length];
        routes = starts.size();
      }
    }
    return routes == 0 ? Optional.empty() : Optional.of(cut(tour, starts.subList(0, routes)));
  }

  /** Adds a route to each path, and returns where the last route starts, by its end. */
  private int[] extend(double[] cost, double[] extended, double penalty) {
    int[] start = new int[cost.length];
    int head = 0;
    int tail = 0;
    int firstFitting = 0;
    int overloaded = -1;
    for (int end = 1; end < cost.length; end++) {
      while (tail > head && opened(cost, queue[tail - 1]) > opened(cost, end - 1)) {
        tail--;
      }
      queue[tail++] = end - 1;
      for (; load[end] - load[firstFitting] > capacity; firstFitting++) {
        head += queue[head] == firstFitting ? 1 : 0;
        if (overloaded < 0
            || opened(cost, firstFitting)
                < opened(cost, overloaded) + penalty * (load[firstFitting] - load[overloaded])) {
          overloaded = firstFitting;
        }
      }
      double least = NEVER;
      if (head < tail) {
        start[end] = queue[head];
        least = opened(cost, queue[head]);
      }
      if (overloaded >= 0) {
        double value =
            opened(cost, overloaded) + penalty * (load[end] - load[overloaded] - capacity);
        if (value < least) {
          start[end] = overloaded;
          least = value;
        }
      }
      extended[end] = least + closing[end];
    }
    return start;
  }

  private double opened(double[] cost, int start) {
    return cost[start] + opening[start];
  }

  private static int[][] cut(int[] tour, List<int[]> starts) {
    int[][] routes = new int[starts.size()][];
    int end = tour.length;
    for (int route = routes.length - 1; route >= 0; route--) {
      int start = starts.get(route)[end];
      routes[route] = Arrays.copyOfRange(tour, start, end);
      end = start;
    }
    return routes;
  }
}
