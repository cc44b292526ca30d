package org.irpkit.model.network;

import static org.irpkit.model.Violation.NONE;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.irpkit.model.network.NetworkViolation.Kind;

/**
 * Simulates a plan in exact arithmetic, by Bouvier et al.'s equations (1) to (6). It shares no code
 * with any method. Takes O(sites × commodities × days + the plan's size).
 */
public final class NetworkChecker {
  private final Network network;
  private final List<NetworkViolation> violations = new ArrayList<>();
  private final List<BigDecimal> loads = new ArrayList<>();

  /** First the net quantity that routes bring each day; then, once simulated, the levels. */
  private final long[][][] levels;

  private final long[][][] shortages;
  private BigDecimal kilometres = BigDecimal.ZERO;
  private BigDecimal depotExcess = BigDecimal.ZERO;
  private BigDecimal customerExcess = BigDecimal.ZERO;
  private BigDecimal shortage = BigDecimal.ZERO;

  private NetworkChecker(Network network) {
    this.network = network;
    levels = new long[network.sites()][network.commodities()][];
    shortages = new long[network.sites()][network.commodities()][];
    long[] nothing = new long[network.days()];
    for (int site = 0; site < network.sites(); site++) {
      Arrays.fill(levels[site], nothing);
      Arrays.fill(shortages[site], nothing);
      for (int commodity : network.site(site).stocks().keySet()) {
        levels[site][commodity] = nothing.clone();
        shortages[site][commodity] = nothing.clone();
      }
    }
  }

  /** Never throws for a bad plan: whatever is wrong with it becomes a violation. */
  public static NetworkVerdict check(Network network, NetworkPlan plan) {
    return new NetworkChecker(network).run(plan.routes());
  }

  private NetworkVerdict run(List<NetworkRoute> routes) {
    int[][] arrivals = new int[routes.size()][];
    long stops = 0;
    for (int index = 0; index < routes.size(); index++) {
      NetworkRoute route = routes.get(index);
      arrivals[index] = new int[route.stops().size()];
      Arrays.fill(arrivals[index], NONE);
      stops += route.stops().size();
      weigh(index, route);
      if (namesRealSites(index, route)) {
        drive(index, route, arrivals[index]);
      }
    }
    for (int site = 0; site < network.sites(); site++) {
      for (Map.Entry<Integer, Stock> entry : network.site(site).stocks().entrySet()) {
        simulate(site, entry.getKey(), entry.getValue());
      }
    }
    Tariff tariff = network.tariff();
    NetworkCosts costs =
        new NetworkCosts(
            depotExcess,
            customerExcess,
            shortage,
            times(tariff.perVehicle(), routes.size()),
            times(tariff.perStop(), stops),
            kilometres.multiply(BigDecimal.valueOf(tariff.perKilometre())));
    return new NetworkVerdict(violations, costs, levels, shortages, arrivals, loads);
  }

  private void weigh(int index, NetworkRoute route) {
    BigDecimal load = BigDecimal.ZERO;
    for (NetworkStop stop : route.stops()) {
      for (Map.Entry<Integer, Integer> cargo : stop.quantities().entrySet()) {
        if (isCommodity(cargo.getKey())) {
          load = load.add(times(network.commodity(cargo.getKey()).length(), cargo.getValue()));
        } else {
          report(
              Kind.UNKNOWN_COMMODITY,
              index,
              route,
              NONE,
              NONE,
              "there is no commodity number " + cargo.getKey());
        }
      }
    }
    loads.add(load);
    BigDecimal length = BigDecimal.valueOf(network.vehicleLength());
    if (load.compareTo(length) > 0) {
      report(
          Kind.VEHICLE_LENGTH,
          index,
          route,
          NONE,
          NONE,
          "the load of " + plain(load) + " exceeds the vehicle's length of " + plain(length));
    }
  }

  private boolean namesRealSites(int index, NetworkRoute route) {
    int before = violations.size();
    if (!network.isDepot(route.depot())) {
      report(
          Kind.UNKNOWN_SITE,
          index,
          route,
          NONE,
          NONE,
          "site number " + route.depot() + " is not a depot");
    }
    for (NetworkStop stop : route.stops()) {
      if (!network.isCustomer(stop.customer())) {
        report(
            Kind.UNKNOWN_SITE,
            index,
            route,
            NONE,
            NONE,
            "site number " + stop.customer() + " is not a customer");
      }
    }
    return violations.size() == before;
  }

  private void drive(int index, NetworkRoute route, int[] arrivals) {
    if (arrivals.length == 0 || arrivals.length > network.maximumStops()) {
      report(
          Kind.STOP_COUNT,
          index,
          route,
          NONE,
          NONE,
          "it makes "
              + arrivals.length
              + " stops, but must make from 1 to "
              + network.maximumStops());
    }
    if (!isDay(route.day())) {
      report(
          Kind.HORIZON,
          index,
          route,
          route.depot(),
          NONE,
          "it leaves outside the " + network.days() + " days");
    }
    Set<Integer> visited = new HashSet<>();
    BigDecimal hours = BigDecimal.ZERO;
    int at = route.depot();
    for (int position = 0; position < arrivals.length; position++) {
      NetworkStop stop = route.stops().get(position);
      int customer = stop.customer();
      kilometres = kilometres.add(BigDecimal.valueOf(network.distance(at, customer)));
      hours = hours.add(rounded(network.duration(at, customer)));
      long arrival =
          route.day()
              + hours.divide(rounded(network.hoursPerDay()), 0, RoundingMode.FLOOR).longValue();
      arrivals[position] = (int) Math.min(arrival, Integer.MAX_VALUE);
      if (!visited.add(customer)) {
        report(
            Kind.REPEATED_VISIT,
            index,
            route,
            customer,
            NONE,
            "it visits customer " + network.name(customer) + " twice");
      }
      if (isDay(route.day()) && !isDay(arrivals[position])) {
        report(
            Kind.HORIZON,
            index,
            route,
            customer,
            NONE,
            "it reaches customer "
                + network.name(customer)
                + " on day "
                + (arrival + 1)
                + ", after the last day");
      }
      unload(index, route, stop, arrivals[position]);
      at = customer;
    }
  }

  private void unload(int index, NetworkRoute route, NetworkStop stop, int arrival) {
    stop.quantities()
        .forEach(
            (commodity, quantity) -> {
              if (!isCommodity(commodity)) {
                return;
              }
              if (quantity < 0) {
                report(
                    Kind.NEGATIVE_QUANTITY,
                    index,
                    route,
                    stop.customer(),
                    commodity,
                    "it leaves "
                        + quantity
                        + " of "
                        + nameOf(commodity)
                        + " at customer "
                        + network.name(stop.customer()));
                return;
              }
              book(index, route, route.depot(), commodity, route.day(), -quantity);
              book(index, route, stop.customer(), commodity, arrival, quantity);
            });
  }

  private void book(int index, NetworkRoute route, int site, int commodity, int day, int change) {
    if (network.stock(site, commodity).isEmpty()) {
      report(
          Kind.UNHANDLED_COMMODITY,
          index,
          route,
          site,
          commodity,
          (network.isDepot(site) ? "depot " : "customer ")
              + network.name(site)
              + " does not handle "
              + nameOf(commodity));
    } else if (isDay(day)) {
      levels[site][commodity][day] += change;
    }
  }

  private void simulate(int site, int commodity, Stock stock) {
    boolean isDepot = network.isDepot(site);
    long[] row = levels[site][commodity];
    long level = stock.initial();
    long lost = 0;
    BigDecimal unitNights = BigDecimal.ZERO;
    for (int day = 0; day < network.days(); day++) {
      if (isDepot) {
        level += stock.flow(day);
        if (row[day] < 0 && level + row[day] < 0) {
          String message =
              "day "
                  + (day + 1)
                  + ": depot "
                  + network.name(site)
                  + " sends "
                  + -row[day]
                  + " of "
                  + nameOf(commodity)
                  + ", but has "
                  + Math.max(0, level);
          violations.add(
              new NetworkViolation(Kind.DEPOT_STOCK, day, NONE, site, commodity, message));
        }
      } else {
        shortages[site][commodity][day] = Math.max(0, stock.flow(day) - level);
        lost += shortages[site][commodity][day];
        level = Math.max(0, level - stock.flow(day));
      }
      level += row[day];
      row[day] = level;
      if (level > stock.freeCapacity(day)) {
        unitNights = unitNights.add(BigDecimal.valueOf(level - stock.freeCapacity(day)));
      }
    }
    BigDecimal excess = unitNights.multiply(BigDecimal.valueOf(stock.excessCost()));
    if (isDepot) {
      depotExcess = depotExcess.add(excess);
    } else {
      customerExcess = customerExcess.add(excess);
      shortage = shortage.add(times(stock.shortageCost(), lost));
    }
  }

  private void report(
      Kind kind, int index, NetworkRoute route, int site, int commodity, String cause) {
    String message = "day " + (route.day() + 1L) + ", route " + (index + 1) + ": " + cause;
    violations.add(
        new NetworkViolation(
            kind, isDay(route.day()) ? route.day() : NONE, index, site, commodity, message));
  }

  private boolean isDay(int day) {
    return day >= 0 && day < network.days();
  }

  private boolean isCommodity(int commodity) {
    return commodity >= 0 && commodity < network.commodities();
  }

  private String nameOf(int commodity) {
    return "commodity " + network.commodity(commodity).name();
  }

  private static BigDecimal rounded(double hours) {
    return BigDecimal.valueOf(hours).setScale(NetworkLimits.DECIMALS, RoundingMode.HALF_UP);
  }

  private static BigDecimal times(double price, long count) {
    return BigDecimal.valueOf(price).multiply(BigDecimal.valueOf(count));
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
