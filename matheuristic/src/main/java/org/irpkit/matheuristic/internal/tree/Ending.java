package org.irpkit.matheuristic.internal.tree;

/** How work on a node ended. In every case its bound is valid. */
enum Ending {
  /** The LP is solved, and its bound is under the cutoff. */
  OPEN,
  /** The bound has reached the cutoff. */
  CLOSED,
  /** The budget is spent. */
  STOPPED,
  /** The LP solver failed, or exact pricing is out of reach. */
  FAILED
}
