package org.irpkit.model;

import static org.irpkit.model.internal.check.Ledger.decimal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.irpkit.model.Violation.Kind;
import org.irpkit.model.internal.check.Ledger;
import org.irpkit.model.internal.check.Rule;

/**
 * Plays a plan through, day by day, and shows each event to every rule of the instance. It shares
 * no code with any search, and computes costs in decimal arithmetic. Takes O(customers × days +
 * stops).
 */
public final class Checker {
  private static final int NONE = Violation.NONE;

  private final Instance instance;
  private final Ledger ledger;
  private final List<Rule> rules;
  private long delivered;

  private Checker(Instance instance) {
    this.instance = instance;
    ledger = new Ledger(instance);
    rules = Rule.of(instance);
  }

  /** Lists every rule that the plan breaks, and prices it. */
  public static Verdict check(Instance instance, Plan plan) {
    return new Checker(instance).play(plan);
  }

  private Verdict play(Plan plan) {
    if (plan.days() != instance.days()) {
      ledger.report(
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
    return new Verdict(ledger.violations, costs, ledger.levels, ledger.shortages);
  }

  private void deliver(int day, List<Route> routes) {
    Arrays.fill(ledger.servingRoute, NONE);
    rules.forEach(rule -> rule.morning(ledger, day, routes));
    for (int index = 0; index < routes.size(); index++) {
      if (!routes.get(index).isEmpty()) {
        drive(day, index, routes.get(index));
      }
    }
  }

  private void drive(int day, int index, Route route) {
    if (ledger.knowsType(route)) {
      rules.forEach(rule -> rule.route(ledger, day, index, route));
    } else {
      ledger.report(
          Kind.UNKNOWN_VEHICLE_TYPE,
          day,
          index,
          NONE,
          "there is no vehicle type " + (route.vehicleType() + 1L));
    }
    for (Stop stop : route.stops()) {
      if (ledger.knows(stop)) {
        unload(day, index, stop.customer(), stop.quantity());
        rules.forEach(rule -> rule.stop(ledger, day, index, route, stop));
      } else {
        ledger.report(
            Kind.UNKNOWN_CUSTOMER, day, index, NONE, "there is no customer " + stop.customer());
      }
    }
  }

  private void unload(int day, int route, int customer, long quantity) {
    if (quantity < 0) {
      ledger.report(
          Kind.NEGATIVE_QUANTITY,
          day,
          route,
          customer,
          "the quantity " + ledger.text(quantity) + " is negative");
    }
    if (ledger.servingRoute[customer] != NONE) {
      ledger.report(
          Kind.REPEATED_VISIT,
          day,
          route,
          customer,
          "already visited by route " + (ledger.servingRoute[customer] + 1));
    }
    ledger.servingRoute[customer] = route;
    long[] net = ledger.net;
    net[customer] = Math.addExact(net[customer], quantity);
    net[Instance.SUPPLIER] = Math.subtractExact(net[Instance.SUPPLIER], quantity);
    delivered = Math.addExact(delivered, quantity);
  }

  private void produce(int day) {
    ledger.net[Instance.SUPPLIER] += instance.production(day);
    ledger.levels[Instance.SUPPLIER][day] = ledger.net[Instance.SUPPLIER];
    rules.forEach(rule -> rule.produced(ledger, day));
  }

  private void consume(int day, int customer) {
    ledger.net[customer] -= instance.demand(customer, day);
    ledger.levels[customer][day] = ledger.net[customer];
    for (Rule rule : rules) {
      rule.consumed(ledger, day, customer);
    }
  }

  private Costs costs() {
    BigDecimal routing = ledger.driving.add(ledger.fixed).add(ledger.visits);
    BigDecimal customerHolding = BigDecimal.ZERO;
    BigDecimal shortage = BigDecimal.ZERO;
    for (int customer = 1; customer <= instance.customers(); customer++) {
      customerHolding = customerHolding.add(holding(customer));
      shortage = shortage.add(shortagePrice(customer).multiply(sum(ledger.shortages[customer])));
    }
    BigDecimal supplierHolding = holding(Instance.SUPPLIER);
    BigDecimal quantity = instance.inUserUnits(delivered);
    BigDecimal objective =
        instance.variant().objective() == Objective.COST
            ? routing.add(customerHolding).add(supplierHolding).add(shortage)
            : ratio(routing, quantity);
    return new Costs(
        routing,
        customerHolding,
        supplierHolding,
        shortage,
        quantity,
        objective,
        ledger.fixed,
        ledger.visits);
  }

  private BigDecimal ratio(BigDecimal routing, BigDecimal quantity) {
    if (quantity.signum() > 0) {
      return routing.divide(quantity, MathContext.DECIMAL64);
    }
    if (routing.signum() > 0) {
      ledger.report(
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
        .multiply(sum(ledger.levels[site]).add(BigDecimal.valueOf(initial)));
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
}
