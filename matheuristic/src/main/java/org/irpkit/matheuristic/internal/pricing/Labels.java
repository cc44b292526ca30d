package org.irpkit.matheuristic.internal.pricing;

import java.util.Arrays;

/**
 * Paths from the supplier as they arrive at a customer, before the stop there, in the order of
 * their loads. The arrays only grow.
 */
final class Labels {
  static final int NONE = -1;

  long[] load = new long[256];
  double[] cost = new double[256];
  long[] memory = new long[256];

  /** The subset-row cuts that have counted an odd number of stops. */
  long[] state = new long[256];

  /** The gain for a step of the best lot that it left, and of the worst that it took. */
  double[] bestLeft = new double[256];

  double[] worstTaken = new double[256];

  int[] vertex = new int[256];
  int[] parent = new int[256];
  int size;

  int add(int at, int from, long carried, double paid, long remembered, long odd) {
    if (size == load.length) {
      load = Arrays.copyOf(load, 2 * size);
      cost = Arrays.copyOf(cost, 2 * size);
      memory = Arrays.copyOf(memory, 2 * size);
      state = Arrays.copyOf(state, 2 * size);
      bestLeft = Arrays.copyOf(bestLeft, 2 * size);
      worstTaken = Arrays.copyOf(worstTaken, 2 * size);
      vertex = Arrays.copyOf(vertex, 2 * size);
      parent = Arrays.copyOf(parent, 2 * size);
    }
    vertex[size] = at;
    parent[size] = from;
    load[size] = carried;
    cost[size] = paid;
    memory[size] = remembered;
    state[size] = odd;
    return size++;
  }

  /** The number of customers on a label's path, its own among them. */
  int length(int label) {
    int length = 0;
    for (int at = label; at != NONE; at = parent[at]) {
      length++;
    }
    return length;
  }
}
