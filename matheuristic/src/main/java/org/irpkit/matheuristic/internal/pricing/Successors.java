package org.irpkit.matheuristic.internal.pricing;

/**
 * The legs between customers that a pass of labelling follows. A vertex is a customer in one
 * direction: forward ones are the sites, and on asymmetric costs backward ones follow them.
 */
final class Successors {
  /** A vertex's legs lie from its entry to the next one's. */
  final int[] first;

  final int[] site;
  final double[] cost;

  Successors(int sites) {
    first = new int[2 * sites + 1];
    site = new int[2 * sites * sites];
    cost = new double[2 * sites * sites];
  }

  /** Keeps at most so many of the cheapest legs from each vertex. */
  void list(DayPrices prices, int most) {
    int sites = prices.sites;
    int end = 0;
    for (int vertex = 0; vertex < (prices.symmetric ? sites : 2 * sites); vertex++) {
      int start = end;
      int from = vertex % sites;
      for (int to = 1; to < sites && from != 0; to++) {
        double leg = vertex < sites ? prices.legCost(from, to) : prices.legCost(to, from);
        if (leg == Double.POSITIVE_INFINITY || (end - start == most && leg >= cost[end - 1])) {
          continue;
        }
        int place = end - start == most ? end - 1 : end++;
        for (; most < sites && place > start && cost[place - 1] > leg; place--) {
          cost[place] = cost[place - 1];
          site[place] = site[place - 1];
        }
        cost[place] = leg;
        site[place] = to;
      }
      first[vertex + 1] = end;
    }
  }
}
