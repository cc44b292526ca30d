package org.irpkit.instances.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.irpkit.instances.network.NetworkSamples.contents;

import java.util.List;
import java.util.stream.IntStream;
import org.irpkit.instances.Samples;
import org.irpkit.model.network.Network;
import org.junit.jupiter.api.Test;

class NetworkGeneratorTest {
  @Test
  void theDefaultHasThePapersShape() {
    Network network = NetworkGenerator.DEFAULT.generate(1);
    assertThat(
            List.of(network.depots(), network.customers(), network.commodities(), network.days()))
        .containsExactly(16, 600, 30, 21);
    assertThat(network.maximumStops()).isEqualTo(3);
    assertThat(
            customers(network)
                .map(site -> network.site(site).stocks().size())
                .average()
                .orElseThrow())
        .isBetween(2.0, 6.0);
    assertThat(
            customers(network).mapToDouble(site -> network.duration(0, site)).max().orElseThrow())
        .isGreaterThan(3 * network.hoursPerDay());
  }

  @Test
  void aSeedFixesTheNetworkOnEveryPlatform() {
    NetworkGenerator generator =
        NetworkGenerator.DEFAULT.withDepots(2).withCustomers(12).withCommodities(3).withDays(12);
    assertThat(contents(generator.generate(3)))
        .isEqualTo(contents(NetworkFiles.read(Samples.file("network-small.json"))))
        .isNotEqualTo(contents(generator.generate(2)));
  }

  @Test
  void aSizeBeyondTheLimitsIsRefused() {
    assertThatThrownBy(() -> NetworkGenerator.DEFAULT.withCustomers(Integer.MAX_VALUE).generate(1))
        .hasMessageContaining("the number of customers");
  }

  private static IntStream customers(Network network) {
    return IntStream.range(network.depots(), network.sites());
  }
}
