package org.irpkit.lp;

import static org.irpkit.lp.ScipLibrary.clamped;
import static org.irpkit.lp.ScipLibrary.require;

import com.sun.jna.Pointer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import org.irpkit.model.Deadline;
import org.irpkit.model.internal.RowText;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.RowGenerator;
import org.jspecify.annotations.Nullable;

/** A {@link RowGenerator} as a SCIP constraint handler that has no constraints of its own. */
final class ScipRows {
  /**
   * Below those of all SCIP's handlers of rows, so that a point gets here only if it obeys them.
   */
  private static final int PRIORITY = -9_000_000;

  private final ScipModel model;
  private final RowGenerator generator;
  private final Deadline deadline;

  /** SCIP judges these itself. Adding one again, within its tolerance, would never end. */
  private final Set<RowText> added = new HashSet<>();

  private @Nullable Throwable failure;
  private boolean left;

  // The fields keep the callbacks alive for as long as SCIP may call them.
  private final ScipLibrary.EnforceLp enforceLp =
      (scip, handler, all, count, useful, refused, out) -> enforce(refused, out);
  private final ScipLibrary.EnforcePseudo enforcePseudo =
      (scip, handler, all, count, useful, refused, tooCheap, out) ->
          tooCheap == 0 ? enforce(refused, out) : answer(out, ScipLibrary.DID_NOT_RUN);
  private final ScipLibrary.Check check =
      (scip, handler, all, count, solution, integrality, lpRows, print, completely, out) ->
          guarded(out, ScipLibrary.INFEASIBLE, () -> judge(solution));
  private final ScipLibrary.LockVariables lock =
      (scip, handler, constraint, type, positive, negative) -> lockAll(type, positive + negative);
  private final ScipLibrary.SeparateLp separate =
      (scip, handler, all, count, useful, out) ->
          guarded(out, ScipLibrary.DID_NOT_RUN, () -> addCuts(handler));

  /** Joins a model that has no problem yet. */
  ScipRows(ScipModel model, RowGenerator generator, Deadline deadline) {
    this.model = model;
    this.generator = generator;
    this.deadline = deadline;
    long[] handler = {0};
    require(
        ScipLibrary.includeConshdlrBasic(
            model.scip,
            handler,
            "irpkit",
            "lazy rows and user cuts",
            PRIORITY,
            PRIORITY,
            -1,
            0,
            enforceLp,
            enforcePseudo,
            check,
            lock,
            0));
    require(ScipLibrary.setConshdlrSepa(model.scip, handler[0], separate, null, 1, 0, 0));
    // All of these reason from the listed rows as if there were no others.
    model.set("misc/allowstrongdualreds", false);
    model.set("misc/usesymmetry", 0);
    model.set("presolving/implint/maxrounds", 0);
    model.set("constraints/components/maxprerounds", 0);
    model.set("constraints/components/propfreq", -1);
    model.set("presolving/maxrestarts", 0);
  }

  /** Waits for a call of the generator to end, and allows no more. */
  synchronized void leave() {
    left = true;
  }

  /** What the generator threw. The solve's outcome then means nothing. */
  synchronized @Nullable Throwable failure() {
    return failure;
  }

  /** A row to come may hold any variable with either sign. */
  private int lockAll(int type, int locks) {
    for (long variable : model.variables) {
      int code = ScipLibrary.addVarLocksType(model.scip, variable, type, locks, locks);
      if (code != ScipLibrary.OKAY) {
        return code;
      }
    }
    return ScipLibrary.OKAY;
  }

  private int judge(long solution) {
    return violated(solution).isEmpty() ? ScipLibrary.FEASIBLE : ScipLibrary.INFEASIBLE;
  }

  /** A point that another handler has refused may not be whole, and needs no second refusal. */
  private int enforce(int refused, Pointer out) {
    return refused == 0
        ? guarded(out, ScipLibrary.CUTOFF, this::addLazyRows)
        : answer(out, ScipLibrary.FEASIBLE);
  }

  private int addLazyRows() {
    List<Constraint> rows = violated(0);
    for (Constraint row : rows) {
      if (added.add(RowText.of(row))) {
        model.addConstraint(row);
      }
    }
    return rows.isEmpty() ? ScipLibrary.FEASIBLE : ScipLibrary.CONSTRAINT_ADDED;
  }

  private List<Constraint> violated(long solution) {
    Assignment point = new Assignment(model.values(solution));
    return generator.lazyRows(point).stream()
        .filter(row -> row.isViolatedBy(point) && !added.contains(RowText.of(row)))
        .toList();
  }

  private int addCuts(long handler) {
    Assignment point = new Assignment(model.values(0));
    int result = ScipLibrary.DID_NOT_FIND;
    long[] row = {0};
    int[] infeasible = {0};
    for (Constraint cut : generator.userCuts(point, ScipLibrary.getDepth(model.scip), deadline)) {
      if (infeasible[0] != 0 || !cut.isViolatedBy(point)) {
        continue;
      }
      require(
          ScipLibrary.createEmptyRowConshdlr(
              model.scip,
              row,
              handler,
              "cut",
              clamped(cut.lower()),
              clamped(cut.upper()),
              0,
              0,
              1));
      require(
          ScipLibrary.addVarsToRow(
              model.scip,
              row[0],
              cut.terms().size(),
              model.handles(cut.terms()),
              ScipModel.coefficients(cut.terms())));
      if (ScipLibrary.isCutEfficacious(model.scip, 0, row[0]) != 0) {
        require(ScipLibrary.addRow(model.scip, row[0], 0, infeasible));
        if (infeasible[0] == 0) {
          require(ScipLibrary.addPoolCut(model.scip, row[0]));
        }
        result = ScipLibrary.SEPARATED;
      }
      require(ScipLibrary.releaseRow(model.scip, row));
    }
    return infeasible[0] != 0 ? ScipLibrary.CUTOFF : result;
  }

  /** No exception may cross into C. Once nobody wants the outcome, the search is wound up. */
  private synchronized int guarded(Pointer out, int whenOver, IntSupplier step) {
    if (!left && failure == null) {
      try {
        return answer(out, step.getAsInt());
      } catch (RuntimeException | Error thrown) {
        failure = thrown;
      }
    }
    ScipLibrary.interruptSolve(model.scip);
    return answer(out, whenOver);
  }

  private static int answer(Pointer out, int result) {
    out.setInt(0, result);
    return ScipLibrary.OKAY;
  }
}
