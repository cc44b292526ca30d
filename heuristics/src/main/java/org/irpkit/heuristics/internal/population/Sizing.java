package org.irpkit.heuristics.internal.population;

import org.irpkit.model.Budget;

/**
 * How a search divides its budget. A child's anneal grows with the square root of the steps that
 * each customer can expect, and the population with their cube root.
 *
 * @param members the size of the population when breeding starts
 * @param childSteps the length of a child's anneal
 * @param breeds false if the budget is so short that one long anneal makes more of it
 */
record Sizing(int members, long childSteps, boolean breeds) {
  // These two are from factorial experiments on DIMACS instances outside the quick set.
  private static final double MEMBERS_FACTOR = 0.9;
  private static final double CHILD_FACTOR = 0.44;

  /** Under rules. It did a little better than 0.9 in two experiments on generated instances. */
  private static final double RULED_MEMBERS_FACTOR = 0.45;

  /** Where a child's anneal ends, unless it is short. From experiments on DIMACS instances. */
  private static final double CHILD_COLD = 0.05;

  // Limits for extreme budgets. A judgement each.
  private static final int MOST_MEMBERS = 100;
  private static final int LEAST_CHILD_SWEEPS = 8;
  private static final double MOST_SWEEPS = 4e6;

  /** For breeding. From experiments on DIMACS instances. */
  private static final double LEAST_STEPS_PER_CUSTOMER_DAY = 20;

  /** A rough figure for one thread's steps in a second, times the horizon to the power 1.5. */
  private static final double SPEED = 1.6e6;

  private static final double RULED_STEP_COST = 10;

  // A fresh JVM loses about so many seconds to its compilers, but keeps this share of its speed. In
  // factorial experiments of 1 s, the smaller population that follows gained 0.1 to 0.3 points.
  private static final double WARM_UP_SECONDS = 0.6;
  private static final double COLD_SHARE = 0.4;

  /**
   * With long anneals, the unit of effort is so many steps for each customer squared and day. At
   * one unit, a lone anneal and a population did alike on three instances with short, full routes.
   */
  private static final double EFFORT_UNIT = 50;

  /** The effort from which it breeds. A judgement. */
  private static final double LEAST_EFFORT = 2;

  /** A child's share of one unit of effort. On pallets, 0.01 did a little better than 0.04. */
  private static final double LONG_CHILD_SHARE = 0.02;

  /** The steps for each customer and day from which a pilot run is worth its time. A judgement. */
  private static final double PILOT_STEPS = 200;

  // Rough figures for one thread's steps in a second, where steps work on windows or on one day.
  private static final double WINDOW_SPEED = 1.2e5;
  private static final double ONE_DAY_SPEED = 2.2e5;

  /** For a {@link Regime} of long anneals: few members, and one alone unless time is ample. */
  static Sizing ofLongAnneals(int customers, int days, Budget budget, int threads) {
    double steps =
        budget.hasIterationLimit()
            ? (double) budget.iterationLimit()
            : budget.timeLimit() * threads * (days == 1 ? ONE_DAY_SPEED : WINDOW_SPEED);
    double unit = EFFORT_UNIT * customers * customers * days;
    double effort = Math.min(steps, MOST_SWEEPS * customers) / unit;
    double root = Math.sqrt(Math.max(1, effort));
    return new Sizing(
        steps < PILOT_STEPS * customers * days ? 1 : (int) Math.min(MOST_MEMBERS, 2 * root),
        (long) (LONG_CHILD_SHARE * unit * root),
        effort >= LEAST_EFFORT);
  }

  static Sizing of(int customers, int days, Budget budget, int threads) {
    return of(customers, days, budget, threads, false);
  }

  static Sizing of(int customers, int days, Budget budget, int threads, boolean ruled) {
    double stepCost = days * Math.sqrt(days) + (ruled ? RULED_STEP_COST : 0);
    double seconds = budget.timeLimit() * threads;
    double steps =
        budget.hasIterationLimit()
            ? (double) budget.iterationLimit()
            : Math.max(COLD_SHARE * seconds, seconds - WARM_UP_SECONDS) * SPEED / stepCost;
    double sweeps = Math.min(MOST_SWEEPS, steps / customers);
    double members = (ruled ? RULED_MEMBERS_FACTOR : MEMBERS_FACTOR) * StrictMath.cbrt(sweeps);
    return new Sizing(
        (int) Math.max(1, Math.min(MOST_MEMBERS, members)),
        (long) (customers * Math.max(LEAST_CHILD_SWEEPS, CHILD_FACTOR * Math.sqrt(sweeps))),
        sweeps / days >= LEAST_STEPS_PER_CUSTOMER_DAY);
  }

  /**
   * The temperature at which a child's anneal ends. A short one ends warmer, since it has no steps
   * to spare for the last details.
   */
  double childCold(int customers) {
    double warmest = 1.0 / LEAST_CHILD_SWEEPS;
    return Math.max(CHILD_COLD, Math.min(warmest, customers / (double) childSteps));
  }
}
