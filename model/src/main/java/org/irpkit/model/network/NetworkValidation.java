package org.irpkit.model.network;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.model.Limits;
import org.irpkit.model.Point;
import org.jspecify.annotations.Nullable;

/** The rules that a network's data must meet to have a meaning. */
final class NetworkValidation {
  private final Network network;

  NetworkValidation(Network network) {
    this.network = network;
  }

  void run(double[][] distances, double @Nullable [][] durations) {
    NetworkLimits.checkSize(
        network.days(), network.depots(), network.customers(), network.commodities());
    NetworkLimits.checkCount("stops on a route", network.maximumStops(), NetworkLimits.STOPS);
    checkLength("the vehicle's length", network.vehicleLength());
    require(network.vehicleLength() > 0, "the vehicle's length must be above 0");
    checkRange("the cost per vehicle", network.tariff().perVehicle(), Limits.COST);
    checkRange("the cost per stop", network.tariff().perStop(), Limits.COST);
    checkRange("the cost per kilometre", network.tariff().perKilometre(), Limits.COST);
    checkNames("depot", IntStream.range(0, network.depots()).mapToObj(network::name));
    checkNames(
        "customer", IntStream.range(network.depots(), network.sites()).mapToObj(network::name));
    checkNames(
        "commodity",
        IntStream.range(0, network.commodities())
            .mapToObj(network::commodity)
            .map(Commodity::name));
    for (int site = 0; site < network.sites(); site++) {
      checkSite(site);
    }
    for (int commodity = 0; commodity < network.commodities(); commodity++) {
      checkCommodity(commodity);
    }
    checkMatrix("distance", distances, Limits.COST);
    if (durations != null) {
      checkMatrix("duration", durations, NetworkLimits.MEASURE);
      require(
          network.hoursPerDay() >= 0.001 && network.hoursPerDay() <= 24,
          "the driving hours per day must be from 0.001 to 24, not " + network.hoursPerDay());
    }
  }

  private static void checkNames(String kind, Stream<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names.toList()) {
      require(!name.isBlank(), "a " + kind + " has no name");
      require(seen.add(name), "there is more than one " + kind + " named " + name);
    }
  }

  private void checkSite(int site) {
    for (int commodity : network.site(site).stocks().keySet()) {
      require(
          commodity >= 0 && commodity < network.commodities(),
          label(site) + " has a stock of commodity " + commodity + ", which does not exist");
    }
    Point point = network.site(site).location().orElse(new Point(0, 0));
    require(
        Math.abs(point.x()) <= Limits.COST && Math.abs(point.y()) <= Limits.COST,
        label(site) + " has a coordinate that is out of range");
  }

  private void checkCommodity(int commodity) {
    String name = "commodity " + network.commodity(commodity).name();
    checkLength("the length of " + name, network.commodity(commodity).length());
    long supply = 0;
    long demand = 0;
    for (int site = 0; site < network.sites(); site++) {
      Stock stock = network.stock(site, commodity).orElse(null);
      if (stock != null) {
        long flow = checkStock(label(site) + ", " + name + ": ", stock, network.isDepot(site));
        supply += stock.initial() + (network.isDepot(site) ? flow : 0);
        demand += network.isDepot(site) ? 0 : flow;
      }
    }
    checkRange("the whole supply of " + name, (double) supply, NetworkLimits.QUANTITY);
    checkRange("the whole demand for " + name, (double) demand, NetworkLimits.QUANTITY);
  }

  /** Returns the stock's flow over the horizon. */
  private long checkStock(String where, Stock stock, boolean atDepot) {
    require(
        stock.spans(network.days()),
        where + "a series needs one value, or one for each of " + network.days() + " days");
    checkRange(where + "the initial stock", stock.initial(), NetworkLimits.QUANTITY);
    checkRange(where + "the excess cost", stock.excessCost(), Limits.COST);
    checkRange(where + "the shortage cost", stock.shortageCost(), Limits.COST);
    require(!atDepot || stock.shortageCost() == 0, where + "a depot has no shortage cost");
    String flowName = where + (atDepot ? "a release" : "a demand");
    String capacityName = where + "a free capacity";
    long flow = 0;
    for (int day = 0; day < network.days(); day++) {
      checkRange(flowName, stock.flow(day), NetworkLimits.QUANTITY);
      checkRange(capacityName, stock.freeCapacity(day), NetworkLimits.QUANTITY);
      flow += stock.flow(day);
    }
    return flow;
  }

  private void checkMatrix(String what, double[][] matrix, long limit) {
    int size = network.sites();
    require(
        matrix.length == size && Arrays.stream(matrix).allMatch(row -> row.length == size),
        "the "
            + what
            + " matrix needs "
            + size
            + " rows of "
            + size
            + " values, one for each site");
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        double value = matrix[from][to];
        if (!(value >= 0 && value <= limit)) {
          checkRange("the " + what + " from " + label(from) + " to " + label(to), value, limit);
        }
      }
    }
  }

  private static void checkLength(String what, double length) {
    checkRange(what, length, NetworkLimits.MEASURE);
    require(
        BigDecimal.valueOf(length).stripTrailingZeros().scale() <= NetworkLimits.DECIMALS,
        what + " must have at most " + NetworkLimits.DECIMALS + " decimals, not " + length);
  }

  private static void checkRange(String what, double value, long limit) {
    if (!(value >= 0 && value <= limit)) {
      throw new IllegalArgumentException(what + " must be from 0 to " + limit + ", not " + value);
    }
  }

  private String label(int site) {
    return (network.isDepot(site) ? "depot " : "customer ") + network.name(site);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
