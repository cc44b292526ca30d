package org.irpkit.heuristics.internal.anneal;

import java.util.Arrays;
import org.irpkit.heuristics.internal.state.FlatInstance;

/** The instance's natural units, which make the search's parameters independent of its numbers. */
public final class Scales {
  /** Times the lower quartile of the legs from the supplier. A judgement, not tuned. */
  private static final double OUTLIER = 200;

  /**
   * Where visits and routes cost far more than distance, this share of them is the unit. A
   * judgement, not tuned.
   */
  private static final double STOPPING_SHARE = 0.25;

  /** The unit of temperature: the mean distance to a customer's second-nearest neighbour. */
  public final double temperature;

  /** The unit of the excess price: that distance for each mean daily demand. */
  public final double price;

  /**
   * The unit of the price of lateness: that distance for the minutes that such a leg and its stop
   * take.
   */
  public final double latenessPrice;

  public Scales(FlatInstance problem) {
    double outlier = outlier(problem);
    double minutes = 0;
    double near = 0;
    double far = 0;
    double demand = 0;
    double stock = 0;
    for (int customer = 1; customer <= problem.customers; customer++) {
      int[] neighbours = problem.geometry.neighbours[customer];
      double[] from = problem.geometry.from[customer];
      int second = neighbours.length == 0 ? 0 : neighbours[Math.min(1, neighbours.length - 1)];
      double roundTrip = from[0] + problem.geometry.into[customer][0];
      if (from[second] <= outlier && !problem.instance.isRoadClosed(customer, second)) {
        near += from[second];
        minutes +=
            problem.times == null
                ? 0
                : problem.times.travel(customer, second) + problem.instance.serviceTime(customer);
      }
      far +=
          roundTrip <= outlier
                  && !problem.instance.isRoadClosed(customer, 0)
                  && !problem.instance.isRoadClosed(0, customer)
              ? roundTrip
              : 0;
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
    double driving = distance * Arrays.stream(problem.fleet.distanceCost).average().orElseThrow();
    double stopping =
        Arrays.stream(problem.visits.cost).sum()
            + Arrays.stream(problem.fleet.fixedCost).average().orElseThrow();
    double unit =
        Math.max(driving, STOPPING_SHARE * stopping) > 0
            ? Math.max(driving, STOPPING_SHARE * stopping)
            : stock;
    temperature = unit > 0 ? unit / problem.customers : 1;
    latenessPrice = temperature / (minutes > 0 ? minutes / problem.customers : 1);
    price = temperature / Math.max(1, demand / problem.customers);
  }

  /** The length beyond which a leg is taken for a closed road, and has no say in the scales. */
  private static double outlier(FlatInstance problem) {
    double[] legs =
        Arrays.stream(problem.geometry.from[0], 1, problem.customers + 1)
            .filter(leg -> leg > 0)
            .sorted()
            .toArray();
    return legs.length == 0 ? Double.POSITIVE_INFINITY : OUTLIER * legs[legs.length / 4];
  }
}
