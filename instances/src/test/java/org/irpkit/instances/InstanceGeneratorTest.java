package org.irpkit.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.irpkit.model.Checker;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.junit.jupiter.api.Test;

class InstanceGeneratorTest {
  @Test
  void aSeedGivesTheStoredInstance() {
    Instance generated =
        InstanceGenerator.DEFAULT
            .withCustomers(15)
            .withVehicles(2)
            .withClusters(3)
            .withDemandVariation(0.5)
            .generate(4);
    assertThat(Samples.contents(generated))
        .isEqualTo(Samples.contents(InstanceFiles.read(Samples.file("varying.json"))));
    assertThat(Samples.contents(InstanceGenerator.DEFAULT.generate(1)))
        .isNotEqualTo(Samples.contents(InstanceGenerator.DEFAULT.generate(2)));
  }

  @Test
  void clustersBringNeighboursCloser() {
    InstanceGenerator generator = InstanceGenerator.DEFAULT.withCustomers(60);
    assertThat(toNearest(generator.withClusters(3).generate(1)))
        .isLessThan(0.6 * toNearest(generator.generate(1)));
  }

  @Property(seed = "1", tries = 200)
  void bringingEachDaysDemandOnTheDayIsFeasible(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Instance instance =
        InstanceGenerator.DEFAULT
            .withCustomers(random.nextInt(1, 12))
            .withVehicles(random.nextInt(1, 8))
            .withDemandVariation(random.nextInt(3) / 2.0)
            .generate(seed);
    List<List<Route>> days =
        IntStream.range(0, instance.days()).mapToObj(day -> justInTime(instance, day)).toList();
    assertThat(Checker.check(instance, new Plan(days)).violations()).isEmpty();
  }

  /** Packs the customers by their peak demand, and brings each what it would otherwise lack. */
  private static List<Route> justInTime(Instance instance, int day) {
    Function<Integer, Long> peak =
        customer ->
            IntStream.range(0, instance.days())
                .mapToLong(each -> instance.demand(customer, each))
                .max()
                .orElseThrow();
    List<List<Stop>> routes =
        Stream.<List<Stop>>generate(ArrayList::new).limit(instance.vehicles()).toList();
    IntStream.rangeClosed(1, instance.customers())
        .boxed()
        .sorted(Comparator.comparing(peak).reversed())
        .forEach(
            customer -> {
              long used =
                  IntStream.rangeClosed(0, day)
                      .mapToLong(each -> instance.demand(customer, each))
                      .sum();
              long lack =
                  Math.max(
                      0,
                      Math.min(
                          instance.demand(customer, day), used - instance.initialLevel(customer)));
              Collections.min(
                      routes,
                      Comparator.comparingLong(
                          route ->
                              route.stream().mapToLong(stop -> peak.apply(stop.customer())).sum()))
                  .add(new Stop(customer, lack));
            });
    return routes.stream().map(Route::new).toList();
  }

  private static double toNearest(Instance instance) {
    return IntStream.rangeClosed(1, instance.customers())
        .mapToDouble(
            from ->
                IntStream.rangeClosed(1, instance.customers())
                    .filter(to -> to != from)
                    .mapToDouble(to -> instance.distance(from, to))
                    .min()
                    .orElseThrow())
        .sum();
  }
}
