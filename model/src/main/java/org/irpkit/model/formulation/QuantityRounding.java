package org.irpkit.model.formulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.irpkit.model.Instance;
import org.irpkit.model.Limits;
import org.irpkit.model.Objective;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Shortage;
import org.irpkit.model.Stop;

/**
 * Makes a solver's quantities whole. With the routes fixed, they are a flow from the supplier's
 * stock through routes into the customers' stocks, between whole bounds. The arcs with fractional
 * flow form cycles, and a push round a cycle in its cheaper direction makes one of them whole
 * without any crossing a whole number. Takes O(arcs²) at worst, and O(arcs) if all are whole
 * already.
 */
final class QuantityRounding {
  private static final double TOLERANCE = 1e-5;

  /** The node that gives and takes what enters or leaves the network. */
  private static final int OUTSIDE = 0;

  private final Instance instance;
  private final List<List<int[]>> routes;
  private final List<List<Arc>> arcsAt = new ArrayList<>();
  private final Arc[][] deliveries;

  /** A flow this near to a whole number is whole. Doubles near 10¹² lie 10⁻⁴ apart. */
  private final double tolerance;

  /** The quantity for a customer on a day. */
  interface Quantities {
    double of(int customer, int day);
  }

  private final class Arc {
    final int tail;
    final int head;
    final double price;
    double flow;

    Arc(int tail, int head, double price, double flow) {
      this.tail = tail;
      this.head = head;
      this.price = price;
      this.flow = flow;
    }

    boolean isWhole() {
      return Math.abs(flow - Math.rint(flow)) < tolerance;
    }
  }

  QuantityRounding(Instance instance, List<List<int[]>> routes, Quantities quantities) {
    this.instance = instance;
    this.routes = routes;
    double total = 0;
    for (int day = 0; day < instance.days(); day++) {
      for (int customer = 1; customer <= instance.customers(); customer++) {
        total += quantities.of(customer, day);
      }
    }
    tolerance = Math.min(0.25, TOLERANCE + 1e-14 * total);
    deliveries = new Arc[instance.customers() + 1][instance.days()];
    for (int node = 0; node <= (instance.customers() + 1) * instance.days(); node++) {
      arcsAt.add(new ArrayList<>());
    }
    addRoutesAndSupplier(quantities);
    for (int customer = 1; customer <= instance.customers(); customer++) {
      addStock(customer);
    }
  }

  Plan plan() {
    for (int node = 0; node < arcsAt.size(); node++) {
      for (Arc arc : arcsAt.get(node)) {
        while (!arc.isWhole()) {
          pushRoundCycle(node);
        }
      }
    }
    List<List<Route>> days = new ArrayList<>();
    for (int day = 0; day < instance.days(); day++) {
      List<Route> driven = new ArrayList<>();
      for (int[] route : routes.get(day)) {
        List<Stop> stops = new ArrayList<>();
        for (int customer : route) {
          long amount = Math.round(deliveries[customer][day].flow);
          stops.add(new Stop(customer, Math.max(0, Math.min(Limits.QUANTITY, amount))));
        }
        driven.add(new Route(stops));
      }
      days.add(driven);
    }
    return new Plan(days);
  }

  private void addRoutesAndSupplier(Quantities quantities) {
    boolean ratio = instance.variant().objective() == Objective.LOGISTIC_RATIO;
    double stock = 0;
    for (int day = 0; day < instance.days(); day++) {
      for (int[] route : routes.get(day)) {
        int vehicle = arcsAt.size();
        arcsAt.add(new ArrayList<>());
        double load = 0;
        for (int customer : route) {
          deliveries[customer][day] =
              addArc(vehicle, node(customer, day), 0, quantities.of(customer, day));
          load += deliveries[customer][day].flow;
        }
        addArc(node(Instance.SUPPLIER, day), vehicle, ratio ? -1 : 0, load);
        stock -= load;
      }
      // Only the fractional part of a flow matters, so whole production is left out.
      addArc(
          node(Instance.SUPPLIER, day),
          node(Instance.SUPPLIER, day + 1),
          holding(Instance.SUPPLIER),
          stock);
    }
  }

  private void addStock(int customer) {
    double spare = (double) (instance.initialLevel(customer) - instance.minimumLevel(customer));
    for (int day = 0; day < instance.days(); day++) {
      Arc delivery = deliveries[customer][day];
      spare += (delivery == null ? 0 : delivery.flow) - (double) instance.demand(customer, day);
      if (spare < 0 && instance.variant().shortage() == Shortage.LOST_SALES) {
        addArc(OUTSIDE, node(customer, day), instance.shortageCost(customer), -spare);
        spare = 0;
      }
      double price = spare < 0 ? -instance.shortageCost(customer) : holding(customer);
      addArc(node(customer, day), node(customer, day + 1), price, spare);
    }
  }

  /** Walks along fractional arcs until it meets a node again. */
  private void pushRoundCycle(int start) {
    Map<Integer, Integer> position = new HashMap<>();
    List<Arc> path = new ArrayList<>();
    List<Integer> directions = new ArrayList<>();
    int node = start;
    while (position.putIfAbsent(node, path.size()) == null) {
      Arc last = path.isEmpty() ? null : path.get(path.size() - 1);
      Arc next =
          arcsAt.get(node).stream()
              .filter(arc -> arc != last && !arc.isWhole())
              .findFirst()
              .orElse(null);
      if (next == null) {
        // A dead end: the last arc is off by the solver's tolerance alone.
        Objects.requireNonNull(last).flow = Math.rint(last.flow);
        return;
      }
      path.add(next);
      directions.add(next.tail == node ? 1 : -1);
      node = next.tail == node ? next.head : next.tail;
    }
    int first = Objects.requireNonNull(position.get(node));
    push(path.subList(first, path.size()), directions.subList(first, path.size()));
  }

  private static void push(List<Arc> cycle, List<Integer> directions) {
    double price =
        IntStream.range(0, cycle.size())
            .mapToDouble(step -> directions.get(step) * cycle.get(step).price)
            .sum();
    int sense = price > 0 ? -1 : 1;
    double amount = 1;
    for (int step = 0; step < cycle.size(); step++) {
      double signed = sense * directions.get(step) * cycle.get(step).flow;
      amount = Math.min(amount, Math.ceil(signed) - signed);
    }
    for (int step = 0; step < cycle.size(); step++) {
      cycle.get(step).flow += sense * directions.get(step) * amount;
    }
  }

  private double holding(int site) {
    return instance.variant().objective() == Objective.COST ? instance.holdingCost(site) : 0;
  }

  private int node(int site, int day) {
    return day == instance.days() ? OUTSIDE : 1 + site * instance.days() + day;
  }

  private Arc addArc(int tail, int head, double price, double flow) {
    Arc arc = new Arc(tail, head, price, flow);
    arcsAt.get(tail).add(arc);
    arcsAt.get(head).add(arc);
    return arc;
  }
}
