package org.irpkit.matheuristic.internal.master;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.irpkit.model.Budget;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.MipStatus;

/**
 * An LP that is never solved to the end. Each {@link #solve} is one step of the method of
 * multipliers: coordinate descent on the augmented Lagrangian, then a move of the duals by the
 * rows' violations times a step. That costs a small part of a simplex solve on a large master, and
 * the duals move smoothly, which column generation likes. Bounds need no exact duals.
 *
 * <p>Its values and duals are approximate, whatever status it reports. For one thread.
 */
public final class ProximalProgram implements LinearProgram {
  /**
   * Sweeps over all columns in a step, and over those in use after each; tuned on the quick set.
   */
  private static final int SWEEPS = 4;

  private static final int INNER_SWEEPS = 5;

  /** Cuts are dense and alike, and at full weight they make the duals swing. Tuned likewise. */
  private static final double CUT_FACTOR = 0.25;

  private final int ownRows;
  private final List<Entry> columns = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private final IntArrayList active = new IntArrayList();
  private double[] lower = new double[0];
  private double[] upper = new double[0];
  private double[] duals = new double[0];

  /** By row: its activity less its last dual over the step, and the new dual over the step. */
  private double[] shifted = new double[0];

  private double[] scaledDuals = new double[0];
  private int rows;
  private double step = 1;
  private long entriesRead;

  private static final class Entry {
    int[] rows;
    double[] values;
    int size;
    double cost;
    double lower;
    double upper;
    double value;
    double inverseCurvature;

    Entry(int[] rows, double[] values) {
      this.rows = rows;
      this.values = values;
      size = rows.length;
    }
  }

  /** The rows after so many are cuts. */
  public ProximalProgram(int ownRows) {
    this.ownRows = ownRows;
  }

  private double factor(int row) {
    return row < ownRows ? 1 : CUT_FACTOR;
  }

  /** How far a dual moves for a violation of 1. A smaller step gives steadier duals. */
  public void setStep(double value) {
    step = value;
  }

  @Override
  public MipStatus solve(Budget budget) {
    entriesRead = 0;
    shifted = new double[rows];
    scaledDuals = new double[rows];
    Arrays.setAll(shifted, row -> -duals[row] / step);
    for (Entry column : columns) {
      double curvature = 1e-9;
      column.value = Math.max(column.lower, Math.min(column.upper, column.value));
      for (int entry = 0; entry < column.size; entry++) {
        shifted[column.rows[entry]] += column.value * column.values[entry];
        curvature += column.values[entry] * column.values[entry];
      }
      column.inverseCurvature = 1 / curvature;
    }
    Arrays.setAll(scaledDuals, this::pull);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      active.clear();
      for (int place = 0; place < columns.size(); place++) {
        descend(columns.get(place));
        if (columns.get(place).value > columns.get(place).lower) {
          active.add(place);
        }
      }
      for (int inner = 0; inner < INNER_SWEEPS; inner++) {
        int[] order = active.elements();
        for (int left = active.size(); left > 0; left--) {
          int drawn = random.nextInt(left);
          int place = order[drawn];
          order[drawn] = order[left - 1];
          order[left - 1] = place;
          descend(columns.get(place));
        }
      }
    }
    for (int row = 0; row < rows; row++) {
      duals[row] = step * scaledDuals[row];
    }
    return MipStatus.OPTIMAL;
  }

  private void descend(Entry column) {
    int[] places = column.rows;
    double[] values = column.values;
    double gain = -column.cost / step;
    for (int entry = 0; entry < column.size; entry++) {
      gain += values[entry] * scaledDuals[places[entry]];
    }
    entriesRead += column.size;
    double value = column.value + gain * column.inverseCurvature;
    value = value < column.lower ? column.lower : value > column.upper ? column.upper : value;
    double change = value - column.value;
    if (change != 0) {
      column.value = value;
      for (int entry = 0; entry < column.size; entry++) {
        int row = places[entry];
        shifted[row] += change * values[entry];
        scaledDuals[row] = pull(row);
      }
      entriesRead += 2L * column.size;
    }
  }

  /** The way from a row's shifted activity to its sides. */
  private double pull(int row) {
    double at = shifted[row];
    return at < lower[row] ? lower[row] - at : at > upper[row] ? upper[row] - at : 0;
  }

  /** The last solve's work, as the pivots of a simplex that would take as long. */
  @Override
  public long pivots() {
    return entriesRead / (300L * Math.max(1, rows));
  }

  @Override
  public int addColumn(double cost, double least, double most, int[] places, double[] values) {
    Entry column = new Entry(places, new double[values.length]);
    Arrays.setAll(column.values, entry -> values[entry] * factor(places[entry]));
    column.cost = cost;
    column.lower = least;
    column.upper = most;
    columns.add(column);
    return columns.size() - 1;
  }

  @Override
  public int addRow(double least, double most, int[] places, double[] values) {
    if (rows == lower.length) {
      lower = Arrays.copyOf(lower, 2 * rows + 1);
      upper = Arrays.copyOf(upper, lower.length);
      duals = Arrays.copyOf(duals, lower.length);
    }
    setRowBounds(rows, least, most);
    duals[rows] = 0;
    for (int entry = 0; entry < places.length; entry++) {
      Entry column = columns.get(places[entry]);
      if (column.size == column.rows.length) {
        column.rows = Arrays.copyOf(column.rows, column.size + column.size / 2 + 1);
        column.values = Arrays.copyOf(column.values, column.rows.length);
      }
      column.rows[column.size] = rows;
      column.values[column.size++] = values[entry] * factor(rows);
    }
    return rows++;
  }

  @Override
  public void removeRows(int[] gone) {
    int[] renumbered = new int[rows];
    int kept = 0;
    for (int row = 0; row < rows; row++) {
      renumbered[row] = Arrays.binarySearch(gone, row) >= 0 ? -1 : kept;
      if (renumbered[row] >= 0) {
        lower[kept] = lower[row];
        upper[kept] = upper[row];
        duals[kept++] = duals[row];
      }
    }
    rows = kept;
    for (Entry column : columns) {
      int size = 0;
      for (int entry = 0; entry < column.size; entry++) {
        if (renumbered[column.rows[entry]] >= 0) {
          column.values[size] = column.values[entry];
          column.rows[size++] = renumbered[column.rows[entry]];
        }
      }
      column.size = size;
    }
  }

  @Override
  public void removeColumns(int[] gone) {
    List<Entry> kept =
        IntStream.range(0, columns.size())
            .filter(place -> Arrays.binarySearch(gone, place) < 0)
            .mapToObj(columns::get)
            .toList();
    columns.clear();
    columns.addAll(kept);
  }

  @Override
  public void setCost(int column, double cost) {
    columns.get(column).cost = cost;
  }

  @Override
  public void setBounds(int column, double least, double most) {
    columns.get(column).lower = least;
    columns.get(column).upper = most;
  }

  @Override
  public void setRowBounds(int row, double least, double most) {
    lower[row] = least * factor(row);
    upper[row] = most * factor(row);
  }

  @Override
  public double[] values() {
    return columns.stream().mapToDouble(column -> column.value).toArray();
  }

  @Override
  public double[] duals() {
    return IntStream.range(0, rows).mapToDouble(row -> duals[row] * factor(row)).toArray();
  }

  @Override
  public void close() {
    columns.clear();
  }
}
