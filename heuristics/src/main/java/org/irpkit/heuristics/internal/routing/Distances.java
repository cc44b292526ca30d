package org.irpkit.heuristics.internal.routing;

import java.util.Arrays;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.model.Instance;

/** The questions that routing asks of a problem's distance table. Immutable. */
public final class Distances {
  private final int sites;
  private final double[][] table;
  private final int[][] neighbours;
  private final boolean symmetric;
  private final double longest;

  public Distances(FlatInstance problem) {
    sites = problem.customers + 1;
    table = problem.geometry.from;
    neighbours = problem.geometry.neighbours;
    symmetric = problem.geometry.symmetric;
    longest = Arrays.stream(table, 0, sites).flatMapToDouble(Arrays::stream).max().orElse(0);
  }

  /** The supplier included. */
  public int sites() {
    return sites;
  }

  public double between(int from, int to) {
    return table[from][to];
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

  /**
   * Writes a site's nearest neighbours among some sites, as many as fit, and returns their number.
   *
   * @param position not negative for exactly the sites that count
   */
  int nearest(int site, int[] position, int[] into) {
    int count = 0;
    for (int rank = 0; rank < neighbours[site].length && count < into.length; rank++) {
      into[count] = neighbours[site][rank];
      count += position[into[count]] >= 0 ? 1 : 0;
    }
    // The stored list lacks the supplier, and on a large instance the far customers too.
    boolean sufficient = count == into.length || neighbours[site].length == sites - 2;
    count = sufficient ? count : 0;
    for (int other = 0; other < (sufficient && site > 0 ? 1 : sites); other++) {
      if (position[other] >= 0 && other != site) {
        count = insertByDistance(site, other, into, count);
      }
    }
    return count;
  }

  private int insertByDistance(int site, int other, int[] list, int count) {
    int rank = count;
    for (; rank > 0 && roundTrip(site, list[rank - 1]) > roundTrip(site, other); rank--) {
      if (rank < list.length) {
        list[rank] = list[rank - 1];
      }
    }
    if (rank < list.length) {
      list[rank] = other;
    }
    return Math.min(count + 1, list.length);
  }

  private double roundTrip(int site, int other) {
    return between(site, other) + between(other, site);
  }
}
