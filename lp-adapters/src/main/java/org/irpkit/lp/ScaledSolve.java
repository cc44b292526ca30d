package org.irpkit.lp;

import java.util.List;
import java.util.function.Consumer;
import org.irpkit.model.Deadline;
import org.irpkit.model.internal.CostScale;
import org.irpkit.model.internal.ScaledMip;
import org.irpkit.model.internal.Scaling;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver.Feature;
import org.irpkit.model.mip.MipStatus;
import org.irpkit.model.mip.RowGenerator;
import org.irpkit.model.mip.Variable;
import org.jspecify.annotations.Nullable;

/** One solve in the solver's units. Every model passes through here, whatever the back end. */
final class ScaledSolve {
  /** Each solve sees about ten powers of ten of the costs, which span fewer than forty. */
  private static final int MOST_SOLVES = 4;

  /** The share by which a solution may lie beyond the gap that was asked for, and be optimal. */
  private static final double NOISE = 3e-7;

  /** In the solver's units: its tolerance of 10⁻⁶, over a column's range of about 10³. */
  private static final double UNSEEN_COST = 1e-3;

  private final NativeSolver solver;
  private final Mip mip;
  private final Deadline deadline;
  private final MipOptions options;
  private final Scaling scaling;
  private final @Nullable RowGenerator generator;
  private long nodes;
  private double bestHeard = Double.POSITIVE_INFINITY;

  ScaledSolve(
      NativeSolver solver,
      Mip mip,
      Deadline deadline,
      MipOptions options,
      @Nullable RowGenerator generator) {
    this.generator = generator;
    this.solver = solver;
    this.mip = mip;
    this.deadline = deadline;
    this.options = options;
    scaling = new Scaling(mip, !solver.supports(Feature.CONTINUOUS_VARIABLES));
  }

  MipResult result() {
    Assignment start = options.start().orElse(null);
    CostScale costs = new CostScale(mip, scaling, start);
    MipResult result = solve(costs, start);
    for (int solves = 1; solves < MOST_SOLVES && needsOtherUnits(costs, result); solves++) {
      CostScale better = new CostScale(mip, scaling, result.solution());
      if (better.factor() == costs.factor()) {
        break;
      }
      MipResult again = solve(better, result.solution());
      if (!again.hasSolution()) {
        break;
      }
      costs = better;
      result = again;
    }
    return (result.hasSolution() ? judged(costs, result) : result).withNodes(nodes);
  }

  private static boolean needsOtherUnits(CostScale costs, MipResult result) {
    return result.status() == MipStatus.OPTIMAL && !costs.suits(result.solution());
  }

  /** A solution is optimal only if it is so in the model's own units. */
  private MipResult judged(CostScale costs, MipResult result) {
    if (costs.isIdentity() && scaling.isIdentity() && costs.suits(result.solution())) {
      return result;
    }
    Assignment solution = result.solution();
    double bound = result.bound();
    if (costs.isTooCoarseFor(solution)) {
      bound = Math.max(bound - UNSEEN_COST / costs.factor(), Math.min(bound, leastObjective()));
    }
    double gap =
        (options.relativeGap() + NOISE) * Math.abs(result.objective())
            + UNSEEN_COST / costs.factor();
    boolean optimal = result.status() == MipStatus.OPTIMAL && result.objective() - bound <= gap;
    return MipResult.of(mip, solution, optimal, bound);
  }

  /** The bound that the variables' own limits give, which rests on no solver's tolerances. */
  private double leastObjective() {
    Expression objective = mip.objective();
    double least = objective.constant();
    for (int term = 0; term < objective.size(); term++) {
      double cost = objective.coefficient(term);
      Variable variable = objective.variable(term);
      if (cost != 0) {
        least += cost * (cost > 0 ? mip.lowerBound(variable) : mip.upperBound(variable));
      }
    }
    return least;
  }

  private MipResult solve(CostScale costs, @Nullable Assignment start) {
    ScaledMip scaled = new ScaledMip(mip, scaling, costs);
    MipOptions passed = start == null ? options : options.withStart(scaled.scaled(start));
    Consumer<Assignment> listener = options.listener().orElse(null);
    if (listener != null) {
      passed = passed.withListener(point -> hear(listener, scaled.original(point)));
    }
    ScaledRows rows = generator == null ? null : new ScaledRows(mip, scaled, generator);
    MipResult result = solver.solveAsGiven(scaled.mip(), deadline, passed, rows);
    nodes += result.nodes();
    if (!result.hasSolution()) {
      return result.status() == MipStatus.UNKNOWN
          ? MipResult.unknown(scaled.original(result.bound()))
          : result;
    }
    return MipResult.of(
        mip,
        polished(scaled, result.solution(), rows == null ? List.of() : rows.given()),
        result.status() == MipStatus.OPTIMAL,
        scaled.original(result.bound()));
  }

  private void hear(Consumer<Assignment> listener, Assignment solution) {
    double objective = solution.value(mip.objective());
    if (objective < bestHeard) {
      bestHeard = objective;
      listener.accept(solution);
    }
  }

  /**
   * In the model's own units. Where those are far finer than the solver's, what it tolerates is
   * many steps. Then an LP with the integers fixed finds the vertex that the solution stands for.
   */
  private Assignment polished(ScaledMip scaled, Assignment found, List<Constraint> lazy) {
    Assignment solution = scaled.original(found);
    if (scaling.isIdentity() || !mip.hasIntegers()) {
      return solution;
    }
    Mip fixed = scaled.mip().relaxation();
    for (Variable variable : mip.variables()) {
      if (mip.domain(variable) == Domain.INTEGER) {
        double value = Math.rint(found.value(variable));
        solution.set(variable, scaling.original(variable, value));
        fixed.setBounds(fixed.variables().get(variable.index()), value, value);
      }
    }
    if (lazy.isEmpty() && mip.firstViolation(solution).isEmpty()) {
      return solution;
    }
    lazy.forEach(fixed::addImpliedRow);
    MipResult vertex = CheckedLp.solve(solver, fixed, deadline);
    return scaled.original(vertex.hasSolution() ? vertex.solution() : found);
  }
}
