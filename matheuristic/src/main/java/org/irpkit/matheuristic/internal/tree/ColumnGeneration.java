package org.irpkit.matheuristic.internal.tree;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.irpkit.matheuristic.internal.master.Column;
import org.irpkit.matheuristic.internal.master.Master;
import org.irpkit.matheuristic.internal.master.MasterPoint;
import org.irpkit.matheuristic.internal.master.ReducedCosts;
import org.irpkit.matheuristic.internal.master.RestrictedMaster;
import org.irpkit.matheuristic.internal.pricing.Effort;
import org.irpkit.model.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Solves a node's LP over all columns. Only an exact pass of pricing raises the bound.
 *
 * <p>Duals are smoothed towards the best so far, the centre, by a weight that adapts as in Pessoa,
 * Sadykov, Uchoa and Vanderbeck, "Automation and Combination of Linear-Programming Based
 * Stabilization Techniques in Column Generation". Pricing takes the greatest effort that costs no
 * more than the LP, and more only when that finds nothing.
 */
final class ColumnGeneration {
  /** The weight of the centre at first and at most; tuned on the proof set. */
  private static final double FIRST_SMOOTHING = 0.8;

  private static final double GREATEST_SMOOTHING = 0.95;

  /** After so many passes that find nothing, the LP's own duals are priced; a judgement. */
  private static final int MOST_MISSES = 3;

  /** The factor by which artificial columns in use get dearer; a judgement. */
  private static final double PRICE_RISE = 3;

  /** Many times what any shared instance needs: beyond it the LP is going round in circles. */
  private static final int MOST_SOLVES = 20_000;

  /** What pricing did to the LP. */
  private enum Effect {
    CHANGED,
    UNCHANGED,
    /** An exact pass did not finish, and found nothing. */
    UNFINISHED
  }

  private final Master master;
  private final RestrictedMaster lp;
  private final NodeObjective objective;
  private final Proof proof;

  /** The work of the latest passes by effort, and of the latest LPs. */
  private final Map<Effort, Double> passWork = new EnumMap<>(Map.of(Effort.QUICK, 0.0));

  /** Whether the last pass lay within the gap under the LP. Until then quick passes do. */
  private boolean calm;

  private double solveWork;
  private long pricingWork;
  private long workAtExact;
  private double exactSeconds;
  private double smoothing = FIRST_SMOOTHING;
  private Effort centreEffort = Effort.QUICK;
  private double centreValue = Double.NEGATIVE_INFINITY;
  private double bound;
  private DoubleConsumer listener = value -> {};

  /** The multipliers of the node's best exact pass, with their Lagrangian value. */
  private @Nullable ReducedCosts certificate;

  private double certifiedValue;

  ColumnGeneration(Master master, RestrictedMaster lp, NodeObjective objective, Proof proof) {
    this.master = master;
    this.lp = lp;
    this.objective = objective;
    this.proof = proof;
  }

  /** Starts on a node, whose bound so far is given. The listener hears of each better one. */
  void start(double inherited, DoubleConsumer bounds) {
    bound = inherited;
    listener = bounds;
    smoothing = FIRST_SMOOTHING;
    forgetCentre();
  }

  private void forgetCentre() {
    centreValue = Double.NEGATIVE_INFINITY;
    certificate = null;
  }

  double bound() {
    return bound;
  }

  /** The objective of the last LP solution, which the bound approaches from below. */
  double estimate() {
    return objective.estimate(lp.value(), lp);
  }

  long work() {
    return lp.work() + pricingWork;
  }

  /** The work that an exact pass is likely to take; NaN before the first. */
  double exactWork() {
    return passWork(Effort.EXACT);
  }

  private double passWork(Effort effort) {
    return passWork.getOrDefault(effort, Double.NaN);
  }

  /** Fixes at 0 what cannot be in a better plan than the best. */
  void fixByReducedCost(Deadline deadline) {
    ReducedCosts costs = certificate;
    double best = proof.best();
    if (costs != null) {
      lp.restrict(
          lp.node()
              .withZero(
                  master.hopeless(
                      costs,
                      lp.node(),
                      rise -> objective.bound(certifiedValue + rise) > best * (1 + 1e-9),
                      deadline)));
    }
  }

  /**
   * Generates columns until pricing at the given effort leaves no more than a share of the gap
   * between the LP's value and the Lagrangian value. If the node is then open, the LP's solution is
   * current.
   */
  Ending converge(Effort highest, double share, Deadline deadline) {
    Effort least = Effort.QUICK;
    calm = false;
    for (int solves = 0; bound < proof.cutoff(); solves++) {
      if (isStopped(deadline) || solves == MOST_SOLVES || !solve(deadline)) {
        return isStopped(deadline) ? Ending.STOPPED : Ending.FAILED;
      }
      ReducedCosts duals = lp.reducedCosts(0);
      if (isCentreWorthCertifying(deadline)) {
        price(lp.reducedCosts(1), Effort.EXACT, deadline);
      }
      Effort effort = master.pricesRoutes() ? affordable(least) : Effort.EXACT;
      Effect effect = improve(effort, duals, share, deadline);
      while (effect == Effect.UNCHANGED
          && effort.compareTo(highest) < 0
          && bound < proof.cutoff()) {
        effort = effort.next();
        effect = improve(effort, duals, share, deadline);
      }
      if (effect != Effect.CHANGED && bound < proof.cutoff()) {
        return effect == Effect.UNCHANGED
            ? Ending.OPEN
            : isStopped(deadline) ? Ending.STOPPED : Ending.FAILED;
      }
      least = effort == Effort.QUICK ? least : Effort.WIDE;
    }
    return Ending.CLOSED;
  }

  private boolean isStopped(Deadline deadline) {
    return deadline.hasPassed() || proof.isOver();
  }

  /** Adds columns; or failing that raises the artificial ones' prices, or moves the ratio. */
  private Effect improve(Effort effort, ReducedCosts duals, double share, Deadline deadline) {
    Effect effect = priceAt(effort, duals, share, deadline);
    return effect == Effect.UNCHANGED
            && objective.bound(centreValue) < proof.cutoff()
            && (lp.raisePrices(PRICE_RISE) || moveRatio(share))
        ? Effect.CHANGED
        : effect;
  }

  /** At a root that is slow to converge, so that a stop loses little. */
  private boolean isCentreWorthCertifying(Deadline deadline) {
    double pass = Double.isNaN(exactWork()) ? 20 * passWork(Effort.QUICK) : exactWork();
    double waited = (double) (work() - workAtExact);
    return master.pricesRoutes()
        && lp.node().depth() == 0
        && calm
        && objective.bound(centreValue) > bound + 0.02 * proof.gapAbove(estimate())
        && waited > (deadline.remainingSeconds() < 4 * exactSeconds ? 1 : 8) * pass;
  }

  private boolean moveRatio(double share) {
    double estimate = estimate();
    boolean moved =
        objective.moveRatio(Math.min(estimate, proof.best()), share * proof.gapAbove(estimate), lp);
    if (moved) {
      forgetCentre();
    }
    return moved;
  }

  private boolean solve(Deadline deadline) {
    long before = lp.work();
    boolean solved = lp.solve(deadline);
    if (solved && master.pricesRoutes() && lp.columns() > lp.rows() + 2 * master.spareColumns()) {
      lp.dropColumns(master.spareColumns(), lp.reducedCosts(0));
      solved = lp.solve(deadline);
    }

    solveWork += 0.2 * ((double) (lp.work() - before) - solveWork);
    return solved;
  }

  private Effort affordable(Effort least) {
    if (!calm) {
      return Effort.QUICK;
    }
    Effort effort = least;
    for (Effort higher : Effort.values()) {
      if (higher.compareTo(effort) > 0 && passWork(higher) <= solveWork) {
        effort = higher;
      }
    }
    return effort;
  }

  /** Prices ever nearer to the LP's duals until it finds columns or has seen enough. */
  private Effect priceAt(Effort effort, ReducedCosts duals, double share, Deadline deadline) {
    boolean centred = master.pricesRoutes();
    // A lesser effort may have overrated the centre, so it is looked at again before it is trusted.
    boolean review =
        centred
            && (centreValue == Double.NEGATIVE_INFINITY
                || (effort.compareTo(centreEffort) > 0 && isEnough(share)));
    for (int miss = review ? -1 : 0; ; miss++) {
      double weight =
          centred && miss < MOST_MISSES ? Math.max(0, 1 - (miss + 1) * (1 - smoothing)) : 0;
      ReducedCosts costs = weight == 0 ? duals : lp.reducedCosts(weight);
      Master.Priced priced = price(costs, effort, deadline);
      calm = estimate() - objective.estimate(priced.value(), lp) < proof.gapAbove(estimate());
      if (effort == Effort.EXACT && !priced.exact()) {
        calm = false;
        return lp.addColumns(priced.columns(), Integer.MAX_VALUE) > 0
            ? Effect.CHANGED
            : Effect.UNFINISHED;
      }
      if (!centred || miss < 0 || priced.value() > centreValue) {
        lp.moveCentre(weight);
        centreValue = priced.value();
        centreEffort = effort;
      }
      if (centred && miss == 0) {
        adapt(priced, duals);
      }
      if (master.pricesRoutes() && isEnough(share) && centreEffort.compareTo(effort) >= 0) {
        return Effect.UNCHANGED;
      }
      List<Column> paying =
          priced.columns().stream().filter(column -> duals.of(column) < -lp.tolerance()).toList();
      if (lp.addColumns(
              paying, master.pricesRoutes() ? paying.size() : master.rows().size() / 8 + 10)
          > 0) {
        return Effect.CHANGED;
      }
      if (weight == 0 || bound >= proof.cutoff()) {
        return Effect.UNCHANGED;
      }
    }
  }

  private Master.Priced price(ReducedCosts costs, Effort effort, Deadline deadline) {
    double started = deadline.elapsedSeconds();
    Master.Priced priced =
        master.price(
            costs, lp.node(), effort, master.pricesRoutes() ? lp.inUse() : List.of(), deadline);
    if (effort == Effort.EXACT) {
      exactSeconds = deadline.elapsedSeconds() - started;
      workAtExact = work() + priced.work();
    }
    pricingWork += priced.work();
    passWork.put(effort, (double) priced.work());
    if (priced.exact()) {
      if (certificate == null || priced.value() > certifiedValue) {
        certificate = costs;
        certifiedValue = priced.value();
      }
      if (objective.bound(priced.value()) > bound) {
        bound = objective.bound(priced.value());
        listener.accept(bound);
      }
    }
    return priced;
  }

  /** Smooths less if the Lagrangian value rises towards the LP's duals, and otherwise more. */
  private void adapt(Master.Priced priced, ReducedCosts duals) {
    double columns = 0;
    for (MasterPoint.Weighted leader : priced.leaders()) {
      columns += leader.weight() * duals.of(leader.column());
    }
    smoothing =
        duals.valueWith(columns, 0) > priced.value()
            ? Math.max(0, smoothing - 0.1)
            : Math.min(GREATEST_SMOOTHING, smoothing + 0.1 * (1 - smoothing));
  }

  private boolean isEnough(double share) {
    double estimate = estimate();
    return objective.bound(centreValue) >= proof.cutoff()
        || estimate - objective.estimate(centreValue, lp) <= share * proof.gapAbove(estimate);
  }
}
