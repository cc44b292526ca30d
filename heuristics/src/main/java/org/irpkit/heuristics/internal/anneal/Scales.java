package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.state.FlatInstance;

/** The instance's natural units, which make the search's parameters independent of its numbers. */
public final class Scales {
  /** The unit of temperature: the mean distance to a customer's second-nearest neighbour. */
  public final double temperature;

  /** The unit of the excess price: that distance for each mean daily demand. */
  public final double price;

  public Scales(FlatInstance problem) {
    double near = 0;
    double far = 0;
    double demand = 0;
    double stock = 0;
    for (int customer = 1; customer <= problem.customers; customer++) {
      int[] neighbours = problem.geometry.neighbours[customer];
      double[] from = problem.geometry.from[customer];
      near += from[neighbours.length == 0 ? 0 : neighbours[Math.min(1, neighbours.length - 1)]];
      far += from[0] + problem.geometry.into[customer][0];
      double daily =
          (double)
                  (problem.need[customer][problem.days - 1]
                      + problem.instance.initialLevel(customer)
                      - problem.instance.minimumLevel(customer))
              / problem.days;
      demand += daily;
      stock += Math.abs(problem.holdingRate[customer]) * daily;
    }
    // Customers may share a place, and routing may be free.
    double distance = Math.max(near, far / (2.0 * problem.customers));
    double unit = distance > 0 ? distance : stock;
    temperature = unit > 0 ? unit / problem.customers : 1;
    price = temperature / Math.max(1, demand / problem.customers);
  }
}
