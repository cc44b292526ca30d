package org.irpkit.model;

import java.util.Arrays;

/** Distances or durations by origin and destination. An infinite entry is a closed road. */
final class LegTable {
  private final double[][] values;
  private final boolean anyClosed;

  /**
   * Stands for a closed leg: more than any route over open ones, so that arithmetic stays finite.
   */
  private final double standIn;

  LegTable(double[][] given) {
    values = Arrays.stream(given).map(double[]::clone).toArray(double[][]::new);
    boolean closed = false;
    double sum = 1;
    for (double[] row : values) {
      double longest = 0;
      for (double value : row) {
        closed |= value == Double.POSITIVE_INFINITY;
        longest = Double.isFinite(value) ? Math.max(longest, value) : longest;
      }
      sum += longest;
    }
    anyClosed = closed;
    standIn = Math.min((double) Limits.COST, Math.ceil(sum));
  }

  double get(int from, int to) {
    return isClosed(from, to) ? standIn : values[from][to];
  }

  boolean isClosed(int from, int to) {
    return values[from][to] == Double.POSITIVE_INFINITY;
  }

  boolean anyClosed() {
    return anyClosed;
  }

  boolean hasSize(int sites) {
    return values.length == sites && Arrays.stream(values).allMatch(row -> row.length == sites);
  }

  boolean isSymmetric() {
    for (int from = 0; from < values.length; from++) {
      for (int to = 0; to < from; to++) {
        if (values[from][to] != values[to][from]) {
          return false;
        }
      }
    }
    return true;
  }
}
