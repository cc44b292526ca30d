package org.irpkit.matheuristic.plugin;

/** One day of the route master under given duals. Costs are reduced costs, quantities are steps. */
public interface PricingProblem {
  /** From 0. */
  int day();

  int customers();

  long capacity();

  /** The cost of driving a route at all. */
  double routeCost();

  /** May be negative; infinite if the leg is ruled out. The supplier is site 0. */
  double legCost(int from, int to);

  /** The least cost of a stop that delivers at most so much. Convex, and never rising. */
  double stopCost(int customer, long quantity);

  /** The cost of a whole route with its best quantities, subset-row cuts included. */
  double reducedCost(int[] customers);
}
