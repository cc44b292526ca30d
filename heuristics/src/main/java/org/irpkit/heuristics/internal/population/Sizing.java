package org.irpkit.heuristics.internal.population;

import org.irpkit.model.Budget;

/**
 * How a search divides its budget. The population and a child's anneal both grow with the square
 * root of the steps that each customer can expect.
 *
 * @param members the size of the population when breeding starts
 * @param childSteps the length of a child's anneal
 * @param breeds false if the budget is so short that one long anneal makes more of it
 */
record Sizing(int members, long childSteps, boolean breeds) {
  private static final double MEMBERS_FACTOR = 0.125;
  private static final double CHILD_FACTOR = 0.44;
  private static final int MOST_MEMBERS = 100;
  private static final int LEAST_CHILD_SWEEPS = 10;
  private static final double MOST_SWEEPS = 4e6;
  private static final double LEAST_STEPS_PER_CUSTOMER_DAY = 20;

  /** A rough figure for one thread's steps in a second, times the horizon to the power 1.5. */
  private static final double SPEED = 1.6e6;

  private static final double RULED_STEP_COST = 10;

  static Sizing of(int customers, int days, Budget budget, int threads) {
    return of(customers, days, budget, threads, false);
  }

  static Sizing of(int customers, int days, Budget budget, int threads, boolean ruled) {
    double stepCost = days * Math.sqrt(days) + (ruled ? RULED_STEP_COST : 0);
    double steps =
        budget.hasIterationLimit()
            ? (double) budget.iterationLimit()
            : budget.timeLimit() * threads * SPEED / stepCost;
    double sweeps = Math.min(MOST_SWEEPS, steps / customers);
    double root = Math.sqrt(sweeps);
    return new Sizing(
        (int) Math.max(1, Math.min(MOST_MEMBERS, MEMBERS_FACTOR * root)),
        (long) (customers * Math.max(LEAST_CHILD_SWEEPS, CHILD_FACTOR * root)),
        sweeps / days >= LEAST_STEPS_PER_CUSTOMER_DAY);
  }
}
