package org.irpkit.matheuristic.internal.master;

import java.util.Arrays;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;

/** The cost that counts as 1 in a master. It is a median, so that a few huge costs do not count. */
final class CostUnit {
  /** Holding costs set the unit only where they dwarf the legs; a judgement, not tuned. */
  private static final double HOLDING_SHARE = 1e-2;

  private CostUnit() {}

  /** A short leg: from a customer to its nearest site that is not at the same place. */
  static double of(ModelIndex index) {
    double[] costs = index.model.mip().costs();
    Instance instance = index.model.instance();
    double[] typical = new double[instance.customers()];
    for (int customer = 1; customer < index.sites; customer++) {
      double leg =
          Arrays.stream(index.trip[0], customer * index.sites, (customer + 1) * index.sites)
              .filter(trip -> trip != ModelIndex.NONE)
              .mapToDouble(trip -> costs[trip])
              .filter(cost -> cost > 0)
              .min()
              .orElse(0);
      double holding =
          instance.variant().objective() == Objective.COST
              ? Math.max(instance.holdingCost(customer), instance.holdingCost(Instance.SUPPLIER))
              : 0;
      typical[customer - 1] =
          Math.max(leg, HOLDING_SHARE * holding * (double) index.model.deliveryLimit(customer, 0));
    }
    Arrays.sort(typical);
    return typical[typical.length / 2] > 0 ? typical[typical.length / 2] : 1;
  }
}
