package org.irpkit.matheuristic.internal.master;

/** A row while it is in an LP. */
final class RowSlot {
  final MasterRow row;

  /** Its sides at the current node. */
  double lower;

  double upper;

  /** Its dual in the last solution, and its multiplier in the best bound, in units of cost. */
  double dual;

  double centre;

  /** Rounds of cuts since it last had a dual. */
  int idle;

  RowSlot(MasterRow row) {
    this.row = row;
    lower = row.lower;
    upper = row.upper;
  }
}
