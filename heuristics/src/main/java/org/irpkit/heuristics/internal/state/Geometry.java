package org.irpkit.heuristics.internal.state;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;

/**
 * Distance tables and neighbour lists, never written after construction. They are indexed by node:
 * 0 is the supplier, 1 to n the customers, and n + 1 + k the supplier as the end of route k.
 */
public final class Geometry {
  private static final int NEIGHBOURS = 200;

  /**
   * Against 1 for lateness, as in the correlation measure of Vidal et al.; see {@link TimeSegment}.
   */
  private static final double WAITING_WEIGHT = 0.2;

  /** {@code from[a][b]} is the cost of the leg from a to b. */
  public final double[][] from;

  /** {@code into[b][a]} is the same cost, laid out for a fixed destination. */
  public final double[][] into;

  public final boolean symmetric;

  /**
   * Each customer's nearest other customers, the nearest first. Windows that fit badly count as
   * distance.
   */
  public final int[][] neighbours;

  Geometry(Instance instance, int vehicles) {
    int sites = instance.customers() + 1;
    symmetric = instance.isSymmetric();
    from = table(sites, sites + vehicles, instance::distance);
    into =
        symmetric
            ? from
            : table(sites, sites + vehicles, (row, column) -> instance.distance(column, row));
    neighbours = new int[sites][0];
    for (int customer = 1; customer < sites; customer++) {
      neighbours[customer] = nearest(instance, customer);
    }
  }

  /** A figure for each leg between two sites. */
  interface Legs {
    double between(int from, int to);
  }

  /** A table by node, in which the ends of routes repeat the supplier. */
  static double[][] table(int sites, int nodes, Legs legs) {
    double[][] table = new double[nodes][];
    for (int row = 0; row < sites; row++) {
      table[row] = new double[nodes];
      for (int column = 0; column < sites; column++) {
        table[row][column] = legs.between(row, column);
      }
      Arrays.fill(table[row], sites, nodes, table[row][0]);
    }
    Arrays.fill(table, sites, nodes, table[0]);
    return table;
  }

  /**
   * The least waiting, weighted, and lateness if one customer comes right after another, as
   * distance.
   */
  private double misfit(Instance instance, int first, int second) {
    double travel = instance.travelTime(first, second);
    double lead = instance.serviceTime(first) + travel;
    double waiting = Math.max(0, instance.opens(second) - lead - instance.closes(first));
    double lateness = Math.max(0, instance.opens(first) + lead - instance.closes(second));
    return (WAITING_WEIGHT * waiting + lateness) * (travel > 0 ? from[first][second] / travel : 0);
  }

  private int[] nearest(Instance instance, int customer) {
    int customers = instance.customers();
    double[] roundTrip = new double[customers + 1];
    Arrays.setAll(roundTrip, other -> from[customer][other] + into[customer][other]);
    if (instance.uses(Feature.TIME_WINDOWS)) {
      for (int other = 1; other <= customers; other++) {
        roundTrip[other] +=
            2 * Math.min(misfit(instance, customer, other), misfit(instance, other, customer));
      }
    }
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
