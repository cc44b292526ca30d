package org.irpkit.model.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.irpkit.model.Instance;
import org.irpkit.model.RoutePool;

/** The cheapest order of every set of customers, by Held and Karp's recursion. */
final class AllRoutes {
  private AllRoutes() {}

  static List<RoutePool.Entry> of(Instance instance) {
    int customers = instance.customers();
    // Bit c - 1 of a set stands for customer c. A path runs from the supplier to its last customer.
    double[][] length = new double[1 << customers][customers + 1];
    int[][] previous = new int[1 << customers][customers + 1];
    Arrays.stream(length).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    length[0][Instance.SUPPLIER] = 0;
    List<RoutePool.Entry> routes = new ArrayList<>();
    for (int set = 1; set < 1 << customers; set++) {
      for (int last = 1; last <= customers; last++) {
        if ((set & bit(last)) != 0) {
          double[] shorter = length[set ^ bit(last)];
          previous[set][last] = bestBefore(instance, shorter, last);
          length[set][last] =
              shorter[previous[set][last]] + instance.distance(previous[set][last], last);
        }
      }
      int last = bestBefore(instance, length[set], Instance.SUPPLIER);
      double cost = length[set][last] + instance.distance(last, Instance.SUPPLIER);
      List<Integer> order = new ArrayList<>();
      for (int rest = set; rest != 0; ) {
        order.add(0, last);
        int before = previous[rest][last];
        rest ^= bit(last);
        last = before;
      }
      routes.add(new RoutePool.Entry(order, cost, "enumeration"));
    }
    return routes;
  }

  private static int bestBefore(Instance instance, double[] length, int next) {
    int best = 0;
    for (int site = 1; site < length.length; site++) {
      if (length[site] + instance.distance(site, next)
          < length[best] + instance.distance(best, next)) {
        best = site;
      }
    }
    return best;
  }

  private static int bit(int customer) {
    return 1 << (customer - 1);
  }
}
