package org.irpkit.lp;

import java.util.BitSet;
import org.irpkit.model.Budget;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.MipStatus;

/**
 * Checks each call before native code sees it, since a mistake there ends the JVM. HiGHS, for one,
 * copies its last solution into whatever array it is given, even after rows have been removed.
 */
final class GuardedProgram implements LinearProgram {
  private final LinearProgram program;
  private int columns;
  private int rows;
  private boolean solved;
  private boolean closed;

  GuardedProgram(LinearProgram program) {
    this.program = program;
  }

  @Override
  public synchronized int addColumn(
      double cost, double lower, double upper, int[] indices, double[] coefficients) {
    requireFinite(cost);
    requireRange(lower, upper);
    requireEntries(indices, coefficients, "row", rows);
    forChange().addColumn(cost, lower, upper, indices, coefficients);
    return columns++;
  }

  @Override
  public synchronized int addRow(double lower, double upper, int[] indices, double[] coefficients) {
    requireRange(lower, upper);
    requireEntries(indices, coefficients, "column", columns);
    forChange().addRow(lower, upper, indices, coefficients);
    return rows++;
  }

  @Override
  public synchronized void removeRows(int[] indices) {
    for (int position = 0; position < indices.length; position++) {
      requireIndex(indices[position], "row", rows);
      if (position > 0 && indices[position] <= indices[position - 1]) {
        throw new IllegalArgumentException("the rows to remove must be in increasing order");
      }
    }
    if (indices.length > 0) {
      forChange().removeRows(indices);
      rows -= indices.length;
    }
  }

  @Override
  public synchronized void setCost(int column, double cost) {
    requireIndex(column, "column", columns);
    requireFinite(cost);
    forChange().setCost(column, cost);
  }

  @Override
  public synchronized void setBounds(int column, double lower, double upper) {
    requireIndex(column, "column", columns);
    requireRange(lower, upper);
    forChange().setBounds(column, lower, upper);
  }

  @Override
  public synchronized MipStatus solve(Budget budget) {
    MipStatus status = forChange().solve(budget);
    solved = status == MipStatus.OPTIMAL;
    return status;
  }

  @Override
  public synchronized double[] values() {
    return withSolution().values();
  }

  @Override
  public synchronized double[] duals() {
    return withSolution().duals();
  }

  @Override
  public synchronized void close() {
    closed = true;
    solved = false;
    program.close();
  }

  private LinearProgram forChange() {
    if (closed) {
      throw new IllegalStateException("the linear program is closed");
    }
    solved = false;
    return program;
  }

  private LinearProgram withSolution() {
    if (!solved) {
      throw new IllegalStateException(
          "there is no solution: it lasts from an optimal solve until the next change");
    }
    return program;
  }

  private static void requireEntries(int[] indices, double[] coefficients, String kind, int count) {
    if (indices.length != coefficients.length) {
      throw new IllegalArgumentException("each index needs exactly one coefficient");
    }
    BitSet seen = new BitSet();
    for (int entry = 0; entry < indices.length; entry++) {
      requireIndex(indices[entry], kind, count);
      requireFinite(coefficients[entry]);
      if (seen.get(indices[entry])) {
        throw new IllegalArgumentException(kind + " " + indices[entry] + " is given twice");
      }
      seen.set(indices[entry]);
    }
  }

  private static void requireIndex(int index, String kind, int count) {
    if (index < 0 || index >= count) {
      throw new IllegalArgumentException("there is no " + kind + " " + index);
    }
  }

  private static void requireFinite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a cost or coefficient cannot be " + value);
    }
  }

  private static void requireRange(double lower, double upper) {
    if (!(lower <= upper)
        || lower == Double.POSITIVE_INFINITY
        || upper == Double.NEGATIVE_INFINITY) {
      throw new IllegalArgumentException("nothing lies between " + lower + " and " + upper);
    }
  }
}
