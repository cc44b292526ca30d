package org.irpkit.heuristics.internal.state;

import java.util.EnumSet;
import java.util.Set;
import org.irpkit.model.Checker;
import org.irpkit.model.Costs;
import org.irpkit.model.Instance;
import org.irpkit.model.Verdict;
import org.irpkit.model.Violation;
import org.irpkit.model.Violation.Kind;

/** The assert mode: recomputes in full what a search keeps up to date step by step. */
public final class Audit {
  /** Relative. A judgement: far above the drift of sums, and far below any real error. */
  private static final double TOLERANCE = 1e-6;

  /** What a search prices instead of forbidding. */
  private static final Set<Kind> PRICED =
      EnumSet.of(
          Kind.VEHICLE_CAPACITY,
          Kind.SUPPLIER_STOCK,
          Kind.SUPPLIER_MAXIMUM_LEVEL,
          Kind.TIME_WINDOW,
          Kind.MAXIMUM_DURATION,
          Kind.CLOSED_ROAD);

  /** What a customer that no schedule serves may break. */
  private static final Set<Kind> UNSERVED =
      EnumSet.of(Kind.MINIMUM_LEVEL, Kind.ENDING_LEVEL, Kind.MAXIMUM_LEVEL, Kind.ORDER_UP_TO);

  private Audit() {}

  /**
   * Compares a solution's figures with the checker's, and with those of a copy built afresh.
   *
   * @throws AssertionError naming the figure that is wrong
   */
  public static void verify(Solution solution) {
    Solution fresh = new Solution(solution.problem);
    new Snapshot(solution).restore(fresh);
    agree("the excess", (double) solution.excess(), (double) fresh.excess(), 0);
    agree("the lateness", solution.lateness(), fresh.lateness(), 0);
    Verdict verdict = Checker.check(solution.problem.instance, Plans.of(solution));
    Costs costs = verdict.costs();
    agree("the routing cost", solution.routing(), costs.routing().doubleValue(), 0);
    agree(
        "the cost",
        solution.cost(),
        (solution.problem.logisticRatio ? costs.routing() : costs.total()).doubleValue(),
        0);
    for (Violation violation : verdict.violations()) {
      boolean known =
          PRICED.contains(violation.kind())
              ? !solution.isFeasible()
              : violation.kind() == Kind.UNDEFINED_RATIO
                  || (UNSERVED.contains(violation.kind())
                      && !solution.isServed(violation.customer()));
      if (!known) {
        throw new AssertionError("the search overlooks this: " + violation.message());
      }
    }
    // The search does not use a tolerance that was widened for rounded times.
    boolean strict = solution.problem.instance.timeTolerance() <= Instance.TIME_TOLERANCE;
    if (verdict.isFeasible()
        && (solution.excess() > 0 || (strict && solution.lateness() > TOLERANCE))) {
      throw new AssertionError("the search takes a feasible plan for infeasible");
    }
  }

  /** Fails unless two figures agree, as far as sums of the given size allow. */
  public static void agree(String what, double incremental, double full, double size) {
    if (!(Math.abs(incremental - full) <= TOLERANCE * (1 + Math.abs(full) + Math.abs(size)))) {
      throw new AssertionError(
          what + " is " + incremental + " step by step, and " + full + " in full");
    }
  }
}
