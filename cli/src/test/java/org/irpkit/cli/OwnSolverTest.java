package org.irpkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.irpkit.cli.Invocation.irp;
import static org.irpkit.cli.Invocation.sample;

import java.io.IOException;
import java.nio.file.Path;
import org.irpkit.instances.PlanFiles;
import org.irpkit.model.Budget;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Solver;
import org.irpkit.model.mip.MipSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's {@link Solver} on the class path is a method like any other. */
class OwnSolverTest {
  /** Registered in the tests' META-INF/services. It claims bounds as a formulation would. */
  public static final class StoredPlan implements Solver {
    @Override
    public Result solve(Instance instance, Budget budget, SolveOptions options) {
      Result.Builder result =
          Result.builder(instance)
              .plan(
                  PlanFiles.read(
                      Path.of(
                          System.getProperty("irpkit.root", ".."), "test-data", "small-plan.txt"),
                      instance));
      double cost = result.build().objective();
      return result
          .lowerBound(0.95 * cost)
          .statistic("root_bound", 0.8 * cost)
          .statistic("nodes", 10.0 * options.seed())
          .build();
    }
  }

  /** Not registered. */
  public record WithMip(MipSolver mipSolver) implements Solver {
    @Override
    public Result solve(Instance instance, Budget budget, SolveOptions options) {
      return Result.builder(instance).note("I was given " + mipSolver.name()).build();
    }
  }

  @Test
  void itIsFoundByItsClassOrItsRegisteredName() {
    for (String name : new String[] {"stored-plan", "StoredPlan", StoredPlan.class.getName()}) {
      assertThat(solve(name).out()).contains("feasible, by " + name);
    }
    assertThat(solve(WithMip.class.getName() + " --mip-solver scip").out())
        .containsIgnoringCase("I was given scip");
    assertThat(
            irp(
                    "solve",
                    sample("network-small.json"),
                    "--method org.irpkit.heuristics.network.FlowPacking")
                .status())
        .isZero();
  }

  @Test
  void aWrongNameIsExplained() {
    assertThat(solve("stored-plam").err()).contains("did you mean 'stored-plan'?");
    assertThat(solve("java.lang.String").err()).contains("is no org.irpkit.model.Solver");
    assertThat(solve("org.irpkit.model.Solver").err()).contains("a public constructor");
  }

  @Test
  void aCampaignTabulatesItsBounds(@TempDir Path folder) throws IOException {
    Invocation run =
        irp(
            "bench",
            sample("small.dat"),
            "--method stored-plan --seeds 2 --shared-jvm --json --out",
            folder);
    assertThat(run.json().at("/bounds/0").toString())
        .contains(
            "\"runs\":2,\"proven\":0,\"root_gap_percent\":20,\"final_gap_percent\":5,\"mean_nodes\":15");
    assertThat(folder.resolve("summary.md")).content().contains("Root bound %");
    assertThat(folder.resolve("bounds.tex")).exists();
  }

  private static Invocation solve(String method) {
    return irp("solve", sample("small.dat"), "--method " + method);
  }
}
