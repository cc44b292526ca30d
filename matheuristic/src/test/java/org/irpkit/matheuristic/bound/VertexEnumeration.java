package org.irpkit.matheuristic.bound;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.irpkit.model.Checker;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Shortage;
import org.irpkit.model.Stop;
import org.irpkit.model.Verdict;

/**
 * The optimum for two customers and two days at any size of the quantities, in whole numbers and by
 * the checker alone. The checker's rules and costs are linear between the hyperplanes listed here,
 * so some best plan lies where four of them meet, and every such point is tried.
 */
final class VertexEnumeration {
  private static final int UNKNOWNS = 4;

  private final Instance instance;

  /**
   * Each has a coefficient for the deliveries (day, customer) = 11, 12, 21, 22, and then a side.
   */
  private final List<long[]> planes = new ArrayList<>();

  private final Set<List<Long>> tried = new HashSet<>();
  private double best = Double.POSITIVE_INFINITY;

  private VertexEnumeration(Instance instance) {
    this.instance = instance;
    long capacity = instance.vehicleCapacity();
    long stock = instance.initialLevel(0) + instance.production(0);
    add(0b0011, capacity, stock);
    add(0b1100, capacity);
    add(0b1111, stock + instance.production(1));
    for (int customer = 1; customer <= 2; customer++) {
      int first = 1 << (customer - 1);
      int second = first << 2;
      long initial = instance.initialLevel(customer);
      long minimum = instance.minimumLevel(customer);
      long maximum = instance.maximumLevel(customer);
      long ending = instance.endingLevel(customer).orElse(minimum);
      long early = instance.demand(customer, 0);
      long late = instance.demand(customer, 1);
      long[] marks = {maximum, minimum + late, ending + late};
      add(first, 0, capacity, maximum - initial, minimum + early - initial);
      add(second, 0, capacity);
      add(first | second, Arrays.stream(marks).map(mark -> mark + early - initial).toArray());
      if (instance.variant().shortage() == Shortage.LOST_SALES) {
        add(second, Arrays.stream(marks).map(mark -> mark - minimum).toArray());
      }
    }
  }

  /** Infinite if there is no plan. */
  static double optimum(Instance instance) {
    VertexEnumeration search = new VertexEnumeration(instance);
    search.choose(new long[UNKNOWNS][], 0, 0);
    return search.best;
  }

  private void add(int deliveries, long... sides) {
    Arrays.stream(sides)
        .distinct()
        .filter(side -> side >= 0)
        .forEach(
            side ->
                planes.add(
                    new long[] {
                      deliveries & 1,
                      deliveries >> 1 & 1,
                      deliveries >> 2 & 1,
                      deliveries >> 3,
                      side
                    }));
  }

  private void choose(long[][] chosen, int count, int from) {
    if (count == UNKNOWNS) {
      intersect(Arrays.stream(chosen).map(long[]::clone).toArray(long[][]::new));
      return;
    }
    for (int plane = from; plane < planes.size(); plane++) {
      chosen[count] = planes.get(plane);
      choose(chosen, count + 1, plane + 1);
    }
  }

  /** Gauss-Jordan. The rows are those of a network, so each pivot is 1 or -1. */
  private void intersect(long[][] rows) {
    for (int column = 0; column < UNKNOWNS; column++) {
      int pivot = column;
      while (pivot < UNKNOWNS && rows[pivot][column] == 0) {
        pivot++;
      }
      if (pivot == UNKNOWNS) {
        return;
      }
      long[] row = rows[pivot];
      rows[pivot] = rows[column];
      rows[column] = row;
      for (int other = 0; other < UNKNOWNS; other++) {
        long factor = other == column ? 0 : rows[other][column] * row[column];
        for (int entry = 0; entry <= UNKNOWNS; entry++) {
          rows[other][entry] -= factor * row[entry];
        }
      }
    }
    List<Long> point = new ArrayList<>();
    for (int column = 0; column < UNKNOWNS; column++) {
      point.add(rows[column][UNKNOWNS] * rows[column][column]);
    }
    if (point.stream().allMatch(amount -> amount >= 0 && amount <= instance.vehicleCapacity())
        && tried.add(point)) {
      for (List<Route> first : ways(point.get(0), point.get(1))) {
        for (List<Route> second : ways(point.get(2), point.get(3))) {
          Verdict verdict = Checker.check(instance, new Plan(List.of(first, second)));
          if (verdict.isFeasible()) {
            best = Math.min(best, verdict.costs().objective().doubleValue());
          }
        }
      }
    }
  }

  /** The shortest routes with and without each stop that delivers nothing. */
  private List<List<Route>> ways(long first, long second) {
    Stop one = new Stop(1, first);
    Stop two = new Stop(2, second);
    List<List<Route>> ways = new ArrayList<>();
    Stream.of(
            List.of(Route.of(one, two)),
            List.of(Route.of(two, one)),
            List.of(Route.of(one), Route.of(two)))
        .filter(routes -> routes.size() <= instance.vehicles())
        .filter(routes -> routes.get(0).load() <= instance.vehicleCapacity())
        .min(Comparator.comparing(this::length))
        .ifPresent(ways::add);
    if (first == 0 || second == 0) {
      ways.add(List.of(Route.of(first == 0 ? two : one)));
    }
    if (first == 0 && second == 0) {
      ways.addAll(List.of(List.of(Route.of(one)), List.of()));
    }
    return ways;
  }

  private BigDecimal length(List<Route> routes) {
    return Checker.check(instance, new Plan(List.of(routes))).costs().routing();
  }
}
