package org.irpkit.matheuristic.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.lp.MipSolvers;
import org.irpkit.model.Budget;
import org.irpkit.model.Checker;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Plan;
import org.irpkit.model.Point;
import org.irpkit.model.Policy;
import org.irpkit.model.Result;
import org.irpkit.model.Shortage;
import org.irpkit.model.Site;
import org.irpkit.model.Solver;
import org.irpkit.model.Status;
import org.irpkit.model.Variant;
import org.irpkit.model.diagnosis.Diagnosis;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The exact method against brute force and known optima. With -Dirpkit.full=true, all of those. */
class ExactSolverTest {
  private static final Budget AMPLE = Budget.iterations(1000);
  private static final boolean FULL = Boolean.getBoolean("irpkit.full");
  private static final List<Variant> COLUMNS =
      List.of(
          Variant.STANDARD,
          Variant.STANDARD.withPolicy(Policy.ORDER_UP_TO),
          Variant.STANDARD.withShortage(Shortage.LOST_SALES, 50),
          Variant.STANDARD.withObjective(Objective.LOGISTIC_RATIO));

  /** A heuristic that finds nothing, so that the MIP has to. */
  static final Solver IDLE = (same, budget, options) -> Result.builder(same).build();

  private static List<String[]> exactValues() throws IOException {
    return Files.readAllLines(Folders.benchmark("exact-values.csv")).stream()
        .skip(1)
        .map(line -> line.split(","))
        .toList();
  }

  private static Instance benchmark(String name) {
    return InstanceFiles.read(Folders.benchmark("dimacs/" + name + ".dat"));
  }

  @Property(seed = "1", tries = 60)
  void agreesWithBruteForce(@ForAll @LongRange(min = 1000, max = 1_000_000) long seed) {
    Instance instance = BruteForce.randomInstance(seed, 2, 3);
    double optimum = BruteForce.optimum(instance);
    Result result = new ExactSolver(MipSolvers.highs()).solve(instance, AMPLE);
    assertThat(result.status())
        .isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
    if (result.hasPlan()) {
      assertThat(result.objective()).isCloseTo(optimum, within(1e-9));
    }
    assertThat(
            new CuttingPlanes(MipSolvers.highs())
                .bound(instance, Budget.iterations(seed % 12))
                .value())
        .isLessThanOrEqualTo(optimum + 1e-7);
  }

  @Property(seed = "1", tries = 40)
  void theLoadFlowAdmitsEveryPlan(@ForAll @LongRange(min = 1000, max = 1_000_000) long seed) {
    Instance instance = BruteForce.randomInstance(seed, 4, 3);
    TwoIndexFormulation model = new TwoIndexFormulation(instance);
    LoadFlow flow = new LoadFlow(model, model.mip());
    for (Plan plan : BruteForce.randomPlans(instance, seed, 10)) {
      assertThat(model.mip().firstViolation(flow.startFrom(plan))).isEmpty();
    }
  }

  @Test
  void reachesTheExactValuesWithoutAHeuristicPlan() throws IOException {
    List<String[]> rows = exactValues();
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < COLUMNS.size(); column++) {
        if (FULL || row == 3 * column) {
          Instance instance = benchmark(rows.get(row)[0]).withVariant(COLUMNS.get(column));
          Result result = new ExactSolver(MipSolvers.highs(), IDLE).solve(instance, AMPLE);
          assertThat(result.status()).as(rows.get(row)[0]).isEqualTo(Status.OPTIMAL);
          assertThat(result.objective())
              .as(rows.get(row)[0])
              .isCloseTo(Double.parseDouble(rows.get(row)[column + 1]), within(1e-6));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void everyFormulationReachesTheExactCosts(String name) throws IOException {
    for (String[] row : FULL ? exactValues() : exactValues().subList(0, 1)) {
      Instance instance = benchmark(row[0]);
      for (Formulation model : FormulationTest.all(instance)) {
        Plan plan =
            model
                .planFrom(FormulationTest.solve(model, MipSolvers.named(name)).solution())
                .orElseThrow();
        assertThat(Checker.check(instance, plan).costs().objective())
            .as("%s %s", row[0], model.name())
            .isEqualByComparingTo(row[1]);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "cbc", "cp-sat"})
  void runsOnEveryBackEnd(String name) throws IOException {
    String[] row = exactValues().get(2);
    Result result = new ExactSolver(MipSolvers.named(name)).solve(benchmark(row[0]), AMPLE);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.costs().objective()).isEqualByComparingTo(row[1]);
  }

  @Test
  void provesInfeasibilityThatOnlyPackingShows() {
    // Three vehicles of 10 have room for the 28 in total, but not for these five deliveries.
    Instance.Builder builder =
        Instance.builder().days(2).fleet(3, 10).supplier(Site.supplier(99).at(0, 0));
    for (long demand : new long[] {8, 8, 6, 3, 3}) {
      builder.customer(Site.customer(demand, demand).at((double) demand, 1));
    }
    Instance instance = builder.build();
    assertThat(Diagnosis.of(instance).reasons()).isEmpty();
    assertThat(new ExactSolver(MipSolvers.highs()).solve(instance, AMPLE).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aBudgetThatEndsEarlyLeavesAPlanAndAnOpenGap() {
    Instance instance = InstanceFiles.read(Folders.root().resolve("test-data/small.dat"));
    Result result = new ExactSolver(MipSolvers.highs()).solve(instance, Budget.iterations(1));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.lowerBound().orElseThrow()).isStrictlyBetween(0.0, result.objective());
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 6})
  void finerStepsNeverRaiseTheOptimumOrBreakTheProof(int decimals) throws IOException {
    String[] row = exactValues().get(3);
    Instance coarse = benchmark(row[0]);
    long steps = (long) Math.pow(10, decimals);
    Instance.Builder fine =
        Instance.builder()
            .days(coarse.days())
            .quantityDecimals(decimals)
            .fleet(coarse.vehicles(), steps * coarse.vehicleCapacity());
    for (int site = 0; site <= coarse.customers(); site++) {
      Point at = coarse.location(site).orElseThrow();
      Site scaled =
          (site == 0
                  ? Site.supplier(steps * coarse.production(0))
                  : Site.customer(
                      steps * coarse.maximumLevel(site), steps * coarse.demand(site, 0)))
              .at(at.x(), at.y())
              .initialLevel(steps * coarse.initialLevel(site))
              .holdingCost(coarse.holdingCost(site) / steps);
      fine = site == 0 ? fine.supplier(scaled) : fine.customer(scaled);
    }
    Result result = new ExactSolver(MipSolvers.highs(), IDLE).solve(fine.build(), AMPLE);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(Double.parseDouble(row[1]), within(1e-3));
  }
}
