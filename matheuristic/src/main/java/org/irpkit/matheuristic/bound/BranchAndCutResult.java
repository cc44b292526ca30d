package org.irpkit.matheuristic.bound;

import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.OptionalDouble;
import org.irpkit.model.Outcome;
import org.irpkit.model.Plan;
import org.irpkit.model.Status;
import org.irpkit.model.internal.Claims;
import org.irpkit.model.mip.Assignment;
import org.jspecify.annotations.Nullable;

/**
 * What {@link BranchAndCut} established. Status, objective and bound are those of the model, with
 * all that the caller has added or left out: over a pool of routes, {@code optimal} means the best
 * plan on those routes. The statistics are {@code root_bound}, {@code nodes} and {@code lazy_rows}.
 */
public final class BranchAndCutResult implements Outcome {
  private final BestSolution.@Nullable Found found;
  private final double bound;
  private final double seconds;
  private final long iterations;
  private final List<String> notes;
  private final Map<String, Double> statistics;

  BranchAndCutResult(
      BestSolution.@Nullable Found found,
      double bound,
      double seconds,
      long iterations,
      List<String> notes,
      Map<String, Double> statistics) {
    this.found = found;
    this.bound = found == null ? bound : Math.min(bound, found.objective());
    this.seconds = seconds;
    this.iterations = iterations;
    this.notes = List.copyOf(notes);
    this.statistics = statistics;
  }

  /** The best plan, checked. Throws {@link NoSuchElementException} unless {@link #hasPlan()}. */
  public Plan plan() {
    return present().plan();
  }

  /** The model's solution that stands for the plan, with the caller's variables. */
  public Assignment solution() {
    return present().point();
  }

  @Override
  public Status status() {
    if (found == null) {
      return bound == Double.POSITIVE_INFINITY ? Status.INFEASIBLE : Status.UNKNOWN;
    }
    return found.objective() - bound <= Claims.TOLERANCE * Math.abs(found.objective())
        ? Status.OPTIMAL
        : Status.FEASIBLE;
  }

  @Override
  public double objective() {
    return present().objective();
  }

  @Override
  public OptionalDouble lowerBound() {
    return Double.isFinite(bound) ? OptionalDouble.of(bound) : OptionalDouble.empty();
  }

  @Override
  public double seconds() {
    return seconds;
  }

  @Override
  public long iterations() {
    return iterations;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public Map<String, Double> statistics() {
    return statistics;
  }

  private BestSolution.Found present() {
    if (found == null) {
      throw new NoSuchElementException(
          "the run has no plan: its status is " + status() + " " + notes);
    }
    return found;
  }
}
