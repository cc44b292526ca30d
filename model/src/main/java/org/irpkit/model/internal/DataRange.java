package org.irpkit.model.internal;

import java.util.Locale;
import java.util.Optional;
import org.irpkit.model.Instance;

/**
 * Whether an instance's numbers lie close enough together to take a MIP solver's word on it.
 * Scaling removes their common size, but not their spread: a solver lets a binary be 10⁻⁶, and so
 * lets a millionth of a load arrive without a visit. Bounds from checked duals need no such trust.
 */
public final class DataRange {
  /**
   * The largest load over the smallest demand or tank: a tenth of what a binary's tolerance hides.
   */
  private static final double WIDEST_QUANTITIES = 1e5;

  private DataRange() {}

  /** A sentence for the user on why a solver's proof cannot be trusted; empty if it can. */
  public static Optional<String> doubt(Instance instance) {
    long least = instance.vehicleCapacity();
    long largestDemand = 0;
    long intake = 0;
    for (int customer = 1; customer <= instance.customers(); customer++) {
      long tank = instance.maximumLevel(customer) - instance.minimumLevel(customer);
      least = tank > 0 ? Math.min(least, tank) : least;
      long total = 0;
      for (int day = 0; day < instance.days(); day++) {
        long demand = instance.demand(customer, day);
        least = demand > 0 ? Math.min(least, demand) : least;
        largestDemand = Math.max(largestDemand, demand);
        total += demand;
      }
      intake += Math.max(tank, total);
    }
    long largest = Math.max(largestDemand, Math.min(instance.vehicleCapacity(), intake));
    if ((double) largest <= WIDEST_QUANTITIES * (double) least) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "The quantities run from %s to %s, too wide a range to trust a MIP solver's proof, so only bounds that irpkit has checked are reported.",
            instance.inUserUnits(least).stripTrailingZeros().toPlainString(),
            instance.inUserUnits(largest).stripTrailingZeros().toPlainString()));
  }
}
