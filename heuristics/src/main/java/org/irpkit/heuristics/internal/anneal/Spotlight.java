package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;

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

  private final FlatInstance problem;
  private final Dice dice;
  private final boolean narrow;
  private int centre;
  private int firstDay;

  Spotlight(FlatInstance problem, Dice dice) {
    this.problem = problem;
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
