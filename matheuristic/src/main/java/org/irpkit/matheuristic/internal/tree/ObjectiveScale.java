package org.irpkit.matheuristic.internal.tree;

import java.util.stream.IntStream;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;

/**
 * Turns a bound on a MIP's objective into one on the instance's.
 *
 * <p>For costs they are the same. For the logistic ratio the MIP minimises {@code routing − r ·
 * delivered}, as in Dinkelbach's method. If that is at least β, a plan that delivers D has a ratio
 * of at least {@code r + β / D}; and D lies between what the customers need and what they can take.
 */
public final class ObjectiveScale {
  private final boolean ratio;
  private final double leastDelivered;
  private final double mostDelivered;

  public ObjectiveScale(Instance instance) {
    ratio = instance.variant().objective() == Objective.LOGISTIC_RATIO;
    long least = 0;
    long most = 0;
    for (int site = 1; site <= instance.customers(); site++) {
      int customer = site;
      long demand =
          IntStream.range(0, instance.days())
              .mapToLong(day -> instance.demand(customer, day))
              .sum();
      long ending =
          Math.max(instance.minimumLevel(customer), instance.endingLevel(customer).orElse(0));
      least += Math.max(0, demand + ending - instance.initialLevel(customer));
      most +=
          demand
              - instance.demand(customer, instance.days() - 1)
              + instance.maximumLevel(customer)
              - instance.initialLevel(customer);
    }
    leastDelivered = instance.inUserUnits(least).doubleValue();
    mostDelivered = instance.inUserUnits(Math.max(least, most)).doubleValue();
  }

  /** The greatest objective of a plan whose MIP objective, at the ratio 0, is at most this. */
  double greatest(double mipValue) {
    return !ratio ? mipValue : leastDelivered == 0 ? 0 : mipValue / leastDelivered;
  }

  public boolean isRatio() {
    return ratio;
  }

  /** The bound that follows from one on the MIP at the ratio r. For costs, r plays no part. */
  public double bound(double mipBound, double r) {
    if (!ratio) {
      return mipBound;
    }
    // If nobody needs a delivery, the plan without routes has the ratio 0.
    return leastDelivered == 0
        ? 0
        : Math.max(0, r + mipBound / (mipBound < 0 ? leastDelivered : mostDelivered));
  }
}
