package org.irpkit.model;

/**
 * When a run must end: after a time, after a number of iterations, or on cancellation, whichever
 * comes first. Immutable. The clock starts when a solver receives it.
 *
 * <p>An iteration limit that is reached first makes a run reproducible. Each method documents what
 * it counts as an iteration.
 */
public final class Budget {
  private final double seconds;
  private final long iterations;
  private final Cancellation cancellation;

  private Budget(double seconds, long iterations, Cancellation cancellation) {
    if (!(seconds >= 0) || iterations < 0) {
      throw new IllegalArgumentException("a budget's time and iterations must be at least 0");
    }
    this.seconds = seconds;
    this.iterations = iterations;
    this.cancellation = cancellation;
  }

  /** Wall-clock seconds. */
  public static Budget seconds(double seconds) {
    return new Budget(seconds, Long.MAX_VALUE, new Cancellation());
  }

  /** Iterations, with no time limit. */
  public static Budget iterations(long iterations) {
    return new Budget(Double.POSITIVE_INFINITY, iterations, new Cancellation());
  }

  public Budget withSeconds(double value) {
    return new Budget(value, iterations, cancellation);
  }

  public Budget withIterations(long value) {
    return new Budget(seconds, value, cancellation);
  }

  public Budget withCancellation(Cancellation value) {
    return new Budget(seconds, iterations, value);
  }

  /** In seconds; infinite where there is none. */
  public double timeLimit() {
    return seconds;
  }

  /** {@link Long#MAX_VALUE} where there is none. */
  public long iterationLimit() {
    return iterations;
  }

  public boolean hasIterationLimit() {
    return iterations != Long.MAX_VALUE;
  }

  public boolean isCancelled() {
    return cancellation.isCancelled();
  }

  /** Starts the clock. */
  public Deadline start() {
    return new Deadline(this);
  }
}
