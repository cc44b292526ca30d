package org.irpkit.lp;

import java.util.BitSet;
import java.util.function.Function;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.MipStatus;
import org.jspecify.annotations.Nullable;

/**
 * Checks each call before native code sees it, since a mistake there ends the JVM. HiGHS, for one,
 * copies its last solution into whatever array it is given, even after rows have been removed. It
 * also checks each claim of infeasibility, and repeats a failed solve from scratch.
 */
final class GuardedProgram implements LinearProgram {
  private final ProgramData data = new ProgramData();
  private final Simplex simplex;
  private final BitSet seen = new BitSet();

  /** Replaced at each removal, which outdates the bases that were saved before it. */
  private Object numbering = new Object();

  private double @Nullable [] ray;
  private long pivots;
  private boolean solved;
  private boolean closed;

  private record Saved(Object numbering, Basis basis) implements Basis {}

  GuardedProgram(Function<ProgramData, Simplex> solver) {
    simplex = solver.apply(data);
  }

  @Override
  public synchronized int addColumn(
      double cost, double lower, double upper, int[] indices, double[] coefficients) {
    requireFinite(cost);
    requireRange(lower, upper);
    requireEntries(indices, coefficients, "row", data.rows());
    forChange().addColumn(cost, lower, upper, indices, coefficients);
    return data.addColumn(cost, lower, upper, indices, coefficients);
  }

  @Override
  public synchronized int addRow(double lower, double upper, int[] indices, double[] coefficients) {
    requireRange(lower, upper);
    requireEntries(indices, coefficients, "column", data.columns());
    forChange().addRow(lower, upper, indices, coefficients);
    return data.addRow(lower, upper, indices, coefficients);
  }

  @Override
  public synchronized void removeRows(int[] indices) {
    requireIncreasing(indices, "row", data.rows());
    if (indices.length > 0) {
      forChange().removeRows(indices);
      data.removeRows(indices);
      numbering = new Object();
    }
  }

  @Override
  public synchronized void removeColumns(int[] indices) {
    requireIncreasing(indices, "column", data.columns());
    if (indices.length > 0) {
      forChange().removeColumns(indices);
      data.removeColumns(indices);
      numbering = new Object();
    }
  }

  @Override
  public synchronized void setCost(int column, double cost) {
    requireIndex(column, "column", data.columns());
    requireFinite(cost);
    Simplex open = forChange();
    if (data.column(column).cost != cost) {
      data.column(column).cost = cost;
      open.costChanged(column);
    }
  }

  @Override
  public synchronized void setBounds(int column, double lower, double upper) {
    requireIndex(column, "column", data.columns());
    requireRange(lower, upper);
    Simplex open = forChange();
    if (data.column(column).bounds.set(lower, upper)) {
      open.boundsChanged(column);
    }
  }

  @Override
  public synchronized void setRowBounds(int row, double lower, double upper) {
    requireIndex(row, "row", data.rows());
    requireRange(lower, upper);
    Simplex open = forChange();
    if (data.sides(row).set(lower, upper)) {
      open.sidesChanged(row);
    }
  }

  @Override
  public synchronized MipStatus solve(Budget budget) {
    Simplex open = forChange();
    Deadline deadline = budget.start();
    pivots = 0;
    if (data.entries() == 0) {
      ray = FarkasProof.ofEmptyRow(data);
      if (ray != null || data.columns() == 0) {
        solved = ray == null;
        return solved ? MipStatus.OPTIMAL : MipStatus.INFEASIBLE;
      }
    }
    MipStatus status = attempt(deadline);
    if (status == MipStatus.UNKNOWN && !solved && !deadline.hasPassed()) {
      // Numerical trouble that comes from an old basis usually goes with it.
      open.forget();
      status = attempt(deadline);
    }
    return status;
  }

  private MipStatus attempt(Deadline deadline) {
    Simplex.Ending ending = simplex.solve(deadline, deadline.budget().iterationLimit() - pivots);
    pivots += simplex.pivots();
    solved = ending == Simplex.Ending.OPTIMAL || ending == Simplex.Ending.PIVOT_LIMIT;
    return switch (ending) {
      case OPTIMAL -> MipStatus.OPTIMAL;
      case UNBOUNDED -> MipStatus.UNBOUNDED;
      case PIVOT_LIMIT, UNKNOWN -> MipStatus.UNKNOWN;
      case INFEASIBLE -> {
        ray = FarkasProof.checked(data, simplex.ray(deadline));
        yield ray == null ? MipStatus.UNKNOWN : MipStatus.INFEASIBLE;
      }
    };
  }

  @Override
  public synchronized boolean hasSolution() {
    return solved;
  }

  @Override
  public synchronized long pivots() {
    return pivots;
  }

  @Override
  public synchronized double[] values() {
    requireSolution();
    return data.columns() == 0 ? new double[0] : simplex.values();
  }

  @Override
  public synchronized double[] duals() {
    requireSolution();
    return data.columns() == 0 ? new double[data.rows()] : simplex.duals();
  }

  @Override
  public synchronized double[] ray() {
    if (ray == null) {
      throw new IllegalStateException(
          "there is no ray: it lasts from an infeasible solve until the next change");
    }
    return ray.clone();
  }

  @Override
  public synchronized Basis basis() {
    requireOpen();
    return new Saved(numbering, simplex.basis());
  }

  @Override
  public synchronized void restore(Basis basis) {
    if (!(basis instanceof Saved saved) || !saved.numbering().equals(numbering)) {
      throw new IllegalArgumentException(
          "the basis is another program's, or rows or columns have been removed since it was saved");
    }
    forChange().restore(saved.basis());
  }

  @Override
  public synchronized BitSet basics() {
    requireOpen();
    return simplex.basics();
  }

  @Override
  public synchronized void startFrom(BitSet basics) {
    if (basics.length() > data.rows() + data.columns()) {
      throw new IllegalArgumentException("there is no row or column " + (basics.length() - 1));
    }
    if (basics.cardinality() == data.rows()) {
      forChange().startFrom(basics);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    solved = false;
    ray = null;
    simplex.close();
  }

  private Simplex forChange() {
    requireOpen();
    solved = false;
    ray = null;
    return simplex;
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the linear program is closed");
    }
  }

  private void requireSolution() {
    if (!solved) {
      throw new IllegalStateException(
          "there is no solution: it lasts from an optimal solve until the next change");
    }
  }

  private static void requireIncreasing(int[] indices, String kind, int count) {
    for (int position = 0; position < indices.length; position++) {
      requireIndex(indices[position], kind, count);
      if (position > 0 && indices[position] <= indices[position - 1]) {
        throw new IllegalArgumentException(
            "the " + kind + "s to remove must be in increasing order");
      }
    }
  }

  private void requireEntries(int[] indices, double[] coefficients, String kind, int count) {
    if (indices.length != coefficients.length) {
      throw new IllegalArgumentException("each index needs exactly one coefficient");
    }
    seen.clear();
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
