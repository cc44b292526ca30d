package org.irpkit.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What an instance may use beyond the DIMACS problem. A method, formulation or writer lists the
 * features that it supports and {@linkplain #require refuses} the rest, so a new one is refused
 * everywhere until someone adds it.
 */
public enum Feature {
  LOST_SALES("lost sales"),
  BACKORDERS("backorders"),
  ORDER_UP_TO("order-up-to"),
  ENDING_LEVELS("ending levels"),
  LOGISTIC_RATIO("the logistic ratio"),
  /** More than one type. */
  VEHICLE_TYPES("vehicle types (fleet)"),
  /** A fixed cost other than 0, or a distance cost other than 1. */
  VEHICLE_COSTS("vehicle costs (fixed_cost, distance_cost)"),
  /** Some customer bars some type. */
  ADMITTED_TYPES("admitted vehicle types (vehicle_types)"),
  /** A speed, durations or service times. Alone they only give a plan its arrival times. */
  TRAVEL_TIMES("travel and service times (speed, durations, service_time)"),
  MAXIMUM_DURATION("a maximum duration of routes (maximum_duration)"),
  TIME_WINDOWS("time windows (opens, closes)"),
  CLOSED_DAYS("closed days (closed_days)"),
  CLOSED_ROADS("closed roads"),
  MINIMUM_DELIVERY("a minimum delivery (minimum_delivery)"),
  VISIT_COSTS("visit costs (visit_cost)"),
  SUPPLIER_MAXIMUM_LEVEL("the supplier's maximum level (maximum_level)"),
  LOCKED_ROUTES("locked routes");

  /** The variants of the literature, and times that limit nothing. */
  public static final Set<Feature> VARIANTS =
      Set.of(LOST_SALES, BACKORDERS, ORDER_UP_TO, ENDING_LEVELS, LOGISTIC_RATIO, TRAVEL_TIMES);

  private final String words;

  Feature(String words) {
    this.words = words;
  }

  /** The name for messages, with the keys that set it. */
  public String words() {
    return words;
  }

  /** The {@link #VARIANTS} and some more. */
  public static Set<Feature> variantsAnd(Feature... more) {
    Set<Feature> features = EnumSet.copyOf(VARIANTS);
    features.addAll(List.of(more));
    return Collections.unmodifiableSet(features);
  }

  /**
   * This feature and all that are listed before it. A new feature goes last, so it is not among
   * them.
   */
  public Set<Feature> andEarlier() {
    return Collections.unmodifiableSet(EnumSet.range(LOST_SALES, this));
  }

  /** The instance's features that are not among the given ones, in their order here. */
  public static List<Feature> beyond(Set<Feature> supported, Instance instance) {
    return instance.features().stream().filter(feature -> !supported.contains(feature)).toList();
  }

  /**
   * Returns the instance if it uses only supported features.
   *
   * @param who starts the message, as in "hgs"
   * @param advice ends it, as in "use auto"
   * @throws UnsupportedInstanceException naming every other feature
   */
  public static Instance require(
      Set<Feature> supported, Instance instance, String who, String advice) {
    List<String> refused = beyond(supported, instance).stream().map(Feature::words).toList();
    if (!refused.isEmpty()) {
      throw new UnsupportedInstanceException(
          who + " cannot serve " + String.join(", ", refused) + "; " + advice);
    }
    return instance;
  }

  boolean isUsedBy(Instance instance) {
    List<VehicleType> types = instance.vehicleTypes();
    return switch (this) {
      case LOST_SALES -> instance.variant().shortage() == Shortage.LOST_SALES;
      case BACKORDERS -> instance.variant().shortage() == Shortage.BACKORDERS;
      case ORDER_UP_TO -> instance.variant().policy() == Policy.ORDER_UP_TO;
      case ENDING_LEVELS -> anySite(instance, 1, site -> instance.endingLevel(site).isPresent());
      case LOGISTIC_RATIO -> instance.variant().objective() == Objective.LOGISTIC_RATIO;
      case VEHICLE_TYPES -> types.size() > 1;
      case VEHICLE_COSTS ->
          types.stream().anyMatch(type -> type.fixedCost() != 0 || type.distanceCost() != 1);
      case ADMITTED_TYPES ->
          anySite(
              instance,
              1,
              site ->
                  IntStream.range(0, types.size()).anyMatch(type -> !instance.admits(site, type)));
      case TRAVEL_TIMES ->
          instance.speed().isPresent()
              || instance.hasDurationMatrix()
              || anySite(instance, 1, site -> instance.serviceTime(site) > 0);
      case MAXIMUM_DURATION ->
          types.stream().anyMatch(type -> Double.isFinite(type.maximumDuration()));
      case TIME_WINDOWS ->
          anySite(
              instance,
              0,
              site -> instance.opens(site) > 0 || Double.isFinite(instance.closes(site)));
      case CLOSED_DAYS -> anySite(instance, 0, site -> !instance.closedDays(site).isEmpty());
      case CLOSED_ROADS -> instance.hasClosedRoads();
      case MINIMUM_DELIVERY -> anySite(instance, 1, site -> instance.minimumDelivery(site) > 0);
      case VISIT_COSTS -> anySite(instance, 1, site -> instance.visitCost(site) > 0);
      case SUPPLIER_MAXIMUM_LEVEL -> instance.supplierMaximumLevel().isPresent();
      case LOCKED_ROUTES ->
          instance.lockedDays() > 0
              || IntStream.range(0, instance.days())
                  .anyMatch(day -> !instance.lockedRoutes(day).isEmpty());
    };
  }

  private static boolean anySite(Instance instance, int first, IntPredicate test) {
    return IntStream.rangeClosed(first, instance.customers()).anyMatch(test);
  }
}
