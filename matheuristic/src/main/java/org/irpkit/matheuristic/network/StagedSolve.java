package org.irpkit.matheuristic.network;

import java.util.List;
import org.irpkit.heuristics.internal.toolbox.NetworkToolbox;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.mip.MipStatus;
import org.irpkit.model.mip.Variable;

/**
 * Solves a reinsertion MILP first on its kernel: the vehicles that the start or the LP relaxation
 * uses. They are a few in a hundred, and an open solver finds in a tenth of a second there what it
 * often misses in the whole model. The whole model gets the time that is left.
 */
final class StagedSolve implements NetworkToolbox.Milp {
  /**
   * The nodes of a search tree where there is no time limit, which keeps a run reproducible. A
   * judgement.
   */
  private static final int NODES = 200;

  private static final double UNUSED = 1e-6;

  private final MipSolver solver;
  private final Deadline deadline;
  private final MipOptions options;
  private final boolean useKernel;
  private boolean proven = true;

  /** Without {@code useKernel} there is only the whole model. */
  StagedSolve(MipSolver solver, Budget budget, MipOptions options, boolean useKernel) {
    this.useKernel = useKernel;
    this.solver = solver;
    this.options = options;
    deadline = budget.start();
  }

  /** Whether every solve reached its gap, so that no more time could have helped. */
  boolean isProven() {
    return proven;
  }

  @Override
  public Assignment solve(Mip mip, List<Variable> vehicles, Assignment start) {
    List<Variable> idle = vehicles.stream().filter(count -> start.value(count) == 0).toList();
    if (!useKernel || idle.isEmpty() || !solver.supports(MipSolver.Feature.CONTINUOUS_VARIABLES)) {
      return improve(mip, start);
    }
    MipResult relaxed = solver.solve(mip.relaxation(), remaining());
    if (!relaxed.hasSolution()) {
      return improve(mip, start);
    }
    Mip kernel = mip.copy();
    idle.stream()
        .filter(count -> relaxed.solution().value(count) < UNUSED)
        .forEach(count -> kernel.setBounds(count, 0, 0));
    Assignment best = improve(kernel, start);
    double cost = best.value(mip.objective());
    return cost - relaxed.objective() <= options.relativeGap() * Math.abs(cost)
        ? best
        : improve(mip, best);
  }

  private Assignment improve(Mip mip, Assignment start) {
    if (deadline.hasPassed()) {
      proven = false;
      return start;
    }
    boolean byNodes =
        Double.isInfinite(deadline.budget().timeLimit())
            && solver.supports(MipSolver.Feature.NODE_LIMIT);
    MipResult result =
        solver.solve(
            mip,
            byNodes ? remaining().withIterations(NODES) : remaining(),
            options.withStart(start));
    proven &= result.status() == MipStatus.OPTIMAL;
    return result.hasSolution() ? result.solution() : start;
  }

  private Budget remaining() {
    return deadline.slice(deadline.remainingSeconds());
  }
}
