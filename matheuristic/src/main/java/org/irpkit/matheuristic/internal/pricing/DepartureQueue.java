package org.irpkit.matheuristic.internal.pricing;

import java.util.Arrays;

/** A binary heap of labels that are ready to leave their stop: the lightest, then the cheapest. */
final class DepartureQueue {
  private long[] loads = new long[256];
  private double[] costs = new double[256];
  private int[] labels = new int[256];
  private int size;

  void clear() {
    size = 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  long load() {
    return loads[0];
  }

  double cost() {
    return costs[0];
  }

  int label() {
    return labels[0];
  }

  void add(long load, double cost, int label) {
    if (size == loads.length) {
      loads = Arrays.copyOf(loads, 2 * size);
      costs = Arrays.copyOf(costs, 2 * size);
      labels = Arrays.copyOf(labels, 2 * size);
    }
    rise(size++, load, cost, label);
  }

  void removeFirst() {
    size--;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && precedes(loads[child + 1], costs[child + 1], child)) {
        child++;
      }
      move(child, hole);
      hole = child;
    }
    rise(hole, loads[size], costs[size], labels[size]);
  }

  private void rise(int from, long load, double cost, int label) {
    int hole = from;
    while (hole > 0 && precedes(load, cost, (hole - 1) >> 1)) {
      move((hole - 1) >> 1, hole);
      hole = (hole - 1) >> 1;
    }
    loads[hole] = load;
    costs[hole] = cost;
    labels[hole] = label;
  }

  private boolean precedes(long load, double cost, int place) {
    return load < loads[place] || (load == loads[place] && cost < costs[place]);
  }

  private void move(int from, int to) {
    loads[to] = loads[from];
    costs[to] = costs[from];
    labels[to] = labels[from];
  }
}
