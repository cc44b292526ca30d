package org.irpkit.matheuristic.bound;

import java.util.List;
import org.irpkit.model.Result;
import org.irpkit.model.Status;

/**
 * What {@link BranchCutAndPrice} proved.
 *
 * @param result the best plan that the run met, if any, with the bound, notes and effort
 * @param formulation the master that gave the bound: {@code routes} or {@code two-index}
 * @param root the first root that was cut: the two-index model's, unless routes were asked for
 * @param stages what ran, in order
 * @param nodes the nodes solved after the roots
 * @param converged whether the run ended by itself, and not with its budget
 */
public record Certificate(
    Result result,
    String formulation,
    Bound root,
    List<Stage> stages,
    long nodes,
    boolean converged) {
  /** Copies the list. */
  public Certificate {
    stages = List.copyOf(stages);
  }

  /**
   * One part of a run.
   *
   * @param name such as {@code two-index root} or {@code routes tree}
   * @param bound the run's bound at its end
   * @param seconds the run's time at its end
   */
  public record Stage(String name, double bound, double seconds) {}

  /** No plan's objective is lower; infinite if there is no plan at all. */
  public double value() {
    return result.status() == Status.INFEASIBLE
        ? Double.POSITIVE_INFINITY
        : result.lowerBound().orElse(0);
  }
}
