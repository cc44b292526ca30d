package org.irpkit.matheuristic.internal.pricing;

import java.util.Arrays;

/**
 * For each vertex, the labels that no other beats in cost, memory and subset-row state. Labels come
 * in the order of their loads, so load plays no part here, and a front only ever gets better. A
 * long front therefore keeps a table of its verdicts, which settles most labels without a scan.
 */
final class Fronts {
  /** A front of this many labels gets a table. Below it a scan is as fast, by measurement. */
  private static final int LONG_FRONT = 8;

  /** A larger table gained nothing on the quick set. */
  private static final int TABLE_BITS = 9;

  /** By vertex: a label that costs this much or more is dominated, whatever it remembers. */
  final double[] ceiling;

  private final double[][] costs;
  private final long[][] memories;
  private final long[][] states;
  private final int[] sizes;

  /** By vertex, triples: a memory, a state, and the bits of the cost at which they lose. */
  private final long[][] verdicts;

  private final boolean[] hasVerdicts;
  private double grain;

  Fronts(int vertices) {
    ceiling = new double[vertices];
    costs = new double[vertices][8];
    memories = new long[vertices][8];
    states = new long[vertices][8];
    sizes = new int[vertices];
    verdicts = new long[vertices][0];
    hasVerdicts = new boolean[vertices];
  }

  /** Empties the fronts. From now on a label must beat the others by more than so much. */
  void clear(double leastGain) {
    grain = leastGain;
    Arrays.fill(ceiling, Double.POSITIVE_INFINITY);
    Arrays.fill(sizes, 0);
    Arrays.fill(hasVerdicts, false);
  }

  /** Adds a label that is under the ceiling unless it is dominated, and tells which. */
  boolean admit(int vertex, double cost, long memory, long state, DayPrices prices) {
    if (!hasVerdicts[vertex]) {
      return scan(vertex, cost, memory, state, prices) > cost
          && insert(vertex, cost, memory, state, prices);
    }
    long[] table = verdicts[vertex];
    int slot =
        3 * (int) (((memory + 0x2545F4914F6CDD1DL * state) * 0x9E3779B97F4A7C15L) >>> -TABLE_BITS);
    if (table[slot] == memory
        && table[slot + 1] == state
        && cost >= Double.longBitsToDouble(table[slot + 2])) {
      return false;
    }
    double losing = scan(vertex, cost, memory, state, prices);
    table[slot] = memory;
    table[slot + 1] = state;
    table[slot + 2] = Double.doubleToRawLongBits(losing > cost ? cost - grain : losing);
    return losing > cost && insert(vertex, cost, memory, state, prices);
  }

  /** A cost from which on such a label is dominated, if this one is; otherwise infinity. */
  private double scan(int vertex, double cost, long memory, long state, DayPrices prices) {
    double[] known = costs[vertex];
    long[] knownMemories = memories[vertex];
    double limit = cost + grain;
    for (int place = 0, size = sizes[vertex]; place < size && known[place] <= limit; place++) {
      if ((knownMemories[place] & ~memory) == 0) {
        double losing = known[place] + prices.penalty(states[vertex][place] & ~state) - grain;
        if (losing <= cost) {
          return losing;
        }
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private boolean insert(int vertex, double cost, long memory, long state, DayPrices prices) {
    double[] known = costs[vertex];
    long[] knownMemories = memories[vertex];
    long[] knownStates = states[vertex];
    int size = sizes[vertex];
    int end = 0;
    while (end < size && known[end] <= cost) {
      end++;
    }
    // The new label takes its place, and each dearer one that it does not dominate moves up by one.
    double carriedCost = cost;
    long carriedMemory = memory;
    long carriedState = state;
    for (int old = end; old < size; old++) {
      double oldCost = known[old];
      long oldMemory = knownMemories[old];
      long oldState = knownStates[old];
      if ((memory & ~oldMemory) != 0 || cost + prices.penalty(state & ~oldState) > oldCost) {
        known[end] = carriedCost;
        knownMemories[end] = carriedMemory;
        knownStates[end++] = carriedState;
        carriedCost = oldCost;
        carriedMemory = oldMemory;
        carriedState = oldState;
      }
    }
    known[end] = carriedCost;
    knownMemories[end] = carriedMemory;
    knownStates[end] = carriedState;
    size = end + 1;
    sizes[vertex] = size;
    if (memory == 0) {
      ceiling[vertex] = Math.min(ceiling[vertex], cost + prices.penalty(state) - grain);
    }
    makeRoom(vertex, size);
    return true;
  }

  private void makeRoom(int vertex, int size) {
    if (size == costs[vertex].length) {
      costs[vertex] = Arrays.copyOf(costs[vertex], 2 * size);
      memories[vertex] = Arrays.copyOf(memories[vertex], 2 * size);
      states[vertex] = Arrays.copyOf(states[vertex], 2 * size);
    }
    if (size == LONG_FRONT && !hasVerdicts[vertex]) {
      if (verdicts[vertex].length == 0) {
        verdicts[vertex] = new long[3 << TABLE_BITS];
      }
      // As a cost these bits are NaN, at which nothing loses.
      Arrays.fill(verdicts[vertex], -1);
      hasVerdicts[vertex] = true;
    }
  }
}
