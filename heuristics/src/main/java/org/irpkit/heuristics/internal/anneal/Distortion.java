package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.schedule.Reinsertion;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.Prices;

/**
 * Random errors in the prices that one move's reinsertions see. With true prices, DS mostly
 * rebuilds what was removed. The move is still judged at true prices.
 */
final class Distortion {
  private static final double DISCOUNT_CHANCE = 0.5;
  private static final double DISCOUNT = 0.4;
  private static final double SURCHARGE_CHANCE = 0.5;
  private static final double SURCHARGE = 2.0;

  private final Prices prices;
  private final Reinsertion reinsertion;
  private final Dice dice;
  private final int days;
  private final double surcharge;
  private double excessPrice;
  private boolean surcharged;

  Distortion(Prices prices, Reinsertion reinsertion, Dice dice, int days, Scales scales) {
    this.prices = prices;
    this.reinsertion = reinsertion;
    this.dice = dice;
    this.days = days;
    surcharge = SURCHARGE * scales.temperature;
  }

  /** Starts a move. Overload may look cheap, because {@link LoadShift} can often remove it. */
  void begin() {
    excessPrice = prices.excess;
    if (dice.chance(DISCOUNT_CHANCE)) {
      prices.excess *= 0.01 + DISCOUNT * dice.uniform();
    }
  }

  /** May make some days look dear, so that neighbours leave them together. */
  void surchargeDays() {
    surcharged = dice.chance(SURCHARGE_CHANCE);
    for (int day = 0; surcharged && day < days; day++) {
      reinsertion.surcharge(day, surcharge * dice.uniform());
    }
  }

  void dropSurcharges() {
    for (int day = 0; surcharged && day < days; day++) {
      reinsertion.surcharge(day, 0);
    }
    surcharged = false;
  }

  /** Restores the true prices. */
  void end() {
    dropSurcharges();
    prices.excess = excessPrice;
  }
}
