package org.irpkit.matheuristic.internal.tree;

import java.util.List;
import org.irpkit.matheuristic.internal.master.Master;
import org.irpkit.matheuristic.internal.master.MasterStart;
import org.irpkit.matheuristic.internal.master.ProximalProgram;
import org.irpkit.matheuristic.internal.master.ReducedCosts;
import org.irpkit.matheuristic.internal.master.RestrictedMaster;
import org.irpkit.matheuristic.internal.master.RouteMaster;
import org.irpkit.matheuristic.internal.pricing.Effort;
import org.irpkit.model.Deadline;
import org.irpkit.model.cut.CutFamily;
import org.jspecify.annotations.Nullable;

/**
 * The root of the route master, by the method of multipliers instead of the simplex method. Columns
 * and cuts join between its steps. Stretches of cutting take turns with stretches in which the
 * duals settle and exact pricing certifies them. A small master only gets its first columns here.
 */
final class ProximalRoot {
  // All of these were tuned on the quick set and the pallets. A share is one of the gap left.

  /** From so many rows on, cuts are faster here than under the simplex method. */
  private static final int SIMPLEX_ROWS = 400;

  /** The step, the factor by which it shrinks while the duals settle, and its least size. */
  private static final double STEP = 1;

  private static final double SETTLING = 0.9;
  private static final double LEAST_STEP = 0.05;

  /** The steps before the first cuts, at most; and between two rounds, at least and at most. */
  private static final int MOST_FIRST_STEPS = 300;

  private static final int FEWEST_STEPS = 4;
  private static final int MOST_STEPS = 16;

  /** Cutting ends after so many rounds that each gained less than this share. */
  private static final int PATIENCE = 6;

  private static final double FLAT = 0.0015;

  /** How far pricing may lie under the dual objective: for a round of cuts, and in the end. */
  private static final double ROUGH_SHARE = 0.3;

  private static final double FINAL_SHARE = 0.03;
  private static final int MOST_PASSES = 12;

  /** After the first steps, artificial columns of this weight in all get dearer by this factor. */
  private static final int FREE_STEPS = 4;

  private static final double LEAST_ARTIFICIAL = 0.02;
  private static final double PRICE_RISE = 1.3;

  /** Memories grow by two neighbours while an exact pass takes this share of the time or less. */
  private static final double AFFORDABLE = 0.01;

  private static final double LONGEST_BUDGET = 600;

  /** Work, in about nanoseconds: of the shortest stretch of cutting, and of separation. */
  private static final long SHORTEST_STRETCH = 2_000_000_000L;

  private static final long SEPARATION_WORK_PER_VARIABLE = 2000;

  final Separation separation;
  private final Master master;
  private final Proof proof;
  private final Root root;
  private final ProximalProgram program;
  private final NodeObjective objective;
  private final RestrictedMaster lp;
  private final EffortBalance efforts = new EffortBalance();
  private int steps;
  private int neighbours = RouteMaster.FIRST_NEIGHBOURS;

  /** At the latest step: the dual objective, and how far pricing and the LP's value lay from it. */
  private double estimate;

  private double shortfall = Double.POSITIVE_INFINITY;
  private double residual = Double.POSITIVE_INFINITY;

  /** The shortfall at the latest step of a wide or exact effort. */
  private double wideShortfall = Double.POSITIVE_INFINITY;

  private double exactSeconds;
  private double stepSeconds;
  private boolean outOfReach;
  private boolean artificial;

  ProximalRoot(Master master, List<CutFamily> families, Proof proof, Root root) {
    this.master = master;
    this.proof = proof;
    this.root = root;
    objective = new NodeObjective(master, proof);
    program = new ProximalProgram(master.rows().size());
    lp = new RestrictedMaster(master, program, objective.costs());
    separation = new Separation(master, lp, families);
  }

  /** Returns the LP for the simplex method to go on from; null if there is no way on. */
  @Nullable MasterStart run(Deadline deadline) {
    program.setStep(STEP);
    // Half of the time is kept for exact pricing, without which there is no bound.
    double kept = deadline.remainingSeconds() / 2;
    while (!isCalm(ROUGH_SHARE)
        && steps < MOST_FIRST_STEPS
        && isRunning(deadline)
        && deadline.remainingSeconds() >= kept) {
      step(Effort.QUICK, deadline);
    }
    lp.moveCentre(0);
    if (master.rows().size() >= SIMPLEX_ROWS) {
      cutAndCertify(deadline);
    }
    root.keep(lp, proof.isClosed());
    if (!isRunning(deadline)) {
      return null;
    }
    lp.solve(deadline);
    lp.dropColumns(master.spareColumns(), lp.reducedCosts(0));
    separation.pool(lp.dropIdleRows(1));
    return lp.snapshot();
  }

  private void cutAndCertify(Deadline deadline) {
    // The first exact pass tells how much time to keep for the last ones.
    for (Effort effort : List.of(Effort.WIDE, Effort.QUICK, Effort.QUICK, Effort.EXACT)) {
      if (isRunning(deadline)) {
        step(effort, deadline);
      }
    }
    boolean flat = false;
    while (!flat && isRunning(deadline)) {
      long before = efforts.work();
      // With little time, it is better spent on cuts and one certificate at the end.
      if (deadline.remainingSeconds() > 5 * settlingSeconds()) {
        certify(ROUGH_SHARE, deadline);
      }
      long certifying = efforts.work() - before;
      flat = cut(Math.max(6 * certifying, Math.max(before, SHORTEST_STRETCH)), deadline);
    }
    certify(FINAL_SHARE, deadline);
  }

  /** About what {@link #certify} takes: so many passes and steps, as measured on the quick set. */
  private double settlingSeconds() {
    return 10 * exactSeconds + 40 * stepSeconds;
  }

  /** Tells whether cutting is at its end, for want of gains or of time. */
  private boolean cut(long allowedWork, Deadline deadline) {
    long end = efforts.work() + allowedWork;
    double affordable = AFFORDABLE * Math.min(deadline.budget().timeLimit(), LONGEST_BUDGET) * 1e9;
    for (double pass = (double) efforts.latest(Effort.EXACT);
        pass < affordable && neighbours + 2 <= NodeSolver.MOST_NEIGHBOURS;
        pass *= 4) {
      neighbours += 2;
    }
    program.setStep(STEP);
    double best = Double.NEGATIVE_INFINITY;
    for (int idle = 0; efforts.work() < end && isRunning(deadline); ) {
      if (deadline.remainingSeconds() < settlingSeconds() || idle == PATIENCE) {
        return true;
      }
      if (master.narrow(lp.point(), neighbours)) {
        lp.restrict(lp.node());
      }
      root.countRound(separation.round(false, deadline));
      efforts.addWork(SEPARATION_WORK_PER_VARIABLE * master.variables());
      for (int step = 0;
          (step < FEWEST_STEPS || (step < MOST_STEPS && !isCalm(ROUGH_SHARE)))
              && isRunning(deadline);
          step++) {
        step(efforts.due(Effort.WIDE), deadline);
      }
      double smooth = estimate - shortfall;
      idle = smooth > best + PATIENCE * FLAT * proof.gapAbove(estimate) ? 0 : idle + 1;
      best = idle == 0 ? smooth : best;
    }
    return false;
  }

  /** Lets the duals settle until an exact pass lies within a share of the gap under them. */
  private void certify(double share, Deadline deadline) {
    double size = STEP;
    for (int passes = 0; passes < MOST_PASSES && isRunning(deadline); ) {
      size = Math.max(LEAST_STEP, size * SETTLING);
      program.setStep(size);
      boolean ready = isCalm(share) && wideShortfall <= share * proof.gapAbove(estimate) / 2;
      Effort effort =
          efforts.due(ready || efforts.isOverdue(Effort.EXACT) ? Effort.EXACT : Effort.WIDE);
      if (deadline.remainingSeconds() < 1.6 * exactSeconds + 4 * stepSeconds) {
        effort = Effort.EXACT;
      }
      step(effort, deadline);
      if (effort == Effort.EXACT) {
        passes++;
        if (isCalm(share)) {
          return;
        }
      }
    }
  }

  private void step(Effort effort, Deadline deadline) {
    long before = lp.work();
    double started = deadline.elapsedSeconds();
    lp.solve(deadline);
    ReducedCosts costs = lp.reducedCosts(0);
    Master.Priced priced = master.price(costs, lp.node(), effort, lp.inUse(), deadline);
    estimate = objective.estimate(costs.valueWith(0, 0), lp);
    shortfall = estimate - objective.estimate(priced.value(), lp);
    wideShortfall = effort.compareTo(Effort.WIDE) >= 0 ? shortfall : wideShortfall;
    residual = Math.abs(estimate - objective.estimate(lp.value(), lp));
    if (priced.exact() && objective.bound(priced.value()) > root.bound()) {
      root.raise(objective.bound(priced.value()));
      lp.moveCentre(0);
    }
    outOfReach = effort == Effort.EXACT && !priced.exact() && priced.columns().isEmpty();
    efforts.record(effort, priced.work(), lp.work() - before);
    artificial =
        ++steps <= FREE_STEPS
            || (lp.artificialWeight() > LEAST_ARTIFICIAL && lp.raisePrices(PRICE_RISE));
    if (steps > 2 * FREE_STEPS && steps % FREE_STEPS == 0) {
      objective.moveRatio(Math.max(0, Math.min(proof.best(), estimate - shortfall / 2)), 0, lp);
    }
    if (lp.columns() > lp.rows() + 2 * master.spareColumns()) {
      lp.dropColumns(master.spareColumns(), costs);
    }
    lp.addColumns(priced.columns(), Integer.MAX_VALUE);
    double seconds = deadline.elapsedSeconds() - started;
    exactSeconds = effort == Effort.EXACT ? seconds : exactSeconds;
    stepSeconds += effort == Effort.EXACT ? 0 : 0.1 * (seconds - stepSeconds);
  }

  private boolean isCalm(double share) {
    double gap = proof.gapAbove(estimate);
    return !artificial
        && shortfall <= share * gap
        && residual <= Math.max(share, ROUGH_SHARE / 2) * gap;
  }

  private boolean isRunning(Deadline deadline) {
    return !outOfReach && !deadline.hasPassed() && !proof.isOver();
  }
}
