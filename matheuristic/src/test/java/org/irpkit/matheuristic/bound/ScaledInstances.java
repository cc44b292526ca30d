package org.irpkit.matheuristic.bound;

import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.irpkit.model.Instance;
import org.irpkit.model.Limits;
import org.irpkit.model.Site;

/** Tiny instances with their numbers moved over the whole accepted range. */
final class ScaledInstances {
  /** How the numbers of one instance differ from each other. */
  enum Kind {
    /** All quantities by one power of ten, and all costs by another. */
    UNIFORM,
    /** Each distance and price by a power of its own. */
    MIXED_COSTS,
    /** Each customer by a power of its own, and at times no limit on a tank or the supplier. */
    MIXED_QUANTITIES,
    /** Large quantities that are a step off, so that tight rows just hold or just fail. */
    NEAR_TIES,
    ALL_MIXED
  }

  private final SplittableRandom random;
  private final Kind kind;
  private final Instance base;
  private final int quantityPower;
  private final int costPower;
  private final int decimals;

  private ScaledInstances(Instance base, Kind kind, long seed) {
    this.base = base;
    this.kind = kind;
    random = new SplittableRandom(31 * seed + 7);
    quantityPower = random.nextInt(11);
    costPower = random.nextInt(-9, 11);
    decimals =
        random.nextInt(Math.min(Limits.QUANTITY_DECIMALS, quantityPower + 10 - costPower) + 1);
  }

  static Instance of(Instance base, Kind kind, long seed) {
    return new ScaledInstances(base, kind, seed).build();
  }

  private Instance build() {
    int sites = base.customers() + 1;
    double[][] distances = new double[sites][sites];
    for (int from = 0; from < sites; from++) {
      for (int to = 0; to < sites; to++) {
        distances[from][to] =
            to < from && base.isSymmetric()
                ? distances[to][from]
                : price(base.distance(from, to), 0);
      }
    }
    LongUnaryOperator common = quantities(quantityPower);
    Instance.Builder builder =
        Instance.builder()
            .days(base.days())
            .quantityDecimals(decimals)
            .variant(base.variant())
            .distances(distances)
            .fleet(
                base.vehicles(),
                Math.max(1, orUnlimited(common.applyAsLong(base.vehicleCapacity()))))
            .supplier(
                Site.supplier(
                        IntStream.range(0, base.days())
                            .mapToLong(base::production)
                            .map(common)
                            .toArray())
                    .initialLevel(orUnlimited(common.applyAsLong(base.initialLevel(0))))
                    .holdingCost(unitPrice(base.holdingCost(0))));
    IntStream.range(1, sites).forEach(customer -> builder.customer(customer(customer)));
    return builder.build();
  }

  private Site customer(int customer) {
    LongUnaryOperator scaled =
        quantities(
            mixesQuantities() && random.nextBoolean()
                ? random.nextInt(quantityPower + 1)
                : quantityPower);
    long maximum = orUnlimited(scaled.applyAsLong(base.maximumLevel(customer)));
    long minimum = Math.min(maximum, scaled.applyAsLong(base.minimumLevel(customer)));
    long initial = scaled.applyAsLong(base.initialLevel(customer));
    Site site =
        Site.customer(
                maximum,
                IntStream.range(0, base.days())
                    .mapToLong(day -> base.demand(customer, day))
                    .map(scaled)
                    .toArray())
            .minimumLevel(minimum)
            .initialLevel(Math.max(minimum, Math.min(maximum, initial)))
            .holdingCost(unitPrice(base.holdingCost(customer)));
    if (base.endingLevel(customer).isPresent()) {
      site =
          site.endingLevel(
              Math.min(maximum, scaled.applyAsLong(base.endingLevel(customer).getAsLong())));
    }
    return base.ownShortageCost(customer).isPresent()
        ? site.shortageCost(unitPrice(base.ownShortageCost(customer).getAsDouble()))
        : site;
  }

  private boolean mixesQuantities() {
    return kind == Kind.MIXED_QUANTITIES || kind == Kind.ALL_MIXED;
  }

  private LongUnaryOperator quantities(int power) {
    long factor = (long) Math.pow(10, power);
    boolean ties = (kind == Kind.NEAR_TIES || kind == Kind.ALL_MIXED) && power > 0;
    return value -> value == 0 ? 0 : value * factor + (ties ? random.nextInt(-1, 2) : 0);
  }

  private long orUnlimited(long quantity) {
    return mixesQuantities() && random.nextInt(5) == 0 ? Limits.QUANTITY : quantity;
  }

  /** A price for one of the user's units, such that holding keeps its weight against driving. */
  private double unitPrice(double value) {
    return price(value, decimals - quantityPower);
  }

  private double price(double value, int shift) {
    boolean mixed = (kind == Kind.MIXED_COSTS || kind == Kind.ALL_MIXED) && random.nextInt(3) == 0;
    int power = (mixed ? random.nextInt(-9, 11) : costPower) + shift;
    return Math.min((double) Limits.COST, Double.parseDouble(value + "e" + power));
  }
}
