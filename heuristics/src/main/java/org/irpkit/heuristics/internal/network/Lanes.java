package org.irpkit.heuristics.internal.network;

import java.util.Arrays;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.model.Deadline;

/**
 * What it costs at least to take a vehicle from a depot to a customer, and how many nights that can
 * take at least and at most.
 */
final class Lanes {
  final double[][] cost;
  final int[][] earliest;
  final int[][] latest;

  /**
   * Covers every route of up to so many stops, in O(stops × depots × customers²). A path may
   * revisit a customer here, which only relaxes it. If the deadline passes, the lanes are not to be
   * used.
   */
  Lanes(FlatNetwork tables, int stops, Deadline deadline) {
    cost = new double[tables.depots][tables.sites];
    earliest = new int[tables.depots][tables.sites];
    latest = new int[tables.depots][tables.sites];
    for (int depot = 0; depot < tables.depots; depot++) {
      long[] quickest = new long[tables.sites];
      for (int customer = tables.depots; customer < tables.sites; customer++) {
        cost[depot][customer] = tables.directCost(depot, customer);
        quickest[customer] = tables.legTicks(depot, customer);
      }
      long[] slowest = quickest.clone();
      for (int stop = 1;
          stop < Math.min(stops, tables.sites - tables.depots) && !deadline.hasPassed();
          stop++) {
        addStop(tables, cost[depot], quickest, slowest);
      }
      Arrays.setAll(earliest[depot], customer -> tables.delay(quickest[customer]));
      Arrays.setAll(latest[depot], customer -> tables.delay(slowest[customer]));
    }
  }

  private static void addStop(FlatNetwork tables, double[] cost, long[] quickest, long[] slowest) {
    double[] costBefore = cost.clone();
    long[] quickestBefore = quickest.clone();
    long[] slowestBefore = slowest.clone();
    for (int from = tables.depots; from < tables.sites; from++) {
      for (int to = tables.depots; to < tables.sites; to++) {
        if (from != to) {
          long ticks = tables.legTicks(from, to);
          cost[to] = Math.min(cost[to], costBefore[from] + tables.legCost(from, to));
          quickest[to] = Math.min(quickest[to], quickestBefore[from] + ticks);
          slowest[to] = Math.max(slowest[to], slowestBefore[from] + ticks);
        }
      }
    }
  }
}
