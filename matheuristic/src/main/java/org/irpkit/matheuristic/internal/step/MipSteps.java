package org.irpkit.matheuristic.internal.step;

import java.util.function.Consumer;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;

/** Solves a MIP within a run, with whatever the back end can do. */
public final class MipSteps {
  /**
   * Where the run counts iterations, this limit takes the clock's place, so that it can be
   * repeated. A judgement.
   */
  private static final int NODES = 100;

  private MipSteps() {}

  /** Solves until the step's deadline. The listener hears at least of the last solution. */
  public static MipResult solve(
      Run run,
      MipSolver solver,
      Mip mip,
      Deadline step,
      MipOptions options,
      Consumer<Assignment> listener) {
    Budget budget = step.slice(Double.POSITIVE_INFINITY);
    if (run.deadline.budget().hasIterationLimit()
        && solver.supports(MipSolver.Feature.NODE_LIMIT)) {
      budget = budget.withIterations(NODES);
    }
    boolean reports = solver.supports(MipSolver.Feature.IMPROVING_SOLUTIONS);
    MipResult result =
        solver.solve(mip, budget, reports ? options.withListener(listener) : options);
    if (result.hasSolution()) {
      listener.accept(result.solution());
    }
    return result;
  }
}
