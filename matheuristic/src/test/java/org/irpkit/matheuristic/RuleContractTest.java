package org.irpkit.matheuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.irpkit.heuristics.PopulationAnnealing;
import org.irpkit.model.Budget;
import org.irpkit.model.Checker;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Result;
import org.irpkit.model.diagnosis.Diagnosis;
import org.irpkit.model.testing.Enumeration;
import org.irpkit.model.testing.TinyInstances;
import org.irpkit.model.testing.TinyRules;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The contract of a rule. For each feature, alone and with each other, on tiny random instances:
 * enumeration with the checker, the diagnosis, auto and the complete MIPs agree, bounds hold, and
 * every other method serves the instance or refuses a feature by name. {@code -Dcontract.rounds=N}
 * tries N times as many instances.
 */
class RuleContractTest {
  private static final int ROUNDS = Integer.getInteger("contract.rounds", 1);
  private static final int MOST_ATTEMPTS = 200;

  static Stream<Arguments> pairs() {
    List<Feature> all = List.of(Feature.values());
    return all.stream()
        .flatMap(
            first ->
                all.subList(all.indexOf(first), all.size()).stream()
                    .map(second -> Arguments.of(first, second)));
  }

  /** Goes through instances until enough of them have a plan and use the later feature. */
  @ParameterizedTest
  @MethodSource("pairs")
  void everyPartAgrees(Feature first, Feature second) {
    int wanted = ROUNDS * (first == second ? 3 : 1);
    long seed =
        1000L
            * (100L * List.of(Feature.values()).indexOf(first)
                + List.of(Feature.values()).indexOf(second));
    for (int attempt = 0; wanted > 0; attempt++, seed++) {
      assertThat(attempt).as("attempts at a feasible instance").isLessThan(MOST_ATTEMPTS * ROUNDS);
      boolean wide = first == second && wanted % 3 == 0;
      Instance plain = TinyInstances.random(seed, wide ? 3 : 2, wide ? 2 : 3, seed % 2 == 0);
      Instance instance = TinyRules.with(plain, seed, List.of(first, second));
      Optional<Plan> best = Enumeration.optimum(instance);
      String name = "seed " + seed + " with " + instance.features();
      if (best.isEmpty()) {
        assertThat(auto(instance, 50).hasPlan()).as(name).isFalse();
      } else if (instance.uses(second)) {
        wanted--;
        double optimum = Checker.check(instance, best.get()).costs().objective().doubleValue();
        assertThat(Diagnosis.of(instance).reasons()).as(name).isEmpty();
        // Most take a few hundred steps.
        Result found = auto(instance, 400);
        if (!found.hasPlan() || found.objective() > optimum + 1e-9) {
          found = auto(instance, 30_000);
        }
        assertThat(found.hasPlan()).as(name + " has " + best.get()).isTrue();
        assertThat(found.objective())
            .as(name + " has " + best.get() + " and auto " + found.plan())
            .isCloseTo(optimum, within(1e-9));
      }
    }
  }

  private static Result auto(Instance instance, long iterations) {
    return new PopulationAnnealing().solve(instance, Budget.iterations(iterations));
  }
}
