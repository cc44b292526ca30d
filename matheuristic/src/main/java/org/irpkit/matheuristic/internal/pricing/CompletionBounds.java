package org.irpkit.matheuristic.internal.pricing;

import java.util.Arrays;

/**
 * For each vertex and cell of load, a bound on the cost of a path between the supplier and the
 * vertex, its stop included, that carries no more than the cell allows.
 *
 * <p>Labels take whole lots, and a path may take one in part. That path is a mix of two that labels
 * do cover, with and without the lot, whose loads differ by no more than the largest lot. So the
 * least such mix bounds it.
 */
final class CompletionBounds {
  private static final int CELLS = 96;

  /** At {@code vertex * CELLS + cell}. */
  private final double[] whole;

  private final double[] mixed;
  private long cellLoad;

  CompletionBounds(int vertices) {
    whole = new double[vertices * CELLS];
    mixed = new double[vertices * CELLS];
  }

  void clear(long greatestLoad) {
    cellLoad = greatestLoad / CELLS + 1;
    Arrays.fill(whole, Double.POSITIVE_INFINITY);
  }

  long cellLoad() {
    return cellLoad;
  }

  int cell(long load) {
    return (int) (load / cellLoad);
  }

  void record(int vertex, int cell, double cost) {
    whole[vertex * CELLS + cell] = Math.min(whole[vertex * CELLS + cell], cost);
  }

  /**
   * Computes the bounds up to a load. All labels must have been recorded up to the end of that
   * load's cell and one lot more.
   */
  void complete(int vertices, long load, long largestLot) {
    int last = cell(load);
    int span = cell(largestLot) + 1;
    double inCell = (double) (cellLoad - 1) / (double) cellLoad;
    for (int base = 0; base < vertices * CELLS; base += CELLS) {
      for (int cell = 1; cell < CELLS; cell++) {
        whole[base + cell] = Math.min(whole[base + cell], whole[base + cell - 1]);
      }
      System.arraycopy(whole, base, mixed, base, CELLS);
      for (int with = 1; with < Math.min(CELLS, last + span + 1); with++) {
        double heavy = whole[base + with];
        if (heavy == whole[base + with - 1]) {
          continue;
        }
        // Of the lines from the lighter path to this one, the flattest so far is the lowest.
        double flattest = Double.POSITIVE_INFINITY;
        for (int cell = Math.max(0, with - span); cell < with; cell++) {
          flattest = Math.min(flattest, (whole[base + cell] - heavy) / (with - cell));
          mixed[base + cell] =
              Math.min(mixed[base + cell], heavy + flattest * (with - cell - inCell));
        }
      }
      for (int cell = 1; cell <= last; cell++) {
        mixed[base + cell] = Math.min(mixed[base + cell], mixed[base + cell - 1]);
      }
    }
  }

  double bound(int vertex, int cell) {
    return mixed[vertex * CELLS + cell];
  }

  /** A bound on two paths that share a capacity. */
  double boundOnPair(int one, int other, long capacity) {
    int last = cell(capacity);
    double least = Double.POSITIVE_INFINITY;
    for (int cell = 0; cell <= last; cell++) {
      least = Math.min(least, bound(one, cell) + bound(other, last - cell));
    }
    return least;
  }
}
