package org.irpkit.model;

/** What a run established. */
public enum Status {
  /** The plan is proven to be the best. */
  OPTIMAL,
  /** The plan is feasible. */
  FEASIBLE,
  /** It is proven that no plan exists. */
  INFEASIBLE,
  /** No plan was found, but one may exist. */
  UNKNOWN
}
