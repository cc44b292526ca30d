package org.irpkit.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.irpkit.model.Checker;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.Variant;
import org.irpkit.model.Verdict;
import org.irpkit.model.testing.TinyInstances;

/** The quantity flow against trying every quantity at every stop. */
class QuantityFlowTest {
  @Property(seed = "1", tries = 400)
  void equalsBruteForce(@ForAll("seeds") long seed) {
    compare(instance(seed), seed);
  }

  @Property(seed = "2", tries = 1200)
  void equalsBruteForceUnderEachVariant(@ForAll("seeds") long seed) {
    compare(TinyInstances.withRandomRules(instance(seed), seed), seed);
  }

  @Property(seed = "3", tries = 200)
  void deliversTheMostUnderTheLogisticRatio(@ForAll("seeds") long seed) {
    compare(
        instance(seed).withVariant(Variant.STANDARD.withObjective(Objective.LOGISTIC_RATIO)), seed);
  }

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  private static Instance instance(long seed) {
    return (seed & 1) == 0
        ? TinyInstances.random(seed, 2, 3, true)
        : TinyInstances.random(seed, 3, 2, true);
  }

  private static void compare(Instance instance, long seed) {
    Plan routes = RandomPlans.of(instance, seed, 0.55);
    double best =
        bruteForce(instance, routes, new long[instance.days()][instance.customers() + 1], 0);

    double found =
        new QuantityFlow(instance)
            .optimize(routes)
            .map(plan -> objective(instance, plan))
            .orElse(Double.POSITIVE_INFINITY);

    assertThat(found).isCloseTo(best, within(1e-9));
  }

  private static double objective(Instance instance, Plan plan) {
    Verdict verdict = Checker.check(instance, plan);
    return verdict.isFeasible()
        ? verdict.costs().objective().doubleValue()
        : Double.POSITIVE_INFINITY;
  }

  private static double bruteForce(Instance instance, Plan routes, long[][] quantities, int cell) {
    int day = cell / instance.customers();
    int customer = 1 + cell % instance.customers();
    if (day == instance.days()) {
      return objective(
          instance,
          new Plan(
              IntStream.range(0, day)
                  .mapToObj(index -> filled(routes.routes(index), quantities[index]))
                  .toList()));
    }
    boolean visited =
        routes.routes(day).stream()
            .flatMap(route -> route.stops().stream())
            .anyMatch(stop -> stop.customer() == customer);
    long most = instance.maximumLevel(customer) - instance.initialLevel(customer);
    for (int earlier = 0; earlier < day; earlier++) {
      most += instance.demand(customer, earlier) - quantities[earlier][customer];
    }
    double best = Double.POSITIVE_INFINITY;
    for (long quantity = 0; quantity <= (visited ? most : 0); quantity++) {
      quantities[day][customer] = quantity;
      best = Math.min(best, bruteForce(instance, routes, quantities, cell + 1));
    }
    return best;
  }

  private static List<Route> filled(List<Route> routes, long[] quantities) {
    return routes.stream()
        .map(
            route ->
                new Route(
                    route.stops().stream()
                        .map(stop -> new Stop(stop.customer(), quantities[stop.customer()]))
                        .toList()))
        .toList();
  }
}
