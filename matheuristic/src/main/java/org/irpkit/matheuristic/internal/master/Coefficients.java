package org.irpkit.matheuristic.internal.master;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/** Computes where rows and columns meet, one row or column at a time. */
final class Coefficients {
  /** What is left of terms that cancel. HiGHS too drops what is smaller. */
  private static final double NEGLIGIBLE = 1e-9;

  private final IntArrayList positions = new IntArrayList();
  private final DoubleArrayList values = new DoubleArrayList();
  private final double[] byVariable;

  /** The rows' terms by variable, as linked lists. */
  private final int[] firstTerm;

  private final IntArrayList nextTerm = new IntArrayList();
  private final IntArrayList termRow = new IntArrayList();
  private final DoubleArrayList termValue = new DoubleArrayList();
  private int listedRows;
  private double[] byRow = new double[0];

  Coefficients(int variables) {
    byVariable = new double[variables];
    firstTerm = new int[variables];
    forgetRows();
  }

  /** To be called when rows have left the list. */
  void forgetRows() {
    Arrays.fill(firstTerm, ModelIndex.NONE);
    nextTerm.clear();
    termRow.clear();
    termValue.clear();
    listedRows = 0;
  }

  int[] positions() {
    return positions.toIntArray();
  }

  double[] values() {
    return values.toDoubleArray();
  }

  void compute(MasterRow row, List<Column> columns) {
    positions.clear();
    values.clear();
    for (int term = 0; term < row.variables.length; term++) {
      byVariable[row.variables[term]] = row.coefficients[term];
    }
    for (int place = 0; place < columns.size(); place++) {
      Column column = columns.get(place);
      keep(place, column.dot(byVariable) + row.onPath(column));
    }
    for (int variable : row.variables) {
      byVariable[variable] = 0;
    }
  }

  void compute(Column column, List<RowSlot> rows) {
    positions.clear();
    values.clear();
    list(rows);
    for (int entry = 0; entry < column.variables.length; entry++) {
      for (int term = firstTerm[column.variables[entry]];
          term != ModelIndex.NONE;
          term = nextTerm.getInt(term)) {
        byRow[termRow.getInt(term)] += column.values[entry] * termValue.getDouble(term);
      }
    }
    for (int place = 0; place < rows.size(); place++) {
      MasterRow row = rows.get(place).row;
      keep(
          place, row.equals(column.relaxed) ? column.direction : byRow[place] + row.onPath(column));
      byRow[place] = 0;
    }
  }

  private void list(List<RowSlot> rows) {
    if (byRow.length < rows.size()) {
      byRow = new double[2 * rows.size()];
    }
    for (; listedRows < rows.size(); listedRows++) {
      MasterRow row = rows.get(listedRows).row;
      for (int term = 0; term < row.variables.length; term++) {
        nextTerm.add(firstTerm[row.variables[term]]);
        firstTerm[row.variables[term]] = termRow.size();
        termRow.add(listedRows);
        termValue.add(row.coefficients[term]);
      }
    }
  }

  private void keep(int position, double value) {
    if (Math.abs(value) > NEGLIGIBLE) {
      positions.add(position);
      values.add(value);
    }
  }
}
