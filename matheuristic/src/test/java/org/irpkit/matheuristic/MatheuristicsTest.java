package org.irpkit.matheuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.irpkit.instances.InstanceFiles;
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

  /** A solver that never finds anything, not even its start. */
  private record Fruitless(Consumer<Budget> onSolve) implements MipSolver {
    @Override
    public String name() {
      return "fruitless";
    }

    @Override
    public boolean supports(Feature feature) {
      return false;
    }

    @Override
    public MipResult solve(Mip mip, Budget budget, MipOptions options) {
      assertThat(mip.firstViolation(options.start().orElseThrow())).isEmpty();
      onSolve.accept(budget);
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

  @ParameterizedTest
  @CsvSource({"path-flow, 2", "two-stage, 100"})
  void eachMipHasAFeasibleStartAndAFruitlessOneLosesNothing(String method, long iterations) {
    List<Double> announced = new ArrayList<>();
    List<Budget> solves = new ArrayList<>();
    Result result =
        Methods.create(method, Map.of(), new Fruitless(solves::add))
            .solve(
                SMALL,
                Budget.iterations(iterations),
                SolveOptions.DEFAULT.withListener(
                    progress -> progress.objective().ifPresent(announced::add)));
    assertThat(solves).isNotEmpty();
    assertThat(announced).last().isEqualTo(result.objective());
  }

  @ParameterizedTest
  @ValueSource(strings = {"path-flow", "two-stage"})
  void aMipGetsAShareOfTheTimeAndHearsOfCancellation(String method) {
    Cancellation cancellation = new Cancellation();
    List<Budget> solves = new ArrayList<>();
    MipSolver solver =
        new Fruitless(
            budget -> {
              solves.add(budget);
              cancellation.cancel();
            });
    Result result =
        Methods.create(method, Map.of(), solver)
            .solve(SMALL, Budget.seconds(6000).withCancellation(cancellation));
    assertThat(result.hasPlan()).isTrue();
    assertThat(solves).singleElement().matches(Budget::isCancelled);
    assertThat(solves.get(0).timeLimit()).isBetween(100.0, 1300.0);
  }

  @Test
  void pathFlowCountsEveryRouteByOrigin() {
    RoutePool pool = new RoutePool(MEDIUM, 10_000);
    Result result =
        new PathFlowMatheuristic(new Fruitless(budget -> {}))
            .with(PathFlowMatheuristic.ANNEALING, 0.0)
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

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void theMipAloneFindsTheOptimumAmongAllRoutes(String solver) {
    RoutePool pool = new RoutePool(SMALL);
    PathFlowFormulation.overAllRoutes(SMALL)
        .pool()
        .forEach(route -> pool.add(route.toArray(), "all"));
    Result result =
        new PathFlowMatheuristic(MipSolvers.named(solver))
            .with(PathFlowMatheuristic.ANNEALING, 0.0)
            .solve(SMALL, Budget.iterations(1), SolveOptions.DEFAULT.withPool(pool));
    assertThat(result.objective()).isCloseTo(optimum(SMALL), within(1e-6));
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
