package org.irpkit.heuristics.internal.population;

import java.util.Arrays;

/** The early score above which a child is given up: a quantile of those of the latest children. */
final class Cutoff {
  /** Tuned on DIMACS instances outside the quick set. docs/search.md says what it is worth. */
  private static final double KEPT_SHARE = 0.25;

  /** The recent children that a child is ranked among. A judgement. */
  private static final int WINDOW = 20;

  /** None is given up before so many have been seen. A judgement. */
  private static final int LEAST_SEEN = 5;

  private final double[] scores = new double[WINDOW];
  private long seen;

  void record(double earlyScore) {
    scores[(int) (seen++ % WINDOW)] = earlyScore;
  }

  double value() {
    if (seen < LEAST_SEEN) {
      return Double.POSITIVE_INFINITY;
    }
    double[] sorted = Arrays.copyOf(scores, (int) Math.min(seen, WINDOW));
    Arrays.sort(sorted);
    return sorted[(int) (KEPT_SHARE * sorted.length)];
  }
}
