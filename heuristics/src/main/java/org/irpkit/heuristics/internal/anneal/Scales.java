package org.irpkit.heuristics.internal.anneal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;

/**
 * The instance's natural units, which make the search's parameters independent of its numbers. No
 * leg counts for more than the way round by the supplier, so it does not matter to them what huge
 * length stands for a closed road.
 */
public final class Scales {
  /** Times the lower quartile of the ways from the supplier. A judgement, not tuned. */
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

  private final double[] outbound;

  public Scales(FlatInstance problem) {
    outbound = shortestPaths(problem, true);
    double[] homebound =
        problem.geometry.symmetric && problem.times == null
            ? outbound
            : shortestPaths(problem, false);
    double outlier = outlier(outbound);
    double minutes = 0;
    double near = 0;
    double far = 0;
    double demand = 0;
    double stock = 0;
    for (int customer = 1; customer <= problem.customers; customer++) {
      int[] neighbours = problem.geometry.neighbours[customer];
      int second = neighbours.length == 0 ? 0 : neighbours[Math.min(1, neighbours.length - 1)];
      double leg =
          Math.min(problem.geometry.from[customer][second], homebound[customer] + outbound[second]);
      if (leg < outlier && !problem.instance.isRoadClosed(customer, second)) {
        near += leg;
        minutes +=
            problem.times == null
                ? 0
                : problem.times.travel(customer, second) + problem.instance.serviceTime(customer);
      }
      double roundTrip = outbound[customer] + homebound[customer];
      far += roundTrip < outlier ? roundTrip : 0;
      double daily = problem.meanDemand(customer);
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

  /** The length of the shortest way from the supplier to a customer; infinite if there is none. */
  public double away(int customer) {
    return outbound[customer];
  }

  /** The length from which a way has no say in the scales. */
  private static double outlier(double[] outbound) {
    double[] ways = Arrays.stream(outbound).filter(way -> way > 0).sorted().toArray();
    return ways.length == 0 ? Double.POSITIVE_INFINITY : OUTLIER * ways[ways.length / 4];
  }

  /** By site, from the supplier or to it, over open roads. Dijkstra's method, in O(n²). */
  private static double[] shortestPaths(FlatInstance problem, boolean outwards) {
    Instance instance = problem.instance;
    boolean anyClosed = instance.uses(Feature.CLOSED_ROADS);
    double[] lengths = new double[problem.customers + 1];
    Arrays.fill(lengths, 1, lengths.length, Double.POSITIVE_INFINITY);
    int[] waiting = IntStream.rangeClosed(1, problem.customers).toArray();
    int site = Instance.SUPPLIER;
    for (int left = waiting.length; left > 0; left--) {
      double[] legs = (outwards ? problem.geometry.from : problem.geometry.into)[site];
      int nearest = 0;
      for (int index = 0; index < left; index++) {
        int other = waiting[index];
        if (lengths[site] + legs[other] < lengths[other]
            && !(anyClosed
                && instance.isRoadClosed(outwards ? site : other, outwards ? other : site))) {
          lengths[other] = lengths[site] + legs[other];
        }
        nearest = lengths[other] < lengths[waiting[nearest]] ? index : nearest;
      }
      site = waiting[nearest];
      waiting[nearest] = waiting[left - 1];
    }
    return lengths;
  }
}
