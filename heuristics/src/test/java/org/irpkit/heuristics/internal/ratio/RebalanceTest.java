package org.irpkit.heuristics.internal.ratio;

import static org.assertj.core.api.Assertions.assertThat;

import org.irpkit.heuristics.internal.routing.Distances;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.model.Checker;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Site;
import org.irpkit.model.Variant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Two customers, two days and a vehicle of 10. Quantities are by customer and day; -1 is no visit.
 */
class RebalanceTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void spareRoomGoesToTheLowStockAndHighDemandFirst(boolean paper) {
    Site calm = Site.customer(20, 1).initialLevel(8);
    assertThat(rebalanced(paper, calm, Site.customer(20, 3), new long[][] {{1, -1}, {6, -1}}))
        .isDeepEqualTo(new long[][] {{0, 0}, {10, 0}});
    assertThat(rebalanced(paper, calm, Site.customer(8, 3), new long[][] {{4, -1}, {6, -1}}))
        .isDeepEqualTo(new long[][] {{2, 0}, {8, 0}});
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theCustomerWhoseNextVisitIsFarOffComesFirstSoMoreIsDelivered(boolean paper) {
    Site tank = Site.customer(10, 2);
    assertThat(rebalanced(paper, tank, tank, new long[][] {{6, 6}, {4, -1}}))
        .isDeepEqualTo(new long[][] {{2, 10}, {8, 0}});
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatOneCustomerDoesNotNeedEndsAnothersStockOut(boolean paper) {
    assertThat(
            rebalanced(
                paper, Site.customer(10, 1), Site.customer(8, 4), new long[][] {{9, -1}, {1, -1}}))
        .isDeepEqualTo(new long[][] {{2, 0}, {8, 0}});
  }

  private static long[][] rebalanced(boolean paper, Site one, Site two, long[][] start) {
    Instance instance =
        Instance.builder()
            .days(2)
            .fleet(1, 10)
            .supplier(Site.supplier(100).at(0, 0))
            .customer(one.at(3, 0))
            .customer(two.at(0, 4))
            .variant(Variant.STANDARD.withObjective(Objective.LOGISTIC_RATIO))
            .build();
    FlatInstance problem = new FlatInstance(instance);
    Distances distances = new Distances(problem);
    Deliveries solution = new Deliveries(problem, distances);
    solution.setRoutes(0, new int[][] {{1, 2}});
    solution.setRoutes(1, new int[][] {start[0][1] < 0 ? new int[0] : new int[] {1}});
    for (int customer = 1; customer <= 2; customer++) {
      for (int day = 0; day < 2 && start[customer - 1][day] >= 0; day++) {
        solution.add(customer, day, start[customer - 1][day]);
      }
      solution.recount(customer);
    }
    new Rebalance(problem, distances, paper).apply(solution, 100);
    assertThat(Checker.check(instance, solution.toPlan()).violations()).isEmpty();
    assertThat(solution.isFeasible()).isTrue();
    return new long[][] {solution.quantity[1], solution.quantity[2]};
  }
}
