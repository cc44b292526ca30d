package org.irpkit.heuristics.network;

import static org.assertj.core.api.Assertions.assertThat;

import org.irpkit.instances.network.NetworkFiles;
import org.irpkit.instances.network.NetworkGenerator;
import org.irpkit.model.Budget;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkResult;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkAnnealingTest {
  private static final Budget BUDGET = Budget.iterations(60_000);

  @Test
  void threadsGiveTheSamePlanEachTimeAndBeatFlowPacking() {
    Network network =
        NetworkGenerator.DEFAULT.withDepots(4).withCustomers(80).withCommodities(5).generate(1);
    SolveOptions options = SolveOptions.DEFAULT.withThreads(3);
    NetworkResult result = new NetworkAnnealing().solve(network, BUDGET, options);
    assertThat(new NetworkAnnealing().solve(network, BUDGET, options).plan())
        .isEqualTo(result.plan());
    assertThat(result.iterations()).isBetween(59_000L, 60_010L);
    assertThat(result.objective())
        .isLessThan(0.8 * new FlowPacking().solve(network, BUDGET).objective());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void espagneEndsWithinThirteenPerCentOfTheBound(int threads) {
    Network network = NetworkFiles.read(Folders.benchmark("renault/espagne.csv"));
    Budget budget = Budget.iterations(120_000L * threads);
    NetworkResult result =
        new NetworkAnnealing().solve(network, budget, SolveOptions.DEFAULT.withThreads(threads));
    assertThat(result.objective()).isLessThan(1.13 * result.lowerBound().orElseThrow());
  }
}
