package org.irpkit.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.irpkit.heuristics.internal.state.Audit;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Budget;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.testing.TinyInstances;
import org.irpkit.model.testing.TinyRules;
import org.junit.jupiter.api.Test;

/**
 * Every incremental figure of the default search, recomputed in full under random sets of rules.
 */
class AssertModeTest {
  private static final SolveOptions ASSERTING = SolveOptions.DEFAULT.withAssertions(true);

  @Test
  void everyStepKeepsItsFiguresTrue() {
    Set<Feature> searched = EnumSet.noneOf(Feature.class);
    for (long seed = 0; seed < Integer.getInteger("assert.seeds", 150); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<Feature> features =
          Stream.of(Feature.values()).filter(feature -> random.nextInt(3) == 0).toList();
      Instance instance =
          TinyRules.with(TinyInstances.random(seed, 7, 4, seed % 2 == 0), seed, features);
      Result result =
          new PopulationAnnealing()
              .solve(instance, Budget.iterations(600), ASSERTING.withSeed(seed));
      if (result.iterations() > 0) {
        searched.addAll(instance.features());
      }
    }
    assertThat(searched).containsExactly(Feature.values());
  }

  @Test
  void soDoesEveryStepOnAWindowOfDays() {
    long steps = 0;
    for (long seed = 0; seed < 20; seed++) {
      Instance instance = TinyInstances.random(seed, 6, 10, seed % 2 == 0);
      steps +=
          new PopulationAnnealing().solve(instance, Budget.iterations(400), ASSERTING).iterations();
    }
    assertThat(steps).isGreaterThan(2000);
  }

  @Test
  void neitherAssertionsNorTimingChangeThePlan() {
    Instance instance =
        TinyRules.with(
            TinyInstances.random(3, 8, 3, true),
            3,
            List.of(
                Feature.LOST_SALES,
                Feature.ADMITTED_TYPES,
                Feature.TIME_WINDOWS,
                Feature.MINIMUM_DELIVERY));
    Budget budget = Budget.iterations(4000);
    assertThat(new PopulationAnnealing().solve(instance, budget, ASSERTING.withThreads(2)).plan())
        .isEqualTo(
            new PopulationAnnealing()
                .solve(instance, budget, SolveOptions.DEFAULT.withThreads(2))
                .plan());
  }

  @Test
  void aFigureThatWasNotUpdatedIsFound() {
    Instance instance =
        TinyRules.with(TinyInstances.random(1, 3, 2, true), 1, List.of(Feature.BACKORDERS));
    Solution solution = new Solution(FlatInstance.withRules(instance));
    Audit.verify(solution);
    solution.insert(0, 1, solution.days[0].depot(0), 0);
    solution.days[0].quantity[1]++;
    assertThatThrownBy(() -> Audit.verify(solution))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("step by step");
  }
}
