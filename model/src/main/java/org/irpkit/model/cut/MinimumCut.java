package org.irpkit.model.cut;

import java.util.Arrays;
import java.util.BitSet;
import org.irpkit.model.Instance;

/** Flows from customers to the supplier in a support graph, by shortest augmenting paths. */
final class MinimumCut {
  private static final int UNREACHED = -2;
  private static final int SOURCE = -1;

  private final SupportGraph graph;
  private final double[] residual;
  private final int[] arrival;
  private final int[] queue;

  MinimumCut(SupportGraph graph) {
    this.graph = graph;
    residual = new double[graph.head.length];
    arrival = new int[graph.sites];
    queue = new int[graph.sites];
  }

  /**
   * The smallest set of customers that maximises its supply less its border. It is empty if all
   * supply can reach the supplier. Uses up the array.
   */
  BitSet trapped(double[] supply) {
    System.arraycopy(graph.weight, 0, residual, 0, residual.length);
    while (findPath(supply)) {
      double amount = Double.POSITIVE_INFINITY;
      int site = Instance.SUPPLIER;
      for (; arrival[site] != SOURCE; site = graph.head[arrival[site] ^ 1]) {
        amount = Math.min(amount, residual[arrival[site]]);
      }
      amount = Math.min(amount, supply[site]);
      supply[site] -= amount;
      for (site = Instance.SUPPLIER;
          arrival[site] != SOURCE;
          site = graph.head[arrival[site] ^ 1]) {
        residual[arrival[site]] -= amount;
        residual[arrival[site] ^ 1] += amount;
      }
    }
    BitSet reached = new BitSet();
    for (int site = 1; site < graph.sites; site++) {
      reached.set(site, arrival[site] != UNREACHED);
    }
    return reached;
  }

  private boolean findPath(double[] supply) {
    Arrays.fill(arrival, UNREACHED);
    int size = 0;
    for (int site = 1; site < graph.sites; site++) {
      if (supply[site] > SupportGraph.EPSILON) {
        arrival[site] = SOURCE;
        queue[size++] = site;
      }
    }
    for (int next = 0; next < size && arrival[Instance.SUPPLIER] == UNREACHED; next++) {
      for (int arc : graph.arcs[queue[next]]) {
        if (arrival[graph.head[arc]] == UNREACHED && residual[arc] > SupportGraph.EPSILON) {
          arrival[graph.head[arc]] = arc;
          queue[size++] = graph.head[arc];
        }
      }
    }
    return arrival[Instance.SUPPLIER] != UNREACHED;
  }
}
