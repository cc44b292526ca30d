package org.irpkit.matheuristic.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.model.Checker;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Plan;
import org.irpkit.model.Policy;
import org.irpkit.model.Route;
import org.irpkit.model.Shortage;
import org.irpkit.model.Site;
import org.irpkit.model.Stop;
import org.irpkit.model.Variant;
import org.irpkit.model.Verdict;
import org.irpkit.model.Violation;
import org.irpkit.model.testing.TinyInstances;

/** Every feasible plan of a tiny instance, by enumeration and the checker alone. */
final class BruteForce {
  private BruteForce() {}

  /** A tiny instance under random rules; every fifth has the logistic ratio. */
  static Instance randomInstance(long seed, int customers, int days) {
    Instance instance = TinyInstances.random(seed, customers, days, seed % 3 != 0);
    if (seed % 5 == 0) {
      Policy policy = seed % 10 == 0 ? Policy.ORDER_UP_TO : Policy.MAXIMUM_LEVEL;
      return instance.withVariant(
          Variant.STANDARD.withObjective(Objective.LOGISTIC_RATIO).withPolicy(policy));
    }
    return seed % 5 == 1
        ? instance.withVariant(Variant.STANDARD.withInitialStockCharged(true))
        : TinyInstances.withRandomRules(instance, seed);
  }

  /**
   * The optimum by dynamic programming over the sites' net levels; infinite if there is no plan.
   */
  static double optimum(Instance instance) {
    Map<List<Long>, Plan> best = Map.of(List.of(), new Plan(List.of()));
    List<List<Route>> choices = days(instance);
    for (int day = 0; day < instance.days(); day++) {
      Instance prefix = firstDays(instance, day + 1);
      Map<List<Long>, Plan> next = new HashMap<>();
      Map<List<Long>, Double> cost = new HashMap<>();
      for (Plan plan : best.values()) {
        for (List<Route> routes : choices) {
          Plan longer =
              new Plan(Stream.concat(plan.routesByDay().stream(), Stream.of(routes)).toList());
          Verdict verdict = Checker.check(prefix, longer);
          if (verdict.violations().stream()
              .allMatch(fault -> fault.kind() == Violation.Kind.UNDEFINED_RATIO)) {
            List<Long> state = state(instance, verdict, day);
            double value =
                (instance.variant().objective() == Objective.COST
                        ? verdict.costs().total()
                        : verdict.costs().routing())
                    .doubleValue();
            if (value < cost.getOrDefault(state, Double.POSITIVE_INFINITY)) {
              cost.put(state, value);
              next.put(state, longer);
            }
          }
        }
      }
      best = next;
    }
    return best.values().stream()
        .map(plan -> Checker.check(instance, plan))
        .filter(Verdict::isFeasible)
        .mapToDouble(verdict -> verdict.costs().objective().doubleValue())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Feasible plans by random trial, day by day, with stops that deliver nothing among them. */
  static List<Plan> randomPlans(Instance instance, long seed, int attempts) {
    Random random = new Random(seed);
    List<Instance> prefixes =
        IntStream.rangeClosed(1, instance.days())
            .mapToObj(days -> firstDays(instance, days))
            .toList();
    List<Plan> plans = new ArrayList<>();
    for (int attempt = 0; attempt < attempts; attempt++) {
      List<List<Route>> days = new ArrayList<>();
      long[] net =
          IntStream.rangeClosed(0, instance.customers())
              .mapToLong(instance::initialLevel)
              .toArray();
      for (int trial = 0; trial < 40 && days.size() < instance.days(); trial++) {
        int day = days.size();
        days.add(randomDay(instance, day, net, random));
        Verdict verdict = Checker.check(prefixes.get(day), new Plan(days));
        if (verdict.isFeasible()) {
          List<Long> state = state(instance, verdict, day);
          Arrays.setAll(net, state::get);
        } else {
          days.remove(day);
        }
      }
      if (days.size() == instance.days()) {
        plans.add(new Plan(days));
      }
    }
    return plans;
  }

  private static List<Route> randomDay(Instance instance, int day, long[] net, Random random) {
    List<List<Stop>> routes =
        Stream.<List<Stop>>generate(ArrayList::new)
            .limit(1 + random.nextInt(instance.vehicles()))
            .toList();
    for (int customer = 1; customer <= instance.customers(); customer++) {
      long room = instance.maximumLevel(customer) - net[customer];
      long need =
          Math.max(
              0, instance.minimumLevel(customer) + instance.demand(customer, day) - net[customer]);
      if (random.nextInt(8) < (need > 0 ? 7 : 2)) {
        int kind = instance.variant().policy() == Policy.ORDER_UP_TO ? 0 : random.nextInt(3);
        List<Stop> stops = routes.get(random.nextInt(routes.size()));
        stops.add(
            random.nextInt(stops.size() + 1),
            new Stop(customer, kind == 0 ? room : kind == 1 ? need : random.nextLong(room + 1)));
      }
    }
    return routes.stream().map(Route::new).toList();
  }

  private static List<Long> state(Instance instance, Verdict verdict, int day) {
    boolean backlog = instance.variant().shortage() == Shortage.BACKORDERS;
    return IntStream.rangeClosed(0, instance.customers())
        .mapToObj(site -> verdict.level(site, day) - (backlog ? verdict.shortage(site, day) : 0))
        .toList();
  }

  /** The shortest routes for each way to serve two customers on a day. */
  private static List<List<Route>> days(Instance instance) {
    assertThat(instance.customers()).isEqualTo(2);
    List<List<Route>> days = new ArrayList<>(List.of(List.of()));
    for (long first = 0; first <= instance.vehicleCapacity(); first++) {
      Stop one = new Stop(1, first);
      days.add(List.of(Route.of(one)));
      days.add(List.of(Route.of(new Stop(2, first))));
      for (long second = 0; second <= instance.vehicleCapacity(); second++) {
        Stop two = new Stop(2, second);
        Stream.of(
                List.of(Route.of(one, two)),
                List.of(Route.of(two, one)),
                List.of(Route.of(one), Route.of(two)))
            .filter(
                routes ->
                    routes.size() <= instance.vehicles()
                        && routes.get(0).load() <= instance.vehicleCapacity())
            .min(
                Comparator.comparing(
                    routes -> Checker.check(instance, new Plan(List.of(routes))).costs().routing()))
            .ifPresent(days::add);
      }
    }
    return days;
  }

  private static Instance firstDays(Instance instance, int days) {
    if (days == instance.days()) {
      return instance;
    }
    int sites = instance.customers() + 1;
    double[][] distances = new double[sites][];
    Arrays.setAll(
        distances,
        from -> IntStream.range(0, sites).mapToDouble(to -> instance.distance(from, to)).toArray());
    Instance.Builder builder =
        Instance.builder()
            .days(days)
            .fleet(instance.vehicles(), instance.vehicleCapacity())
            .variant(instance.variant())
            .distances(distances);
    builder.supplier(
        Site.supplier(IntStream.range(0, days).mapToLong(instance::production).toArray())
            .initialLevel(instance.initialLevel(0))
            .holdingCost(instance.holdingCost(0)));
    for (int site = 1; site < sites; site++) {
      int customer = site;
      builder.customer(
          Site.customer(
                  instance.maximumLevel(site),
                  IntStream.range(0, days)
                      .mapToLong(day -> instance.demand(customer, day))
                      .toArray())
              .minimumLevel(instance.minimumLevel(site))
              .initialLevel(instance.initialLevel(site))
              .holdingCost(instance.holdingCost(site))
              .shortageCost(instance.shortageCost(site)));
    }
    return builder.build();
  }
}
