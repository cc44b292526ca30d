package org.irpkit.heuristics.internal.network.anneal;

import org.irpkit.heuristics.internal.network.state.Softness;

/**
 * How the temperature falls and the limits stiffen, as a cooling goes from stage 0 to stage 1. All
 * values are multiples of the cost of a typical route.
 */
record Schedule(double routeCost) {
  /** From this stage on, limits are hard and costs are true. */
  private static final double HARD = 0.9;

  private static final double FIRST_TEMPERATURE = 0.1;
  private static final double HARDENING_TEMPERATURE = 0.012;
  private static final double LAST_TEMPERATURE = 0.002;
  private static final double FIRST_STIFFNESS = 2;
  private static final double LAST_STIFFNESS = 60;
  private static final double FIRST_MARGIN = 0.08;
  private static final double LAST_MARGIN = 0.008;
  private static final double FULL_PRICE = 1.3;

  /** Above 1, so that the limits stay soft for long and then stiffen quickly. */
  private static final double STIFFENING_POWER = 2;

  boolean isHard(double stage) {
    return stage >= HARD;
  }

  double temperature(double stage) {
    return routeCost
        * (isHard(stage)
            ? between(HARDENING_TEMPERATURE, LAST_TEMPERATURE, (stage - HARD) / (1 - HARD))
            : between(FIRST_TEMPERATURE, HARDENING_TEMPERATURE, stage / HARD));
  }

  Softness softness(double stage) {
    if (isHard(stage)) {
      return Softness.NONE;
    }
    double share = Math.pow(stage / HARD, STIFFENING_POWER);
    return new Softness(
        routeCost * between(FIRST_STIFFNESS, LAST_STIFFNESS, share),
        between(FIRST_MARGIN, LAST_MARGIN, share),
        routeCost * FULL_PRICE);
  }

  private static double between(double first, double last, double share) {
    return first * Math.pow(last / first, share);
  }
}
