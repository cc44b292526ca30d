package org.irpkit.model.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.irpkit.model.Instance;
import org.irpkit.model.Policy;
import org.irpkit.model.Shortage;
import org.irpkit.model.Site;
import org.irpkit.model.testing.TinyInstances;
import org.junit.jupiter.api.Test;

class DiagnosisTest {
  private static Instance.Builder base(int vehicles, long capacity, Site... customers) {
    Instance.Builder builder =
        Instance.builder().days(3).fleet(vehicles, capacity).supplier(Site.supplier(100).at(0, 0));
    Stream.of(customers).forEach(customer -> builder.customer(customer.at(1, 1)));
    return builder;
  }

  @Test
  void namesATankThatIsTooSmall() {
    Diagnosis diagnosis =
        Diagnosis.of(base(1, 50, Site.customer(10, 5, 9, 5).minimumLevel(2).named("Anna")).build());
    assertThat(diagnosis.reasons())
        .containsExactly(
            "Tank: customer Anna uses 9 on day 2 and must end it with 2, but its maximum level is 10.");
    assertThat(diagnosis.advice()).singleElement().asString().contains("--stock-out");
  }

  @Test
  void suggestsTheSmallestVehicle() {
    Diagnosis diagnosis = Diagnosis.of(base(5, 6, Site.customer(30, 10).initialLevel(9)).build());
    assertThat(diagnosis.reasons())
        .singleElement()
        .asString()
        .startsWith("Vehicle: customer 1 is at least 3 short on day 3");
    assertThat(diagnosis.advice().get(0)).endsWith("--capacity 7.");
  }

  @Test
  void suggestsTheSmallestFleetForASpanOfDays() {
    Site site = Site.customer(10, 0, 10, 10);
    Diagnosis diagnosis = Diagnosis.of(base(1, 25, site, site, site, site, site, site).build());
    assertThat(diagnosis.reasons())
        .containsExactly(
            "Fleet: on day 3, customers 1, 2, 3, 4, 5, 6 must receive at least 60, but 1 vehicle of 25 can carry 25.");
    assertThat(diagnosis.advice().get(0)).endsWith("--vehicles 3.");
  }

  @Test
  void countsDeliveriesThatCannotShareAVehicle() {
    Site site = Site.customer(6, 6);
    assertThat(Diagnosis.of(base(2, 10, site, site, site).build()).reasons())
        .singleElement()
        .asString()
        .startsWith("Fleet: on day 1, customers 1, 2, 3 must each receive at least 6");
  }

  @Test
  void namesTheDayWhenTheSupplierRunsOut() {
    Diagnosis diagnosis =
        Diagnosis.of(
            base(1, 50, Site.customer(20, 10)).supplier(Site.supplier(10, 9, 5).at(0, 0)).build());
    assertThat(diagnosis.reasons())
        .singleElement()
        .asString()
        .startsWith("Supplier: on days 1 to 2, customer 1 must receive at least 20");
    assertThat(diagnosis.advice().get(0)).contains("at least 6 more");
  }

  /** With one customer and a rich supplier the counts are exact; otherwise they are only sound. */
  @Property(seed = "1", tries = 1500)
  void agreesWithExhaustiveSearch(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    long draw = random.nextLong();
    int customers = random.nextInt(1, 4);
    Instance.Builder builder =
        TinyInstances.withRandomRules(TinyInstances.random(draw, customers, 3, true), draw)
            .toBuilder()
            .fleet(random.nextInt(1, 3), random.nextInt(1, 6));
    Instance instance = (customers == 1 ? builder.supplier(Site.supplier(100)) : builder).build();
    boolean proven = !Diagnosis.of(instance).reasons().isEmpty();
    if (proven || customers == 1) {
      assertThat(hasPlan(instance)).isNotEqualTo(proven);
    }
  }

  /** Carries every reachable set of levels from day to day. The supplier's is the first. */
  private static boolean hasPlan(Instance instance) {
    Set<List<Long>> states =
        Set.of(
            IntStream.rangeClosed(0, instance.customers())
                .mapToObj(instance::initialLevel)
                .toList());
    for (int day = 0; day < instance.days(); day++) {
      Set<List<Long>> next = new HashSet<>();
      for (List<Long> state : states) {
        List<Long> levels = new ArrayList<>(state);
        levels.set(0, levels.get(0) + instance.production(day));
        serve(instance, day, 1, levels, new long[instance.vehicles()], next);
      }
      states = next;
    }
    return !states.isEmpty();
  }

  private static void serve(
      Instance instance,
      int day,
      int customer,
      List<Long> levels,
      long[] loads,
      Set<List<Long>> reached) {
    if (customer > instance.customers()) {
      reached.add(levels);
      return;
    }
    long room = instance.maximumLevel(customer) - levels.get(customer);
    long minimum = instance.minimumLevel(customer);
    Shortage shortage = instance.variant().shortage();
    for (long quantity = 0; quantity <= Math.min(room, levels.get(0)); quantity++) {
      long level = levels.get(customer) + quantity - instance.demand(customer, day);
      level = shortage == Shortage.LOST_SALES ? Math.max(level, minimum) : level;
      if ((instance.variant().policy() == Policy.ORDER_UP_TO && quantity != 0 && quantity != room)
          || (shortage == Shortage.FORBIDDEN && level < minimum)
          || (day == instance.days() - 1
              && level < instance.endingLevel(customer).orElse(Long.MIN_VALUE))) {
        continue;
      }
      List<Long> after = new ArrayList<>(levels);
      after.set(0, levels.get(0) - quantity);
      after.set(customer, level);
      for (int vehicle = 0; vehicle < loads.length; vehicle++) {
        loads[vehicle] += quantity;
        if (loads[vehicle] <= instance.vehicleCapacity()) {
          serve(instance, day, customer + 1, after, loads, reached);
        }
        loads[vehicle] -= quantity;
      }
    }
  }
}
