package org.irpkit.matheuristic.bound;

/** The LP on which {@link BranchCutAndPrice} works. */
public enum MasterChoice {
  /** Whichever suits the instance and the budget, or one after the other. */
  AUTOMATIC,
  /** Routes with delivery patterns. It refuses the variants that it does not state. */
  ROUTES,
  /** The compact two-index model, for every variant. */
  TWO_INDEX
}
