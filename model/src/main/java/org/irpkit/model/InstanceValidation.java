package org.irpkit.model;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The conditions under which an instance's data has a meaning. */
final class InstanceValidation {
  private final Instance instance;

  InstanceValidation(Instance instance) {
    this.instance = instance;
  }

  void run(double @Nullable [][] matrix) {
    count("the number of days", instance.days(), 1, Limits.DAYS);
    count("the number of customers", instance.customers(), 1, Limits.CUSTOMERS);
    count(
        "customers times days",
        (long) instance.customers() * instance.days(),
        1,
        Limits.CUSTOMER_DAYS);
    count("the number of vehicles", instance.vehicles(), 1, Limits.VEHICLES);
    count(
        "the number of quantity decimals",
        instance.quantityDecimals(),
        0,
        Limits.QUANTITY_DECIMALS);
    count("the vehicle capacity", instance.vehicleCapacity(), 1, Limits.QUANTITY);
    Set<String> names = new HashSet<>();
    for (int site = 0; site <= instance.customers(); site++) {
      if (!names.add(instance.name(site))) {
        throw fault(site, "another site has the same name");
      }
      common(site);
      location(site);
      if (site != Instance.SUPPLIER) {
        customer(site);
      }
    }
    if (matrix != null) {
      distances(matrix);
    }
  }

  private void common(int site) {
    String flow = site == Instance.SUPPLIER ? "production" : "demand";
    long[] perDay = instance.site(site).fields().perDay;
    if (perDay.length != 1 && perDay.length != instance.days()) {
      throw fault(
          site, flow + " has " + perDay.length + " values for " + instance.days() + " days");
    }
    for (long value : perDay) {
      quantity(site, flow, value);
    }
    quantity(site, "the initial level", instance.initialLevel(site));
    price(site, "the holding cost", instance.holdingCost(site));
  }

  private void location(int site) {
    Point point = instance.location(site).orElse(null);
    if (point == null) {
      if (!instance.hasDistanceMatrix()) {
        throw fault(site, "it has no coordinates, and there is no distance matrix");
      }
    } else if (!(Math.abs(point.x()) <= Limits.COST && Math.abs(point.y()) <= Limits.COST)) {
      throw fault(site, "coordinates must be within ±" + Limits.COST);
    } else if (instance.metric() == Metric.GREAT_CIRCLE
        && (Math.abs(point.x()) > 180 || Math.abs(point.y()) > 90)) {
      throw fault(site, "the latitude must be within ±90 and the longitude within ±180");
    }
  }

  private void customer(int site) {
    quantity(site, "the maximum level", instance.maximumLevel(site));
    fitsTank(site, "the minimum level", instance.minimumLevel(site));
    fitsTank(site, "the initial level", instance.initialLevel(site));
    fitsTank(site, "the ending level", instance.endingLevel(site).orElse(0));
    price(site, "the shortage cost", instance.ownShortageCost(site).orElse(0));
    if (instance.variant().shortage() != Shortage.FORBIDDEN
        && instance.initialLevel(site) < instance.minimumLevel(site)) {
      throw fault(
          site,
          "with lost sales or backorders, the initial level cannot be under the minimum level");
    }
  }

  private void distances(double[][] matrix) {
    int sites = instance.customers() + 1;
    if (matrix.length != sites || Arrays.stream(matrix).anyMatch(row -> row.length != sites)) {
      throw new InvalidInstanceException(
          "the distance matrix must have " + sites + " rows and columns, one for each site");
    }
    for (int from = 0; from < sites; from++) {
      for (double distance : matrix[from]) {
        price(from, "a distance", distance);
      }
      if (matrix[from][from] != 0) {
        throw fault(from, "its distance to itself must be 0");
      }
    }
  }

  private void fitsTank(int site, String what, long level) {
    quantity(site, what, level);
    if (level > instance.maximumLevel(site)) {
      throw fault(
          site,
          what
              + " "
              + text(level)
              + " is above the maximum level "
              + text(instance.maximumLevel(site)));
    }
  }

  private void quantity(int site, String what, long value) {
    if (value < 0 || value > Limits.QUANTITY) {
      throw fault(
          site, what + " must be between 0 and " + text(Limits.QUANTITY) + ", not " + text(value));
    }
  }

  private void price(int site, String what, double value) {
    if (!(value >= 0 && value <= Limits.COST)) {
      throw fault(site, what + " must be between 0 and " + Limits.COST + ", not " + value);
    }
  }

  private static void count(String what, long value, long least, long most) {
    if (value < least || value > most) {
      throw new InvalidInstanceException(
          what + " must be between " + least + " and " + most + ", not " + value);
    }
  }

  private String text(long quantity) {
    return instance.inUserUnits(quantity).toPlainString();
  }

  private InvalidInstanceException fault(int site, String cause) {
    String who = site == Instance.SUPPLIER ? "the supplier" : "customer " + instance.name(site);
    return new InvalidInstanceException(site, who + ": " + cause);
  }
}
