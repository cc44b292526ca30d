package org.irpkit.model;

/** What happens to demand that would take a customer under its minimum level. */
public enum Shortage {
  /** The plan is infeasible. */
  FORBIDDEN,
  /** The demand is lost and paid for once. The level stays at the minimum. */
  LOST_SALES,
  /**
   * The demand waits for a later delivery, and is paid for at the end of each day that it waits.
   */
  BACKORDERS
}
