package org.irpkit.matheuristic.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.irpkit.lp.MipSolvers;
import org.irpkit.matheuristic.Methods;
import org.irpkit.matheuristic.bound.ScaledInstances.Kind;
import org.irpkit.model.Budget;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Outcome;
import org.irpkit.model.Policy;
import org.irpkit.model.Result;
import org.irpkit.model.Shortage;
import org.irpkit.model.Status;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.mip.MipSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * No false claim at any scale, against enumeration in whole numbers. -Dirpkit.cases=2000 runs more
 * than the sample, and -Dirpkit.firstCase=N starts at a seed.
 */
class ScalingPropertyTest {
  private static final long FIRST = Long.getLong("irpkit.firstCase", 0);
  private static final long CASES = Long.getLong("irpkit.cases", 60);
  private static final List<String> BACK_ENDS =
      List.of("highs", "scip", "highs", "cbc", "highs", "cp-sat", "highs");
  private static final Budget AMPLE = Budget.iterations(200).withSeconds(20);
  private static final double TOLERANCE = 1e-6;

  private final List<String> faults = new ArrayList<>();

  @Test
  void theEnumerationAgreesWithTryingEveryQuantity() {
    for (long seed = 0; seed < 40; seed++) {
      Instance instance = BruteForce.randomInstance(seed, 2, 2);
      assertThat(VertexEnumeration.optimum(instance)).isEqualTo(BruteForce.optimum(instance));
    }
  }

  @Test
  void noClaimIsFalseAndUniformScalingKeepsTheProof() {
    LongStream.range(FIRST, FIRST + CASES).forEach(this::check);
    assertThat(faults).isEmpty();
  }

  /** Each has made a false claim, or missed a proof, in a longer run. */
  @ParameterizedTest
  @ValueSource(longs = {527, 728, 1242, 1300, 1594})
  void hardCasesHoldToo(long seed) {
    check(seed);
    assertThat(faults).isEmpty();
  }

  private void check(long seed) {
    // The seed's remainders by 5 and 3 choose the variant, so the kind goes by its quotient.
    Kind kind = Kind.values()[(int) (seed / 5 % Kind.values().length)];
    Instance instance = ScaledInstances.of(BruteForce.randomInstance(seed, 2, 2), kind, seed);
    double optimum = VertexEnumeration.optimum(instance);
    MipSolver solver = MipSolvers.named(BACK_ENDS.get((int) (seed % BACK_ENDS.size())));
    String name = "seed " + seed + ", " + kind + ", " + solver.name() + ", optimum " + optimum;
    try {
      Result exact = new ExactSolver(solver, ExactSolverTest.IDLE).solve(instance, AMPLE);
      judge(name + ", exact", exact, optimum, kind == Kind.UNIFORM);
      List<Formulation> models = FormulationTest.all(instance);
      Formulation model = models.get((int) (seed / 25 % models.size()));
      double bound = new CuttingPlanes(solver).bound(model, AMPLE).value();
      if (!(bound <= optimum)) {
        faults.add(name + ": " + model.name() + " has the bound " + bound);
      }
      BranchAndCutResult own = BranchAndCutTest.bare(solver.name()).solve(model, AMPLE);
      judge(name + ", branch and cut on " + model.name(), own, optimum, kind == Kind.UNIFORM);
      if (seed % 2 == 0) {
        judge(
            name + ", with a start",
            new ExactSolver(solver).solve(instance, AMPLE),
            optimum,
            kind == Kind.UNIFORM);
      } else if (isStandard(instance)) {
        Result result =
            Methods.create("two-stage", Map.of(), solver).solve(instance, AMPLE.withIterations(3));
        judge(name + ", two-stage", result, optimum, false);
      }
    } catch (RuntimeException failure) {
      faults.add(name + ": " + failure + " at " + failure.getStackTrace()[0]);
    }
  }

  private static boolean isStandard(Instance instance) {
    return instance.variant().objective() == Objective.COST
        && instance.variant().shortage() == Shortage.FORBIDDEN
        && instance.variant().policy() == Policy.MAXIMUM_LEVEL;
  }

  private void judge(String name, Outcome result, double optimum, boolean mustProve) {
    boolean proven = result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
    double objective = result.hasPlan() ? result.objective() : Double.POSITIVE_INFINITY;
    if ((proven && objective > optimum * (1 + TOLERANCE))
        || objective < optimum * (1 - 1e-12)
        || result.lowerBound().orElse(0) > optimum * (1 + TOLERANCE)
        || (mustProve && !proven)) {
      faults.add(
          name
              + ": "
              + result.status()
              + " at "
              + objective
              + ", "
              + result.lowerBound()
              + result.notes());
    }
  }
}
