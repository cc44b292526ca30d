package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.schedule.Reinsertion;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.model.Shortage;

/**
 * Random errors in the detours that one move's reinsertions see. With true detours, DS mostly
 * rebuilds what was removed. The move is still judged at true prices.
 */
final class Distortion {
  /** In factorial experiments, 0.1 to 0.5 did alike, and better than 0.8. */
  private static final double SURCHARGE_CHANCE = 0.35;

  /** A judgement. */
  private static final double CHEAP_DRIVING_CHANCE = 0.15;

  /** The most for a day, in units of temperature. A judgement. */
  private static final double SURCHARGE = 2.0;

  private final Reinsertion reinsertion;
  private final Dice dice;
  private final FlatInstance problem;
  private final double surcharge;

  Distortion(Reinsertion reinsertion, Dice dice, FlatInstance problem, Scales scales) {
    this.reinsertion = reinsertion;
    this.dice = dice;
    this.problem = problem;
    surcharge = SURCHARGE * scales.temperature;
  }

  /**
   * May make some days look dear, so that neighbours leave them together. Where shortage is
   * allowed, it may make driving look cheap: a route may pay only once several customers share it.
   */
  void distortDetours(int first, int end) {
    if (problem.shortage != Shortage.FORBIDDEN && dice.chance(CHEAP_DRIVING_CHANCE)) {
      reinsertion.scaleDetours(0.01 + dice.uniform() * dice.uniform());
    } else if (dice.chance(SURCHARGE_CHANCE)) {
      for (int day = first; day < end; day++) {
        reinsertion.surcharge(day, surcharge * dice.uniform());
      }
    }
  }
}
