package org.irpkit.model.mip;

import java.util.BitSet;
import org.irpkit.model.Budget;

/**
 * An LP for cutting planes and column generation. Rows and columns are numbered from 0 in the order
 * of their addition. HiGHS solves it again from its last basis. Calls from several threads take
 * turns. A bad index or number is an {@link IllegalArgumentException} that changes nothing.
 *
 * <p>The numbers reach the solver as they are, and its tolerances are absolute, about 10⁻⁷. So keep
 * coefficients and costs within a few powers of ten of 1.
 */
public interface LinearProgram extends AutoCloseable {
  /** Which rows and columns are basic. Only the program that gave it can read it. */
  interface Basis {}

  /** Adds a column with its coefficients in existing rows, and returns its number. */
  int addColumn(double cost, double lower, double upper, int[] rows, double[] coefficients);

  /** Adds a row with its coefficients in existing columns, and returns its number. */
  int addRow(double lower, double upper, int[] columns, double[] coefficients);

  /** Removes rows, given in increasing order. The others close up and keep their order. */
  void removeRows(int[] rows);

  /** Removes columns, given in increasing order. The others close up and keep their order. */
  default void removeColumns(int[] columns) {
    throw new UnsupportedOperationException("this linear program cannot remove columns");
  }

  void setCost(int column, double cost);

  void setBounds(int column, double lower, double upper);

  default void setRowBounds(int row, double lower, double upper) {
    throw new UnsupportedOperationException("this linear program cannot change a row's sides");
  }

  /**
   * Minimises within the budget. HiGHS uses the primal simplex if only columns were added or
   * removed, or costs changed, since an optimal solve, and otherwise the dual simplex. It counts
   * pivots against an iteration limit. GLOP has no basis to go on from, so it solves to the end.
   *
   * @return never {@link MipStatus#FEASIBLE}; {@link MipStatus#INFEASIBLE} only with a {@link #ray}
   *     that was checked against the rows; {@link MipStatus#UNKNOWN} if the budget ended, or if the
   *     solver failed both from its basis and from scratch
   */
  MipStatus solve(Budget budget);

  /**
   * Whether {@link #values} and {@link #duals} can be read: nothing has changed since a solve that
   * was optimal or that the pivot limit stopped. In the second case they are those of the last
   * basis, and neither need be feasible.
   */
  default boolean hasSolution() {
    try {
      values();
      return true;
    } catch (IllegalStateException none) {
      return false;
    }
  }

  /** The pivots of the last solve; 0 where the solver does not count them. */
  default long pivots() {
    return 0;
  }

  /**
   * The columns' values.
   *
   * @throws IllegalStateException unless the program {@link #hasSolution}
   */
  double[] values();

  /** The rows' duals, likewise: positive at a lower side and negative at an upper side. */
  double[] duals();

  /**
   * Farkas's proof of infeasibility: a multiplier for each row, signed like a dual, the largest of
   * size 1. No point within the columns' bounds obeys the sum of the rows so multiplied. A new
   * column can only help if its coefficients, times the multipliers, have a positive sum.
   *
   * @throws IllegalStateException unless the last solve was infeasible and nothing has changed
   */
  default double[] ray() {
    throw new UnsupportedOperationException("this linear program gives no dual ray");
  }

  /** The basis on which the last solve ended, for {@link #restore}. */
  default Basis basis() {
    return new Basis() {};
  }

  /**
   * Lets the next solve start from a saved basis, which changes only its speed. Costs, bounds and
   * sides may have changed since. Rows added since are basic, and columns added since are not.
   *
   * @throws IllegalArgumentException if a row or column has been removed since the basis was saved,
   *     or if it is another program's
   */
  default void restore(Basis basis) {}

  /**
   * What is basic after the last solve: a bit for each row, and then one for each column. Empty
   * where the solver keeps no basis.
   */
  default BitSet basics() {
    return new BitSet();
  }

  /**
   * Lets the next solve start with these rows and columns basic, numbered as in {@link #basics}.
   * Unlike {@link #restore}, this serves a caller that has put the program together again. It is
   * ignored unless there are as many as there are rows.
   */
  default void startFrom(BitSet basics) {}

  /** Frees the native memory. */
  @Override
  void close();
}
