package org.irpkit.heuristics.internal.state;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.irpkit.model.Instance;

/**
 * Distance tables and neighbour lists, never written after construction. They are indexed by node:
 * 0 is the supplier, 1 to n the customers, and n + 1 + k the supplier as the end of route k.
 */
public final class Geometry {
  private static final int NEIGHBOURS = 200;

  /** {@code from[a][b]} is the cost of the leg from a to b. */
  public final double[][] from;

  /** {@code into[b][a]} is the same cost, laid out for a fixed destination. */
  public final double[][] into;

  public final boolean symmetric;

  /** Each customer's nearest other customers, the nearest first. */
  public final int[][] neighbours;

  Geometry(Instance instance, int vehicles) {
    int sites = instance.customers() + 1;
    symmetric = instance.isSymmetric();
    from = table(instance, vehicles, false);
    into = symmetric ? from : table(instance, vehicles, true);
    neighbours = new int[sites][0];
    for (int customer = 1; customer < sites; customer++) {
      neighbours[customer] = nearest(customer, sites - 1);
    }
  }

  private static double[][] table(Instance instance, int vehicles, boolean transposed) {
    int sites = instance.customers() + 1;
    double[][] table = new double[sites + vehicles][];
    for (int row = 0; row < sites; row++) {
      table[row] = new double[sites + vehicles];
      for (int column = 0; column < sites; column++) {
        table[row][column] =
            transposed ? instance.distance(column, row) : instance.distance(row, column);
      }
      Arrays.fill(table[row], sites, sites + vehicles, table[row][0]);
    }
    Arrays.fill(table, sites, sites + vehicles, table[0]);
    return table;
  }

  private int[] nearest(int customer, int customers) {
    double[] roundTrip = new double[customers + 1];
    Arrays.setAll(roundTrip, other -> from[customer][other] + into[customer][other]);
    double radius = radius(roundTrip);
    int[] others =
        IntStream.rangeClosed(1, customers)
            .filter(other -> other != customer && roundTrip[other] <= radius)
            .toArray();
    IntArrays.mergeSort(
        others, (first, second) -> Double.compare(roundTrip[first], roundTrip[second]));
    return Arrays.copyOf(others, Math.min(others.length, NEIGHBOURS));
  }

  /** A radius that holds enough neighbours, from a sample, to spare sorting a whole long row. */
  private static double radius(double[] roundTrip) {
    int stride = 8;
    double[] sample = new double[roundTrip.length / stride];
    Arrays.setAll(sample, index -> roundTrip[index * stride]);
    Arrays.sort(sample);
    for (int rank = 3 * NEIGHBOURS / (2 * stride); rank < sample.length; rank *= 2) {
      double radius = sample[rank];
      if (Arrays.stream(roundTrip).filter(value -> value <= radius).count() >= NEIGHBOURS + 2) {
        return radius;
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
