package org.irpkit.model.testing;

import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Plan;
import org.irpkit.model.Policy;
import org.irpkit.model.Route;
import org.irpkit.model.Shortage;
import org.irpkit.model.Site;
import org.irpkit.model.Stop;
import org.irpkit.model.Variant;
import org.irpkit.model.VehicleType;

/** Adds one feature to one of the {@link TinyInstances}, at values that often bind. */
public final class TinyRules {
  private final Instance instance;
  private final Instance.Builder builder;
  private final SplittableRandom random;

  private TinyRules(Instance instance, long seed) {
    this.instance = instance;
    builder = instance.toBuilder();
    random = new SplittableRandom(seed);
  }

  /** With the features in their own order. Of those that exclude each other, the last holds. */
  public static Instance with(Instance instance, long seed, Collection<Feature> features) {
    Instance ruled = instance;
    for (Feature feature : new TreeSet<>(features)) {
      ruled = new TinyRules(ruled, 31 * seed + feature.ordinal()).add(feature).build();
    }
    return ruled;
  }

  /** Without a default, so that a new feature does not compile until the contract test has it. */
  private Instance.Builder add(Feature feature) {
    Variant variant = instance.variant();
    return switch (feature) {
      case LOST_SALES ->
          builder.variant(variant.withShortage(Shortage.LOST_SALES, random.nextInt(1, 12)));
      case BACKORDERS ->
          builder.variant(variant.withShortage(Shortage.BACKORDERS, random.nextInt(1, 12)));
      case ORDER_UP_TO -> builder.variant(variant.withPolicy(Policy.ORDER_UP_TO));
      case LOGISTIC_RATIO ->
          builder.variant(
              variant.withShortage(Shortage.FORBIDDEN, 0).withObjective(Objective.LOGISTIC_RATIO));
      case ENDING_LEVELS -> customers(site -> site.endingLevel(random.nextInt(4)));
      case VEHICLE_TYPES -> twoTypes();
      case VEHICLE_COSTS ->
          types(
              type ->
                  type.withFixedCost(random.nextInt(1, 15))
                      .withDistanceCost(random.nextInt(1, 8) / 4.0));
      case ADMITTED_TYPES -> {
        twoTypes();
        yield customers(site -> site.vehicleTypes(random.nextBoolean() ? "van" : "truck"));
      }
      case TRAVEL_TIMES -> {
        customers(site -> site.serviceTime(random.nextInt(6)));
        yield random.nextBoolean()
            ? builder.speed(random.nextInt(45, 90))
            : builder.durations(table((from, to) -> random.nextInt(15)));
      }
      case MAXIMUM_DURATION -> types(type -> type.withMaximumDuration(random.nextInt(22, 45)));
      case TIME_WINDOWS -> {
        builder.supplier(instance.site(0).opens(random.nextInt(5)).closes(random.nextInt(45, 90)));
        yield customers(
            site -> {
              int opens = random.nextInt(30);
              return site.opens(opens).closes(opens + random.nextInt(5, 20));
            });
      }
      case CLOSED_DAYS -> {
        builder.supplier(instance.site(0).closedDays(random.nextInt(3 * instance.days())));
        yield customers(site -> site.closedDays(random.nextInt(instance.days())));
      }
      case CLOSED_ROADS ->
          builder.distances(
              table(
                  (from, to) ->
                      random.nextInt(4) == 0
                          ? Double.POSITIVE_INFINITY
                          : instance.distance(from, to)));
      case MINIMUM_DELIVERY -> customers(site -> site.minimumDelivery(random.nextInt(1, 5)));
      case VISIT_COSTS -> customers(site -> site.visitCost(random.nextInt(1, 25) / 2.0));
      case SUPPLIER_MAXIMUM_LEVEL -> {
        long all =
            instance.initialLevel(0)
                + IntStream.range(0, instance.days()).mapToLong(instance::production).sum();
        yield builder.supplier(
            instance
                .site(0)
                .maximumLevel(Math.max(0, all - random.nextInt(4 * instance.customers()))));
      }
      case LOCKED_ROUTES -> lock();
    };
  }

  private Instance.Builder lock() {
    int day = random.nextInt(instance.days());
    int customer = random.nextInt(1, instance.customers() + 1);
    long room = instance.maximumLevel(customer) - instance.initialLevel(customer);
    for (int before = 0; before < day; before++) {
      room += instance.demand(customer, before);
    }
    long quantity =
        instance.variant().policy() == Policy.ORDER_UP_TO
            ? room
            : Math.min(room, random.nextInt(5));
    Route route =
        Route.of(new Stop(customer, quantity))
            .withVehicleType(random.nextInt(instance.vehicleTypes().size()));
    return day == 0 && random.nextBoolean()
        ? builder.lockDays(new Plan(List.of(List.of(route))), 1)
        : builder.lockRoute(day, route);
  }

  private Instance.Builder twoTypes() {
    long capacity = instance.vehicleCapacity();
    return instance.uses(Feature.VEHICLE_TYPES)
        ? builder
        : builder.fleet(
            kind("van", random.nextInt(1, 3), random.nextLong(2, capacity)),
            kind("truck", 1, capacity));
  }

  private VehicleType kind(String name, int vehicles, long capacity) {
    VehicleType plain = instance.vehicleTypes().get(0);
    double share = (double) capacity / (double) plain.capacity();
    return VehicleType.of(name, vehicles, capacity)
        .withFixedCost(Math.rint(share * plain.fixedCost()))
        .withDistanceCost(plain.distanceCost());
  }

  private Instance.Builder types(UnaryOperator<VehicleType> change) {
    return builder.fleet(instance.vehicleTypes().stream().map(change).toList());
  }

  /** Changes the first customer, and each other with a chance of two in three. */
  private Instance.Builder customers(UnaryOperator<Site> change) {
    for (int customer = 1; customer <= instance.customers(); customer++) {
      if (customer == 1 || random.nextInt(3) > 0) {
        builder.replaceCustomer(customer, change.apply(instance.site(customer)));
      }
    }
    return builder;
  }

  private double[][] table(BiFunction<Integer, Integer, Number> leg) {
    double[][] table = new double[instance.customers() + 1][instance.customers() + 1];
    for (int from = 0; from < table.length; from++) {
      for (int to = 0; to < table.length; to++) {
        table[from][to] = from == to ? 0 : leg.apply(from, to).doubleValue();
      }
    }
    return table;
  }
}
