package org.irpkit.lp;

import com.sun.jna.Pointer;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.lang.ref.Reference;
import java.util.List;
import org.irpkit.model.Budget;
import org.irpkit.model.mip.MipSolverException;
import org.jspecify.annotations.Nullable;

/**
 * One native HiGHS object. It passes additions on in batches, as each call rebuilds the matrix. It
 * trusts its arguments.
 */
final class HighsModel implements AutoCloseable {
  private final Batch newColumns = new Batch();
  private final Batch newRows = new Batch();
  private @Nullable Pointer highs;
  private int columns;
  private int rows;

  HighsModel() {
    if (!NativeBundle.HIGHS.await(Budget.seconds(Double.POSITIVE_INFINITY).start())) {
      throw new MipSolverException("the thread was interrupted while HiGHS was loading");
    }
    highs = HighsLibrary.create();
    setOption("output_flag", false);
    // The thread count is shared between HiGHS objects, so all of them use the same.
    setOption("threads", 1);
  }

  // Numbers never go as text, which HiGHS would read by the C library's locale.
  void setOption(String name, boolean value) {
    check(HighsLibrary.setBoolOptionValue(handle(), name, value ? 1 : 0), "the option " + name);
  }

  void setOption(String name, int value) {
    check(HighsLibrary.setIntOptionValue(handle(), name, value), "the option " + name);
  }

  void setOption(String name, double value) {
    check(HighsLibrary.setDoubleOptionValue(handle(), name, value), "the option " + name);
  }

  void setOption(String name, String value) {
    check(HighsLibrary.setStringOptionValue(handle(), name, value), "the option " + name);
  }

  /** The native object, with all additions made. */
  Pointer flushed() {
    flushColumns();
    flushRows();
    return handle();
  }

  /** Runs the solver, and returns HiGHS's model status. */
  int run() {
    HighsLibrary.run(flushed());
    return HighsLibrary.getModelStatus(handle());
  }

  /** Runs the solver with callbacks of the given types, and returns HiGHS's model status. */
  int run(HighsLibrary.Listener listener, int... types) {
    Pointer model = flushed();
    HighsLibrary.setCallback(model, listener, null);
    for (int type : types) {
      HighsLibrary.startCallback(model, type);
    }
    try {
      HighsLibrary.run(model);
    } finally {
      for (int type : types) {
        HighsLibrary.stopCallback(model, type);
      }
      Reference.reachabilityFence(listener);
    }
    return HighsLibrary.getModelStatus(model);
  }

  void addColumn(double cost, double lower, double upper, int[] indices, double[] values) {
    flushRows();
    newColumns.add(cost, lower, upper, indices, values);
    columns++;
  }

  void addRow(double lower, double upper, int[] indices, double[] values) {
    flushColumns();
    newRows.add(0, lower, upper, indices, values);
    rows++;
  }

  void removeRows(int[] indices) {
    check(HighsLibrary.deleteRowsBySet(flushed(), indices.length, indices), "the rows to remove");
    rows -= indices.length;
  }

  void removeColumns(int[] indices) {
    check(
        HighsLibrary.deleteColsBySet(flushed(), indices.length, indices), "the columns to remove");
    columns -= indices.length;
  }

  int intInfo(String name) {
    int[] value = new int[1];
    HighsLibrary.getIntInfoValue(handle(), name, value);
    return value[0];
  }

  double[] values() {
    double[] values = new double[columns];
    HighsLibrary.getSolution(flushed(), values, null, null, null);
    return values;
  }

  double[] duals() {
    double[] duals = new double[rows];
    HighsLibrary.getSolution(flushed(), null, null, null, duals);
    return duals;
  }

  @Override
  public void close() {
    if (highs != null) {
      HighsLibrary.destroy(highs);
      highs = null;
    }
  }

  private void flushColumns() {
    Batch batch = newColumns;
    if (!batch.starts.isEmpty()) {
      check(
          HighsLibrary.addCols(
              handle(),
              batch.starts.size(),
              batch.costs.elements(),
              batch.lower.elements(),
              batch.upper.elements(),
              batch.indices.size(),
              batch.starts.elements(),
              batch.indices.elements(),
              batch.values.elements()),
          "a column");
      batch.clear();
    }
  }

  private void flushRows() {
    Batch batch = newRows;
    if (!batch.starts.isEmpty()) {
      check(
          HighsLibrary.addRows(
              handle(),
              batch.starts.size(),
              batch.lower.elements(),
              batch.upper.elements(),
              batch.indices.size(),
              batch.starts.elements(),
              batch.indices.elements(),
              batch.values.elements()),
          "a row");
      batch.clear();
    }
  }

  private Pointer handle() {
    if (highs == null) {
      throw new IllegalStateException("the linear program is closed");
    }
    return highs;
  }

  static void check(int status, String what) {
    if (status == HighsLibrary.ERROR) {
      throw new MipSolverException(
          "highs rejects " + what + ": an index or a number is out of its range");
    }
  }

  /** Rows or columns in compressed form. */
  private static final class Batch {
    final DoubleArrayList costs = new DoubleArrayList();
    final DoubleArrayList lower = new DoubleArrayList();
    final DoubleArrayList upper = new DoubleArrayList();
    final IntArrayList starts = new IntArrayList();
    final IntArrayList indices = new IntArrayList();
    final DoubleArrayList values = new DoubleArrayList();

    void add(double cost, double least, double most, int[] positions, double[] coefficients) {
      costs.add(cost);
      lower.add(least);
      upper.add(most);
      starts.add(indices.size());
      indices.addElements(indices.size(), positions);
      values.addElements(values.size(), coefficients);
    }

    void clear() {
      List.of(costs, lower, upper, starts, indices, values).forEach(List::clear);
    }
  }
}
