package org.irpkit.matheuristic.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.heuristics.network.FlowPacking;
import org.irpkit.lp.MipSolvers;
import org.irpkit.model.Budget;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkChecker;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkRoute;
import org.irpkit.model.network.NetworkStop;
import org.irpkit.model.network.NetworkVerdict;
import org.irpkit.model.testing.network.TinyNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The three MILP operators, one at a time. */
class OperatorsTest {
  private static final Budget UNLIMITED = Budget.iterations(Long.MAX_VALUE);

  @Test
  void reloadFindsTheBestLoadOfARouteAndDropsAUselessOne() {
    Network network = TinyNetworks.example();
    double best = Double.POSITIVE_INFINITY;
    for (int code = 0; code < 8 * 2 * 8; code++) {
      NetworkVerdict verdict =
          NetworkChecker.check(
              network, new NetworkPlan(List.of(tour(code % 8, code / 8 % 2, code / 16))));
      if (verdict.isFeasible()) {
        best = Math.min(best, verdict.costs().total().doubleValue());
      }
    }
    NetworkRoute tooLate = new NetworkRoute(3, 0, List.of(new NetworkStop(1, Map.of(0, 1))));
    Operators operators =
        start(network, new NetworkPlan(List.of(tour(1, 0, 1), tooLate)), MipSolvers.highs());
    Reload.run(operators, 0, UNLIMITED, 0);
    assertThat(operators.state().trucks()).hasSize(1);
    assertThat(checkedCost(operators)).isEqualTo(best);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void reinsertionIsExactForOneCustomerAndOneCommodity(long seed) {
    Network network = TinyNetworks.random(seed, 1, 1, 6);
    double optimum = AllPathsMip.optimum(network);
    Operators byCustomer = start(network, NetworkPlan.EMPTY, MipSolvers.highs());
    new CustomerReinsertion(byCustomer, 2).run(UNLIMITED, 0);
    assertThat(checkedCost(byCustomer)).isCloseTo(optimum, within(1e-4));
    Operators byCommodity = start(network, NetworkPlan.EMPTY, MipSolvers.highs());
    new CommodityReinsertion(byCommodity, 0).run(UNLIMITED, 0);
    assertThat(checkedCost(byCommodity)).isCloseTo(optimum, within(1e-4));
  }

  @Test
  void aCustomerJoinsARouteThatPassesBy() {
    NetworkRoute direct = new NetworkRoute(0, 0, List.of(new NetworkStop(2, Map.of(0, 3))));
    Operators operators =
        start(TinyNetworks.example(), new NetworkPlan(List.of(direct)), MipSolvers.highs());
    new CustomerReinsertion(operators, 1).run(UNLIMITED, 0);
    assertThat(operators.state().plan().routes().get(0).stops())
        .extracting(NetworkStop::customer)
        .containsExactly(1, 2);
  }

  @Test
  void everyBackEndKeepsThePlanFeasibleAndItsCostTrue() {
    Network network = TinyNetworks.random(2, 4, 2, 4);
    NetworkPlan plan = new FlowPacking().solve(network, UNLIMITED).plan();
    for (MipSolver solver :
        List.of(MipSolvers.highs(), MipSolvers.scip(), MipSolvers.cbc(), MipSolvers.cpSat())) {
      Operators operators = start(network, plan, solver);
      double before = checkedCost(operators);
      Reload.run(operators, 0, UNLIMITED, 0.01);
      double reloaded = checkedCost(operators);
      assertThat(reloaded).isLessThanOrEqualTo(before);
      new CustomerReinsertion(operators, 3).run(UNLIMITED, 0.01);
      assertThat(checkedCost(operators)).isLessThanOrEqualTo(1.01 * reloaded);
      new CommodityReinsertion(operators, 1).run(UNLIMITED, 0.01);
      checkedCost(operators);
    }
  }

  private static NetworkRoute tour(int crates, int racks, int farCrates) {
    return new NetworkRoute(
        0,
        0,
        List.of(
            new NetworkStop(1, Map.of(0, crates, 1, racks)),
            new NetworkStop(2, Map.of(0, farCrates))));
  }

  private static Operators start(Network network, NetworkPlan plan, MipSolver solver) {
    NetworkState state = new NetworkState(new FlatNetwork(network));
    state.load(plan);
    return new Operators(state, solver, 1);
  }

  private static double checkedCost(Operators operators) {
    NetworkState state = operators.state();
    NetworkVerdict verdict = NetworkChecker.check(state.tables.network, state.plan());
    assertThat(verdict.violations()).isEmpty();
    double cost = verdict.costs().total().doubleValue();
    assertThat(state.cost()).isCloseTo(cost, within(1e-6));
    return cost;
  }
}
