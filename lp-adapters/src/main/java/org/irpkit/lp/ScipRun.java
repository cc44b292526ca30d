package org.irpkit.lp;

import static org.irpkit.lp.ScipLibrary.require;

import java.lang.ref.Reference;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipStatus;
import org.irpkit.model.mip.RowGenerator;
import org.jspecify.annotations.Nullable;

/** One solve by SCIP. */
final class ScipRun extends NativeRun {
  /** A tenth of SCIP's default, which is relative, so that solutions pass our absolute checks. */
  private static final double FEASIBILITY_TOLERANCE = 1e-7;

  private final ScipModel model;
  private final Deadline deadline;
  private final @Nullable ScipRows rows;
  private final ScipLibrary.OnEvent listener = (scip, handler, event, data) -> hear(event);
  private final long[] events = {0};
  private boolean solving;

  ScipRun(Mip mip, Deadline deadline, MipOptions options, @Nullable RowGenerator generator) {
    this.deadline = deadline;
    model = new ScipModel(mip.variables().size());
    try {
      ScipLibrary.setMessagehdlrQuiet(model.scip, options.verbose() ? 0 : 1);
      require(ScipLibrary.includeDefaultPlugins(model.scip));
      require(
          ScipLibrary.includeEventhdlrBasic(model.scip, events, "irpkit", "progress", listener, 0));
      rows = generator == null ? null : new ScipRows(model, generator, deadline);
      model.set("misc/catchctrlc", false);
      model.set("numerics/feastol", FEASIBILITY_TOLERANCE);
      model.set("randomization/randomseedshift", Math.floorMod(options.seed(), 1 << 30));
      model.set("limits/totalnodes", deadline.budget().iterationLimit());
      model.set("limits/gap", Math.min(options.relativeGap(), ScipLibrary.INFINITY));
      model.load(mip);
      options.start().ifPresent(start -> model.addStart(mip, start));
    } catch (RuntimeException failure) {
      model.close();
      throw failure;
    }
  }

  @Override
  Ending solve() {
    try (model) {
      model.set("limits/time", Math.min(deadline.remainingSeconds(), 1e9));
      require(ScipLibrary.transformProb(model.scip));
      long types = ScipLibrary.BEST_SOLUTION_FOUND | ScipLibrary.DUAL_BOUND_IMPROVED;
      require(ScipLibrary.catchEvent(model.scip, types, events[0], 0, 0));
      setSolving(true);
      boolean sound = ScipLibrary.solve(model.scip) == ScipLibrary.OKAY;
      setSolving(false);
      Throwable thrown = rows == null ? null : rows.failure();
      if (thrown != null) {
        throw new CallerFailure(thrown);
      }
      reportNodes(ScipLibrary.getNTotalNodes(model.scip));
      return sound ? ending() : withBestSolution(MipStatus.FEASIBLE, Double.NEGATIVE_INFINITY);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  private Ending ending() {
    return switch (ScipLibrary.getStatus(model.scip)) {
      case ScipLibrary.STATUS_OPTIMAL, ScipLibrary.STATUS_GAP_LIMIT ->
          withBestSolution(MipStatus.OPTIMAL, model.bound());
      case ScipLibrary.STATUS_INFEASIBLE, ScipLibrary.STATUS_INFEASIBLE_OR_UNBOUNDED ->
          new Ending(MipStatus.INFEASIBLE, Double.POSITIVE_INFINITY);
      case ScipLibrary.STATUS_UNBOUNDED ->
          new Ending(MipStatus.UNBOUNDED, Double.NEGATIVE_INFINITY);
      default -> withBestSolution(MipStatus.FEASIBLE, model.bound());
    };
  }

  private Ending withBestSolution(MipStatus status, double bound) {
    long best = ScipLibrary.getBestSol(model.scip);
    return best == 0
        ? new Ending(MipStatus.UNKNOWN, bound)
        : new Ending(status, model.values(best), bound);
  }

  private int hear(long event) {
    if (ScipLibrary.eventGetType(event) == ScipLibrary.BEST_SOLUTION_FOUND) {
      reportSolution(model.values(ScipLibrary.getBestSol(model.scip)));
    } else {
      reportBound(model.bound());
    }
    reportNodes(ScipLibrary.getNTotalNodes(model.scip));
    return ScipLibrary.OKAY;
  }

  private synchronized void setSolving(boolean value) {
    solving = value;
  }

  @Override
  synchronized void interrupt() {
    if (solving) {
      ScipLibrary.interruptSolve(model.scip);
    }
  }

  @Override
  void leave() {
    if (rows != null) {
      rows.leave();
    }
  }
}
