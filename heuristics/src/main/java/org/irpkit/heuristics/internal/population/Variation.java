package org.irpkit.heuristics.internal.population;

import org.irpkit.heuristics.internal.state.Dice;

/**
 * What sets a child apart from its parent. The weights are from factorial experiments on DIMACS
 * instances outside the quick set. On pallets and under rules, other weights did alike.
 */
enum Variation {
  TAKE_DAYS(2),
  TAKE_REGION(5),
  CLOSE_ROUTE(7),
  OPEN_ROUTE(1),
  MOVE_ROUTE(2),
  SWAP_ROUTES(7),
  REBUILD_REGION(2);

  private final double weight;

  Variation(double weight) {
    this.weight = weight;
  }

  /** Draws one that can have an effect. */
  static Variation draw(int days, boolean hasMate, Dice dice) {
    Variation drawn = CLOSE_ROUTE;
    double total = 0;
    for (Variation variation : values()) {
      if ((hasMate || !variation.needsMate()) && (days > 1 || !variation.needsTwoDays())) {
        total += variation.weight;
        drawn = total * dice.uniform() < variation.weight ? variation : drawn;
      }
    }
    return drawn;
  }

  boolean needsMate() {
    return this == TAKE_DAYS || this == TAKE_REGION;
  }

  private boolean needsTwoDays() {
    return this == TAKE_DAYS || this == OPEN_ROUTE || this == MOVE_ROUTE || this == SWAP_ROUTES;
  }
}
