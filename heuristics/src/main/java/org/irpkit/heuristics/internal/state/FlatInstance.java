package org.irpkit.heuristics.internal.state;

import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Policy;
import org.irpkit.model.Shortage;
import org.irpkit.model.internal.CumulativeNeed;
import org.jspecify.annotations.Nullable;

/**
 * An instance as flat arrays, never written after construction and shared between threads.
 *
 * <p>Stock is expressed by a customer's <em>intake</em>: all that it has received so far, plus any
 * sales lost. Holding cost is linear in it, so a unit delivered on day t costs {@code holdingRate ×
 * (days − t)}, and the rest is a constant.
 */
public final class FlatInstance {
  public static final long NO_CEILING = Long.MAX_VALUE;

  /** The features that {@link #withRules} serves. */
  private static final Set<Feature> SUPPORTED = Feature.LOCKED_ROUTES.andEarlier();

  public final Instance instance;
  public final int customers;
  public final int days;

  /** Whether there are rules beyond {@link Feature#VARIANTS}. If not, the search skips them all. */
  public final boolean ruled;

  public final FlatFleet fleet;
  public final VisitRules visits;

  /** Null where no route can be late. */
  public final @Nullable FlatTimes times;

  /** The supplier's maximum level, or {@link #NO_CEILING}. */
  public final long ceiling;

  /** The fleet, but of each type no more than one vehicle for each customer. */
  public final int vehicles;

  /** Of the largest type. */
  public final long capacity;

  public final Geometry geometry;
  public final Shortage shortage;
  public final boolean orderUpTo;
  public final boolean logisticRatio;

  /** By customer and day: the intake that keeps the minimum level. It may be negative. */
  public final long[][] need;

  /** By customer and day: the intake that fills the tank. */
  public final long[][] room;

  /** By customer and day: the intake below which a plan is infeasible; at least 0. */
  public final long[][] required;

  /** By site. All are 0 under the logistic ratio. */
  public final double[] holdingCost;

  /** By customer: its holding cost less the supplier's. */
  public final double[] holdingRate;

  public final double[] shortageCost;

  /** By day: the supplier's initial stock and production so far. */
  public final long[] supply;

  /** False where the supplier could keep every tank full. */
  public final boolean supplierMayBind;

  /** The holding cost of delivering nothing, with levels allowed to fall below zero. */
  public final double constantCost;

  /** Random odd numbers by node, from which routes are hashed. */
  final long[] nodeKeys;

  /** The problem for a search, which never overfills a tank. */
  public FlatInstance(Instance instance) {
    this(Feature.require(Feature.VARIANTS, instance, "this search", "use auto"), false);
  }

  /** The same for a search whose every move knows the rules. */
  public static FlatInstance withRules(Instance instance) {
    return new FlatInstance(Feature.require(SUPPORTED, instance, "auto", "leave that out"), false);
  }

  /** The problem for a user's plans, which may overfill tanks and so drain any supplier. */
  public static FlatInstance forAnyPlan(Instance instance) {
    return new FlatInstance(
        Feature.require(Feature.VARIANTS, instance, "this search", "use auto"), true);
  }

  private FlatInstance(Instance instance, boolean overfilled) {
    this.instance = instance;
    customers = instance.customers();
    days = instance.days();
    ruled = !Feature.VARIANTS.containsAll(instance.features());
    fleet = new FlatFleet(instance);
    visits = new VisitRules(instance);
    ceiling = instance.supplierMaximumLevel().orElse(NO_CEILING);
    vehicles = fleet.vehicles;
    capacity = instance.vehicleCapacity();
    geometry = new Geometry(instance, vehicles);
    times =
        instance.hasTimeLimits() || instance.uses(Feature.CLOSED_ROADS)
            ? new FlatTimes(instance, geometry)
            : null;
    shortage = instance.variant().shortage();
    orderUpTo = instance.variant().policy() == Policy.ORDER_UP_TO;
    logisticRatio = instance.variant().objective() == Objective.LOGISTIC_RATIO;
    need = new long[customers + 1][days];
    room = new long[customers + 1][days];
    required = new long[customers + 1][days];
    holdingCost = new double[customers + 1];
    holdingRate = new double[customers + 1];
    shortageCost = new double[customers + 1];
    Arrays.setAll(holdingCost, site -> logisticRatio ? 0 : instance.holdingCost(site));
    supply = new long[days];
    double constant = describeSupplier();
    for (int customer = 1; customer <= customers; customer++) {
      constant += describeCustomer(customer);
    }
    constantCost = constant;
    supplierMayBind =
        overfilled
            || IntStream.range(0, days)
                .anyMatch(
                    day -> Arrays.stream(room).mapToLong(row -> row[day]).sum() > supply[day]);
    nodeKeys =
        new SplittableRandom(0).longs(customers + 1L + vehicles).map(key -> key | 1).toArray();
  }

  private double describeSupplier() {
    long level = instance.initialLevel(Instance.SUPPLIER);
    double held = instance.variant().chargesInitialStock() ? (double) level : 0;
    for (int day = 0; day < days; day++) {
      level += instance.production(day);
      supply[day] = level;
      held += (double) level;
    }
    return held * holdingCost[Instance.SUPPLIER];
  }

  private double describeCustomer(int customer) {
    holdingRate[customer] = holdingCost[customer] - holdingCost[Instance.SUPPLIER];
    shortageCost[customer] = instance.shortageCost(customer);
    long level = instance.initialLevel(customer);
    double held = instance.variant().chargesInitialStock() ? (double) level : 0;
    CumulativeNeed intake = new CumulativeNeed(instance, customer);
    for (int day = 0; day < days; day++) {
      room[customer][day] = intake.room(day);
      need[customer][day] = intake.due(day);
      required[customer][day] = intake.required(day);
      held += (double) (level - intake.consumedBefore(day + 1));
    }
    return held * holdingCost[customer];
  }

  /** A customer's demand on an average day. */
  public double meanDemand(int customer) {
    return (double)
            (need[customer][days - 1]
                + instance.initialLevel(customer)
                - instance.minimumLevel(customer))
        / days;
  }

  /** What a lost unit costs as intake: unlike a delivery, it stays in the supplier's stock. */
  public double lossPrice(int customer, int day) {
    return shortageCost[customer] + holdingCost[Instance.SUPPLIER] * (days - day);
  }

  /** What a unit that is short at the end of a day costs, beyond the linear holding cost. */
  public double shortagePrice(int customer, int day) {
    return shortageCost[customer]
        + holdingCost[customer] * (shortage == Shortage.LOST_SALES ? days - day : 1);
  }

  /** The holding cost that one unit adds when it is delivered on the given day. */
  public double deliveryPrice(int customer, int day) {
    return holdingRate[customer] * (days - day);
  }
}
