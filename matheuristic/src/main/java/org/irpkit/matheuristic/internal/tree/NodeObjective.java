package org.irpkit.matheuristic.internal.tree;

import org.irpkit.matheuristic.internal.master.LinearCosts;
import org.irpkit.matheuristic.internal.master.Master;
import org.irpkit.matheuristic.internal.master.RestrictedMaster;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.mip.Expression;

/**
 * Translates between an LP's values and the instance's objective. For costs they are the same. For
 * the logistic ratio the LP minimises {@code routing − r · delivered}, and r follows the ratio of
 * its solution, as in Dinkelbach's method.
 */
final class NodeObjective {
  private final ObjectiveScale scale;
  private final LinearCosts base;
  private final LinearCosts delivered;
  private double ratio;

  NodeObjective(Master master, Proof proof) {
    TwoIndexFormulation model = proof.model;
    scale = proof.scale;
    base = master.costs(scale.isRatio() ? model.routingCost() : model.mip().objective());
    delivered = master.costs(scale.isRatio() ? model.delivered() : Expression.of(0));
    ratio = scale.isRatio() && proof.hasPlan() ? proof.best() : 0;
  }

  LinearCosts costs() {
    return base.minus(ratio, delivered);
  }

  /** The bound that follows from a Lagrangian value. */
  double bound(double lagrangian) {
    return scale.bound(lagrangian, ratio);
  }

  /** The objective that an LP value near the last solution stands for. */
  double estimate(double value, RestrictedMaster lp) {
    if (!scale.isRatio()) {
      return value;
    }
    double quantity = delivered.at(lp.point());
    return quantity > 0 ? ratio + value / quantity : scale.bound(value, ratio);
  }

  /** Moves r to a ratio unless it is within a tolerance of it, and tells whether it did. */
  boolean moveRatio(double target, double tolerance, RestrictedMaster lp) {
    if (!scale.isRatio() || Math.abs(target - ratio) <= Math.max(tolerance, 1e-9 * ratio)) {
      return false;
    }
    ratio = target;
    lp.setCosts(costs());
    return true;
  }
}
