package org.irpkit.model.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.mip.MipStatus;
import org.irpkit.model.mip.RowGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Lazy rows on any solver: solve, add the rows that the solutions violate, and solve again from the
 * best solution that violated none. A solver that takes the rows itself needs one round, and its
 * answer is checked here all the same.
 */
public final class Resolving {
  // Set by judgement, not tuned: each of these LPs starts from scratch.
  private static final int MOST_ROOT_ROUNDS = 20;
  private static final double ROOT_TIME_SHARE = 0.2;
  private static final double LEAST_ROOT_GAIN = 1e-4;

  private final MipSolver solver;
  private final Mip mip;
  private final RowGenerator generator;
  private final Deadline deadline;
  private final MipOptions options;

  /** A solver may break one of these again within its tolerance. */
  private final Set<RowText> written = new HashSet<>();

  private final Map<RowText, Constraint> pending = new LinkedHashMap<>();
  private @Nullable Assignment best;
  private double bound = Double.NEGATIVE_INFINITY;
  private long nodes;

  /** Works on a copy of the model. */
  public Resolving(
      MipSolver solver, Mip mip, RowGenerator generator, Budget budget, MipOptions options) {
    this.solver = solver;
    this.mip = mip.copy();
    this.generator = generator;
    this.options = options;
    deadline = budget.start();
    if (!generator.keepsSymmetry()) {
      this.mip.removeSymmetryRows();
    }
  }

  /** Adds user cuts to the root LP while they raise it, for a solver that will ask for none. */
  public Resolving withRootCuts() {
    if (!mip.hasIntegers() || !solver.supports(MipSolver.Feature.CONTINUOUS_VARIABLES)) {
      return this;
    }
    Deadline root = deadline.slice(ROOT_TIME_SHARE * deadline.remainingSeconds()).start();
    for (int round = 0; round < MOST_ROOT_ROUNDS; round++) {
      MipResult lp = solver.solve(mip.relaxation(), root.slice(Double.POSITIVE_INFINITY));
      if (lp.status() != MipStatus.OPTIMAL) {
        break;
      }
      boolean rose = lp.bound() - bound > LEAST_ROOT_GAIN * Math.abs(lp.bound());
      bound = Math.max(bound, lp.bound());
      if (!rose || !keepViolated(generator.userCuts(lp.solution(), 0, root), lp.solution())) {
        break;
      }
      writePending();
    }
    return this;
  }

  public MipResult result() {
    options.start().filter(start -> mip.firstViolation(start).isEmpty()).ifPresent(this::accepts);
    long charged = 0;
    while (true) {
      writePending();
      MipResult solved = solveOnce(charged);
      nodes += solved.nodes();
      charged += Math.max(1, solved.nodes());
      if (solved.status() == MipStatus.INFEASIBLE && best == null) {
        return solved.withNodes(nodes);
      }
      bound = solved.status() == MipStatus.INFEASIBLE ? bound : Math.max(bound, solved.bound());
      boolean accepted = solved.hasSolution() && accepts(solved.solution());
      if (!solved.hasSolution() || accepted || isClosed() || deadline.isSpent(charged)) {
        boolean optimal = (accepted && solved.status() == MipStatus.OPTIMAL) || isClosed();
        return (best == null ? MipResult.unknown(bound) : MipResult.of(mip, best, optimal, bound))
            .withNodes(nodes);
      }
    }
  }

  private MipResult solveOnce(long charged) {
    Budget budget = deadline.slice(Double.POSITIVE_INFINITY);
    if (deadline.budget().hasIterationLimit()) {
      budget = budget.withIterations(deadline.budget().iterationLimit() - charged);
    }
    MipOptions passed =
        MipOptions.DEFAULT
            .withRelativeGap(options.relativeGap())
            .withSeed(options.seed())
            .withVerbose(options.verbose());
    Assignment start = best == null ? options.start().orElse(null) : best;
    passed = start == null ? passed : passed.withStart(start);
    if (solver.supports(MipSolver.Feature.IMPROVING_SOLUTIONS)) {
      passed = passed.withListener(this::accepts);
    }
    return solver.solve(mip, budget, passed);
  }

  private boolean isClosed() {
    return best != null
        && best.value(mip.objective()) - bound
            <= options.relativeGap() * Math.abs(best.value(mip.objective()));
  }

  /** Tells whether a point obeys the lazy rows, and keeps it if it is the best that does. */
  private boolean accepts(Assignment point) {
    if (keepViolated(generator.lazyRows(point), point)) {
      return false;
    }
    if (best == null || point.value(mip.objective()) < best.value(mip.objective())) {
      best = point;
      options.listener().ifPresent(listener -> listener.accept(point));
    }
    return true;
  }

  private boolean keepViolated(List<Constraint> rows, Assignment point) {
    boolean any = false;
    for (Constraint row : rows) {
      if (row.isViolatedBy(point) && !written.contains(RowText.of(row))) {
        pending.put(RowText.of(row), row);
        any = true;
      }
    }
    return any;
  }

  private void writePending() {
    pending.values().forEach(mip::addImpliedRow);
    written.addAll(pending.keySet());
    pending.clear();
  }
}
