package org.irpkit.lp;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** A linear program as its user gave it, stored by columns. */
final class ProgramData {
  private final List<Column> columns = new ArrayList<>();
  private final List<Range> rows = new ArrayList<>();
  private long entries;

  /** A column's bounds or a row's sides. */
  static final class Range {
    double lower;
    double upper;

    Range(double lower, double upper) {
      this.lower = lower;
      this.upper = upper;
    }

    /** Returns whether that changed anything. */
    boolean set(double least, double most) {
      boolean changed = lower != least || upper != most;
      lower = least;
      upper = most;
      return changed;
    }
  }

  /** A cost, bounds, and coefficients with their rows. */
  static final class Column {
    final Range bounds;
    final IntArrayList rows;
    final DoubleArrayList values;
    double cost;

    Column(double cost, Range bounds, int[] rows, double[] values) {
      this.cost = cost;
      this.bounds = bounds;
      this.rows = new IntArrayList(rows);
      this.values = new DoubleArrayList(values);
    }
  }

  int columns() {
    return columns.size();
  }

  int rows() {
    return rows.size();
  }

  long entries() {
    return entries;
  }

  Column column(int index) {
    return columns.get(index);
  }

  Range sides(int row) {
    return rows.get(row);
  }

  int addColumn(double cost, double lower, double upper, int[] indices, double[] values) {
    columns.add(new Column(cost, new Range(lower, upper), indices, values));
    entries += indices.length;
    return columns.size() - 1;
  }

  int addRow(double lower, double upper, int[] indices, double[] values) {
    for (int entry = 0; entry < indices.length; entry++) {
      Column column = columns.get(indices[entry]);
      column.rows.add(rows.size());
      column.values.add(values[entry]);
    }
    rows.add(new Range(lower, upper));
    entries += indices.length;
    return rows.size() - 1;
  }

  void removeColumns(int[] indices) {
    for (int index : indices) {
      entries -= columns.get(index).rows.size();
    }
    closeUp(columns, indices);
  }

  void removeRows(int[] indices) {
    int[] renumbered = closeUp(rows, indices);
    for (Column column : columns) {
      int[] positions = column.rows.elements();
      double[] values = column.values.elements();
      int kept = 0;
      for (int entry = 0; entry < column.rows.size(); entry++) {
        if (renumbered[positions[entry]] >= 0) {
          values[kept] = values[entry];
          positions[kept++] = renumbered[positions[entry]];
        }
      }
      entries -= column.rows.size() - kept;
      column.rows.size(kept);
      column.values.size(kept);
    }
  }

  /** Removes items, and returns each old index's new one, or -1. */
  private static <T> int[] closeUp(List<T> items, int[] removed) {
    int[] renumbered = new int[items.size()];
    int gone = 0;
    for (int index = 0; index < renumbered.length; index++) {
      if (gone < removed.length && removed[gone] == index) {
        renumbered[index] = -1;
        gone++;
      } else {
        renumbered[index] = index - gone;
        items.set(index - gone, items.get(index));
      }
    }
    items.subList(items.size() - gone, items.size()).clear();
    return renumbered;
  }
}
