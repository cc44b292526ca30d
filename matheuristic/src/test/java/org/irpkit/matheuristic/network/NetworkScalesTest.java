package org.irpkit.matheuristic.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.irpkit.heuristics.internal.network.delivery.CommodityReinsertion;
import org.irpkit.heuristics.internal.network.delivery.CustomerReinsertion;
import org.irpkit.heuristics.internal.network.delivery.Operators;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.model.Budget;
import org.irpkit.model.network.Commodity;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkChecker;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkSite;
import org.irpkit.model.network.NetworkVerdict;
import org.irpkit.model.network.Stock;
import org.irpkit.model.network.Tariff;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The network MILP finds the same optimum in any units. */
class NetworkScalesTest {
  private static final Budget UNLIMITED = Budget.iterations(Long.MAX_VALUE);

  /** A vehicle holds 8 lots of so many units. Each cost is a multiple of the price. */
  private static Network network(int lot, double price) {
    double each = price / lot;
    Stock supply = Stock.daily(9 * lot, 0, 4 * lot, 6 * lot, 0).withExcess(2 * each, 3 * lot);
    Stock demand =
        Stock.daily(0, 3 * lot, 5 * lot, 2 * lot, 7 * lot)
            .withExcess(3 * each, 4 * lot)
            .withShortageCost(19 * each);
    return Network.builder()
        .days(5)
        .vehicle(8, 2)
        .tariff(new Tariff(21 * price, 2 * price, price))
        .commodity(new Commodity("part", 1.0 / lot))
        .depot(new NetworkSite("plant", Map.of(0, supply)))
        .customer(new NetworkSite("shop", Map.of(0, demand)))
        .distances(new double[][] {{0, 11}, {11, 0}})
        .durations(new double[][] {{0, 1}, {1, 0}}, 8)
        .build();
  }

  @ParameterizedTest
  @CsvSource({"1, 1e-9", "1, 1e9", "1000000, 1", "1000000, 1e-3", "1000000, 1e9"})
  void reinsertionReachesTheOptimum(int lot, double price) {
    double optimum = AllPathsMip.optimum(network(1, 1)) * price;
    Network network = network(lot, price);
    for (boolean byCustomer : new boolean[] {true, false}) {
      NetworkState state = new NetworkState(new FlatNetwork(network));
      state.load(NetworkPlan.EMPTY);
      Operators operators = new Operators(state, false);
      if (byCustomer) {
        new CustomerReinsertion(operators, 1).run(OperatorsTest.EXACT);
      } else {
        new CommodityReinsertion(operators, 0).run(OperatorsTest.EXACT);
      }
      NetworkVerdict verdict = NetworkChecker.check(network, operators.state().plan());
      assertThat(verdict.violations()).isEmpty();
      assertThat(verdict.costs().total().doubleValue()).isCloseTo(optimum, withinPercentage(1e-4));
    }
  }
}
