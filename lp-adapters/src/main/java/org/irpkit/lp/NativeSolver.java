package org.irpkit.lp;

import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.internal.Claims;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.mip.MipSolverException;
import org.irpkit.model.mip.MipStatus;
import org.irpkit.model.mip.RowGenerator;
import org.jspecify.annotations.Nullable;

/**
 * What all back ends share: refusals, scaling, the promise on starts, and the watch over the
 * budget.
 */
abstract class NativeSolver implements MipSolver {
  private final @Nullable RowGenerator generator;

  NativeSolver() {
    this(null);
  }

  /** For a back end that asks a generator for rows in each of its solves. */
  NativeSolver(@Nullable RowGenerator generator) {
    this.generator = generator;
  }

  abstract NativeBundle libraries();

  /** Copies the model, which the caller may change as soon as {@code solve} has returned. */
  abstract NativeRun prepare(
      Mip mip, Deadline deadline, MipOptions options, @Nullable RowGenerator rows);

  @Override
  public final MipResult solve(Mip mip, Budget budget, MipOptions options) {
    Deadline deadline = budget.start();
    require(Feature.INTEGER_VARIABLES, mip.hasIntegers(), "has no integer variables");
    require(
        Feature.CONTINUOUS_VARIABLES,
        mip.variables().stream().anyMatch(variable -> mip.domain(variable) == Domain.CONTINUOUS),
        "has no continuous variables");
    require(
        Feature.IMPROVING_SOLUTIONS,
        options.listener().isPresent(),
        "does not report improving solutions");
    require(Feature.NODE_LIMIT, budget.hasIterationLimit(), "has no node limit");
    if (mip.variables().isEmpty()) {
      return mip.firstViolation(new Assignment()).isPresent()
          ? MipResult.infeasible()
          : MipResult.of(mip, new Assignment(), true, Double.POSITIVE_INFINITY);
    }
    MipResult result =
        libraries().await(deadline)
            ? new ScaledSolve(this, mip, deadline, options, generator).result()
            : MipResult.unknown(Double.NEGATIVE_INFINITY);
    Assignment start = options.start().orElse(null);
    if (start == null
        || start.value(mip.objective()) >= result.objective()
        || mip.firstViolation(start).isPresent()) {
      return result;
    }
    // A feasible start below the solver's bound refutes all that the solver has claimed.
    MipResult kept =
        refutes(start, mip.objective(), result.bound())
            ? MipResult.of(mip, start, false, Double.NEGATIVE_INFINITY)
            : MipResult.of(mip, start, result.status() == MipStatus.OPTIMAL, result.bound());
    return kept.withNodes(result.nodes());
  }

  private static boolean refutes(Assignment point, Expression objective, double bound) {
    double magnitude = Math.abs(objective.constant());
    for (int term = 0; term < objective.size(); term++) {
      magnitude += Math.abs(objective.coefficient(term) * point.value(objective.variable(term)));
    }
    return bound > point.value(objective) + Claims.TOLERANCE * magnitude;
  }

  /**
   * Solves a model that is in sound units. An LP that fails, or seems infeasible, is done again.
   */
  final MipResult solveAsGiven(
      Mip mip, Deadline deadline, MipOptions options, @Nullable RowGenerator rows) {
    MipResult result = settle(mip, deadline, run(mip, deadline, options, rows), rows);
    boolean doubted =
        result.status() == MipStatus.INFEASIBLE
            || (result.status() == MipStatus.UNKNOWN && !deadline.hasPassed());
    return doubted && !mip.hasIntegers() && supports(Feature.CONTINUOUS_VARIABLES)
        ? CheckedLp.solve(this, mip, deadline)
        : result;
  }

  private MipResult run(
      Mip mip, Deadline deadline, MipOptions options, @Nullable RowGenerator rows) {
    if (deadline.hasPassed()) {
      return MipResult.unknown(Double.NEGATIVE_INFINITY);
    }
    NativeRun run = prepare(mip, deadline, options, rows);
    return run.await(
            deadline,
            values ->
                options.listener().ifPresent(listener -> listener.accept(new Assignment(values))))
        .toResult(mip)
        .withNodes(run.nodes());
  }

  /** Presolvers confuse infeasible with unbounded. A solve without objective tells them apart. */
  private MipResult settle(
      Mip mip, Deadline deadline, MipResult reported, @Nullable RowGenerator rows) {
    if (reported.status() != MipStatus.INFEASIBLE && reported.status() != MipStatus.UNBOUNDED) {
      return reported;
    }
    double[] costs = mip.costs();
    boolean boxed =
        mip.variables().stream()
            .filter(variable -> costs[variable.index()] != 0)
            .allMatch(
                variable ->
                    Double.isFinite(
                        costs[variable.index()] > 0
                            ? mip.lowerBound(variable)
                            : mip.upperBound(variable)));
    if (boxed) {
      return reported.status() == MipStatus.INFEASIBLE
          ? reported
          : MipResult.unknown(Double.NEGATIVE_INFINITY);
    }
    Mip feasibility = mip.copy();
    feasibility.minimize(Expression.of(0));
    MipResult result = run(feasibility, deadline, MipOptions.DEFAULT, rows);
    if (result.hasSolution()) {
      return MipResult.unbounded();
    }
    return result.status() == MipStatus.INFEASIBLE
        ? result
        : MipResult.unknown(Double.NEGATIVE_INFINITY);
  }

  private void require(Feature feature, boolean needed, String lack) {
    if (needed && !supports(feature)) {
      throw new MipSolverException(name() + " " + lack + "; use highs");
    }
  }
}
