package org.irpkit.model.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.irpkit.model.Checker;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Progress;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A run's best checked plan and best bound. It takes in the initial plan, feeds the pool and tells
 * the listener, so that every method does these alike. Thread-safe.
 */
public final class Incumbent {
  private final Instance instance;
  private final Deadline deadline;
  private final SolveOptions options;
  private @Nullable Plan plan;
  private String planOrigin = "";
  private volatile double objective = Double.POSITIVE_INFINITY;
  private final Claims claims;

  public Incumbent(Instance instance, Deadline deadline, SolveOptions options) {
    this.instance = instance;
    this.deadline = deadline;
    this.options = options;
    claims = new Claims(instance);
    options.initial().ifPresent(initial -> offer(initial, "initial", 0));
  }

  /** Checks a plan, pools its routes if it is feasible, and tells whether it is the new best. */
  public synchronized boolean offer(Plan candidate, String origin, long iterations) {
    Verdict verdict = Checker.check(instance, candidate);
    if (!verdict.isFeasible()) {
      return false;
    }
    options.pool().ifPresent(pool -> pool.addAll(candidate, origin));
    double value = verdict.costs().objective().doubleValue();
    if (value >= objective) {
      return false;
    }
    plan = candidate;
    planOrigin = origin;
    objective = value;
    announce(iterations);
    return true;
  }

  /** Records a bound that our own code has proven. An infinite one says that there is no plan. */
  public synchronized void raiseBound(double bound, long iterations) {
    double before = bound();
    claims.addChecked(bound);
    announceBound(before, iterations);
  }

  /** Records a bound that rests on a MIP solver's word, which {@link Claims} may not take. */
  public synchronized void offerSolverBound(double bound, long iterations) {
    double before = bound();
    claims.addAsserted(bound);
    announceBound(before, iterations);
  }

  /** The best bound that stands: negative infinity if none does, and infinity if no plan exists. */
  public synchronized double bound() {
    return claims.bound(objective);
  }

  /** Infinite while there is no plan. */
  public double objective() {
    return objective;
  }

  public synchronized Optional<Plan> plan() {
    return Optional.ofNullable(plan);
  }

  /** The result so far, to which the method may add notes and statistics. */
  public synchronized Result.Builder result(long iterations) {
    Result.Builder result = Result.builder(instance).effort(deadline.elapsedSeconds(), iterations);
    lowerBound().ifPresent(result::lowerBound);
    claims.notes(objective).forEach(result::note);
    if (bound() == Double.POSITIVE_INFINITY) {
      result.infeasible("No plan exists: even a relaxation of the problem has no solution.");
    }
    if (plan != null) {
      Plan best = plan;
      // Offered last, the best plan's routes are the last that a full pool drops.
      options.pool().ifPresent(pool -> pool.addAll(best, planOrigin));
      result.plan(best);
    }
    return result;
  }

  private OptionalDouble lowerBound() {
    return Double.isFinite(bound()) ? OptionalDouble.of(bound()) : OptionalDouble.empty();
  }

  private void announceBound(double before, long iterations) {
    if (bound() > before && Double.isFinite(bound())) {
      announce(iterations);
    }
  }

  private void announce(long iterations) {
    OptionalDouble best = plan == null ? OptionalDouble.empty() : OptionalDouble.of(objective);
    options
        .listener()
        .accept(new Progress(deadline.elapsedSeconds(), iterations, best, lowerBound()));
  }
}
