package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.state.Snapshot;
import org.irpkit.heuristics.internal.state.Solution;

/** The best feasible state of one annealing run. */
public final class BestState {
  /**
   * A copy takes time in the number of stops, so a large solution is copied less often. A
   * judgement.
   */
  private static final int CELLS_PER_STEP = 400;

  private final Solution solution;
  private final Snapshot snapshot;
  private final long interval;
  private double objective = Double.POSITIVE_INFINITY;
  private long nextCopy;

  BestState(Solution solution) {
    this.solution = solution;
    snapshot = new Snapshot(solution);
    long cells = (long) solution.problem.customers * solution.problem.days;
    interval = cells <= 5 * CELLS_PER_STEP ? 0 : cells / CELLS_PER_STEP;
  }

  void reset() {
    objective = Double.POSITIVE_INFINITY;
    nextCopy = 0;
  }

  /** As {@link #consider()}, for a state known to be feasible, unless the last copy is recent. */
  void considerAt(long step) {
    if (solution.objective() < objective && step >= nextCopy) {
      consider();
      nextCopy = step + interval;
    }
  }

  /** Keeps the current state if it is feasible and the best so far. */
  public void consider() {
    if (solution.isFeasible() && solution.objective() < objective) {
      objective = solution.objective();
      snapshot.capture(solution);
    }
  }

  public boolean exists() {
    return objective < Double.POSITIVE_INFINITY;
  }

  /** Infinite while there is none. */
  public double objective() {
    return objective;
  }

  /** Makes it the current state, if there is one. */
  public void restore() {
    if (exists()) {
      snapshot.restore(solution);
    }
  }
}
