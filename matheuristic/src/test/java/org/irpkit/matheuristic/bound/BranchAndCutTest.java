package org.irpkit.matheuristic.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.lp.MipSolvers;
import org.irpkit.model.Budget;
import org.irpkit.model.Checker;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.RoutePool;
import org.irpkit.model.Site;
import org.irpkit.model.Status;
import org.irpkit.model.cut.Inequalities;
import org.irpkit.model.formulation.ArchettiFormulation;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.PathFlowFormulation;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Variable;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Any formulation, with what a user adds, against brute force and values worked out on paper. */
class BranchAndCutTest {
  private static final Budget AMPLE = Budget.iterations(100_000);

  /** With no heuristic and no cuts, so that the MIP and its lazy rows have to do it all. */
  static BranchAndCut bare(String solver) {
    return new BranchAndCut(MipSolvers.named(solver))
        .withFamilies(List.of())
        .withHeuristic((instance, budget, options) -> Result.builder(instance).build());
  }

  private static void assertOptimal(BranchAndCutResult result, double optimum) {
    assertThat(result.status()).as("%s", result.notes()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(optimum, within(1e-6));
  }

  @Test
  void everyFormulationAndVariantAgreesWithBruteForce() {
    for (int seed = 0; seed < Integer.getInteger("irpkit.cases", 30); seed++) {
      Instance instance = BruteForce.randomInstance(seed, 2, 3);
      double optimum = BruteForce.optimum(instance);
      List<Formulation> models = FormulationTest.all(instance);
      BranchAndCutResult result =
          bare(seed % 2 == 0 ? "scip" : "highs").solve(models.get(seed / 6 % models.size()), AMPLE);
      if (Double.isFinite(optimum)) {
        assertOptimal(result, optimum);
        assertThat(Checker.check(instance, result.plan()).costs().objective().doubleValue())
            .isCloseTo(optimum, within(1e-6));
      } else {
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      }
    }
  }

  /** Far from the supplier, so a subtour is cheap; and two fill a vehicle, so three overload it. */
  private static Instance cluster() {
    Instance.Builder builder =
        Instance.builder().days(1).fleet(3, 10).supplier(Site.supplier(99).at(0, 0));
    IntStream.range(0, 5).forEach(index -> builder.customer(Site.customer(4, 4).at(100, index)));
    return builder.build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "highs", "cbc"})
  void lazyRowsMakeARelaxationExact(String solver) {
    BranchAndCutResult result = bare(solver).solve(new TwoIndexFormulation(cluster()), AMPLE);
    assertOptimal(result, 602);
    assertThat(result.statistics().get("root_bound")).isLessThan(500);
    assertThat(result.statistics().get("lazy_rows")).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "highs"})
  void aFamilyMayDefineTheProblemAndTellVehiclesApart(String solver) {
    ArchettiFormulation model = new ArchettiFormulation(OwnRowsTest.relay());
    List<Constraint> rows = new ArrayList<>();
    for (int vehicle = 0; vehicle < 2; vehicle++) {
      rows.add(model.visit(2, vehicle, 0).plus(model.visit(2, 1 - vehicle, 1)).atMost(1));
    }
    BranchAndCutResult result =
        new BranchAndCut(MipSolvers.named(solver))
            .plusFamily(new Inequalities("one-driver", any -> rows))
            .solve(model, AMPLE);
    assertOptimal(result, 56);
    assertThat(rows).noneMatch(row -> row.isViolatedBy(result.solution()));
    assertThat(model.mip().hasSymmetryRows()).isTrue();
  }

  @Test
  void ownVariablesCountInTheObjectiveAndComeBack() {
    ArchettiFormulation model = OwnRowsTest.withOneDriverEach(OwnRowsTest.relay());
    Variable peak = model.mip().addContinuous("peak", 0, Double.POSITIVE_INFINITY);
    IntStream.range(0, 2).forEach(day -> model.mip().addRow(model.routes(day).atMost(peak)));
    model.mip().minimize(model.mip().objective().plus(peak.times(50)).minus(1000));
    BranchAndCutResult result = new BranchAndCut(MipSolvers.scip()).solve(model, AMPLE);
    assertOptimal(result, 56 + 100 - 1000);
    assertThat(result.solution().value(peak)).isCloseTo(2, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "highs"})
  void rowsThatRoundingWouldBreakGetWholeQuantities(String solver) {
    Instance instance = InstanceFiles.read(Folders.failingCase("own-rows/weight.json"));
    // The supplier pays 1 a night for each unit, and customer 2's are the lighter. With 5 units
    // for customer 1 and 34 for customer 2 there is room for no more, and likewise with 0 and 40.
    double least = Double.POSITIVE_INFINITY;
    for (int first = 5; first <= 35; first++) {
      int most = first + (int) ((30 - 0.84 * first) / 0.74 + 1e-9);
      int second = Math.max(0, 10 - first);
      int later = second + (int) ((30 - 0.84 * second) / 0.74 + 1e-9);
      double routing = 21 + (second > 0 ? 21 : 20);
      least = Math.min(least, routing + (100 - most) + (200 - most - later));
    }
    for (Formulation model : FormulationTest.all(instance)) {
      OwnRowsTest.addWeights(model);
      BranchAndCutResult result = bare(solver).solve(model, AMPLE);
      assertOptimal(result, least);
      assertThat(model.mip().firstViolation(model.startFrom(result.plan()))).isEmpty();
    }
  }

  @Test
  void suchRowsAreObeyedInFineStepsToo() {
    Instance instance =
        Instance.builder()
            .days(1)
            .quantityDecimals(6)
            .fleet(1, 50_000_000_000L)
            .supplier(Site.supplier(50_000_000_000L).at(0, 0).holdingCost(1))
            .customer(Site.customer(50_000_000_000L, 1_000_000_000).at(3, 4))
            .build();
    Formulation model = new TwoIndexFormulation(instance);
    model.mip().addRow(model.quantity(1, 0).times(2.5).atMost(25_000_000_002.0));
    BranchAndCutResult result = bare("scip").solve(model, AMPLE);
    assertOptimal(result, 40_000_000_010.0);
    assertThat(result.plan().routes(0).get(0).load()).isEqualTo(10_000_000_000L);
  }

  @Test
  void aPoolIsSolvedOnItsOwnRoutes() {
    RoutePool pool = new RoutePool(cluster());
    IntStream.rangeClosed(1, 5).forEach(customer -> pool.add(new int[] {customer}, "test"));
    BranchAndCut solver = new BranchAndCut(MipSolvers.scip());
    assertThat(solver.solve(new PathFlowFormulation(cluster(), pool), AMPLE).status())
        .isEqualTo(Status.INFEASIBLE);
    pool.add(new int[] {1, 3}, "test");
    pool.add(new int[] {2, 5}, "test");
    assertOptimal(solver.solve(new PathFlowFormulation(cluster(), pool), AMPLE), 605);
  }

  @Test
  void aSolverThatDeniesACheckedPlanIsNotBelieved() {
    BranchAndCutResult result =
        new BranchAndCut(new SolverClaimsTest.Faulty(0))
            .solve(new TwoIndexFormulation(cluster()), AMPLE);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.objective()).isEqualTo(602);
    assertThat(result.notes()).anyMatch(note -> note.contains("ended early"));
  }
}
