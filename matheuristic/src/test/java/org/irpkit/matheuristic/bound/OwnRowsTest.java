package org.irpkit.matheuristic.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.lp.MipSolvers;
import org.irpkit.model.Budget;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Site;
import org.irpkit.model.Stop;
import org.irpkit.model.cut.CutFamilies;
import org.irpkit.model.formulation.ArchettiFormulation;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.mip.Row;
import org.irpkit.model.mip.Variable;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.Test;

/** What a user adds to a formulation is respected. */
class OwnRowsTest {
  private static final Budget AMPLE = Budget.seconds(120);
  private static final MipSolver HIGHS = MipSolvers.highs();

  /**
   * Full loads on two vehicles. Customer 2 shares day 1 with customer 1 and day 2 with customer 3,
   * so the order of lowest customers gives it both vehicles. Four trips of 14 are the optimum.
   */
  static Instance relay() {
    return Instance.builder()
        .days(2)
        .fleet(2, 6)
        .supplier(Site.supplier(50).at(0, 0))
        .customer(Site.customer(6, 6, 0).at(7, 0).holdingCost(5))
        .customer(Site.customer(6, 6, 6).at(0, 7).holdingCost(5))
        .customer(Site.customer(6, 0, 6).at(-7, 0).holdingCost(5))
        .build();
  }

  /** Keeps each customer with one vehicle. */
  static ArchettiFormulation withOneDriverEach(Instance instance) {
    ArchettiFormulation model = new ArchettiFormulation(instance);
    for (int customer = 1; customer <= instance.customers(); customer++) {
      Expression.Builder drivers = Expression.builder();
      for (int vehicle = 0; vehicle < model.vehicles(); vehicle++) {
        Variable serves = model.mip().addBinary("serves_" + customer + "_" + vehicle);
        drivers.add(serves);
        for (int day = 0; day < instance.days(); day++) {
          model.mip().addRow(model.visit(customer, vehicle, day).atMost(serves));
        }
      }
      model.mip().addRow(drivers.build().equalTo(1));
    }
    return model;
  }

  /** Limits each day's weight. */
  static void addWeights(Formulation model) {
    for (int day = 0; day < model.instance().days(); day++) {
      Expression weight =
          model.quantity(1, day).times(0.84).plus(model.quantity(2, day).times(0.74));
      model.mip().addRow("weight_" + (day + 1), weight.atMost(30));
    }
  }

  @Test
  void symmetryRowsGiveWayToRowsThatTellVehiclesApart() {
    assertThat(FormulationTest.solve(withOneDriverEach(relay()), HIGHS).objective())
        .isCloseTo(56, within(1e-6));
    ArchettiFormulation alike = new ArchettiFormulation(relay());
    alike.mip().addRow(alike.visits(2).atMost(2));
    assertThat(alike.mip().hasSymmetryRows()).isTrue();
  }

  @Test
  void driverConsistencyCosts100() {
    Instance instance = InstanceFiles.read(Folders.failingCase("own-rows/consistency.json"));
    assertThat(FormulationTest.solve(withOneDriverEach(instance), HIGHS).objective())
        .isCloseTo(100, within(1e-6));
  }

  @Test
  void aPlanObeysWeightRowsOrComesWithTheReason() {
    Instance instance = InstanceFiles.read(Folders.failingCase("own-rows/weight.json"));
    for (Formulation model : FormulationTest.all(instance)) {
      addWeights(model);
      MipResult fractional = HIGHS.solve(model.mip(), AMPLE);
      assertThat(fractional.objective()).isCloseTo(222.08, within(0.005));
      model
          .planFrom(fractional.solution())
          .ifPresentOrElse(
              plan -> assertThat(model.mip().firstViolation(model.startFrom(plan))).isEmpty(),
              () -> assertThat(model.whyNoPlan(fractional.solution()).get()).contains("weight_"));
    }
  }

  @Test
  void roundingNeverBreaksAnAddedRow() {
    Instance instance =
        Instance.builder()
            .days(1)
            .fleet(1, 50)
            .supplier(Site.supplier(50).at(0, 0).holdingCost(1))
            .customer(Site.customer(50, 1).at(3, 4))
            .build();
    Formulation model = new TwoIndexFormulation(instance);
    // Each unit delivered saves 1, so the cheaper rounding of 10.8 is up.
    model.mip().addRow("axle", model.quantity(1, 0).times(2.5).atMost(27));
    Assignment solution = HIGHS.solve(model.mip(), AMPLE).solution();
    assertThat(model.planFrom(solution)).isEmpty();
    assertThat(model.whyNoPlan(solution).orElseThrow()).contains("axle");
    model.mip().setDomain(model.quantity(1, 0), Domain.INTEGER);
    Plan plan = model.planFrom(HIGHS.solve(model.mip(), AMPLE).solution()).orElseThrow();
    assertThat(plan.routes(0).get(0).load()).isEqualTo(10);
  }

  @Test
  void aStartIsCompletedForAddedVariables() {
    Plan plan = new Plan(List.of(List.of(full(1), full(2)), List.of(full(2), full(3))));
    ArchettiFormulation model = withOneDriverEach(relay());
    assertThat(model.mip().firstViolation(model.startFrom(plan))).isPresent();
    Assignment start = model.completeStart(plan, HIGHS, AMPLE).orElseThrow();
    assertThat(model.mip().firstViolation(start)).isEmpty();
    assertThat(start.value(model.mip().objective())).isCloseTo(56, within(1e-6));
    model.mip().addRow(model.visit(1, 0, 0).plus(model.visit(3, 1, 1)).equalTo(2));
    assertThat(model.completeStart(plan, HIGHS, AMPLE)).isEmpty();
  }

  @Test
  void aVariableThatDoesNotExistIsAnError() {
    ArchettiFormulation model = new ArchettiFormulation(relay());
    List<Runnable> mistakes =
        List.of(
            () -> model.visit(0, 0),
            () -> model.quantity(0, 0),
            () -> model.visit(4, 0),
            () -> model.visit(1, 2),
            () -> model.quantity(0, 0, 0),
            () -> model.visit(1, 2, 0),
            () -> model.trip(1, 1, 0, 0),
            () -> new TwoIndexFormulation(relay()).trip(2, 2, 0));
    mistakes.forEach(mistake -> assertThatIllegalArgumentException().isThrownBy(mistake::run));
  }

  @Test
  void theDualOfAnAddedRowIsTheSlopeOfTheLp() {
    Instance instance = InstanceFiles.read(Folders.root().resolve("test-data/small.dat"));
    CuttingPlanes plain = new CuttingPlanes(HIGHS).withFamilies(List.of());
    Formulation model = new TwoIndexFormulation(instance);
    Row row = model.mip().addRow(model.visits(1).times(1e8).atLeast(2.9e8));
    LpSolution lp = plain.solveLp(model, AMPLE).orElseThrow();
    assertThat(model.mip().relaxation().firstViolation(lp.point())).isEmpty();
    assertThat(lp.value()).isCloseTo(lp.point().value(model.mip().objective()), within(1e-6));
    model.mip().addRow(model.visits(1).atLeast(2.901));
    double rise = HIGHS.solve(model.mip().relaxation(), AMPLE).objective() - lp.value();
    assertThat(rise).isPositive().isCloseTo(1e5 * lp.dual(row), within(1e-6));
  }

  @Test
  void theDualsOfRowsAndCutsPriceEachVariable() {
    Instance instance = InstanceFiles.read(Folders.root().resolve("test-data/small.dat"));
    Formulation model = new TwoIndexFormulation(instance);
    LpSolution lp =
        new CuttingPlanes(HIGHS)
            .withFamilies(List.of(CutFamilies.named("coelho-laporte")))
            .solveLp(model, AMPLE)
            .orElseThrow();
    Expression.Builder priced = Expression.builder().add(model.mip().objective());
    model.mip().rows().forEach(row -> priced.add(-lp.dual(row), row.constraint().terms()));
    lp.cuts().forEach(cut -> priced.add(-lp.dual(cut), model.expand(cut)));
    Expression costs = priced.build();
    assertThat(lp.cuts()).anyMatch(cut -> lp.dual(cut) > 0);
    for (int term = 0; term < costs.size(); term++) {
      assertThat(lp.reducedCost(costs.variable(term)))
          .isCloseTo(costs.coefficient(term), within(1e-7));
    }
  }

  private static Route full(int customer) {
    return new Route(List.of(new Stop(customer, 6)));
  }
}
