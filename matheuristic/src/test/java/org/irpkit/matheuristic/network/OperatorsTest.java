package org.irpkit.matheuristic.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.irpkit.heuristics.internal.network.delivery.CommodityReinsertion;
import org.irpkit.heuristics.internal.network.delivery.CustomerReinsertion;
import org.irpkit.heuristics.internal.network.delivery.DeliverySolver;
import org.irpkit.heuristics.internal.network.delivery.Operators;
import org.irpkit.heuristics.internal.network.delivery.Reload;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.instances.network.NetworkGenerator;
import org.irpkit.lp.MipSolvers;
import org.irpkit.matheuristic.Watched;
import org.irpkit.model.Budget;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.network.Commodity;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkChecker;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkRoute;
import org.irpkit.model.network.NetworkSite;
import org.irpkit.model.network.NetworkStop;
import org.irpkit.model.network.NetworkVerdict;
import org.irpkit.model.network.Stock;
import org.irpkit.model.network.Tariff;
import org.irpkit.model.testing.network.TinyNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The three MILP operators, one at a time. */
class OperatorsTest {
  private static final Budget UNLIMITED = Budget.iterations(Long.MAX_VALUE);
  static final DeliverySolver EXACT = exactly(MipSolvers.highs());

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
    Operators operators = start(network, new NetworkPlan(List.of(tour(1, 0, 1), tooLate)));
    Reload.run(operators, 0, true, EXACT);
    assertThat(operators.state().trucks()).hasSize(1);
    assertThat(checkedCost(operators)).isEqualTo(best);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void reinsertionIsExactForOneCustomerAndOneCommodity(long seed) {
    Network network = TinyNetworks.random(seed, 1, 1, 6);
    double optimum = AllPathsMip.optimum(network);
    Operators byCustomer = start(network, NetworkPlan.EMPTY);
    new CustomerReinsertion(byCustomer, 2).run(EXACT);
    assertThat(checkedCost(byCustomer)).isCloseTo(optimum, within(1e-4));
    Operators byCommodity = start(network, NetworkPlan.EMPTY);
    new CommodityReinsertion(byCommodity, 0).run(EXACT);
    assertThat(checkedCost(byCommodity)).isCloseTo(optimum, within(1e-4));
  }

  @Test
  void aCustomerJoinsARouteThatPassesBy() {
    NetworkRoute direct = new NetworkRoute(0, 0, List.of(new NetworkStop(2, Map.of(0, 3))));
    Operators operators = start(TinyNetworks.example(), new NetworkPlan(List.of(direct)));
    new CustomerReinsertion(operators, 1).run(EXACT);
    assertThat(operators.state().plan().routes().get(0).stops())
        .extracting(NetworkStop::customer)
        .containsExactly(1, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip", "cbc", "cp-sat"})
  void everyBackEndReachesTheOptimumOfEachOperator(String name) {
    DeliverySolver solver = exactly(MipSolvers.named(name));
    Network network = lane(1, 5);
    Operators byCustomer = start(network, NetworkPlan.EMPTY);
    new CustomerReinsertion(byCustomer, 1).run(solver);
    Operators byCommodity = start(network, NetworkPlan.EMPTY);
    new CommodityReinsertion(byCommodity, 0).run(solver);
    Operators byReload =
        start(network, new NetworkPlan(List.of(trip(0, 1), trip(0, 1), trip(0, 1))));
    assertThat(checkedCost(byReload)).isEqualTo(230);
    Reload.run(byReload, 0, true, solver);
    assertThat(List.of(byCustomer, byCommodity, byReload))
        .map(OperatorsTest::checkedCost)
        .containsOnly(20.0);
  }

  /** Half of a second crate would fit, so fractions of crates would need only two vehicles. */
  @Test
  void aReloadInWholeUnitsKeepsTheVehiclesItNeedsAndRouteBasedEndsWithOne() {
    Network network = lane(2, 2, 1);
    NetworkPlan plan = new NetworkPlan(List.of(trip(0, 1), trip(0, 1), trip(1, 1), trip(1, 1)));
    Operators whole = start(network, plan);
    assertThat(checkedCost(whole)).isEqualTo(40);
    Reload.run(whole, 0, true, EXACT);
    assertThat(checkedCost(whole)).isEqualTo(30);
    List<Integer> integers = new ArrayList<>();
    new RouteBased(
            new Watched(
                (mip, budget) ->
                    integers.add(
                        (int)
                            mip.variables().stream()
                                .filter(variable -> mip.domain(variable) == Domain.INTEGER)
                                .count())))
        .solve(
            NetworkGenerator.DEFAULT
                .withDepots(1)
                .withCustomers(4)
                .withCommodities(3)
                .withDays(6)
                .generate(3),
            UNLIMITED);
    assertThat(integers).hasSize(2);
    assertThat(integers.get(1))
        .as("the cargoes besides the vehicles")
        .isGreaterThan(integers.get(0));
  }

  /** A vehicle holds a length of 3 and costs 10. A unit that lacks on the third day costs 100. */
  private static Network lane(double length, int... demands) {
    Network.Builder builder = Network.builder().days(3).vehicle(3, 1).tariff(new Tariff(10, 0, 0));
    Map<Integer, Stock> plant = new HashMap<>();
    Map<Integer, Stock> shop = new HashMap<>();
    for (int commodity = 0; commodity < demands.length; commodity++) {
      builder.commodity(new Commodity("crate " + commodity, length));
      plant.put(commodity, Stock.daily(0).withInitial(demands[commodity] + 1));
      shop.put(commodity, Stock.daily(0, 0, demands[commodity]).withShortageCost(100));
    }
    return builder
        .depot(new NetworkSite("plant", plant))
        .customer(new NetworkSite("shop", shop))
        .distances(new double[2][2])
        .build();
  }

  private static NetworkRoute trip(int commodity, int units) {
    return new NetworkRoute(0, 0, List.of(new NetworkStop(1, Map.of(commodity, units))));
  }

  private static DeliverySolver exactly(MipSolver solver) {
    return new StagedSolve(solver, UNLIMITED, MipOptions.DEFAULT.withRelativeGap(0), true)::solve;
  }

  private static NetworkRoute tour(int crates, int racks, int farCrates) {
    return new NetworkRoute(
        0,
        0,
        List.of(
            new NetworkStop(1, Map.of(0, crates, 1, racks)),
            new NetworkStop(2, Map.of(0, farCrates))));
  }

  private static Operators start(Network network, NetworkPlan plan) {
    NetworkState state = new NetworkState(new FlatNetwork(network));
    state.load(plan);
    return new Operators(state, false);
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
