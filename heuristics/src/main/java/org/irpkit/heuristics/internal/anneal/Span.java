package org.irpkit.heuristics.internal.anneal;

/** The length of one annealing run: so many steps or so many seconds, whichever ends first. */
public record Span(long steps, double seconds) {
  public static Span ofSteps(long steps) {
    return new Span(steps, Double.POSITIVE_INFINITY);
  }

  public static Span ofSeconds(double seconds) {
    return new Span(Long.MAX_VALUE, seconds);
  }

  double progress(long stepsMade, double secondsTaken) {
    return stepsMade >= steps || secondsTaken >= seconds
        ? 1
        : Math.max((double) stepsMade / (double) steps, secondsTaken / seconds);
  }
}
