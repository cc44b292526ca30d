package org.irpkit.matheuristic.internal.tree;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.irpkit.model.Deadline;
import org.irpkit.model.Plan;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.internal.Bounds;
import org.irpkit.model.internal.Incumbent;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.Variable;

/** What all trees and threads of one run share: the best plan, the best bound and the budget. */
public final class Proof {
  /** Half of the tolerance within which a result is optimal. */
  private static final double TOLERANCE = 5e-7;

  /** The gap that steers tolerances where the true one is wider; a judgement, not tuned. */
  private static final double WIDEST_GAP = 0.03;

  /** What {@link Bounds#roundedDown} may take off a bound. */
  private static final double LAST_DIGITS = 2e-11;

  public final TwoIndexFormulation model;
  public final Deadline deadline;
  public final ObjectiveScale scale;

  private final Incumbent incumbent;
  private final double allowedGap;
  private final double ceiling;
  private final Function<Assignment, Optional<Plan>> reading;
  private final AtomicLong iterations = new AtomicLong();
  private volatile double bound;
  private Runnable intermission = () -> {};
  private volatile String source = "";

  /**
   * @param allowedGap the share of the best plan's objective that may stay unproven
   * @param reading gives the plan that a whole solution stands for
   */
  public Proof(
      TwoIndexFormulation model,
      Incumbent incumbent,
      double allowedGap,
      Function<Assignment, Optional<Plan>> reading,
      Deadline deadline) {
    this.reading = reading;
    this.model = model;
    this.incumbent = incumbent;
    this.allowedGap = Math.max(allowedGap - 2 * LAST_DIGITS, TOLERANCE);
    this.deadline = deadline;
    scale = new ObjectiveScale(model.instance());
    Expression objective = scale.isRatio() ? model.routingCost() : model.mip().objective();
    Mip mip = model.mip();
    double most = objective.constant();
    for (int term = 0; term < objective.size(); term++) {
      Variable variable = objective.variable(term);
      double cost = objective.coefficient(term);
      most += Math.max(cost * mip.lowerBound(variable), cost * mip.upperBound(variable));
    }
    ceiling = 1 + 2 * scale.greatest(most);
  }

  public boolean hasPlan() {
    return Double.isFinite(incumbent.objective());
  }

  /** The best plan's objective. Without a plan, a value that no plan could reach. */
  double best() {
    return Math.min(incumbent.objective(), ceiling);
  }

  /** A bound from which on a node is of no interest. */
  public double cutoff() {
    return hasPlan() ? incumbent.objective() * (1 - allowedGap) : ceiling;
  }

  /** What is left to prove above a value. */
  public double gapAbove(double value) {
    return Math.max(0, Math.min(cutoff() - value, WIDEST_GAP * Math.abs(value)));
  }

  /** Takes the plan of a whole solution, and tells whether it is the new best. */
  public boolean offer(Assignment solution) {
    return reading
        .apply(solution)
        .filter(plan -> incumbent.offer(plan, "exact", iterations()))
        .isPresent();
  }

  /** Records a bound on the whole instance, and the master that gave it. */
  public synchronized void raise(double value, String master) {
    double proven =
        value >= ceiling && !hasPlan() ? Double.POSITIVE_INFINITY : Math.min(value, best());
    proven = Bounds.roundedDown(proven);
    if (proven > bound) {
      bound = proven;
      source = master;
      incumbent.raiseBound(bound, iterations());
    }
  }

  /** Infinite if there is no plan at all. */
  public double bound() {
    return bound;
  }

  /** The master that gave the bound; empty while it is 0. */
  public String source() {
    return source;
  }

  public void countIterations(long count) {
    iterations.addAndGet(count);
  }

  /** Sets what {@link #intermit} runs. */
  public void setIntermission(Runnable value) {
    intermission = value;
  }

  /** Lets the run do other work between two rounds at a root. */
  public void intermit() {
    intermission.run();
  }

  public long iterations() {
    return iterations.get();
  }

  public boolean isClosed() {
    return incumbent.bound() >= cutoff() * (1 - LAST_DIGITS);
  }

  public boolean isOver() {
    return deadline.isSpent(iterations()) || isClosed();
  }
}
