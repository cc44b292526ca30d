package org.irpkit.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.irpkit.model.Violation.Kind;

/**
 * Plays a plan through, day by day. It shares no code with any search, and computes costs in
 * decimal arithmetic. Takes O(customers × days + stops).
 */
public final class Checker {
  private static final int NONE = Violation.NONE;

  private final Instance instance;
  private final List<Violation> violations = new ArrayList<>();
  private final long[][] levels;
  private final long[][] shortages;

  /** Stock less backlog, as the day goes on. */
  private final long[] net;

  private final int[] servingRoute;
  private BigDecimal routing = BigDecimal.ZERO;
  private long delivered;

  private Checker(Instance instance) {
    this.instance = instance;
    int sites = instance.customers() + 1;
    levels = new long[sites][instance.days()];
    shortages = new long[sites][instance.days()];
    servingRoute = new int[sites];
    net = new long[sites];
    Arrays.setAll(net, instance::initialLevel);
  }

  /** Lists every rule that the plan breaks, and prices it. */
  public static Verdict check(Instance instance, Plan plan) {
    return new Checker(instance).play(plan);
  }

  private Verdict play(Plan plan) {
    if (plan.days() != instance.days()) {
      report(
          Kind.HORIZON,
          NONE,
          NONE,
          NONE,
          "the plan has " + plan.days() + " days and the instance " + instance.days());
    }
    for (int day = 0; day < instance.days(); day++) {
      deliver(day, day < plan.days() ? plan.routes(day) : List.of());
      produce(day);
      for (int customer = 1; customer <= instance.customers(); customer++) {
        consume(day, customer);
      }
    }
    Costs costs = costs();
    return new Verdict(violations, costs, levels, shortages);
  }

  private void deliver(int day, List<Route> routes) {
    Arrays.fill(servingRoute, NONE);
    long driven = routes.stream().filter(route -> !route.isEmpty()).count();
    if (driven > instance.vehicles()) {
      report(
          Kind.FLEET_SIZE,
          day,
          NONE,
          NONE,
          driven + " routes for a fleet of " + instance.vehicles());
    }
    for (int index = 0; index < routes.size(); index++) {
      Route route = routes.get(index);
      if (route.load() > instance.vehicleCapacity()) {
        report(
            Kind.VEHICLE_CAPACITY,
            day,
            index,
            NONE,
            "the load "
                + text(route.load())
                + " is above the vehicle capacity "
                + text(instance.vehicleCapacity()));
      }
      int previous = Instance.SUPPLIER;
      for (Stop stop : route.stops()) {
        if (stop.customer() < 1 || stop.customer() > instance.customers()) {
          report(
              Kind.UNKNOWN_CUSTOMER, day, index, NONE, "there is no customer " + stop.customer());
          continue;
        }
        drive(previous, stop.customer());
        unload(day, index, stop.customer(), stop.quantity());
        previous = stop.customer();
      }
      drive(previous, Instance.SUPPLIER);
    }
  }

  private void drive(int from, int to) {
    routing = routing.add(decimal(instance.distance(from, to)));
  }

  private void unload(int day, int route, int customer, long quantity) {
    if (quantity < 0) {
      report(
          Kind.NEGATIVE_QUANTITY,
          day,
          route,
          customer,
          "the quantity " + text(quantity) + " is negative");
    }
    if (servingRoute[customer] != NONE) {
      report(
          Kind.REPEATED_VISIT,
          day,
          route,
          customer,
          "already visited by route " + (servingRoute[customer] + 1));
    }
    servingRoute[customer] = route;
    net[customer] = Math.addExact(net[customer], quantity);
    net[Instance.SUPPLIER] = Math.subtractExact(net[Instance.SUPPLIER], quantity);
    delivered = Math.addExact(delivered, quantity);
    long maximum = instance.maximumLevel(customer);
    if (net[customer] > maximum) {
      report(
          Kind.MAXIMUM_LEVEL,
          day,
          route,
          customer,
          "the level "
              + text(net[customer])
              + " after delivery is above the maximum "
              + text(maximum));
    } else if (net[customer] < maximum && instance.variant().policy() == Policy.ORDER_UP_TO) {
      report(
          Kind.ORDER_UP_TO,
          day,
          route,
          customer,
          "the level "
              + text(net[customer])
              + " after delivery is not the order-up-to level "
              + text(maximum));
    }
  }

  private void produce(int day) {
    net[Instance.SUPPLIER] += instance.production(day);
    long level = net[Instance.SUPPLIER];
    levels[Instance.SUPPLIER][day] = level;
    if (level < 0) {
      report(Kind.SUPPLIER_STOCK, day, NONE, NONE, "the supplier is " + text(-level) + " short");
    }
  }

  private void consume(int day, int customer) {
    net[customer] -= instance.demand(customer, day);
    long minimum = instance.minimumLevel(customer);
    Shortage rule = instance.variant().shortage();
    if (net[customer] < minimum && rule == Shortage.FORBIDDEN) {
      report(
          Kind.MINIMUM_LEVEL,
          day,
          servingRoute[customer],
          customer,
          "the level " + text(net[customer]) + " is under the minimum " + text(minimum));
    } else if (net[customer] < minimum) {
      shortages[customer][day] = minimum - net[customer];
    }
    levels[customer][day] = net[customer] + shortages[customer][day];
    if (rule == Shortage.LOST_SALES) {
      net[customer] = levels[customer][day];
    }
    long ending = instance.endingLevel(customer).orElse(Long.MIN_VALUE);
    if (day == instance.days() - 1 && net[customer] < ending) {
      report(
          Kind.ENDING_LEVEL,
          day,
          servingRoute[customer],
          customer,
          "the level " + text(net[customer]) + " is under the ending level " + text(ending));
    }
  }

  private Costs costs() {
    BigDecimal customerHolding = BigDecimal.ZERO;
    BigDecimal shortage = BigDecimal.ZERO;
    for (int customer = 1; customer <= instance.customers(); customer++) {
      customerHolding = customerHolding.add(holding(customer));
      shortage = shortage.add(shortagePrice(customer).multiply(sum(shortages[customer])));
    }
    BigDecimal supplierHolding = holding(Instance.SUPPLIER);
    BigDecimal quantity = instance.inUserUnits(delivered);
    BigDecimal objective =
        instance.variant().objective() == Objective.COST
            ? routing.add(customerHolding).add(supplierHolding).add(shortage)
            : ratio(quantity);
    return new Costs(routing, customerHolding, supplierHolding, shortage, quantity, objective);
  }

  private BigDecimal ratio(BigDecimal quantity) {
    if (quantity.signum() > 0) {
      return routing.divide(quantity, MathContext.DECIMAL64);
    }
    if (routing.signum() > 0) {
      report(
          Kind.UNDEFINED_RATIO,
          NONE,
          NONE,
          NONE,
          "the plan drives but delivers nothing, so it has no logistic ratio");
    }
    return BigDecimal.ZERO;
  }

  private BigDecimal holding(int site) {
    long initial = instance.variant().chargesInitialStock() ? instance.initialLevel(site) : 0;
    return decimal(instance.holdingCost(site))
        .multiply(sum(levels[site]).add(BigDecimal.valueOf(initial)));
  }

  private BigDecimal shortagePrice(int customer) {
    OptionalDouble own = instance.ownShortageCost(customer);
    return own.isPresent()
        ? decimal(own.getAsDouble())
        : decimal(instance.variant().shortageFactor())
            .multiply(decimal(instance.holdingCost(customer)));
  }

  private static BigDecimal sum(long[] values) {
    BigDecimal total = BigDecimal.ZERO;
    for (long value : values) {
      total = total.add(BigDecimal.valueOf(value));
    }
    return total;
  }

  /** The decimal that the user wrote, not the binary fraction nearest to it. */
  private static BigDecimal decimal(double value) {
    return value == Math.rint(value) ? BigDecimal.valueOf((long) value) : BigDecimal.valueOf(value);
  }

  private String text(long quantity) {
    return instance.inUserUnits(quantity).toPlainString();
  }

  private void report(Kind kind, int day, int route, int customer, String cause) {
    String place =
        (day == NONE ? "" : "day " + (day + 1))
            + (route == NONE ? "" : ", route " + (route + 1))
            + (customer == NONE ? "" : ", customer " + instance.name(customer));
    violations.add(
        new Violation(kind, day, route, customer, place.isEmpty() ? cause : place + ": " + cause));
  }
}
