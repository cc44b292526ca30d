package org.irpkit.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.LongStream;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.instances.InstanceGenerator;
import org.irpkit.model.Budget;
import org.irpkit.model.Cancellation;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Plan;
import org.irpkit.model.Policy;
import org.irpkit.model.Result;
import org.irpkit.model.Route;
import org.irpkit.model.Shortage;
import org.irpkit.model.Site;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Status;
import org.irpkit.model.Stop;
import org.irpkit.model.Variant;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PopulationAnnealingTest {
  private static final Instance MEDIUM =
      InstanceGenerator.DEFAULT.withCustomers(25).withDemandVariation(0.3).generate(5);

  private static Result solve(Instance instance, long iterations, SolveOptions options) {
    return new PopulationAnnealing().solve(instance, Budget.iterations(iterations), options);
  }

  private static Result solve(Instance instance, long iterations) {
    return solve(instance, iterations, SolveOptions.DEFAULT);
  }

  private static Instance.Builder withSupplier(int days, long production) {
    return Instance.builder().days(days).fleet(3, 10).supplier(Site.supplier(production).at(0, 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aSeedAndAnIterationLimitFixThePlan(int threads) {
    SolveOptions options = SolveOptions.DEFAULT.withThreads(threads);
    Result first = solve(MEDIUM, 40_000, options);
    assertThat(first.iterations()).isBetween(39_000L, 40_000L);
    assertThat(solve(MEDIUM, 40_000, options).plan()).isEqualTo(first.plan());
    assertThat(solve(MEDIUM, 2_000, options.withSeed(2)).plan())
        .isNotEqualTo(solve(MEDIUM, 2_000, options).plan());
  }

  @Test
  void neverLosesAFeasibleInitialPlan() {
    Result good = solve(MEDIUM, 40_000);
    assertThat(solve(MEDIUM, 10).objective()).isGreaterThan(good.objective());
    assertThat(solve(MEDIUM, 10, SolveOptions.DEFAULT.withInitial(good.plan())).objective())
        .isLessThanOrEqualTo(good.objective());
  }

  @Test
  void mendsAnInfeasibleInitialPlan() {
    SolveOptions options = SolveOptions.DEFAULT.withInitial(RandomPlans.of(MEDIUM, 1, 0.5));
    assertThat(solve(MEDIUM, 2_000, options).status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void endsOnCancellationWithTheBestPlanSoFar() {
    Cancellation cancellation = new Cancellation();
    Result result =
        new PopulationAnnealing()
            .solve(
                MEDIUM,
                Budget.seconds(1e6).withCancellation(cancellation),
                SolveOptions.DEFAULT
                    .withThreads(2)
                    .withListener(progress -> cancellation.cancel()));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void solvesDegenerateInstances() {
    Site customer = Site.customer(5, 4).at(3, 4);
    assertThat(solve(withSupplier(1, 4).customer(customer).build(), 500).objective()).isEqualTo(10);
    assertThat(
            solve(withSupplier(2, 8).customer(customer).customer(customer).build(), 500)
                .objective())
        .isEqualTo(20);
    assertThat(solve(withSupplier(2, 4).customer(customer.at(0, 0)).build(), 500).objective())
        .isZero();
    Result idle = solve(withSupplier(2, 0).customer(Site.customer(5, 0).at(3, 4)).build(), 500);
    assertThat(idle.status()).isEqualTo(Status.OPTIMAL);
    assertThat(idle.plan()).isEqualTo(Plan.empty(2));
  }

  @Test
  void tellsAProofFromAFruitlessSearch() {
    Site customer = Site.customer(6, 6).at(3, 4);
    assertThat(solve(withSupplier(1, 5).customer(customer).build(), 500).status())
        .isEqualTo(Status.INFEASIBLE);

    // Two vehicles of 10 hold 20 in all, and yet cannot take 3, 3, 3, 3 and 8.
    Instance.Builder packing = withSupplier(1, 20).fleet(2, 10);
    LongStream.of(3, 3, 3, 3, 8)
        .forEach(demand -> packing.customer(Site.customer(demand, demand).at(1, 1)));
    assertThat(solve(packing.build(), 500).status()).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void servesALargeInstanceThroughNeighbourLists() {
    Instance large =
        InstanceGenerator.DEFAULT.withCustomers(400).withDays(10).withVehicles(8).generate(1);
    assertThat(solve(large, 10_000).objective()).isLessThan(solve(large, 0).objective());
  }

  @Test
  void leavesNoEmptyStopThatDoesNotShortenItsRoute() {
    Instance dense = InstanceGenerator.DEFAULT.withCustomers(500).withVehicles(10).generate(1);
    for (List<Route> day : solve(dense, 5_000).plan().routesByDay()) {
      for (Route route : day) {
        int[] sites = route.customers();
        for (int index = 0; index < sites.length; index++) {
          int from = index == 0 ? 0 : sites[index - 1];
          int to = index + 1 == sites.length ? 0 : sites[index + 1];
          if (route.stops().get(index).quantity() == 0) {
            assertThat(dense.distance(from, sites[index]) + dense.distance(sites[index], to))
                .isLessThan(dense.distance(from, to));
          }
        }
      }
    }
  }

  @Test
  void tidiesAnInitialPlanThatItCannotBeat() {
    Instance line =
        withSupplier(1, 4)
            .customer(Site.customer(5, 0).at(0, 1))
            .customer(Site.customer(4, 4).at(0, 2))
            .build();
    Plan initial = new Plan(List.of(List.of(Route.of(new Stop(1, 0), new Stop(2, 4)))));
    assertThat(solve(line, 100, SolveOptions.DEFAULT.withInitial(initial)).plan().routes(0))
        .containsExactly(Route.of(new Stop(2, 4)));
  }

  @Test
  void nearlyEverySeedSolvesATinyInstanceInFewSteps() {
    Instance small = InstanceFiles.read(Folders.root().resolve("test-data/small.dat"));
    long optimal = 0;
    for (int seed = 1; seed <= 40; seed++) {
      // The optimum is the one that the exact method proves.
      optimal +=
          solve(small, 5_000, SolveOptions.DEFAULT.withSeed(seed)).objective() < 2999.36 ? 1 : 0;
    }
    assertThat(optimal).isGreaterThanOrEqualTo(36);
  }

  @Test
  void reachesTheOptimaOfFiveCustomersUnderEachVariant() throws IOException {
    List<Variant> variants =
        List.of(
            Variant.STANDARD,
            Variant.STANDARD.withPolicy(Policy.ORDER_UP_TO),
            Variant.STANDARD.withShortage(Shortage.LOST_SALES, 50),
            Variant.STANDARD.withObjective(Objective.LOGISTIC_RATIO));
    List<String> rows = Files.readAllLines(Folders.benchmark("exact-values.csv"));
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",");
      Instance instance = InstanceFiles.read(Folders.benchmark("dimacs/" + cells[0] + ".dat"));
      for (int column = 1; column < cells.length; column++) {
        Variant variant = variants.get(column - 1);
        assertThat(solve(instance.withVariant(variant), 60_000).objective())
            .as("%s, %s", cells[0], variant)
            .isCloseTo(Double.parseDouble(cells[column]), within(1e-6));
      }
    }
  }
}
