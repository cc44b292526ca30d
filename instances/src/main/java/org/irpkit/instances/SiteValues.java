package org.irpkit.instances;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.instances.internal.Json;
import org.irpkit.model.Instance;
import org.irpkit.model.Metric;
import org.irpkit.model.VehicleType;

/** A site's values in the user's units, for the writers. */
record SiteValues(Instance instance, int site) {
  static Stream<SiteValues> all(Instance instance) {
    return IntStream.rangeClosed(0, instance.customers())
        .mapToObj(site -> new SiteValues(instance, site));
  }

  /** The decimals that a reader would find from the capacity, the levels and the first day. */
  static int decimalsNeeded(Instance instance) {
    Stream<BigDecimal> ofSites =
        all(instance)
            .flatMap(
                site ->
                    Stream.concat(
                        Stream.of(site.initialLevel(), instance.inUserUnits(site.flow(0))),
                        site.isSupplier()
                            ? Stream.empty()
                            : Stream.of(site.minimumLevel(), site.maximumLevel())));
    return Stream.concat(ofSites, Stream.of(instance.inUserUnits(instance.vehicleCapacity())))
        .mapToInt(quantity -> quantity.stripTrailingZeros().scale())
        .reduce(0, Math::max);
  }

  boolean isSupplier() {
    return site == Instance.SUPPLIER;
  }

  boolean isNamed() {
    return !instance.name(site).equals(Integer.toString(site));
  }

  /** Demand or production, by day. */
  List<BigDecimal> perDay() {
    return IntStream.range(0, instance.days())
        .mapToObj(day -> instance.inUserUnits(flow(day)))
        .toList();
  }

  boolean variesByDay() {
    return IntStream.range(1, instance.days()).anyMatch(day -> flow(day) != flow(0));
  }

  BigDecimal initialLevel() {
    return instance.inUserUnits(instance.initialLevel(site));
  }

  BigDecimal minimumLevel() {
    return instance.inUserUnits(instance.minimumLevel(site));
  }

  BigDecimal maximumLevel() {
    return instance.inUserUnits(instance.maximumLevel(site));
  }

  Optional<BigDecimal> endingLevel() {
    return isSupplier()
        ? Optional.empty()
        : instance.endingLevel(site).stream().mapToObj(instance::inUserUnits).findAny();
  }

  BigDecimal holdingCost() {
    return Units.of(instance).perUnit(instance.holdingCost(site));
  }

  Optional<BigDecimal> shortageCost() {
    return isSupplier()
        ? Optional.empty()
        : instance.ownShortageCost(site).stream().mapToObj(Units.of(instance)::perUnit).findAny();
  }

  String flowName() {
    return isSupplier() ? "production" : "demand";
  }

  /** The values that the site has, under the names that JSON and site tables share. */
  Map<String, Object> fields() {
    Map<String, Object> fields = Json.object();
    if (isNamed()) {
      fields.put("name", instance.name(site));
    }
    instance
        .location(site)
        .ifPresent(
            point ->
                fields.putAll(
                    instance.metric() == Metric.GREAT_CIRCLE
                        ? Json.object("latitude", point.y(), "longitude", point.x())
                        : Json.object("x", point.x(), "y", point.y())));
    fields.put("initial_level", initialLevel());
    if (!isSupplier()) {
      fields.put("minimum_level", minimumLevel());
      fields.put("maximum_level", maximumLevel());
    }
    endingLevel().ifPresent(level -> fields.put("ending_level", level));
    fields.put(flowName(), variesByDay() ? perDay() : instance.inUserUnits(flow(0)));
    fields.put("holding_cost", holdingCost());
    shortageCost().ifPresent(price -> fields.put("shortage_cost", price));
    fields.putAll(rules());
    return fields;
  }

  /** The rules that the site has. Closed days, from 1, and vehicle types are lists. */
  Map<String, Object> rules() {
    Map<String, Object> rules = Json.object();
    if (instance.serviceTime(site) > 0) {
      rules.put("service_time", instance.serviceTime(site));
    }
    if (instance.opens(site) > 0) {
      rules.put("opens", instance.opens(site));
    }
    if (Double.isFinite(instance.closes(site))) {
      rules.put("closes", instance.closes(site));
    }
    if (!instance.closedDays(site).isEmpty()) {
      rules.put("closed_days", instance.closedDays(site).stream().map(day -> day + 1).toList());
    }
    if (isSupplier()) {
      instance
          .supplierMaximumLevel()
          .ifPresent(level -> rules.put("maximum_level", instance.inUserUnits(level)));
      return rules;
    }
    if (instance.minimumDelivery(site) > 0) {
      rules.put("minimum_delivery", instance.inUserUnits(instance.minimumDelivery(site)));
    }
    if (instance.visitCost(site) > 0) {
      rules.put("visit_cost", instance.visitCost(site));
    }
    List<VehicleType> types = instance.vehicleTypes();
    List<String> admitted =
        IntStream.range(0, types.size())
            .filter(type -> instance.admits(site, type))
            .mapToObj(type -> types.get(type).name())
            .toList();
    if (admitted.size() < types.size()) {
      rules.put("vehicle_types", admitted);
    }
    return rules;
  }

  private long flow(int day) {
    return isSupplier() ? instance.production(day) : instance.demand(site, day);
  }
}
