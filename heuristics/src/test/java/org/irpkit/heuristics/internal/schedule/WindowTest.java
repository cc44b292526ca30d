package org.irpkit.heuristics.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Plans;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Feature;
import org.irpkit.model.Plan;
import org.irpkit.model.testing.TinyInstances;
import org.irpkit.model.testing.TinyRules;
import org.junit.jupiter.api.Test;

/** DS on a window of days, against brute force over the quantities and places. */
class WindowTest {
  private static final int DAYS = 5;
  private static final int CUSTOMER = 1;

  @Test
  void findsTheBestScheduleThatLeavesTheOtherDaysAlone() {
    assertThat(compare()).isGreaterThan(200);
  }

  @Test
  void doesSoWhereDeliveriesHaveAFloor() {
    assertThat(compare(Feature.MINIMUM_DELIVERY, Feature.SUPPLIER_MAXIMUM_LEVEL))
        .isGreaterThan(100);
  }

  /** Returns on how many instances. */
  private static int compare(Feature... rules) {
    int compared = 0;
    for (int seed = 0; seed < 600; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Solution solution =
          new Solution(
              FlatInstance.withRules(
                  TinyRules.with(
                      TinyInstances.random(seed, 4, DAYS, seed % 2 == 0), seed, List.of(rules))));
      SearchPrices prices = new SearchPrices(random.nextInt(1, 9));
      Reinsertion reinsertion = Reinsertion.exact(solution, prices);
      if (!IntStream.rangeClosed(1, 4).allMatch(reinsertion::reschedule) || isOverdrawn(solution)) {
        continue;
      }
      prices.reward = random.nextInt(3) == 0 ? 1.5 : 0;
      int length = random.nextInt(2, 4);
      int first = random.nextInt(DAYS - length + 1);
      int end = first + length;
      Plan before = Plans.of(solution);
      long delivered = solution.delivered();

      reinsertion.focus(first, end);
      reinsertion.remove(CUSTOMER);
      double least = reinsertion.leastStockCost(CUSTOMER);
      double stockWithout = stockEnergy(solution, prices);
      double best = new BruteForce(solution, prices, end, delivered).best(first);
      assertThat(reinsertion.reinsert(CUSTOMER)).isTrue();

      assertThat(solution.energy(prices)).as("seed %d", seed).isCloseTo(best, within(1e-7));
      assertThat(solution.isServed(CUSTOMER)).isTrue();
      assertThat(least).isLessThanOrEqualTo(stockEnergy(solution, prices) - stockWithout + 1e-7);
      for (int day = 0; day < DAYS; day++) {
        if (day < first || day >= end) {
          assertThat(Plans.of(solution).routes(day)).isEqualTo(before.routes(day));
        }
      }
      compared++;
    }
    return compared;
  }

  private static double stockEnergy(Solution solution, SearchPrices prices) {
    return solution.cost() - solution.routing() - prices.reward * (double) solution.delivered();
  }

  private static boolean isOverdrawn(Solution solution) {
    return solution.excess() > solution.overload() + solution.overflow();
  }

  /** Before the horizon's end, the window must deliver as much as it did. */
  private record BruteForce(Solution solution, SearchPrices prices, int end, long delivered) {
    double best(int day) {
      if (day == end) {
        boolean allowed =
            solution.isServed(CUSTOMER)
                && !isOverdrawn(solution)
                && (end == DAYS || solution.delivered() == delivered);
        return allowed ? solution.energy(prices) : Double.POSITIVE_INFINITY;
      }
      double best = best(day + 1);
      for (int quantity = 0; quantity <= 7; quantity++) {
        solution.insert(day, CUSTOMER, cheapestPlace(day, quantity), quantity);
        best = Math.min(best, best(day + 1));
        solution.remove(day, CUSTOMER);
      }
      return best;
    }

    private int cheapestPlace(int day, int quantity) {
      DayRoutes routes = solution.days[day];
      double best = Double.POSITIVE_INFINITY;
      int after = 0;
      for (int node = 1; node < routes.next.length; node++) {
        if (routes.visits(node)) {
          solution.insert(day, CUSTOMER, node, quantity);
          double cost = solution.routing() + prices.excess * (double) solution.overload();
          solution.remove(day, CUSTOMER);
          after = cost < best ? node : after;
          best = Math.min(best, cost);
        }
      }
      return after;
    }
  }
}
