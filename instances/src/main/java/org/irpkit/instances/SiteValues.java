package org.irpkit.instances;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.model.Instance;

/** A site's values in the user's units, for the writers. */
record SiteValues(Instance instance, int site) {
  static Stream<SiteValues> all(Instance instance) {
    return IntStream.rangeClosed(0, instance.customers())
        .mapToObj(site -> new SiteValues(instance, site));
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

  private long flow(int day) {
    return isSupplier() ? instance.production(day) : instance.demand(site, day);
  }
}
