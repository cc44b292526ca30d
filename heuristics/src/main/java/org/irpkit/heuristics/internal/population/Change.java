package org.irpkit.heuristics.internal.population;

import org.irpkit.heuristics.internal.state.Dice;

/**
 * What sets a child apart from its parent. The weights are from factorial experiments on DIMACS
 * instances outside the quick set.
 */
enum Change {
  TAKE_DAYS(2, 5),
  TAKE_REGION(5, 2),
  CLOSE_ROUTE(5, 1),
  OPEN_ROUTE(2, 1),
  MOVE_ROUTE(2, 1),
  SWAP_ROUTES(5, 0),
  REBUILD_REGION(3, 0);

  private final double shortAnnealWeight;
  private final double longAnnealWeight;

  Change(double shortAnnealWeight, double longAnnealWeight) {
    this.shortAnnealWeight = shortAnnealWeight;
    this.longAnnealWeight = longAnnealWeight;
  }

  /** Draws one that can have an effect. */
  static Change draw(Regime regime, int days, boolean hasMate, Dice dice) {
    Change drawn = CLOSE_ROUTE;
    double total = 0;
    for (Change change : values()) {
      double weight =
          regime.needsLongAnneals() ? change.longAnnealWeight : change.shortAnnealWeight;
      if ((hasMate || !change.needsMate()) && (days > 1 || !change.needsTwoDays())) {
        total += weight;
        drawn = total * dice.uniform() < weight ? change : drawn;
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
