package org.irpkit.heuristics.internal.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.irpkit.heuristics.internal.schedule.Reinsertion;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Plans;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Budget;
import org.irpkit.model.Checker;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Verdict;
import org.irpkit.model.Violation;
import org.irpkit.model.testing.TinyInstances;

/** Every incremental figure of the search, recomputed by the checker. */
class SolutionAnnealerTest {
  @Property(seed = "1", tries = 600)
  void keepsItsFiguresTrueAndEveryCustomerServed(@ForAll("seeds") long seed) {
    Instance instance =
        TinyInstances.withRandomRules(TinyInstances.random(seed, 8, 5, (seed & 16) == 0), seed);
    FlatInstance problem = new FlatInstance(instance);
    Solution solution = new Solution(problem);
    SearchPrices prices = new SearchPrices(2);
    boolean packed = (seed & 32) == 0;
    Reinsertion reinsertion =
        packed ? Reinsertion.near(solution, prices) : Reinsertion.rough(solution, prices, 100);
    Assume.that(IntStream.rangeClosed(1, problem.customers).allMatch(reinsertion::reschedule));
    SolutionAnnealer annealer =
        new SolutionAnnealer(
            solution,
            prices,
            reinsertion,
            new Scales(problem),
            packed ? RuinSizes.PACKED : RuinSizes.USUAL,
            new Dice(seed),
            Budget.iterations(1).start());

    for (int run = 0; run < 10; run++) {
      annealer.run(new AnnealingCourse(2, 1, Span.ofSteps(30)), Double.POSITIVE_INFINITY);
      Plan plan = Plans.of(solution);
      Verdict verdict = Checker.check(instance, plan);
      assertThat(solution.cost()).isCloseTo(verdict.costs().total().doubleValue(), within(1e-7));
      assertThat(solution.overload())
          .isEqualTo(
              plan.routesByDay().stream()
                  .flatMap(List::stream)
                  .mapToLong(route -> Math.max(0, route.load() - instance.vehicleCapacity()))
                  .sum());
      assertThat(solution.excess() == 0).isEqualTo(verdict.isFeasible());
      assertThat(verdict.violations())
          .allMatch(violation -> violation.customer() == Violation.NONE);
    }
  }

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }
}
