package org.irpkit.heuristics.internal.network.anneal;

import org.irpkit.heuristics.internal.network.state.Softness;

/**
 * How the temperature falls and the limits stiffen, as a cooling goes from stage 0 to stage 1. All
 * values are multiples of the cost of a typical route. Unless it says otherwise, each is from
 * factorial experiments of 6 to 14 s on {@code espagne}.
 *
 * @param heat multiplies all temperatures but the last
 * @param isSoft whether the limits start soft
 */
record CoolingSchedule(double routeCost, double heat, boolean isSoft) {
  /** From this stage on, limits are hard and costs are true. */
  private static final double HARD = 0.88;

  /** At the start, in route costs. */
  private static final double FIRST_TEMPERATURE = 0.08;

  /** When the limits harden. */
  private static final double HARDENING_TEMPERATURE = 0.009;

  /** At the end. A judgement. */
  private static final double LAST_TEMPERATURE = 0.002;

  /**
   * Later coolings are 1 to 3 times this much hotter, so that a tiny network can escape. A
   * judgement.
   */
  private static final double HEAT_STEP = 1.5;

  /** The soft limits' stiffness at the start, in route costs. */
  private static final double FIRST_STIFFNESS = 0.25;

  private static final double LAST_STIFFNESS = 70;

  /** The soft limits' margin at the start. */
  private static final double FIRST_MARGIN = 0.15;

  private static final double LAST_MARGIN = 0.012;

  /** In route costs; see {@link Softness}. */
  private static final double FULL_PRICE = 1.7;

  /** Above 1, so that the limits stay soft for long and then stiffen quickly. */
  private static final double STIFFENING_POWER = 2.3;

  /**
   * The schedule of a run's first cooling, or of a later one. Only a small network has time for
   * several, and there a single unit may matter more than a route: most are hotter, and hard.
   */
  static CoolingSchedule ofRound(int round, double routeCost) {
    int turn = round % 4;
    return new CoolingSchedule(routeCost, turn == 0 ? 1 : HEAT_STEP * turn, turn == 0);
  }

  boolean isHard(double stage) {
    return stage >= HARD || !isSoft;
  }

  double temperature(double stage) {
    return routeCost
        * (stage >= HARD
            ? between(heat * HARDENING_TEMPERATURE, LAST_TEMPERATURE, (stage - HARD) / (1 - HARD))
            : heat * between(FIRST_TEMPERATURE, HARDENING_TEMPERATURE, stage / HARD));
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
