package org.irpkit.model.formulation;

import java.util.Arrays;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Policy;
import org.irpkit.model.Route;
import org.irpkit.model.Shortage;
import org.irpkit.model.Stop;
import org.irpkit.model.Verdict;
import org.irpkit.model.internal.CumulativeNeed;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The variables and rows on stock, which are the same in every formulation. Mirrors the checker.
 */
final class InventoryPart {
  final Variable[][] visit;
  final Variable[][] quantity;
  final long loadLimit;

  private final Instance instance;
  private final Mip mip;
  private final Shortage rule;
  private final Variable[][] level;
  private final Variable[][] shortage;

  /** 1 on a day that loses sales. Null where losing them by choice could never pay. */
  private final @Nullable Variable[][] stockOut;

  private final CumulativeNeed[] needs;

  InventoryPart(Instance instance, Mip mip) {
    this.instance = instance;
    this.mip = mip;
    rule = instance.variant().shortage();
    int sites = instance.customers() + 1;
    visit = new Variable[sites][instance.days()];
    quantity = new Variable[sites][instance.days()];
    level = new Variable[sites][instance.days()];
    shortage = new Variable[sites][instance.days()];
    stockOut = new Variable[sites][instance.days()];
    needs = new CumulativeNeed[sites];
    long[] intake = new long[instance.days()];
    for (int customer = 1; customer < sites; customer++) {
      needs[customer] = new CumulativeNeed(instance, customer);
      for (int day = 0; day < instance.days(); day++) {
        intake[day] += deliveryLimit(customer, day);
        addVariables(customer, day);
        addRows(customer, day);
      }
      addEndingLevel(customer);
    }
    loadLimit =
        Math.max(
            1, Math.min(instance.vehicleCapacity(), Arrays.stream(intake).max().orElseThrow()));
    addSupplier();
  }

  Expression level(int site, int day) {
    return day == -1 ? Expression.of((double) instance.initialLevel(site)) : level[site][day];
  }

  Expression shortage(int customer, int day) {
    return rule == Shortage.FORBIDDEN || day == -1 ? Expression.of(0) : shortage[customer][day];
  }

  Expression afterDelivery(int customer, int day) {
    return net(customer, day - 1).plus(quantity[customer][day]);
  }

  Expression delivered(int day) {
    return Expression.sum(1, instance.customers() + 1, customer -> quantity[customer][day]);
  }

  long deliveryLimit(int customer, int day) {
    return Math.min(instance.vehicleCapacity(), greatestRoom(customer, day));
  }

  /** Holding and shortage costs. */
  Expression cost() {
    Expression.Builder cost = Expression.builder();
    int first = instance.variant().chargesInitialStock() ? -1 : 0;
    for (int site = 0; site <= instance.customers(); site++) {
      for (int day = first; day < instance.days(); day++) {
        cost.add(instance.holdingCost(site), level(site, day));
        if (site != Instance.SUPPLIER) {
          cost.add(instance.shortageCost(site), shortage(site, day));
        }
      }
    }
    return cost.build();
  }

  void assign(Assignment start, Plan plan, Verdict verdict) {
    for (int day = 0; day < instance.days(); day++) {
      for (Route route : plan.routes(day)) {
        for (Stop stop : route.stops()) {
          start.set(visit[stop.customer()][day], 1);
          start.set(quantity[stop.customer()][day], (double) stop.quantity());
        }
      }
      for (int site = 0; site <= instance.customers(); site++) {
        start.set(level[site][day], (double) verdict.level(site, day));
        if (verdict.shortage(site, day) > 0) {
          start.set(shortage[site][day], (double) verdict.shortage(site, day));
          Variable flag = stockOut[site][day];
          if (flag != null) {
            start.set(flag, 1);
          }
        }
      }
    }
  }

  private Expression net(int customer, int day) {
    return rule == Shortage.BACKORDERS
        ? level(customer, day).minus(shortage(customer, day))
        : level(customer, day);
  }

  /** The most that can be missing from a full tank before the day's delivery. */
  private long greatestRoom(int customer, int day) {
    long lowest = instance.initialLevel(customer) - needs[customer].consumedBefore(day);
    if (day > 0 && rule != Shortage.BACKORDERS) {
      lowest = Math.max(lowest, instance.minimumLevel(customer));
    }
    return instance.maximumLevel(customer) - lowest;
  }

  private Variable addAmount(String stem, int site, int day, long least, long most) {
    return mip.addVariable(
        Formulation.label(stem, day, site), Domain.IMPLIED_INTEGER, (double) least, (double) most);
  }

  private void addVariables(int customer, int day) {
    long minimum = instance.minimumLevel(customer);
    long demand = instance.demand(customer, day);
    visit[customer][day] = mip.addBinary(Formulation.label("z", day, customer));
    quantity[customer][day] = addAmount("q", customer, day, 0, deliveryLimit(customer, day));
    level[customer][day] =
        addAmount(
            "I",
            customer,
            day,
            minimum,
            Math.max(minimum, instance.maximumLevel(customer) - demand));
    if (rule != Shortage.FORBIDDEN) {
      long most = rule == Shortage.LOST_SALES ? demand : needs[customer].consumedBefore(day + 1);
      shortage[customer][day] = addAmount("B", customer, day, 0, most);
    }
  }

  private void addRows(int customer, int day) {
    double maximum = (double) instance.maximumLevel(customer);
    double minimum = (double) instance.minimumLevel(customer);
    double demand = (double) instance.demand(customer, day);
    Variable visited = visit[customer][day];
    Expression filled = afterDelivery(customer, day);
    addRow(
        "balance",
        customer,
        day,
        level[customer][day].equalTo(filled.minus(demand).plus(shortage(customer, day))));
    addRow(
        "delivery",
        customer,
        day,
        quantity[customer][day].atMost(visited.times((double) deliveryLimit(customer, day))));
    // Otherwise the level's own upper bound says the same.
    if (rule != Shortage.FORBIDDEN || maximum - demand < minimum) {
      addRow("maximum", customer, day, filled.atMost(maximum));
    }
    boolean orderUpTo = instance.variant().policy() == Policy.ORDER_UP_TO;
    if (orderUpTo) {
      double room = (double) greatestRoom(customer, day);
      addRow(
          "order_up_to", customer, day, filled.atLeast(visited.times(room).plus(maximum - room)));
    }
    // Holding stock back from sale pays only to reach an ending level or to shrink a refill.
    if (rule == Shortage.LOST_SALES
        && (orderUpTo || instance.endingLevel(customer).orElse(0) > minimum)) {
      Variable flag = mip.addBinary(Formulation.label("w", day, customer));
      stockOut[customer][day] = flag;
      addRow("stock_out", customer, day, shortage[customer][day].atMost(flag.times(demand)));
      double spare = mip.upperBound(level[customer][day]) - minimum;
      addRow(
          "sold_out",
          customer,
          day,
          level[customer][day].plus(flag.times(spare)).atMost(minimum + spare));
    }
  }

  private void addEndingLevel(int customer) {
    int last = instance.days() - 1;
    instance
        .endingLevel(customer)
        .ifPresent(
            ending ->
                addRow("ending", customer, last, net(customer, last).atLeast((double) ending)));
  }

  private void addSupplier() {
    long available = instance.initialLevel(Instance.SUPPLIER);
    for (int day = 0; day < instance.days(); day++) {
      available += instance.production(day);
      level[Instance.SUPPLIER][day] = addAmount("I", Instance.SUPPLIER, day, 0, available);
      Expression left =
          level(Instance.SUPPLIER, day - 1)
              .plus((double) instance.production(day))
              .minus(delivered(day));
      addRow("balance", Instance.SUPPLIER, day, level[Instance.SUPPLIER][day].equalTo(left));
    }
  }

  private void addRow(String stem, int site, int day, Constraint constraint) {
    mip.addRow(Formulation.label(stem, day, site), constraint);
  }
}
