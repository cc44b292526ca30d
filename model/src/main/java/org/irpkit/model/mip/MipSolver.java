package org.irpkit.model.mip;

import org.irpkit.model.Budget;
import org.irpkit.model.internal.Resolving;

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

  /**
   * Solves a model with lazy rows and user cuts. Every solution that is returned or reported obeys
   * the lazy rows, and the model is left as it is. It must be bounded without them.
   *
   * <p>SCIP asks for both kinds within one search tree. Other back ends get user cuts at the root,
   * and solve again whenever their answer violates a lazy row.
   */
  default MipResult solve(Mip mip, RowGenerator rows, Budget budget, MipOptions options) {
    return new Resolving(this, mip, rows, budget, options).withRootCuts().result();
  }

  /** An empty LP, to be grown and solved again and again. The caller closes it. */
  LinearProgram newLinearProgram();
}
