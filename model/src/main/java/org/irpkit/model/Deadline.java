package org.irpkit.model;

/** A budget whose clock is running. Safe to share between threads. */
public final class Deadline {
  private final Budget budget;
  private final long start = System.nanoTime();

  Deadline(Budget budget) {
    this.budget = budget;
  }

  public Budget budget() {
    return budget;
  }

  public double elapsedSeconds() {
    return (System.nanoTime() - start) * 1e-9;
  }

  /** Never negative; infinite without a time limit. */
  public double remainingSeconds() {
    return Math.max(0, budget.timeLimit() - elapsedSeconds());
  }

  /** Whether the time is up or the run is cancelled. */
  public boolean hasPassed() {
    return budget.isCancelled() || elapsedSeconds() >= budget.timeLimit();
  }

  /** Whether a run that has made so many iterations must end. */
  public boolean isSpent(long iterations) {
    return iterations >= budget.iterationLimit() || hasPassed();
  }

  /**
   * The share of the budget used, from 0 to 1, for schedules. An iteration limit takes precedence
   * over the clock, so that the schedule is reproducible.
   */
  public double progress(long iterations) {
    if (isSpent(iterations)) {
      return 1;
    }
    return budget.hasIterationLimit()
        ? (double) iterations / budget.iterationLimit()
        : Math.min(1, elapsedSeconds() / budget.timeLimit());
  }

  /** A budget for one step of the run: no longer than given or left, and cancelled with the run. */
  public Budget slice(double seconds) {
    return budget.withIterations(Long.MAX_VALUE).withSeconds(Math.min(seconds, remainingSeconds()));
  }
}
