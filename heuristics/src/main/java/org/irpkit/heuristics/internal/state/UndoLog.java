package org.irpkit.heuristics.internal.state;

import java.util.Arrays;

/** The changes made to a solution since its last commit, in flat arrays that only grow. */
final class UndoLog {
  static final int INSERTED = 0;
  static final int REMOVED = 1;
  static final int REFILLED = 2;
  static final int SETTLED = 3;

  int size;
  int[] kind = new int[256];
  int[] day = new int[256];
  int[] customer = new int[256];

  /** The node that a removed customer followed. */
  int[] after = new int[256];

  /** The former quantity, or the bits of the former shortage cost. */
  long[] value = new long[256];

  void record(int change, int onDay, int ofCustomer, int afterNode, long formerValue) {
    if (size == kind.length) {
      grow();
    }
    kind[size] = change;
    day[size] = onDay;
    customer[size] = ofCustomer;
    after[size] = afterNode;
    value[size++] = formerValue;
  }

  private void grow() {
    kind = Arrays.copyOf(kind, 2 * size);
    day = Arrays.copyOf(day, 2 * size);
    customer = Arrays.copyOf(customer, 2 * size);
    after = Arrays.copyOf(after, 2 * size);
    value = Arrays.copyOf(value, 2 * size);
  }
}
