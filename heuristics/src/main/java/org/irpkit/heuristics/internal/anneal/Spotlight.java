package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Solution;

/**
 * Draws the day and the customer at which a move starts. On a large instance it stays in one
 * neighbourhood for a while, whose routes and distances are then in the processor's cache.
 */
final class Spotlight {
  /** Up to here the whole distance table about fits the cache. A judgement. */
  private static final int MOST_CACHED_CUSTOMERS = 300;

  // A judgement each. Together they gave a quarter more steps a second on 1,000 customers.
  private static final int STEPS = 100;
  private static final int CUSTOMERS = 30;
  private static final int DAYS = 4;

  /**
   * While routes are overloaded, the ruins that look for one. In factorial experiments on DIMACS
   * instances outside the quick set, 0.4 to 0.8 did alike, and a little better than less.
   */
  private static final double AIMED_SHARE = 0.5;

  // The draws that a ruin spends on finding such a route, or else a visit. A judgement each.
  private static final int OVERLOAD_DRAWS = 12;
  private static final int VISIT_DRAWS = 5;

  // Where the next ruin starts, once it is aimed.
  int ruinDay;
  int ruinCustomer;

  private final Solution solution;
  private final FlatInstance problem;
  private final Dice dice;
  private final boolean narrow;
  private int centre;
  private int firstDay;

  Spotlight(Solution solution, Dice dice) {
    this.solution = solution;
    problem = solution.problem;
    this.dice = dice;
    narrow = problem.customers > MOST_CACHED_CUSTOMERS;
  }

  /** Call it before each step of a run, counted from 0. */
  void advance(long step) {
    if (narrow && step % STEPS == 0) {
      centre = 1 + dice.below(problem.customers);
      firstDay = dice.below(problem.days);
    }
  }

  /** Draws the start of a ruin: mostly a visit, and often one on an overloaded route. */
  void aim() {
    if (solution.overload() > 0 && dice.chance(AIMED_SHARE) && aimAtOverload()) {
      return;
    }
    ruinCustomer = customer();
    ruinDay = day();
    for (int draw = 1; draw < VISIT_DRAWS && !solution.days[ruinDay].visits(ruinCustomer); draw++) {
      ruinDay = day();
    }
  }

  private boolean aimAtOverload() {
    for (int draw = 0; draw < OVERLOAD_DRAWS; draw++) {
      ruinDay = day();
      ruinCustomer = customer();
      DayRoutes routes = solution.days[ruinDay];
      int vehicle = routes.route[ruinCustomer];
      if (vehicle != DayRoutes.NONE && routes.load[vehicle] > problem.fleet.capacity[vehicle]) {
        return true;
      }
    }
    return false;
  }

  int day() {
    return narrow ? (firstDay + dice.below(DAYS)) % problem.days : dice.below(problem.days);
  }

  int customer() {
    if (!narrow) {
      return 1 + dice.below(problem.customers);
    }
    int rank = dice.below(CUSTOMERS);
    return rank == 0 ? centre : problem.geometry.neighbours[centre][rank - 1];
  }
}
