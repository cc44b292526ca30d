package org.irpkit.heuristics.internal.population;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.heuristics.internal.anneal.Scales;
import org.irpkit.heuristics.internal.schedule.Reinsertion;
import org.irpkit.heuristics.internal.state.Audit;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Plans;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.instances.InstanceGenerator;
import org.irpkit.model.Checker;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.testing.TinyInstances;
import org.irpkit.model.testing.TinyRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BreederTest {
  @ParameterizedTest
  @EnumSource(Variation.class)
  void mostChildrenDifferFromTheirParentAndAllAreServed(Variation variation) {
    Family family =
        new Family(InstanceGenerator.DEFAULT.withCustomers(40).withVehicles(3).generate(1), 1);
    Member parent = family.member();
    Plan inherited = Plans.of(family.child);
    Member mate = family.member();
    int changed = 0;
    for (int child = 0; child < 40; child++) {
      family.breeder.breed(parent, mate, variation);

      Audit.verify(family.child);
      assertThat(family.servesAll()).isTrue();
      changed += Plans.of(family.child).equals(inherited) ? 0 : 1;
    }
    assertThat(changed).isGreaterThan(20);
  }

  @ParameterizedTest
  @EnumSource(Variation.class)
  void childrenKeepTheRules(Variation variation) {
    int bred = 0;
    for (int seed = 0; seed < 200; seed++) {
      Instance instance =
          TinyRules.with(
              TinyInstances.random(seed, 6, 4, true),
              seed,
              List.of(Feature.LOCKED_ROUTES, Feature.CLOSED_DAYS, Feature.VEHICLE_TYPES));
      Family family = new Family(instance, seed);
      Member parent = family.member();
      boolean solvable = Checker.check(instance, Plans.of(family.child)).isFeasible();
      Member mate = family.member();
      if (solvable && mate.feasible()) {
        family.breeder.breed(parent, mate, variation);

        Plan plan = Plans.of(family.child);
        assertThat(Checker.check(instance, plan).isFeasible())
            .as("seed %d: %s", seed, Checker.check(instance, plan).violations())
            .isEqualTo(family.child.isFeasible());
        assertThat(family.servesAll()).as("seed %d", seed).isTrue();
        bred++;
      }
    }
    assertThat(bred).isGreaterThan(30);
  }

  @Test
  void drawsOnlyChangesThatCanHaveAnEffect() {
    assertThat(drawn(6, true)).isEqualTo(EnumSet.allOf(Variation.class));
    assertThat(drawn(6, false)).noneMatch(Variation::needsMate);
    assertThat(drawn(1, true))
        .containsExactlyInAnyOrder(
            Variation.TAKE_REGION, Variation.CLOSE_ROUTE, Variation.REBUILD_REGION);
  }

  private static Set<Variation> drawn(int days, boolean hasMate) {
    Dice dice = new Dice(1);
    return Stream.generate(() -> Variation.draw(days, hasMate, dice))
        .limit(500)
        .collect(Collectors.toSet());
  }

  private static final class Family {
    final Solution child;
    final Breeder breeder;
    private final Reinsertion reinsertion;
    private final Dice dice;

    Family(Instance instance, long seed) {
      FlatInstance problem = FlatInstance.withRules(instance);
      Scales scales = new Scales(problem);
      child = new Solution(problem);
      dice = new Dice(seed);
      reinsertion = Reinsertion.near(child, new SearchPrices(100 * scales.price));
      breeder = new Breeder(child, reinsertion, scales, dice);
    }

    /** A greedy plan in a random order. */
    Member member() {
      child.clear();
      int[] order = IntStream.rangeClosed(1, child.problem.customers).toArray();
      dice.shuffle(order, order.length);
      IntStream.of(order).forEach(reinsertion::remove);
      IntStream.of(order).forEach(reinsertion::reinsert);
      child.commit();
      return Member.of(child, 1, 1);
    }

    boolean servesAll() {
      return IntStream.rangeClosed(1, child.problem.customers).allMatch(child::isServed);
    }
  }
}
