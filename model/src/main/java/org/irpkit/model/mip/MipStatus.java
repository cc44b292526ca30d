package org.irpkit.model.mip;

/** What a solver established about a model. */
public enum MipStatus {
  /** The solution is optimal, within the relative gap that was asked for. */
  OPTIMAL,
  /** The budget ended with a solution. */
  FEASIBLE,
  INFEASIBLE,
  UNBOUNDED,
  /** The budget ended, or the solver gave up, without a solution. */
  UNKNOWN
}
