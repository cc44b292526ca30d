package org.irpkit.heuristics.internal.anneal;

/**
 * The course of one annealing run. Temperatures are in units of {@link Scales#temperature}.
 *
 * @param cutoff the {@link SolutionAnnealer#earlyScore() early score} above which the run is given
 *     up
 */
public record AnnealingCourse(double hot, double cold, Span span, double cutoff) {
  public AnnealingCourse(double hot, double cold, Span span) {
    this(hot, cold, span, Double.POSITIVE_INFINITY);
  }

  /** It falls geometrically. */
  double temperature(double progress) {
    return hot * StrictMath.pow(cold / hot, progress);
  }
}
