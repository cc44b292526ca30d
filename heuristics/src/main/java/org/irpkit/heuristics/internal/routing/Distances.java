package org.irpkit.heuristics.internal.routing;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.irpkit.model.Instance;

/** Leg costs in a flat table, and each site's neighbours. Not thread-safe. */
public final class Distances {
  private final int sites;
  private final double[] table;
  private final boolean symmetric;
  private final double longest;

  /** Sorted on first use. */
  private final int[][] byCloseness;

  public Distances(Instance instance) {
    sites = instance.customers() + 1;
    table = new double[sites * sites];
    Arrays.setAll(table, leg -> instance.distance(leg / sites, leg % sites));
    symmetric = instance.isSymmetric();
    longest = Arrays.stream(table).max().orElse(0);
    byCloseness = new int[sites][];
  }

  /** The supplier included. */
  public int sites() {
    return sites;
  }

  public double between(int from, int to) {
    return table[from * sites + to];
  }

  public boolean isSymmetric() {
    return symmetric;
  }

  public double longest() {
    return longest;
  }

  /** A gain no greater than this may be a rounding error. */
  public double tolerance() {
    return 1e-9 * longest + 1e-12;
  }

  /** The cost of driving from the supplier to the customers in order, and back. */
  public double length(int[] customers) {
    double length = 0;
    int previous = Instance.SUPPLIER;
    for (int customer : customers) {
      length += between(previous, customer);
      previous = customer;
    }
    return length + between(previous, Instance.SUPPLIER);
  }

  /** What a stop between two sites adds to the leg that joins them. */
  public double detour(int from, int stop, int to) {
    return between(from, stop) + between(stop, to) - between(from, to);
  }

  /** Every other site, the supplier included, by rising cost of the round trip. Do not change. */
  public int[] neighbours(int site) {
    if (byCloseness[site] == null) {
      int[] others = IntStream.range(0, sites).filter(other -> other != site).toArray();
      IntArrays.mergeSort(others, (a, b) -> Double.compare(roundTrip(site, a), roundTrip(site, b)));
      byCloseness[site] = others;
    }
    return byCloseness[site];
  }

  /**
   * Writes a site's nearest neighbours among some sites, as many as fit, and returns their number.
   *
   * @param position not negative for exactly the sites that count
   */
  int nearest(int site, int[] position, int[] into) {
    int count = 0;
    for (int other : neighbours(site)) {
      if (position[other] >= 0) {
        into[count++] = other;
        if (count == into.length) {
          break;
        }
      }
    }
    return count;
  }

  private double roundTrip(int site, int other) {
    return between(site, other) + between(other, site);
  }
}
