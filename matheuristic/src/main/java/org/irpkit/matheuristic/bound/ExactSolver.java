package org.irpkit.matheuristic.bound;

import org.irpkit.model.Budget;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Solver;
import org.irpkit.model.mip.MipSolver;

/**
 * The {@code exact} method: {@link BranchCutAndPrice} as it comes. An iteration is a round of cuts
 * at a root, or one node. The time is exponential at worst.
 */
public final class ExactSolver implements Solver {
  private final BranchCutAndPrice tree;

  public ExactSolver(MipSolver solver) {
    tree = new BranchCutAndPrice(solver);
  }

  ExactSolver(MipSolver solver, Solver heuristic) {
    tree = new BranchCutAndPrice(solver).withHeuristic(heuristic);
  }

  @Override
  public Result solve(Instance instance, Budget budget, SolveOptions options) {
    return tree.solve(instance, budget, options);
  }
}
