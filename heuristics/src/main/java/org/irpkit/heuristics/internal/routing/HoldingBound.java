package org.irpkit.heuristics.internal.routing;

import org.irpkit.heuristics.internal.state.FlatInstance;

/**
 * The least holding cost of one customer's visits, with vehicle capacity and supplier stock priced
 * instead of imposed. At the flow's dual prices, its change is a Lagrangian lower bound on the
 * change in the flow's cost.
 */
public final class HoldingBound {
  /** The price of a day without a visit. */
  public static final double ABSENT = Double.POSITIVE_INFINITY;

  private HoldingBound() {}

  /**
   * Each visit brings what lasts until a cheaper one, as far as the tank holds it.
   *
   * @param price by day, of a unit delivered
   * @return infinity if the visits cannot keep the customer in stock
   */
  public static double cost(FlatInstance problem, int customer, double[] price) {
    long[] required = problem.required[customer];
    long intake = 0;
    double cost = 0;
    for (int day = 0; day < problem.days; day++) {
      if (price[day] != ABSENT) {
        long room = problem.room[customer][day];
        int cheaper = day + 1;
        while (cheaper < problem.days && price[cheaper] > price[day]) {
          cheaper++;
        }
        long wanted = cheaper == problem.days && price[day] < 0 ? room : required[cheaper - 1];
        long amount = Math.max(0, Math.min(room, wanted) - intake);
        cost += price[day] * (double) amount;
        intake += amount;
      }
      if (intake < required[day]) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return cost;
  }
}
