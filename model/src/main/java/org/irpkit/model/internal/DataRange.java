package org.irpkit.model.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.irpkit.model.Instance;
import org.irpkit.model.Limits;
import org.irpkit.model.VehicleType;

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

  /** The most steps in a quantity, such that a solver's tolerance still tells them apart. */
  private static final long MOST_STEPS = 1_000_000;

  private DataRange() {}

  /**
   * As {@link #doubt}, for the claim that no plan exists. No plan could contradict it, and a solver
   * makes it falsely where large quantities fit with a step or none to spare.
   */
  public static Optional<String> doubtOfInfeasibility(Instance instance) {
    long[] quantities =
        IntStream.rangeClosed(0, instance.customers())
            .mapToObj(site -> quantities(instance, site))
            .flatMapToLong(some -> some)
            .filter(quantity -> quantity > 0 && quantity < Limits.QUANTITY)
            .toArray();
    long step = Arrays.stream(quantities).reduce(0, DataRange::divisor);
    long largest = Math.min(instance.vehicleCapacity(), Arrays.stream(quantities).max().orElse(0));
    String words =
        "The MIP solver finds no plan, but the quantities have too many digits to take that as a proof.";
    return doubt(instance)
        .or(() -> largest / Math.max(1, step) > MOST_STEPS ? Optional.of(words) : Optional.empty());
  }

  private static long divisor(long one, long other) {
    return BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).longValue();
  }

  private static LongStream quantities(Instance instance, int site) {
    IntStream days = IntStream.range(0, instance.days());
    if (site == Instance.SUPPLIER) {
      return Stream.of(
              days.mapToLong(instance::production),
              instance.vehicleTypes().stream().mapToLong(VehicleType::capacity),
              instance.supplierMaximumLevel().stream(),
              LongStream.of(instance.initialLevel(site)))
          .flatMapToLong(some -> some);
    }
    return LongStream.concat(
        days.mapToLong(day -> instance.demand(site, day)),
        LongStream.of(
            instance.initialLevel(site),
            instance.minimumLevel(site),
            instance.maximumLevel(site),
            instance.minimumDelivery(site),
            instance.endingLevel(site).orElse(0)));
  }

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
