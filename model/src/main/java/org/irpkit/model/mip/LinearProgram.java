package org.irpkit.model.mip;

import org.irpkit.model.Budget;

/**
 * An LP for cutting planes and column generation. Rows and columns are numbered from 0 in the order
 * of their addition. HiGHS solves it again from its last basis. Calls from several threads take
 * turns. A bad index or number is an {@link IllegalArgumentException} that changes nothing.
 */
public interface LinearProgram extends AutoCloseable {
  /** Adds a column with its coefficients in existing rows, and returns its number. */
  int addColumn(double cost, double lower, double upper, int[] rows, double[] coefficients);

  /** Adds a row with its coefficients in existing columns, and returns its number. */
  int addRow(double lower, double upper, int[] columns, double[] coefficients);

  /** Removes rows, given in increasing order. The others close up and keep their order. */
  void removeRows(int[] rows);

  void setCost(int column, double cost);

  void setBounds(int column, double lower, double upper);

  /** Minimises, within the budget's time. The status is never {@link MipStatus#FEASIBLE}. */
  MipStatus solve(Budget budget);

  /**
   * The columns' values.
   *
   * @throws IllegalStateException unless the last solve was optimal and nothing has changed since
   */
  double[] values();

  /** The rows' duals, likewise: positive at a lower side and negative at an upper side. */
  double[] duals();

  /** Frees the native memory. */
  @Override
  void close();
}
