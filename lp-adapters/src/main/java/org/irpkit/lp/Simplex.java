package org.irpkit.lp;

import java.util.BitSet;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.LinearProgram.Basis;

/**
 * The solver behind a {@link GuardedProgram}. It reads the program from a {@link ProgramData}. One
 * that keeps a copy hears of additions and removals before they are made there, and of other
 * changes afterwards.
 */
interface Simplex {
  /** What the solver says. */
  enum Ending {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    /** Stopped at a basis whose values and duals can be read. */
    PIVOT_LIMIT,
    UNKNOWN
  }

  Ending solve(Deadline deadline, long pivotLimit);

  double[] values();

  double[] duals();

  /** After an infeasible solve, multipliers of the rows that may prove it. */
  double[] ray(Deadline deadline);

  /** Makes the next solve start from scratch, and by another path if there is one. */
  void forget();

  default long pivots() {
    return 0;
  }

  default Basis basis() {
    return new Basis() {};
  }

  default void restore(Basis basis) {}

  default BitSet basics() {
    return new BitSet();
  }

  default void startFrom(BitSet basics) {}

  default void addColumn(double cost, double lower, double upper, int[] rows, double[] values) {}

  default void addRow(double lower, double upper, int[] columns, double[] values) {}

  default void removeRows(int[] rows) {}

  default void removeColumns(int[] columns) {}

  default void costChanged(int column) {}

  default void boundsChanged(int column) {}

  default void sidesChanged(int row) {}

  default void close() {}
}
