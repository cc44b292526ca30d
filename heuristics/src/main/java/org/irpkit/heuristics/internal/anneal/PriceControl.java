package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.state.FlatInstance;

/**
 * Steers the price of one broken limit through an annealing run. The price moves at the pace of the
 * run, not of its steps: a large plan answers slowly, and a quicker price would swing between
 * nothing and prohibitive. It gathers speed while it keeps one direction.
 */
final class PriceControl {
  /** At its usual pace, the price's logarithm can move so far in a run. 5 beat 12 in a trial. */
  private static final double RANGE = 5;

  /** Each such share of the run in one direction adds the usual pace again. A judgement. */
  private static final double PATIENCE = 0.02;

  /** The most that this gathered speed moves the price in a round. A judgement. */
  private static final double BRISK = 0.02;

  /** Beyond so many customer-days, a round reaches little of the plan. A judgement. */
  private static final double BRISK_CUSTOMER_DAYS = 1000;

  /** The move in a round of a run that is in need of a feasible state. A judgement. */
  private static final double URGENT = 0.2;

  /** From this progress on, a run must not stay infeasible. A judgement. */
  private static final double LAST_CALL = 0.95;

  // The part of a run whose prices are typical of it. A judgement each.
  private static final double TYPICAL_FROM = 0.3;
  private static final double TYPICAL_UNTIL = 0.8;

  // In the price's unit. Wide enough not to bind.
  private static final double LOWEST = 0.01;
  private static final double HIGHEST = 1e9;

  private final double unit;
  private final double slowest;
  private final double fastest;
  private boolean rising;

  /** The progress at which the price last turned. */
  private double turned;

  /** The price before a hasty rise, to which it may fall back briskly; else infinite. */
  private double beforeHaste;

  // Over that part: the sum of the prices' logarithms, and their number.
  private double logarithms;
  private int samples;

  PriceControl(FlatInstance problem, double unit) {
    this.unit = unit;
    // Under rules, whose shares of feasible states were tuned so, it is always brisk.
    slowest = problem.ruled ? BRISK : 0;
    fastest = BRISK * Math.min(1, BRISK_CUSTOMER_DAYS / problem.customers / problem.days);
  }

  /** Starts a run, at full speed until the price has found its level. */
  void begin() {
    logarithms = 0;
    samples = 0;
    rising = true;
    turned = Double.NEGATIVE_INFINITY;
    beforeHaste = Double.POSITIVE_INFINITY;
  }

  /**
   * The geometric mean of the price over the middle of the run, or the last price if the run did
   * not get there. The last rounds push the price far above the level that a new run needs.
   */
  double typical(double last) {
    return samples == 0 ? last : StrictMath.exp(logarithms / samples);
  }

  /**
   * The price after a round that took the run from one progress to another.
   *
   * @param raise whether too few of the round's states kept the limit
   */
  double adapted(double price, boolean raise, boolean urgent, double before, double progress) {
    if (before >= TYPICAL_FROM && before < TYPICAL_UNTIL) {
      logarithms += StrictMath.log(price);
      samples++;
    }
    // A run starts from a feasible plan, so its first rounds say nothing of the level.
    if (raise != rising && progress > PATIENCE) {
      turned = before;
    }
    rising = raise;
    double usual = RANGE * (progress - before);
    double gathered = usual == 0 ? 0 : usual * (1 + (before - turned) / PATIENCE);
    double move = Math.max(Math.max(slowest, usual), Math.min(fastest, gathered));
    if (price <= beforeHaste) {
      beforeHaste = Double.POSITIVE_INFINITY;
    }
    if (raise && (urgent || progress > LAST_CALL)) {
      beforeHaste = Math.min(beforeHaste, price);
    }
    if (raise ? progress > LAST_CALL : beforeHaste < price) {
      move = Math.max(move, BRISK);
    }
    double step = 1 + (urgent ? URGENT : Math.min(URGENT, move));
    return Math.max(LOWEST * unit, Math.min(HIGHEST * unit, raise ? price * step : price / step));
  }
}
