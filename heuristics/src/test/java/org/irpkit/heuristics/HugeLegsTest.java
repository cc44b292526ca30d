package org.irpkit.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.anneal.Scales;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.instances.InstanceGenerator;
import org.irpkit.model.Budget;
import org.irpkit.model.Instance;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** It must not matter to the default search what huge length stands for a closed road. */
class HugeLegsTest {
  private static final Instance OPEN = InstanceGenerator.DEFAULT.withDays(3).generate(3);

  /** Closes a share of the supplier's roads, and a tenth of the others, each way on its own. */
  private static Instance closed(double supplierShare, double length) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] distances = new double[OPEN.customers() + 1][OPEN.customers() + 1];
    for (int from = 0; from < distances.length; from++) {
      for (int to = 0; to < distances.length; to++) {
        boolean shut = random.nextDouble() < (from == 0 || to == 0 ? supplierShare : 0.1);
        distances[from][to] = shut && from != to ? length : OPEN.distance(from, to) / 7;
      }
    }
    return OPEN.toBuilder().distances(distances).build();
  }

  private static double solve(Instance instance, long iterations, SolveOptions options) {
    return new PopulationAnnealing()
        .solve(instance, Budget.iterations(iterations), options)
        .objective();
  }

  /** Single runs end on either of two plans that lie 1% apart. */
  private static double meanOverSeeds(Instance instance) {
    return IntStream.rangeClosed(1, 8)
        .mapToDouble(seed -> solve(instance, 60_000, SolveOptions.DEFAULT.withSeed(seed)))
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.8})
  void theScalesIgnoreIt(double supplierShare) {
    Scales modest = new Scales(new FlatInstance(closed(supplierShare, 1000)));
    Scales huge = new Scales(new FlatInstance(closed(supplierShare, 1e12)));

    assertThat(huge.temperature).isEqualTo(modest.temperature).isBetween(5.0, 30.0);
    assertThat(huge.price).isEqualTo(modest.price);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.8})
  void thePlanIsAsGood(double supplierShare) {
    double modest = meanOverSeeds(closed(supplierShare, 1000));

    assertThat(meanOverSeeds(closed(supplierShare, 1e12))).isCloseTo(modest, within(modest / 200));
  }

  @Test
  void aCustomerThatOnlyHugeLegsReachHasNoSayInTheScales() {
    double[][] distances = {
      {0, 3, 4, 5, 1e9},
      {3, 0, 2, 3, 1e9},
      {4, 2, 0, 2, 1e9},
      {5, 3, 2, 0, 1e9},
      {1e9, 1e9, 1e9, 1e9, 0}
    };
    Instance remote =
        InstanceGenerator.DEFAULT.withCustomers(4).generate(1).toBuilder()
            .distances(distances)
            .build();

    assertThat(new Scales(new FlatInstance(remote)).temperature).isEqualTo(2);
  }

  @Test
  void theRoutingCostKeepsItsDigitsWhenHugeLegsComeAndGo() {
    double[][] distances = {{0, 0.1, 1e12}, {0.1, 0, 1e12}, {1e12, 1e12, 0}};
    Instance instance =
        InstanceGenerator.DEFAULT.withCustomers(2).generate(1).toBuilder()
            .distances(distances)
            .build();
    Solution solution = new Solution(new FlatInstance(instance));
    solution.insert(0, 2, solution.days[0].depot(0), 0);
    solution.insert(0, 1, 2, 0);
    solution.commit();
    solution.remove(0, 2);
    solution.commit();

    assertThat(solution.routing()).isEqualTo(0.2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"closed-1000.json", "closed-1e9.json"})
  void reachesTheBestKnownPlanOfTheReportedCase(String file) throws IOException {
    Instance instance = InstanceFiles.read(Folders.failingCase("closed-roads/" + file));

    assertThat(solve(instance, 150_000, SolveOptions.DEFAULT)).isCloseTo(1040.15, within(1e-6));
  }
}
