package org.irpkit.instances;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Limits;
import org.irpkit.model.Point;
import org.irpkit.model.Site;

/**
 * Makes random instances in the manner of Archetti, Bertazzi, Laporte and Speranza's benchmark.
 * Immutable. The same settings and seed give the same instance on every platform.
 *
 * <p>Sites lie on a 500 by 500 grid. A customer uses 10 to 100 units a day, has a tank for two or
 * three days, and starts one day short of full. The supplier produces what the customers use, and
 * starts with the sum of their tanks. The fleet carries one and a half days' demand.
 *
 * <p>Unlike the benchmark's, every instance is feasible: vehicles are enlarged where they could not
 * otherwise bring each customer its demand on the day.
 */
public final class InstanceGenerator {
  /** 20 scattered customers, 6 days, 3 vehicles, constant demand and low holding costs. */
  public static final InstanceGenerator DEFAULT =
      new InstanceGenerator(20, 6, 3, 0, 0, false, Set.of());

  /** The features that {@link #withRules} can add. */
  public static final Set<Feature> RULES =
      Set.of(
          Feature.VEHICLE_TYPES,
          Feature.VEHICLE_COSTS,
          Feature.ADMITTED_TYPES,
          Feature.TRAVEL_TIMES,
          Feature.MAXIMUM_DURATION,
          Feature.TIME_WINDOWS,
          Feature.CLOSED_DAYS,
          Feature.MINIMUM_DELIVERY,
          Feature.VISIT_COSTS,
          Feature.SUPPLIER_MAXIMUM_LEVEL);

  private static final int SIDE = 500;
  private static final double CLUSTER_DEVIATION = 25;

  private final int customers;
  private final int days;
  private final int vehicles;
  private final int clusters;
  private final double variation;
  private final boolean highHolding;
  private final Set<Feature> rules;

  private InstanceGenerator(
      int customers,
      int days,
      int vehicles,
      int clusters,
      double variation,
      boolean highHolding,
      Set<Feature> rules) {
    this.customers = within("customers", customers, 1, Limits.CUSTOMERS);
    this.days = within("days", days, 1, Limits.DAYS);
    this.vehicles = within("vehicles", vehicles, 1, Limits.VEHICLES);
    this.clusters = within("clusters", clusters, 0, Limits.CUSTOMERS);
    if (!(variation >= 0 && variation <= 1)) {
      throw new IllegalArgumentException(
          "the demand variation must be between 0 and 1, not " + variation);
    }
    this.variation = variation;
    this.highHolding = highHolding;
    this.rules = Set.copyOf(rules);
  }

  public InstanceGenerator withCustomers(int value) {
    return new InstanceGenerator(value, days, vehicles, clusters, variation, highHolding, rules);
  }

  public InstanceGenerator withDays(int value) {
    return new InstanceGenerator(
        customers, value, vehicles, clusters, variation, highHolding, rules);
  }

  public InstanceGenerator withVehicles(int value) {
    return new InstanceGenerator(customers, days, value, clusters, variation, highHolding, rules);
  }

  /** Gathers the customers round so many centres. With 0 they are scattered evenly. */
  public InstanceGenerator withClusters(int value) {
    return new InstanceGenerator(customers, days, vehicles, value, variation, highHolding, rules);
  }

  /** Lets a day's demand differ from the customer's mean by up to this share, from 0 to 1. */
  public InstanceGenerator withDemandVariation(double value) {
    return new InstanceGenerator(customers, days, vehicles, clusters, value, highHolding, rules);
  }

  /** Holding costs of 0.10 to 0.50, and 0.30 at the supplier. Low ones are a tenth of that. */
  public InstanceGenerator withHighHoldingCosts(boolean value) {
    return new InstanceGenerator(customers, days, vehicles, clusters, variation, value, rules);
  }

  /**
   * Adds some of the {@link #RULES}. They are set round a plan that keeps them all, and tanks and
   * vehicles grow where that plan needs it, so the instance stays feasible. Admitted types bring
   * vehicle types with them, and limits on time bring travel times. Types need two vehicles.
   */
  public InstanceGenerator withRules(Set<Feature> value) {
    for (Feature feature : value) {
      if (!RULES.contains(feature)) {
        throw new IllegalArgumentException("the generator cannot add " + feature.words());
      }
    }
    return new InstanceGenerator(
        customers, days, vehicles, clusters, variation, highHolding, value);
  }

  /** Takes O(customers × (days + vehicles)). */
  public Instance generate(long seed) {
    within("customers times days", customers * days, 1, Limits.CUSTOMER_DAYS);
    // Random's sequence is fixed by its specification. Mixing parts the neighbouring seeds.
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Point depot = scattered(random);
    List<Point> centres = Stream.generate(() -> scattered(random)).limit(clusters).toList();
    Instance.Builder builder = Instance.builder().days(days);
    long[] production = new long[days];
    long[] peaks = new long[customers];
    long tanks = 0;
    for (int index = 0; index < customers; index++) {
      Point point = clusters == 0 ? scattered(random) : near(centres.get(index % clusters), random);
      long mean = 10L + random.nextInt(91);
      long tank = mean * (2 + random.nextInt(2));
      int cents = highHolding ? 10 + random.nextInt(41) : 1 + random.nextInt(5);
      long[] demand = new long[days];
      for (int day = 0; day < days; day++) {
        demand[day] =
            variation == 0
                ? mean
                : Math.round(mean * (1 + variation * (2 * random.nextDouble() - 1)));
        production[day] += demand[day];
        peaks[index] = Math.max(peaks[index], demand[day]);
      }
      tanks += tank;
      builder.customer(
          Site.customer(tank, demand)
              .at(point.x(), point.y())
              .initialLevel(tank - mean)
              .holdingCost(cents / 100.0));
    }
    long usual = Math.round(1.5 * Arrays.stream(production).sum() / days / vehicles);
    Instance plain =
        builder
            .supplier(
                Site.supplier(production)
                    .at(depot.x(), depot.y())
                    .initialLevel(tanks)
                    .holdingCost(highHolding ? 0.3 : 0.03))
            .fleet(vehicles, Math.max(usual, heaviestLoad(peaks)))
            .build();
    return rules.isEmpty() ? plain : new RuleGenerator(plain, rules, random).instance();
  }

  /** Loads the largest demand first, each on the emptiest vehicle. */
  private long heaviestLoad(long[] demands) {
    long[] loads = new long[Math.min(vehicles, customers)];
    Arrays.sort(demands);
    for (int index = demands.length - 1; index >= 0; index--) {
      int emptiest = 0;
      for (int vehicle = 1; vehicle < loads.length; vehicle++) {
        emptiest = loads[vehicle] < loads[emptiest] ? vehicle : emptiest;
      }
      loads[emptiest] += demands[index];
    }
    return Math.max(1, Arrays.stream(loads).max().orElseThrow());
  }

  private static Point scattered(Random random) {
    return new Point(random.nextInt(SIDE + 1), random.nextInt(SIDE + 1));
  }

  private static Point near(Point centre, Random random) {
    return new Point(near(centre.x(), random), near(centre.y(), random));
  }

  private static double near(double centre, Random random) {
    return Math.max(
        0, Math.min(SIDE, Math.rint(centre + CLUSTER_DEVIATION * random.nextGaussian())));
  }

  private static int within(String what, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          "the number of "
              + what
              + " must be between "
              + least
              + " and "
              + most
              + ", not "
              + value);
    }
    return value;
  }
}
