package org.irpkit.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The outcome of a single-depot run. It cannot hold a plan that fails the checker. */
public final class Result implements Outcome {
  /** Relative. Solvers prove bounds only to about this precision. */
  private static final double BOUND_TOLERANCE = 1e-6;

  private final Status status;
  private final @Nullable Plan plan;
  private final @Nullable Verdict verdict;
  private final OptionalDouble lowerBound;
  private final double seconds;
  private final long iterations;
  private final List<String> notes;
  private final Map<String, Double> statistics;

  private Result(
      Builder builder, Status status, @Nullable Verdict verdict, OptionalDouble lowerBound) {
    this.status = status;
    this.plan = builder.plan;
    this.verdict = verdict;
    this.lowerBound = lowerBound;
    this.seconds = builder.seconds;
    this.iterations = builder.iterations;
    this.notes = List.copyOf(builder.notes);
    this.statistics = Collections.unmodifiableMap(new LinkedHashMap<>(builder.statistics));
  }

  /** For authors of solvers. */
  public static Builder builder(Instance instance) {
    return new Builder(instance);
  }

  /** The best plan found. Throws {@link NoSuchElementException} unless {@link #hasPlan()}. */
  public Plan plan() {
    return present(plan);
  }

  /** The checker's account of the plan: costs, levels and shortages. */
  public Verdict verdict() {
    return present(verdict);
  }

  public Costs costs() {
    return verdict().costs();
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public double objective() {
    return costs().objective().doubleValue();
  }

  @Override
  public OptionalDouble lowerBound() {
    return lowerBound;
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

  private <T> T present(@Nullable T value) {
    if (value == null) {
      throw new NoSuchElementException(
          "the run has no plan: its status is " + status + " " + notes);
    }
    return value;
  }

  /** Collects what a run established, and derives the status from it. */
  public static final class Builder {
    private final Instance instance;
    private final List<String> notes = new ArrayList<>();
    private final Map<String, Double> statistics = new LinkedHashMap<>();
    private @Nullable Plan plan;
    private OptionalDouble lowerBound = OptionalDouble.empty();
    private boolean infeasible;
    private double seconds;
    private long iterations;

    private Builder(Instance instance) {
      this.instance = instance;
    }

    public Builder plan(Plan value) {
      plan = value;
      return this;
    }

    /** A plan within one part in a million of this bound is optimal. */
    public Builder lowerBound(double value) {
      lowerBound = OptionalDouble.of(value);
      return this;
    }

    /** Records a proof that no plan exists. */
    public Builder infeasible(String reason) {
      infeasible = true;
      return note(reason);
    }

    public Builder note(String sentence) {
      notes.add(sentence);
      return this;
    }

    public Builder statistic(String name, double value) {
      statistics.put(name, value);
      return this;
    }

    public Builder effort(double secondsTaken, long iterationsMade) {
      seconds = secondsTaken;
      iterations = iterationsMade;
      return this;
    }

    /**
     * Checks the plan and derives the status.
     *
     * @throws IllegalStateException if the plan fails the checker or contradicts a proof, which is
     *     a fault in the solver
     */
    public Result build() {
      if (plan == null) {
        return infeasible
            ? new Result(this, Status.INFEASIBLE, null, OptionalDouble.empty())
            : new Result(this, Status.UNKNOWN, null, lowerBound);
      }
      Verdict verdict = Checker.check(instance, plan);
      if (!verdict.isFeasible()) {
        throw new IllegalStateException(
            "the solver's plan fails the check: " + verdict.violations().get(0).message());
      }
      double objective = verdict.costs().objective().doubleValue();
      double tolerance = BOUND_TOLERANCE * objective;
      double bound = lowerBound.orElse(Double.NEGATIVE_INFINITY);
      if (infeasible || bound > objective + tolerance + BOUND_TOLERANCE) {
        throw new IllegalStateException(
            "a feasible plan of "
                + objective
                + " contradicts the solver's "
                + (infeasible ? "proof of infeasibility" : "bound " + bound));
      }
      return bound >= objective - tolerance
          ? new Result(this, Status.OPTIMAL, verdict, OptionalDouble.of(Math.min(bound, objective)))
          : new Result(this, Status.FEASIBLE, verdict, lowerBound);
    }
  }
}
