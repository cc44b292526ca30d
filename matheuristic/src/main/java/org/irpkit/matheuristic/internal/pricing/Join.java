package org.irpkit.matheuristic.internal.pricing;

import java.util.Arrays;
import java.util.List;

/**
 * Joins a forward and a backward label at a customer, who gets what room they leave. Some best
 * route serves at most one lot in part, so it is among these.
 */
final class Join {
  /** Backward labels are skipped in blocks of so many. */
  private static final int BLOCK = 8;

  private final int[] first;
  private int[] label = new int[0];
  private long[] load = new long[0];
  private double[] cost = new double[0];

  /** The least cost among the vertex's labels up to each, and within each block. */
  private double[] leastSoFar = new double[0];

  private double[] leastInBlock = new double[1];
  private int bestForward;
  private int bestBackward;

  Join(int vertices) {
    first = new int[vertices + 2];
  }

  /**
   * Adds the best route at each customer if it costs less than 0, and returns the least cost, or 0.
   */
  double bestRoutes(DayPrices prices, Labels labels, List<int[]> routes) {
    sortByVertex(labels);
    double least = 0;
    for (int site = 1; site < prices.sites; site++) {
      double best = bestAt(site, prices, labels);
      if (best < 0) {
        routes.add(route(labels, prices.sites));
        least = Math.min(least, best);
      }
    }
    return least;
  }

  private double bestAt(int site, DayPrices prices, Labels labels) {
    int opposite = prices.symmetric ? site : site + prices.sites;
    int start = first[opposite];
    int heaviest = first[opposite + 1] - 1;
    double bestStop = prices.stopCost(site, prices.capacity);
    double best = 0;
    for (int ahead = first[site]; ahead < first[site + 1]; ahead++) {
      long room = prices.capacity - load[ahead];
      while (heaviest >= start && load[heaviest] > room) {
        heaviest--;
      }
      long memory = labels.memory[label[ahead]];
      long state = labels.state[label[ahead]];
      double paid = prices.routeCost + cost[ahead] + prices.penalty(state & prices.counted[site]);
      state ^= prices.counted[site];
      int behind = prices.symmetric ? Math.min(ahead, heaviest) : heaviest;
      while (behind >= start && paid + leastSoFar[behind] + bestStop < best) {
        int lightest = Math.max(start, behind & -BLOCK);
        double rest = paid + prices.stopCost(site, room - load[lightest]);
        if (rest + leastInBlock[behind / BLOCK] < best) {
          for (; behind >= lightest; behind--) {
            if (rest + cost[behind] < best && (labels.memory[label[behind]] & memory) == 0) {
              double total =
                  paid
                      + cost[behind]
                      + prices.stopCost(site, room - load[behind])
                      + prices.penalty(state & labels.state[label[behind]]);
              if (total < best) {
                best = total;
                bestForward = label[ahead];
                bestBackward = label[behind];
              }
            }
          }
        }
        behind = lightest - 1;
      }
    }
    return best;
  }

  private int[] route(Labels labels, int sites) {
    int ahead = labels.length(bestForward);
    int[] route = new int[ahead + labels.length(bestBackward) - 1];
    int stop = ahead - 1;
    for (int at = bestForward; at != Labels.NONE; at = labels.parent[at]) {
      route[stop--] = labels.vertex[at] % sites;
    }
    stop = ahead - 1;
    for (int at = bestBackward; at != Labels.NONE; at = labels.parent[at]) {
      route[stop++] = labels.vertex[at] % sites;
    }
    return route;
  }

  private void sortByVertex(Labels labels) {
    if (label.length < labels.size) {
      label = new int[labels.load.length];
      load = new long[label.length];
      cost = new double[label.length];
      leastSoFar = new double[label.length];
      leastInBlock = new double[label.length / BLOCK + 1];
    }
    Arrays.fill(first, 0);
    for (int index = 0; index < labels.size; index++) {
      first[labels.vertex[index] + 2]++;
    }
    for (int vertex = 1; vertex < first.length; vertex++) {
      first[vertex] += first[vertex - 1];
    }
    for (int index = 0; index < labels.size; index++) {
      int place = first[labels.vertex[index] + 1]++;
      label[place] = index;
      load[place] = labels.load[index];
      cost[place] = labels.cost[index];
    }
    Arrays.fill(leastInBlock, 0, labels.size / BLOCK + 1, Double.POSITIVE_INFINITY);
    for (int vertex = 0; vertex + 2 < first.length; vertex++) {
      double least = Double.POSITIVE_INFINITY;
      for (int place = first[vertex]; place < first[vertex + 1]; place++) {
        least = Math.min(least, cost[place]);
        leastSoFar[place] = least;
        leastInBlock[place / BLOCK] = Math.min(leastInBlock[place / BLOCK], cost[place]);
      }
    }
  }
}
