package org.irpkit.matheuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.instances.InstanceGenerator;
import org.irpkit.lp.MipSolvers;
import org.irpkit.matheuristic.bound.ExactSolver;
import org.irpkit.model.Budget;
import org.irpkit.model.Cancellation;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.RoutePool;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Status;
import org.irpkit.model.formulation.PathFlowFormulation;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How path-flow and two-stage use their MIP solver. */
class MatheuristicsTest {
  private static final Instance SMALL = sample("small.dat");
  private static final Instance MEDIUM = sample("medium.dat");

  /** A solver that never finds anything, not even its start. A start must be a solution. */
  private record Fruitless() implements MipSolver {
    @Override
    public String name() {
      return "fruitless";
    }

    @Override
    public boolean supports(Feature feature) {
      return true;
    }

    @Override
    public MipResult solve(Mip mip, Budget budget, MipOptions options) {
      options.start().ifPresent(start -> assertThat(mip.firstViolation(start)).isEmpty());
      return MipResult.unknown(Double.NEGATIVE_INFINITY);
    }

    @Override
    public LinearProgram newLinearProgram() {
      throw new UnsupportedOperationException();
    }
  }

  private static Instance sample(String name) {
    return InstanceFiles.read(Folders.root().resolve("test-data/" + name));
  }

  private static double optimum(Instance instance) {
    return new ExactSolver(MipSolvers.highs()).solve(instance, Budget.iterations(1000)).objective();
  }

  private static Instance generated(int customers, int vehicles) {
    return InstanceGenerator.DEFAULT
        .withCustomers(customers)
        .withDays(4)
        .withVehicles(vehicles)
        .generate(3);
  }

  private static double gains(Result result) {
    return result.statistics().entrySet().stream()
        .filter(entry -> entry.getKey().endsWith("_gain"))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  @Test
  void pathFlowOwesItsPlanToItsModelsAndSaysSo() {
    Instance instance = generated(20, 2);
    Map<String, String> settings = Map.of("annealing", "0");
    Budget budget = Budget.iterations(4);
    Result idle = Methods.create("path-flow", settings, new Fruitless()).solve(instance, budget);
    Result result =
        Methods.create("path-flow", settings, MipSolvers.highs()).solve(instance, budget);
    assertThat(idle.statistics()).containsEntry("mip_improvements", 0.0);
    assertThat(result.objective()).isLessThan(0.99 * idle.objective());
    assertThat(result.objective())
        .isLessThan(1.03 * Irp.solve(instance, Budget.iterations(10_000)).objective());
    assertThat(result.statistics().get("mip_improvements")).isPositive();
    assertThat(result.statistics().get("first_objective") - gains(result))
        .isCloseTo(result.objective(), within(1e-6));
  }

  @Test
  void pathFlowAsPublishedSolvesSixModelsAndEnds() {
    List<Budget> solves = new ArrayList<>();
    Instance instance = generated(6, 2);
    Map<String, String> paper = Map.of("paper", "true");
    Budget ample = Budget.seconds(6000);
    Result result =
        Methods.create("path-flow", paper, new Watched((mip, budget) -> solves.add(budget)))
            .solve(instance, ample);
    assertThat(solves).hasSize(6).allMatch(budget -> budget.timeLimit() <= 2 * 6);
    assertThat(result.statistics())
        .containsKeys("mip_1_gain", "mip_6_gain")
        .doesNotContainKeys("annealing_calls", "construction_calls", "regional_mip_calls");
    assertThat(result.objective())
        .isLessThan(
            Methods.create("path-flow", paper, new Fruitless()).solve(instance, ample).objective());
  }

  @Test
  void theFirstStageCutsOffSubtoursAndRepairsThem() {
    Instance instance = generated(20, 1);
    Map<String, String> alone = Map.of("first-stage", "1");
    Budget budget = Budget.iterations(1);
    Result idle = Methods.create("two-stage", alone, new Fruitless()).solve(instance, budget);
    Result result = Methods.create("two-stage", alone, MipSolvers.highs()).solve(instance, budget);
    double best = Irp.solve(instance, Budget.iterations(10_000)).objective();
    assertThat(idle.statistics().get("first_stage_objective")).isGreaterThan(1.02 * best);
    assertThat(result.statistics().get("first_stage_objective")).isLessThan(1.005 * best);
    assertThat(result.statistics().get("subtour_rows")).isGreaterThan(10);
    assertThat(result.statistics().get("repairs")).isGreaterThan(1);
  }

  @Test
  void theFirstStageAsPublishedAddsOneRowForEachSolve() {
    List<Integer> rows = new ArrayList<>();
    Result result =
        Methods.create(
                "two-stage",
                Map.of("paper", "true"),
                new Watched((mip, budget) -> rows.add(mip.rows().size())))
            .solve(generated(6, 1), Budget.iterations(1800));
    assertThat(rows).containsExactly(rows.get(0), rows.get(0) + 1, rows.get(0) + 2);
    assertThat(result.statistics()).doesNotContainKey("construction_calls");
  }

  @ParameterizedTest
  @CsvSource({"path-flow, false", "path-flow, true", "two-stage, true"})
  void aMipGetsAShareOfTheTimeAndHearsOfCancellation(String method, String paper) {
    Cancellation cancellation = new Cancellation();
    List<Budget> solves = new ArrayList<>();
    MipSolver solver =
        new Watched(
            (mip, budget) -> {
              solves.add(budget);
              cancellation.cancel();
            });
    Methods.create(method, Map.of("paper", paper), solver)
        .solve(SMALL, Budget.seconds(6000).withCancellation(cancellation));
    assertThat(solves).singleElement().matches(Budget::isCancelled);
    assertThat(solves.get(0).timeLimit()).isLessThanOrEqualTo(1000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pathFlowCountsEveryRouteByOrigin(boolean paper) {
    RoutePool pool = new RoutePool(MEDIUM, 10_000);
    Result result =
        new PathFlowMatheuristic(new Fruitless())
            .with(PathFlowMatheuristic.ANNEALING, 0.0)
            .with(PathFlowMatheuristic.PAPER, paper)
            .solve(MEDIUM, Budget.iterations(3), SolveOptions.DEFAULT.withPool(pool));
    assertThat(
            result.statistics().entrySet().stream()
                .filter(entry -> entry.getKey().startsWith("routes_from_"))
                .mapToDouble(Map.Entry::getValue)
                .sum())
        .isEqualTo((double) result.plan().routesByDay().stream().mapToInt(List::size).sum());
    assertThat(pool.routes())
        .extracting(RoutePool.Entry::origin)
        .contains(
            "split",
            "cheapest-removal",
            "least-served-removal",
            "most-served-removal",
            "random-removal",
            "cheapest-insertion",
            "closest-insertion");
  }

  @Test
  void theFrontDoorProvesWhatTheMethodAutoProves() {
    Budget ample = Budget.seconds(600);
    Result result = Irp.solve(SMALL, ample);
    Result auto = Methods.create("auto", Map.of(), MipSolvers.highs()).solve(SMALL, ample);
    // Both runs are timed, so they may end on different optima, such as a route and its reverse.
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(auto.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(auto.objective(), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void theMipAloneFindsTheOptimumAmongAllRoutes(String solver) {
    Instance instance = generated(5, 2);
    RoutePool pool = new RoutePool(instance);
    PathFlowFormulation.overAllRoutes(instance)
        .pool()
        .forEach(route -> pool.add(route.toArray(), "all"));
    Result result =
        new PathFlowMatheuristic(MipSolvers.named(solver))
            .with(PathFlowMatheuristic.ANNEALING, 0.0)
            .solve(instance, Budget.iterations(1), SolveOptions.DEFAULT.withPool(pool));
    assertThat(result.objective()).isCloseTo(optimum(instance), within(1e-6));
    assertThat(result.statistics().get("pool_mip_gain")).isPositive();
  }

  @Test
  void relaxAndRepairProvesASmallSingleVehicleOptimum() {
    Instance single =
        SMALL.toBuilder().fleet(1, SMALL.vehicles() * SMALL.vehicleCapacity()).build();
    Result result =
        new TwoStageMatheuristic(MipSolvers.highs()).solve(single, Budget.iterations(100_000));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.iterations()).isZero();
    assertThat(result.objective()).isCloseTo(optimum(single), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void theTabuSearchImprovesItsStartWithEitherPerturbation(double regional) {
    Result result =
        new TwoStageMatheuristic(MipSolvers.highs())
            .with(TwoStageMatheuristic.FIRST_STAGE, 0.0)
            .with(TwoStageMatheuristic.REGIONAL, regional)
            .solve(MEDIUM, Budget.iterations(400));
    assertThat(result.statistics()).containsEntry("relaxations", 0.0);
    assertThat(result.objective()).isLessThan(result.statistics().get("first_stage_objective"));
  }
}
