package org.irpkit.matheuristic.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.irpkit.lp.MipSolvers;
import org.irpkit.model.Budget;
import org.irpkit.model.Checker;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Plan;
import org.irpkit.model.UnsupportedInstanceException;
import org.irpkit.model.cut.CoelhoLaporte;
import org.irpkit.model.formulation.ArchettiFormulation;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.PathFlowFormulation;
import org.irpkit.model.formulation.RirpFormulation;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.formulation.VehicleFlowFormulation;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.testing.TinyInstances;
import org.junit.jupiter.api.Test;

/** Each formulation against the checker and against brute force. */
class FormulationTest {
  static List<Formulation> all(Instance instance) {
    List<Formulation> models =
        new ArrayList<>(
            List.of(
                new TwoIndexFormulation(instance),
                new RirpFormulation(instance),
                new VehicleFlowFormulation(instance),
                PathFlowFormulation.overAllRoutes(instance)));
    if (instance.isSymmetric()) {
      models.add(new ArchettiFormulation(instance));
    }
    return models;
  }

  /** Solves, and adds the rows that a relaxation's solution violates, until that is a plan. */
  static MipResult solve(Formulation model, MipSolver solver) {
    MipResult result = solver.solve(model.mip(), Budget.seconds(300));
    if (!result.hasSolution() || model.planFrom(result.solution()).isPresent()) {
      return result;
    }
    assertThat(model.isComplete()).isFalse();
    assertThat(model.cutsAgainst(result.solution())).isNotEmpty().allSatisfy(model::add);
    return solve(model, solver);
  }

  private static double objective(Instance instance, Plan plan) {
    return Checker.check(instance, plan).costs().objective().doubleValue();
  }

  @Property(seed = "1", tries = 60)
  void everyPlanIsASolutionOfTheSameCostAndComesBack(
      @ForAll @LongRange(max = 1_000_000) long seed) {
    Instance instance = BruteForce.randomInstance(seed, 4, 4);
    List<Plan> plans = BruteForce.randomPlans(instance, seed, 10);
    for (Formulation model : all(instance)) {
      CoelhoLaporte.all().addTo(model);
      for (Plan plan : plans) {
        Assignment start = model.startFrom(plan);
        assertThat(model.mip().firstViolation(start)).as(model.name()).isEmpty();
        assertThat(model.cutsAgainst(start)).isEmpty();
        double value = start.value(model.mip().objective());
        if (instance.variant().objective() == Objective.LOGISTIC_RATIO && value > 0) {
          value /= start.value(model.delivered());
        }
        assertThat(objective(instance, model.planFrom(start).orElseThrow()))
            .isCloseTo(value, within(1e-9));
        // Path-flow drives the same customers in their cheapest order.
        double saving = model instanceof PathFlowFormulation ? Double.POSITIVE_INFINITY : 1e-9;
        assertThat(objective(instance, plan) - value).isBetween(-1e-9, saving);
      }
    }
  }

  @Property(seed = "1", tries = 40)
  void theOptimumIsThatOfBruteForce(@ForAll @LongRange(max = 1_000_000) long seed) {
    Instance instance = BruteForce.randomInstance(seed % 5 == 0 ? seed + 2 : seed, 2, 3);
    double optimum = BruteForce.optimum(instance);
    List<Formulation> models = all(instance);
    Formulation model = models.get((int) (seed / 5 % models.size()));
    assertThat(solve(model, MipSolvers.highs()).objective())
        .as(model.name())
        .isCloseTo(optimum, within(1e-4));
  }

  @Property(seed = "1", tries = 80)
  void fractionalQuantitiesRoundAtNoGreaterCost(@ForAll @LongRange(max = 1_000_000) long seed) {
    Instance instance = BruteForce.randomInstance(seed, 4, 4);
    for (Plan plan : BruteForce.randomPlans(instance, seed, 1)) {
      Formulation model = new VehicleFlowFormulation(instance);
      Assignment start = model.startFrom(plan);
      Mip fixed = model.mip().relaxation();
      model.mip().variables().stream()
          .filter(variable -> model.mip().domain(variable) == Domain.INTEGER)
          .forEach(
              variable -> fixed.setBounds(variable, start.value(variable), start.value(variable)));
      // A blend of the plan's quantities with other feasible ones is feasible, and fractional.
      Random random = new Random(seed);
      fixed.minimize(
          Expression.sum(
              fixed.variables().stream()
                  .map(variable -> variable.times(random.nextGaussian()))
                  .toList()));
      Assignment other = MipSolvers.highs().solve(fixed, Budget.seconds(60)).solution();
      Assignment blend = new Assignment();
      fixed
          .variables()
          .forEach(
              variable ->
                  blend.set(variable, 0.63 * start.value(variable) + 0.37 * other.value(variable)));
      double value = blend.value(model.mip().objective());
      if (instance.variant().objective() == Objective.LOGISTIC_RATIO && value > 0) {
        value /= blend.value(model.delivered());
      }
      assertThat(objective(instance, model.planFrom(blend).orElseThrow()))
          .isLessThanOrEqualTo(value + 1e-6);
    }
  }

  @Test
  void archettiRefusesAsymmetricDistances() {
    assertThatThrownBy(() -> new ArchettiFormulation(TinyInstances.random(1, 4, 2, false)))
        .isInstanceOf(UnsupportedInstanceException.class)
        .hasMessageContaining("use vehicle-flow");
  }
}
