package org.irpkit.model.mip;

import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The outcome of {@link MipSolver#solve}. */
public final class MipResult {
  private final MipStatus status;
  private final @Nullable Assignment solution;
  private final double objective;
  private final double bound;
  private final long nodes;

  private MipResult(
      MipStatus status, @Nullable Assignment solution, double objective, double bound) {
    this(status, solution, objective, bound, 0);
  }

  private MipResult(
      MipStatus status, @Nullable Assignment solution, double objective, double bound, long nodes) {
    this.nodes = nodes;
    this.status = status;
    this.solution = solution;
    this.objective = objective;
    this.bound = bound;
  }

  /** For authors of solvers: a result with a solution. */
  public static MipResult of(Mip mip, Assignment solution, boolean optimal, double bound) {
    double objective = solution.value(mip.objective());
    MipStatus status = optimal ? MipStatus.OPTIMAL : MipStatus.FEASIBLE;
    return new MipResult(status, solution, objective, Math.min(bound, objective));
  }

  /** For authors of solvers: a run that ended without a solution. */
  public static MipResult unknown(double bound) {
    return new MipResult(MipStatus.UNKNOWN, null, Double.POSITIVE_INFINITY, bound);
  }

  public static MipResult infeasible() {
    return new MipResult(
        MipStatus.INFEASIBLE, null, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  public static MipResult unbounded() {
    return new MipResult(
        MipStatus.UNBOUNDED, null, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);
  }

  /** For authors of solvers. */
  public MipResult withNodes(long count) {
    return new MipResult(status, solution, objective, bound, count);
  }

  /** The nodes of the search trees; 0 if presolve settled it, or the back end does not say. */
  public long nodes() {
    return nodes;
  }

  public MipStatus status() {
    return status;
  }

  public boolean hasSolution() {
    return solution != null;
  }

  /** The best solution found. Throws {@link NoSuchElementException} if there is none. */
  public Assignment solution() {
    if (solution == null) {
      throw new NoSuchElementException("there is no solution: the status is " + status);
    }
    return solution;
  }

  /** The solution's objective, constant included; infinite without a solution. */
  public double objective() {
    return objective;
  }

  /** No solution of the model is below this. Negative infinity where nothing is proven. */
  public double bound() {
    return bound;
  }
}
