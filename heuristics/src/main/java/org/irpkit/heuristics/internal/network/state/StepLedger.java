package org.irpkit.heuristics.internal.network.state;

import java.util.Arrays;

/** The running totals, and the parts that the current step has touched. */
final class StepLedger {
  /** The plan's cost, penalties included. */
  double cost;

  /** The overloaded trucks and the overdrawn depot stocks. */
  int violations;

  double committedCost;
  private int committedViolations;
  private long step;
  private Undoable[] touched = new Undoable[64];
  private int size;

  /** Must come before any change to the part. */
  void touch(Undoable part) {
    if (part.savedIn != step) {
      part.savedIn = step;
      part.save();
      if (size == touched.length) {
        touched = Arrays.copyOf(touched, 2 * size);
      }
      touched[size++] = part;
    }
  }

  boolean hasTouched(Undoable part) {
    return part.savedIn == step;
  }

  void commit() {
    committedCost = cost;
    committedViolations = violations;
    for (int index = 0; index < size; index++) {
      touched[index].stepEnded();
    }
    size = 0;
    step++;
  }

  void rollBack() {
    for (int index = 0; index < size; index++) {
      touched[index].restore();
    }
    cost = committedCost;
    violations = committedViolations;
    commit();
  }
}
