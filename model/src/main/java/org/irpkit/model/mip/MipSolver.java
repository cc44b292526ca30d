package org.irpkit.model.mip;

import org.irpkit.model.Budget;

/**
 * Solves {@link Mip}s, on one thread. It keeps no state, so solves may overlap, and it loads native
 * code only when it first solves.
 */
public interface MipSolver {
  /** What only some back ends can do. */
  enum Feature {
    INTEGER_VARIABLES,
    /** Variables of {@link Domain#CONTINUOUS}. */
    CONTINUOUS_VARIABLES,
    /** {@link MipOptions#withListener}. */
    IMPROVING_SOLUTIONS,
    /** A budget's iteration limit, which counts the nodes of the search tree. */
    NODE_LIMIT
  }

  /** The name as {@code --mip-solver} spells it. */
  String name();

  boolean supports(Feature feature);

  /**
   * Solves until the answer is proven or the budget ends. Returns within a fraction of a second of
   * the time limit or a cancellation, with the best solution and bound so far.
   *
   * @throws MipSolverException if the back end lacks a feature that is asked for, or cannot be
   *     loaded
   */
  MipResult solve(Mip mip, Budget budget, MipOptions options);

  default MipResult solve(Mip mip, Budget budget) {
    return solve(mip, budget, MipOptions.DEFAULT);
  }

  default MipResult solve(Mip mip, Assignment start, Budget budget) {
    return solve(mip, budget, MipOptions.DEFAULT.withStart(start));
  }

  /** An empty LP, to be grown and solved again and again. The caller closes it. */
  LinearProgram newLinearProgram();
}
