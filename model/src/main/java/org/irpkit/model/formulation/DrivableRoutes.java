package org.irpkit.model.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.RoutePool;
import org.irpkit.model.VehicleType;
import org.irpkit.model.internal.Drivable;
import org.jspecify.annotations.Nullable;

/**
 * {@link AllRoutes} where some orders cannot be driven: for every set of customers and every type,
 * the shortest order that the type can drive. Held and Karp's recursion keeps, for each set and
 * last customer, every path that no other beats in both length and time.
 */
final class DrivableRoutes {
  private final Instance instance;
  private final boolean hasShifts;
  private final double longestShift;

  /**
   * A path from the supplier. Leaving at a time {@code s ≤ latest}, its last service ends at {@code
   * max(s + work, earliestEnd)}.
   */
  private record Path(
      @Nullable Path before,
      int last,
      double length,
      double work,
      double earliestEnd,
      double latest) {
    int[] customers() {
      return before == null
          ? new int[0]
          : IntStream.concat(Arrays.stream(before.customers()), IntStream.of(last)).toArray();
    }
  }

  private DrivableRoutes(Instance instance) {
    this.instance = instance;
    hasShifts = instance.uses(Feature.MAXIMUM_DURATION);
    longestShift =
        instance.vehicleTypes().stream()
            .mapToDouble(VehicleType::maximumDuration)
            .max()
            .orElseThrow();
  }

  static List<RoutePool.Entry> of(Instance instance) {
    return new DrivableRoutes(instance).list();
  }

  private List<RoutePool.Entry> list() {
    double opens = instance.opens(Instance.SUPPLIER);
    // Bit c - 1 of a set stands for customer c.
    List<List<Path>> bySet = new ArrayList<>();
    bySet.add(List.of(new Path(null, Instance.SUPPLIER, 0, 0, opens, Double.POSITIVE_INFINITY)));
    List<RoutePool.Entry> routes = new ArrayList<>();
    for (int set = 1; set < 1 << instance.customers(); set++) {
      List<Path> paths = new ArrayList<>();
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int last = Integer.numberOfTrailingZeros(rest) + 1;
        paths.addAll(extendAll(bySet.get(set ^ Integer.lowestOneBit(rest)), last));
      }
      bySet.add(paths);
      routes.addAll(shortestByType(paths));
    }
    return routes;
  }

  private List<Path> extendAll(List<Path> shorter, int customer) {
    List<Path> kept = new ArrayList<>();
    for (Path before : shorter) {
      Path path = extend(before, customer);
      if (path != null && kept.stream().noneMatch(other -> beats(other, path))) {
        kept.removeIf(other -> beats(path, other));
        kept.add(path);
      }
    }
    return kept;
  }

  private @Nullable Path extend(Path path, int customer) {
    double travel = instance.travelTime(path.last(), customer);
    double closes = instance.closes(customer) + instance.timeTolerance();
    double start = Math.max(path.earliestEnd() + travel, instance.opens(customer));
    double service = instance.serviceTime(customer);
    double work = path.work() + travel + service;
    if (instance.isRoadClosed(path.last(), customer)
        || start > closes
        || work > longestShift + instance.timeTolerance()) {
      return null;
    }
    return new Path(
        path,
        customer,
        path.length() + instance.distance(path.last(), customer),
        work,
        start + service,
        Math.min(path.latest(), closes - path.work() - travel));
  }

  /** Where no shift is limited, a route may as well leave at once. */
  private boolean beats(Path one, Path other) {
    return one.length() <= other.length()
        && (!instance.hasTimeLimits() || one.earliestEnd() <= other.earliestEnd())
        && (!hasShifts || (one.work() <= other.work() && one.latest() >= other.latest()));
  }

  private List<RoutePool.Entry> shortestByType(List<Path> paths) {
    List<Path> sorted = paths.stream().sorted(Comparator.comparingDouble(this::length)).toList();
    return IntStream.range(0, instance.vehicleTypes().size())
        .boxed()
        .flatMap(
            type ->
                sorted.stream()
                    .filter(path -> Drivable.route(instance, path.customers(), type))
                    .findFirst()
                    .stream())
        .map(
            path ->
                new RoutePool.Entry(
                    Arrays.stream(path.customers()).boxed().toList(), length(path), "enumeration"))
        .distinct()
        .toList();
  }

  /** With the way back. */
  private double length(Path path) {
    return path.length() + instance.distance(path.last(), Instance.SUPPLIER);
  }
}
