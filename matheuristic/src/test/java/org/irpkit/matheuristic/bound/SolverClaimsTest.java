package org.irpkit.matheuristic.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.lp.MipSolvers;
import org.irpkit.model.Budget;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.Site;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Status;
import org.irpkit.model.internal.Incumbent;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.mip.MipStatus;
import org.irpkit.model.testing.Folders;
import org.junit.jupiter.api.Test;

/** What is reported when a solver is wrong, fails, or cannot be trusted on the data. */
class SolverClaimsTest {
  private static final Budget AMPLE = Budget.seconds(120);

  /** Calls every MIP infeasible, and fails from a given LP on. */
  record Faulty(int soundLps) implements MipSolver {
    @Override
    public String name() {
      return "faulty";
    }

    @Override
    public boolean supports(Feature feature) {
      return true;
    }

    @Override
    public MipResult solve(Mip mip, Budget budget, MipOptions options) {
      return MipResult.infeasible();
    }

    @Override
    public LinearProgram newLinearProgram() {
      LinearProgram sound = MipSolvers.highs().newLinearProgram();
      int[] solves = {0};
      return (LinearProgram)
          Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {LinearProgram.class},
              (proxy, method, arguments) ->
                  method.getName().equals("solve") && ++solves[0] > soundLps
                      ? MipStatus.UNKNOWN
                      : method.invoke(sound, arguments));
    }
  }

  @Test
  void aBoundThatAFailedLpEndsSaysSo() {
    Instance instance = InstanceFiles.read(Folders.root().resolve("test-data/small.dat"));
    Bound bound = new CuttingPlanes(new Faulty(1)).bound(instance, AMPLE);
    assertThat(bound.converged()).isFalse();
    assertThat(bound.provesInfeasibility()).isFalse();
    assertThat(bound.notes()).singleElement().asString().contains("ended early", "LP 2");
  }

  @Test
  void aCheckedPlanOutweighsASolver() {
    Instance instance = OwnRowsTest.relay();
    Result solved = new ExactSolver(MipSolvers.highs()).solve(instance, AMPLE);
    for (double claim : new double[] {57, Double.POSITIVE_INFINITY}) {
      Incumbent incumbent = new Incumbent(instance, AMPLE.start(), SolveOptions.DEFAULT);
      incumbent.raiseBound(40, 0);
      incumbent.offerSolverBound(claim, 0);
      incumbent.offer(solved.plan(), "test", 0);
      Result result = incumbent.result(0).build();
      assertThat(result.status()).isEqualTo(Status.FEASIBLE);
      assertThat(result.lowerBound()).hasValue(40);
      assertThat(result.notes()).singleElement().asString().contains("the claim is dropped");
    }
  }

  @Test
  void noSolverIsTakenAtItsWordOnTooWideARange() {
    Instance instance =
        Instance.builder()
            .days(1)
            .fleet(1, 2_000_000_000)
            .supplier(Site.supplier(2_000_000_000).at(0, 0))
            .customer(Site.customer(1_000_000_000, 1_000_000_000).at(1, 0))
            .customer(Site.customer(1_000_000_000, 1).at(0, 9))
            .build();
    Incumbent incumbent = new Incumbent(instance, AMPLE.start(), SolveOptions.DEFAULT);
    incumbent.offerSolverBound(Double.POSITIVE_INFINITY, 0);
    Result result = incumbent.result(0).build();
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.notes()).singleElement().asString().contains("too wide a range");
  }
}
