package org.irpkit.matheuristic.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.irpkit.lp.MipSolvers;
import org.irpkit.model.Budget;
import org.irpkit.model.network.Commodity;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkResult;
import org.irpkit.model.network.NetworkSite;
import org.irpkit.model.network.Stock;
import org.irpkit.model.network.Tariff;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Goods of length 0 need a vehicle, but take no room in it. */
class ZeroLengthTest {
  static List<String> names() {
    return NetworkMethods.names();
  }

  @ParameterizedTest
  @MethodSource("names")
  void oneVehicleTakesThemAll(String method) {
    // The boxes fill the vehicle, take no room either, or are too long and so lost at 10 each.
    assertSolves(method, 5, 7);
    assertSolves(method, 0, 7);
    assertSolves(method, 11, 7 + 20);
  }

  private static void assertSolves(String method, double boxLength, double optimum) {
    Network network =
        Network.builder()
            .days(2)
            .vehicle(10, 1)
            .tariff(new Tariff(7, 0, 0))
            .commodity(new Commodity("label", 0))
            .commodity(new Commodity("box", boxLength))
            .depot(
                new NetworkSite(
                    "plant",
                    Map.of(0, Stock.daily(0).withInitial(900), 1, Stock.daily(0).withInitial(2))))
            .customer(
                new NetworkSite(
                    "shop",
                    Map.of(
                        0,
                        Stock.daily(0, 800).withShortageCost(1),
                        1,
                        Stock.daily(0, 2).withShortageCost(10))))
            .distances(new double[2][2])
            .build();
    NetworkResult result =
        NetworkMethods.named(method, MipSolvers::highs)
            .solve(network, Budget.iterations(method.equals("auto") ? 2000 : 8));
    assertThat(result.objective()).isEqualTo(optimum);
    assertThat(result.lowerBound().orElseThrow()).isLessThanOrEqualTo(optimum);
  }
}
