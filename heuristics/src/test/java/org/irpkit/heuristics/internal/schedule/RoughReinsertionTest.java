package org.irpkit.heuristics.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.testing.TinyInstances;
import org.junit.jupiter.api.Test;

/** The quick forms of DS against the exact one, with so few customers that all are neighbours. */
class RoughReinsertionTest {
  private static final int CUSTOMERS = 6;
  private static final int DAYS = 5;
  private static final int CASES = 2000;

  @Test
  void theNearSearchMissesNothingAmongFewCustomers() {
    for (int seed = 0; seed < CASES; seed++) {
      Case drawn = new Case(seed);
      assertThat(drawn.loss(Reinsertion.near(drawn.solution, drawn.prices)))
          .as("seed %d", seed)
          .isBetween(-1e-7, 1e-7);
    }
  }

  @Test
  void thePathOfVisitsIsAlwaysValidAndNearlyAlwaysBest() {
    int missed = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Case drawn = new Case(seed);
      double loss = drawn.loss(Reinsertion.rough(drawn.solution, drawn.prices, 10));
      assertThat(loss).as("seed %d", seed).isGreaterThan(-1e-7);
      missed += loss > 1e-7 ? 1 : 0;
    }
    assertThat(missed).isBetween(1, CASES / 10);
  }

  @Test
  void hardLimitsGetTheBestSchedule() {
    for (int seed = 0; seed < CASES; seed++) {
      Case drawn = new Case(seed);
      if (drawn.solution.isFeasible()) {
        drawn.prices.excess = Double.POSITIVE_INFINITY;
        Reinsertion.exact(drawn.solution, drawn.prices).reschedule(1);
        double best = drawn.solution.cost();
        drawn.solution.rollBack();
        Reinsertion.rough(drawn.solution, drawn.prices, 10).reschedule(1);
        assertThat(drawn.solution.cost() - best).as("seed %d", seed).isBetween(-1e-7, 1e-7);
      }
    }
  }

  /** A plan, and a window of days in which to reschedule its first customer. */
  private static final class Case {
    final Solution solution;
    final SearchPrices prices;
    private final int first;
    private final int end;

    Case(int seed) {
      SplittableRandom random = new SplittableRandom(seed);
      prices = new SearchPrices(random.nextInt(1, 9));
      int length = random.nextInt(2, DAYS + 1);
      first = random.nextInt(DAYS - length + 1);
      end = first + length;
      Solution drawn;
      do {
        drawn =
            new Solution(
                new FlatInstance(
                    TinyInstances.random(random.nextLong(), CUSTOMERS, DAYS, seed % 2 == 0)));
      } while (!IntStream.rangeClosed(1, CUSTOMERS)
              .allMatch(Reinsertion.exact(drawn, prices)::reschedule)
          || drawn.excess() > drawn.overload());
      solution = drawn;
      solution.commit();
    }

    /** How much more energy a reinsertion leaves than the exact one. */
    double loss(Reinsertion reinsertion) {
      return energyAfter(reinsertion) - energyAfter(Reinsertion.exact(solution, prices));
    }

    private double energyAfter(Reinsertion reinsertion) {
      reinsertion.audit();
      reinsertion.focus(first, end);
      assertThat(reinsertion.reschedule(1)).isTrue();
      assertThat(solution.isServed(1)).isTrue();
      assertThat(solution.excess()).as("the supplier is overdrawn").isEqualTo(solution.overload());
      double energy = solution.energy(prices);
      solution.rollBack();
      return energy;
    }
  }
}
