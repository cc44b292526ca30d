package org.irpkit.heuristics.internal.tabu;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Solution;

/** The visit patterns seen so far, by the three hashes of Su et al., equation 15. */
final class TabuMemory {
  private static final double[] EXPONENTS = {1.8, 2.4, 3.0};

  private final int range;
  private final int customers;
  private final int[][] weights;
  private final BitSet[] seen = new BitSet[EXPONENTS.length];
  private final long[] current = new long[EXPONENTS.length];

  /** Takes three bits for each of {@code range} hash values. */
  TabuMemory(FlatInstance problem, int range) {
    this.range = range;
    customers = problem.customers;
    weights = new int[EXPONENTS.length][(problem.days + 1) * customers + 1];
    for (int hash = 0; hash < EXPONENTS.length; hash++) {
      double exponent = EXPONENTS[hash];
      Arrays.setAll(weights[hash], visit -> (int) ((long) StrictMath.pow(visit, exponent) % range));
      seen[hash] = new BitSet();
    }
  }

  /** Makes a solution the one to which changes refer. */
  void moveTo(Solution solution) {
    Arrays.fill(current, 0);
    for (int day = 0; day < solution.days.length; day++) {
      for (int customer = 1; customer <= customers; customer++) {
        for (int hash = 0; hash < current.length && solution.days[day].visits(customer); hash++) {
          current[hash] += weight(hash, day, customer);
        }
      }
    }
  }

  /** Forbids the pattern that the changes lead to. */
  void forbid(List<Change> changes) {
    for (int hash = 0; hash < seen.length; hash++) {
      seen[hash].set(after(hash, changes));
    }
  }

  boolean forbids(List<Change> changes) {
    return IntStream.range(0, seen.length).allMatch(hash -> seen[hash].get(after(hash, changes)));
  }

  private int after(int hash, List<Change> changes) {
    long value = current[hash];
    for (Change change : changes) {
      value +=
          weight(hash, change.to(), change.customer())
              - weight(hash, change.from(), change.customer());
    }
    return Math.floorMod(value, range);
  }

  private int weight(int hash, int day, int customer) {
    return day == Change.NONE ? 0 : weights[hash][(day + 1) * customers + customer];
  }
}
