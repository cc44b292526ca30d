package org.irpkit.model.mip;

/** The values that a variable may take between its bounds. */
public enum Domain {
  CONTINUOUS,
  /**
   * Continuous, but whole in some optimal solution, like a flow between whole bounds. A solver may
   * treat it either way. CP-SAT, which has only integers, relies on this.
   */
  IMPLIED_INTEGER,
  INTEGER
}
