package org.irpkit.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.irpkit.model.Checker;
import org.irpkit.model.Costs;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Plan;
import org.irpkit.model.Policy;
import org.irpkit.model.Route;
import org.irpkit.model.Shortage;
import org.irpkit.model.Site;
import org.irpkit.model.Variant;
import org.irpkit.model.Verdict;
import org.irpkit.model.Violation;
import org.irpkit.model.testing.TinyInstances;

/** The DS operator against a dynamic program that tries every quantity at every position. */
class DeliverySchedulerTest {
  private static final double HARD = Double.POSITIVE_INFINITY;
  private static final int CUSTOMER = 1;

  @Property(seed = "1", tries = 4000)
  void equalsBruteForce(@ForAll("seeds") long seed) {
    compare(instance(seed), seed, HARD, 0);
  }

  @Property(seed = "2", tries = 12000)
  void equalsBruteForceUnderEachVariant(@ForAll("seeds") long seed) {
    compare(TinyInstances.withRandomRules(instance(seed), seed), seed, HARD, 0);
  }

  @Property(seed = "3", tries = 8000)
  void equalsBruteForceWithPricedOverload(@ForAll("seeds") long seed) {
    Instance ample =
        instance(seed).toBuilder().supplier(Site.supplier(100).holdingCost(0.7)).build();
    compare(
        TinyInstances.withRandomRules(ample, seed), seed, 0.25 + Math.floorMod(seed, 23) / 2.0, 0);
  }

  @Property(seed = "4", tries = 2000)
  void equalsBruteForceWithRewardedDeliveries(@ForAll("seeds") long seed) {
    Variant ratio =
        Variant.STANDARD
            .withObjective(Objective.LOGISTIC_RATIO)
            .withPolicy(Policy.values()[Math.floorMod(seed, 2)]);
    compare(instance(seed).withVariant(ratio), seed, HARD, Math.floorMod(seed, 13) / 2.0);
  }

  @Property(seed = "5", tries = 1000)
  void aPriceIsTheChangeThatFollowsAndUndoReturnsToTheMark(@ForAll("seeds") long seed) {
    Instance instance = TinyInstances.withRandomRules(instance(seed), seed);
    DeliveryScheduler scheduler = new DeliveryScheduler(instance);
    scheduler.setOverloadPrice(3);
    scheduler.load(RandomPlans.of(instance, seed, 0.6));
    Plan loaded = scheduler.plan();
    double cost = scheduler.cost();
    double removal = scheduler.priceOfRemoval(CUSTOMER);
    assertThat(scheduler.plan()).isEqualTo(loaded);

    scheduler.remove(CUSTOMER);
    Plan removed = scheduler.plan();
    assertThat(
            removed.routesByDay().stream()
                .flatMap(List::stream)
                .flatMap(route -> route.stops().stream()))
        .noneMatch(stop -> stop.customer() == CUSTOMER);
    assertThat(scheduler.isServed(CUSTOMER))
        .isEqualTo(
            Checker.check(instance, removed).violations().stream()
                .noneMatch(violation -> violation.customer() == CUSTOMER));
    DeliveryScheduler fresh = new DeliveryScheduler(instance);
    fresh.setOverloadPrice(3);
    fresh.load(removed);
    assertThat(cost + removal)
        .isCloseTo(fresh.cost(), within(1e-7))
        .isCloseTo(scheduler.cost(), within(1e-7));

    double insertion = scheduler.priceOfRescheduling(CUSTOMER);
    assertThat(scheduler.plan()).isEqualTo(removed);
    assertThat(scheduler.reschedule(CUSTOMER)).isEqualTo(insertion < HARD);
    assertThat(scheduler.cost())
        .isCloseTo(cost + removal + (insertion < HARD ? insertion : 0), within(1e-7));

    scheduler.undo();
    assertThat(scheduler.plan()).isEqualTo(loaded);
    assertThat(scheduler.cost()).isCloseTo(cost, within(1e-7));
    scheduler.remove(CUSTOMER);
    scheduler.mark();
    scheduler.remove(CUSTOMER + 1);
    scheduler.undo();
    assertThat(scheduler.plan()).isEqualTo(removed);
  }

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  private static Instance instance(long seed) {
    return TinyInstances.random(seed, 4, 1 + Math.floorMod(seed >> 8, 7), (seed & 16) == 0);
  }

  private static void compare(Instance instance, long seed, double overloadPrice, double reward) {
    Plan plan = RandomPlans.of(instance, seed, 0.6);
    Plan others = without(plan);
    DeliveryScheduler scheduler = new DeliveryScheduler(instance);
    scheduler.setOverloadPrice(overloadPrice);
    scheduler.setDeliveryReward(reward);
    scheduler.load(plan);
    Plan loaded = scheduler.plan();
    double best = bruteForce(instance, others, overloadPrice, reward);

    assertThat(scheduler.reschedule(CUSTOMER)).isEqualTo(best < HARD);

    if (best == HARD) {
      assertThat(scheduler.plan()).isEqualTo(loaded);
      return;
    }
    Verdict verdict = Checker.check(instance, scheduler.plan());
    assertThat(verdict.violations())
        .noneMatch(
            violation ->
                violation.customer() == CUSTOMER
                    || violation.kind() == Violation.Kind.SUPPLIER_STOCK);
    Verdict before = Checker.check(instance, others);
    double added =
        price(instance, scheduler.plan(), verdict, overloadPrice, reward)
            - price(instance, others, before, overloadPrice, reward);
    assertThat(added + stockCost(instance, before)).isCloseTo(best, within(1e-7));
  }

  private static double price(
      Instance instance, Plan plan, Verdict verdict, double overloadPrice, double reward) {
    long overload =
        plan.routesByDay().stream()
            .flatMap(List::stream)
            .mapToLong(route -> Math.max(0, route.load() - instance.vehicleCapacity()))
            .sum();
    Costs costs = verdict.costs();
    return (countsStock(instance) ? costs.total() : costs.routing()).doubleValue()
        - reward * costs.delivered().doubleValue()
        + (overload == 0 ? 0 : overloadPrice * overload);
  }

  private static double stockCost(Instance instance, Verdict verdict) {
    double cost = 0;
    for (int day = 0; countsStock(instance) && day < instance.days(); day++) {
      cost +=
          verdict.level(CUSTOMER, day) * instance.holdingCost(CUSTOMER)
              + verdict.shortage(CUSTOMER, day) * instance.shortageCost(CUSTOMER);
    }
    return cost;
  }

  private static boolean countsStock(Instance instance) {
    return instance.variant().objective() == Objective.COST;
  }

  private static Plan without(Plan plan) {
    return new Plan(
        plan.routesByDay().stream()
            .map(
                routes ->
                    routes.stream()
                        .map(
                            route ->
                                new Route(
                                    route.stops().stream()
                                        .filter(stop -> stop.customer() != CUSTOMER)
                                        .toList()))
                        .toList())
            .toList());
  }

  private record State(long level, long sent) {}

  private static double bruteForce(
      Instance instance, Plan others, double overloadPrice, double reward) {
    Verdict base = Checker.check(instance, others);
    long minimum = instance.minimumLevel(CUSTOMER);
    Shortage rule = instance.variant().shortage();
    Map<State, Double> states = Map.of(new State(instance.initialLevel(CUSTOMER), 0), 0.0);
    for (int day = 0; day < instance.days(); day++) {
      Map<State, Double> next = new HashMap<>();
      for (Map.Entry<State, Double> entry : states.entrySet()) {
        long free = instance.maximumLevel(CUSTOMER) - entry.getKey().level();
        for (long quantity = 0; quantity <= free; quantity++) {
          boolean mayVisit =
              quantity == free || instance.variant().policy() == Policy.MAXIMUM_LEVEL;
          double visit =
              mayVisit ? visitCost(instance, others.routes(day), quantity, overloadPrice) : HARD;
          double cost =
              entry.getValue() + (quantity == 0 ? Math.min(0, visit) : visit) - reward * quantity;
          long sent = entry.getKey().sent() + quantity;
          long level = entry.getKey().level() + quantity - instance.demand(CUSTOMER, day);
          long missing = Math.max(0, minimum - level);
          if (countsStock(instance)) {
            cost +=
                (level + missing) * instance.holdingCost(CUSTOMER)
                    + missing * instance.shortageCost(CUSTOMER)
                    - sent * instance.holdingCost(0);
          }
          if (sent <= base.level(0, day) && (missing == 0 || rule != Shortage.FORBIDDEN)) {
            next.merge(
                new State(rule == Shortage.LOST_SALES ? level + missing : level, sent),
                cost,
                Math::min);
          }
        }
      }
      states = next;
    }
    long ending = instance.endingLevel(CUSTOMER).orElse(Long.MIN_VALUE);
    return states.entrySet().stream()
        .filter(entry -> entry.getKey().level() >= ending)
        .mapToDouble(Map.Entry::getValue)
        .min()
        .orElse(HARD);
  }

  private static double visitCost(
      Instance instance, List<Route> routes, long quantity, double overloadPrice) {
    double best = HARD;
    for (Route route : routes) {
      long over = route.load() + quantity - instance.vehicleCapacity();
      int[] stops = route.customers();
      for (int position = 0; position <= stops.length; position++) {
        int from = position == 0 ? 0 : stops[position - 1];
        int to = position == stops.length ? 0 : stops[position];
        double detour =
            instance.distance(from, CUSTOMER)
                + instance.distance(CUSTOMER, to)
                - instance.distance(from, to);
        best = Math.min(best, detour + (over > 0 ? overloadPrice * over : 0));
      }
    }
    return best;
  }
}
