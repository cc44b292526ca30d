package org.irpkit.heuristics.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.irpkit.instances.network.NetworkFiles;
import org.irpkit.model.Budget;
import org.irpkit.model.network.Commodity;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkResult;
import org.irpkit.model.network.NetworkSite;
import org.irpkit.model.network.Stock;
import org.irpkit.model.network.Tariff;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.Test;

class FlowBoundTest {
  @Test
  void itReachesTheRenaultBaseline() throws IOException {
    List<String> lines = Files.readAllLines(Folders.benchmark("renault/baseline.csv"));
    assertThat(lines)
        .hasSize(4)
        .startsWith("instance,flow_bound,flow_with_direct_trucks,no_trucks");
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",");
      NetworkResult result =
          bound(NetworkFiles.read(Folders.benchmark("renault/" + cells[0] + ".csv")));
      double baseline = Double.parseDouble(cells[1]);
      assertThat(result.lowerBound().orElseThrow()).isBetween(baseline - 1, 1.01 * baseline);
      assertThat(result.objective()).isEqualTo(Double.parseDouble(cells[3]));
    }
  }

  @Test
  void itAllowsForADetourThatIsShorterOrQuickerThanTheDirectRoad() {
    double[][] detour = {{0, 10, 500}, {10, 0, 10}, {500, 10, 0}};
    double[][] level = {{0, 10, 20}, {10, 0, 10}, {20, 10, 0}};
    // A full vehicle goes by way of the first customer, and serves the second in time.
    assertThat(bound(twoCustomers(detour, new double[3][3])).lowerBound().orElseThrow())
        .isCloseTo(20, within(1e-9));
    assertThat(bound(twoCustomers(level, detour)).lowerBound().orElseThrow())
        .isCloseTo(20, within(1e-9));
  }

  @Test
  void withoutTimeThereIsNoBoundAndANoteSaysSo() {
    Network network = twoCustomers(new double[3][3], new double[3][3]);
    NetworkResult result = new FlowBound().solve(network, Budget.seconds(0));
    assertThat(result.lowerBound()).isEmpty();
    assertThat(result.notes()).singleElement().asString().contains("time ran out");
  }

  private static Network twoCustomers(double[][] kilometres, double[][] hours) {
    return Network.builder()
        .days(2)
        .vehicle(5, 2)
        .tariff(new Tariff(0, 0, 1))
        .commodity(new Commodity("box", 1))
        .depot(new NetworkSite("plant", Map.of(0, Stock.daily(5, 0))))
        .customer(new NetworkSite("on the way", Map.of()))
        .customer(new NetworkSite("shop", Map.of(0, Stock.daily(0, 5).withShortageCost(1000))))
        .distances(kilometres)
        .durations(hours, 24)
        .build();
  }

  private static NetworkResult bound(Network network) {
    return new FlowBound().solve(network, Budget.iterations(1));
  }
}
