package org.irpkit.matheuristic.internal.tree;

import java.util.HashMap;
import java.util.Map;
import org.irpkit.matheuristic.internal.master.MasterRow;

/** What branching on each row has gained so far, for each unit of change. Thread-safe. */
final class PseudoCosts {
  private final Map<MasterRow, double[]> sums = new HashMap<>();

  /**
   * One side of a branching.
   *
   * @param change how far it moves the row's value
   * @param estimate the parent's LP value
   */
  record Origin(MasterRow row, boolean up, double change, double estimate) {}

  synchronized void record(Origin origin, double gain) {
    double[] sum = sums.computeIfAbsent(origin.row(), row -> new double[4]);
    sum[origin.up() ? 2 : 0] += Math.max(0, gain) / Math.max(0.1, origin.change());
    sum[origin.up() ? 3 : 1]++;
  }

  /** Whether either side has been observed. */
  synchronized boolean knows(MasterRow row) {
    return sums.containsKey(row);
  }

  /** The expected gain of a side. One that was never observed is taken to be like the other. */
  synchronized double gain(Origin origin) {
    double[] sum = sums.getOrDefault(origin.row(), new double[4]);
    int side = origin.up() ? 2 : 0;
    side = sum[side + 1] == 0 ? 2 - side : side;
    return Math.max(0.1, origin.change()) * sum[side] / Math.max(1, sum[side + 1]);
  }
}
