package org.irpkit.model.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.irpkit.model.Checker;
import org.irpkit.model.Costs;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Shortage;
import org.irpkit.model.Stop;
import org.irpkit.model.Verdict;
import org.irpkit.model.Violation.Kind;

/**
 * The optimum of a tiny instance under any rules, by trying every route, type and quantity. It
 * knows no rule itself: it asks the checker about plans whose later days are still empty.
 */
public final class Enumeration {
  /** What depends on earlier days, and so cannot be judged from one day's routes. */
  private static final Set<Kind> OF_STOCK =
      EnumSet.of(
          Kind.MAXIMUM_LEVEL,
          Kind.MINIMUM_LEVEL,
          Kind.ENDING_LEVEL,
          Kind.ORDER_UP_TO,
          Kind.SUPPLIER_STOCK,
          Kind.SUPPLIER_MAXIMUM_LEVEL,
          Kind.UNDEFINED_RATIO);

  private static final long NO_VISIT = -1;

  private final Instance instance;

  private record Partial(Plan plan, double cost, List<Long> stocks) {}

  private Enumeration(Instance instance) {
    this.instance = instance;
  }

  /** A best plan; empty if there is no feasible one. */
  public static Optional<Plan> optimum(Instance instance) {
    return new Enumeration(instance).solve();
  }

  private Optional<Plan> solve() {
    List<Long> initial =
        IntStream.rangeClosed(0, instance.customers()).mapToObj(instance::initialLevel).toList();
    Collection<Partial> best = List.of(new Partial(Plan.empty(instance.days()), 0, initial));
    for (int day = 0; day < instance.days(); day++) {
      best = extend(best, day);
    }
    return best.stream()
        .map(Partial::plan)
        .filter(plan -> Checker.check(instance, plan).isFeasible())
        .min(Comparator.comparing(plan -> Checker.check(instance, plan).costs().objective()));
  }

  /**
   * Keeps the cheapest way to each list of stocks. Equal stocks cost the same on the empty days.
   */
  private Collection<Partial> extend(Collection<Partial> partials, int day) {
    Map<List<Long>, Optional<List<Route>>> routings = new HashMap<>();
    Map<List<Long>, Partial> next = new LinkedHashMap<>();
    for (Partial partial : partials) {
      for (List<Long> quantities : deliveries(partial.stocks)) {
        routings
            .computeIfAbsent(quantities, key -> cheapestRoutes(day, key))
            .flatMap(routes -> judge(with(partial.plan, day, routes), day))
            .ifPresent(
                longer ->
                    next.merge(
                        longer.stocks,
                        longer,
                        (one, other) -> one.cost <= other.cost ? one : other));
      }
    }
    return next.values();
  }

  private Optional<Partial> judge(Plan plan, int day) {
    Verdict verdict = Checker.check(instance, plan);
    if (verdict.violations().stream().anyMatch(fault -> fault.day() == day)) {
      return Optional.empty();
    }
    boolean backlog = instance.variant().shortage() == Shortage.BACKORDERS;
    List<Long> stocks =
        IntStream.rangeClosed(0, instance.customers())
            .mapToObj(
                site -> verdict.level(site, day) - (backlog ? verdict.shortage(site, day) : 0))
            .toList();
    Costs costs = verdict.costs();
    return Optional.of(
        new Partial(
            plan,
            (instance.variant().objective() == Objective.COST ? costs.total() : costs.routing())
                .doubleValue(),
            stocks));
  }

  private List<List<Long>> deliveries(List<Long> stocks) {
    List<List<Long>> all = List.of(List.of());
    for (int customer = 1; customer <= instance.customers(); customer++) {
      long most =
          Math.min(
              instance.vehicleCapacity(), instance.maximumLevel(customer) - stocks.get(customer));
      all =
          all.stream()
              .flatMap(
                  head ->
                      LongStream.rangeClosed(NO_VISIT, most)
                          .mapToObj(
                              quantity ->
                                  Stream.concat(head.stream(), Stream.of(quantity)).toList()))
              .toList();
    }
    return all;
  }

  private Optional<List<Route>> cheapestRoutes(int day, List<Long> quantities) {
    List<List<Route>> all = List.of(List.of());
    for (int index = 0; index < quantities.size(); index++) {
      Stop stop = new Stop(index + 1, quantities.get(index));
      all =
          stop.quantity() == NO_VISIT
              ? all
              : all.stream().flatMap(routes -> insertions(routes, stop).stream()).toList();
    }
    List<Route> best = null;
    BigDecimal least = null;
    for (List<Route> routes : all) {
      Verdict verdict = Checker.check(instance, with(Plan.empty(instance.days()), day, routes));
      if (verdict.violations().stream()
              .allMatch(fault -> fault.day() != day || OF_STOCK.contains(fault.kind()))
          && (least == null || verdict.costs().routing().compareTo(least) < 0)) {
        least = verdict.costs().routing();
        best = routes;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The stop at each place of each route, and alone on each type. */
  private List<List<Route>> insertions(List<Route> routes, Stop stop) {
    List<List<Route>> all = new ArrayList<>();
    for (int index = 0; index < routes.size(); index++) {
      Route route = routes.get(index);
      for (int place = 0;
          place <= route.stops().size()
              && route.load() + stop.quantity() <= instance.vehicleCapacity();
          place++) {
        List<Stop> stops = new ArrayList<>(route.stops());
        stops.add(place, stop);
        List<Route> changed = new ArrayList<>(routes);
        changed.set(index, new Route(stops, route.vehicleType()));
        all.add(changed);
      }
    }
    for (int type = 0;
        routes.size() < instance.vehicles() && type < instance.vehicleTypes().size();
        type++) {
      all.add(
          Stream.concat(routes.stream(), Stream.of(Route.of(stop).withVehicleType(type))).toList());
    }
    return all;
  }

  private static Plan with(Plan plan, int day, List<Route> routes) {
    List<List<Route>> days = new ArrayList<>(plan.routesByDay());
    days.set(day, routes);
    return new Plan(days);
  }
}
