package org.irpkit.matheuristic.internal.pathflow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.heuristics.internal.toolbox.Toolbox;
import org.irpkit.matheuristic.internal.step.UnitRange;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.Variable;

/**
 * The first path-flow model in a form whose size does not grow with the customers. Any of a few
 * splits' routes may run on any day. Customers on the same routes form a group, which has one
 * quantity for each route and day. A route may be overloaded at a price, as long as the day's
 * vehicles hold the day's load, because a split's borders can move later. So its answer is a
 * sketch: it settles which regions are served on which days, and may need repair.
 */
final class GroupedPathFlow {
  /**
   * What a unit of overload costs, as a share of what carrying a unit on that route costs. A
   * judgement.
   */
  private static final double OVERLOAD_PRICE = 1;

  private final Instance instance;
  private final List<int[]> routes;
  private final Mip mip = new Mip();
  private final Expression.Builder cost = Expression.builder();
  private final Variable[][] driven;
  private final List<Share> shares = new ArrayList<>();

  /** By day and route, in vehicle loads. */
  private final Expression.Builder[][] loads;

  /** The share of some customers' lots that comes on a day. */
  private record Share(List<CustomerLot> lots, int day, Variable variable) {}

  private record CustomerLot(int customer, long size) {}

  private record Window(int release, int due) {}

  /**
   * @param routes which together visit every customer
   * @param reward for each quantity step delivered, under the logistic ratio
   */
  GroupedPathFlow(Instance instance, List<int[]> routes, double reward) {
    this.instance = instance;
    this.routes = routes;
    driven = new Variable[instance.days()][routes.size()];
    loads = new Expression.Builder[instance.days()][routes.size()];
    for (int day = 0; day < instance.days(); day++) {
      for (int route = 0; route < routes.size(); route++) {
        driven[day][route] = mip.addBinary("lambda_" + route + "_t" + day);
        loads[day][route] = Expression.builder();
        cost.add(length(routes.get(route)), driven[day][route]);
      }
    }
    double usualCover =
        IntStream.rangeClosed(1, instance.customers())
            .mapToDouble(this::cover)
            .average()
            .orElseThrow();
    groups().forEach((through, members) -> addGroup(through, members, usualCover, reward));
    addFleetAndSupplier();
    mip.minimize(cost.build());
  }

  Mip mip() {
    return mip;
  }

  /** The routes of a solution, without the stops that get nothing. It may break any limit. */
  Plan sketch(Assignment solution) {
    long[][] quantity = new long[instance.days()][instance.customers() + 1];
    for (Share share : shares) {
      for (CustomerLot lot : share.lots()) {
        quantity[share.day()][lot.customer()] +=
            Math.max(0, Math.round(solution.value(share.variable()) * (double) lot.size()));
      }
    }
    List<List<Route>> days = new ArrayList<>();
    for (int day = 0; day < instance.days(); day++) {
      long[] today = quantity[day];
      Variable[] chosen = driven[day];
      int[][] served =
          IntStream.range(0, routes.size())
              .filter(route -> solution.value(chosen[route]) > 0.5)
              .mapToObj(
                  route -> Arrays.stream(routes.get(route)).filter(at -> today[at] > 0).toArray())
              .toArray(int[][]::new);
      days.add(Toolbox.loaded(served, today));
    }
    return new Plan(days);
  }

  /** The customers, by the set of routes through them. */
  private Map<BitSet, IntList> groups() {
    List<BitSet> through = Stream.generate(BitSet::new).limit(instance.customers() + 1L).toList();
    for (int route = 0; route < routes.size(); route++) {
      for (int customer : routes.get(route)) {
        through.get(customer).set(route);
      }
    }
    Map<BitSet, IntList> groups = new LinkedHashMap<>();
    for (int customer = 1; customer <= instance.customers(); customer++) {
      groups.computeIfAbsent(through.get(customer), set -> new IntArrayList()).add(customer);
    }
    return groups;
  }

  private void addGroup(BitSet through, IntList members, double usualCover, double reward) {
    int days = instance.days();
    Expression[] passed = new Expression[days];
    Arrays.setAll(
        passed,
        day -> Expression.sum(through.stream().mapToObj(route -> driven[day][route]).toList()));
    List<Expression.Builder> received = Stream.generate(Expression::builder).limit(days).toList();
    // Customers whose tanks last long often skip a route that the others need.
    for (boolean lasting : new boolean[] {false, true}) {
      int[] kind = members.intStream().filter(at -> cover(at) > usualCover == lasting).toArray();
      if (kind.length > 0) {
        addLots(kind, addStops(kind, through, passed), received, reward);
      }
    }
    for (int day = 0; day < days; day++) {
      mip.addRow(passed[day].atMost(1));
      Expression wanted = received.get(day).build();
      double most = IntStream.range(0, wanted.size()).mapToDouble(wanted::coefficient).sum();
      Expression.Builder brought = Expression.builder();
      for (int route : through.stream().toArray()) {
        Variable amount = newVariable(most);
        mip.addRow(amount.atMost(driven[day][route].times(most)));
        loads[day][route].add(amount);
        brought.add(amount);
      }
      mip.addRow(brought.build().equalTo(wanted));
    }
  }

  /** By day, how far some customers are visited. A route that passes them by saves their detour. */
  private Variable[] addStops(int[] customers, BitSet through, Expression[] passed) {
    BitSet skipped = Traced.setOf(customers);
    double detour =
        through.stream()
            .mapToObj(routes::get)
            .mapToDouble(
                route ->
                    length(route)
                        - length(Arrays.stream(route).filter(at -> !skipped.get(at)).toArray()))
            .min()
            .orElse(0);
    Variable[] stops = new Variable[passed.length];
    for (int day = 0; day < stops.length; day++) {
      stops[day] = newVariable(1);
      mip.addRow(stops[day].atMost(passed[day]));
      cost.add(detour, stops[day].minus(passed[day]));
    }
    return stops;
  }

  private void addLots(
      int[] customers, Variable[] stops, List<Expression.Builder> received, double reward) {
    int days = instance.days();
    Map<Window, List<CustomerLot>> byWindow = new LinkedHashMap<>();
    for (int customer : customers) {
      for (UnitRange lot : UnitRange.of(instance, customer)) {
        byWindow
            .computeIfAbsent(new Window(lot.release(), lot.due()), window -> new ArrayList<>())
            .add(new CustomerLot(customer, lot.size()));
      }
    }
    byWindow.forEach(
        (window, lots) -> {
          double size = lots.stream().mapToDouble(lot -> (double) lot.size()).sum();
          double holding =
              lots.stream()
                  .mapToDouble(lot -> (double) lot.size() * holdingRate(lot.customer()))
                  .sum();
          Expression.Builder whole = Expression.builder();
          for (int day = window.release(); day <= Math.min(window.due(), days - 1); day++) {
            Variable share = newVariable(1);
            shares.add(new Share(lots, day, share));
            mip.addRow(share.atMost(stops[day]));
            whole.add(share);
            received.get(day).add(size / (double) instance.vehicleCapacity(), share);
            cost.add(holding * (days - day) - reward * size, share);
          }
          mip.addRow(whole.build().between(window.due() < days ? 1 : 0, 1));
        });
  }

  private void addFleetAndSupplier() {
    Expression shipped = Expression.of(0);
    long supply = instance.initialLevel(Instance.SUPPLIER);
    for (int day = 0; day < instance.days(); day++) {
      Variable vehicles = mip.addInteger("m_t" + day, 0, instance.vehicles());
      mip.addRow(Expression.sum(Arrays.asList(driven[day])).equalTo(vehicles));
      Expression.Builder total = Expression.builder();
      for (int route = 0; route < routes.size(); route++) {
        Expression load = loads[day][route].build();
        Variable overload = newVariable(instance.vehicles());
        mip.addRow(load.atMost(driven[day][route].plus(overload)));
        cost.add(OVERLOAD_PRICE * length(routes.get(route)), overload);
        total.add(load);
      }
      mip.addRow(total.build().atMost(vehicles));
      shipped = shipped.plus(total.build());
      supply += instance.production(day);
      mip.addRow(shipped.atMost((double) supply / (double) instance.vehicleCapacity()));
    }
  }

  private Variable newVariable(double most) {
    return mip.addContinuous("v" + mip.variables().size(), 0, most);
  }

  /** How many days a full tank lasts, but at most the horizon. */
  private double cover(int customer) {
    long demand =
        IntStream.range(0, instance.days()).mapToLong(day -> instance.demand(customer, day)).sum();
    long tank = instance.maximumLevel(customer) - instance.minimumLevel(customer);
    return instance.days() * Math.min(1, (double) tank / (double) Math.max(1, demand));
  }

  private double holdingRate(int customer) {
    return instance.variant().objective() == Objective.LOGISTIC_RATIO
        ? 0
        : instance.holdingCost(customer) - instance.holdingCost(Instance.SUPPLIER);
  }

  private double length(int[] route) {
    double length = 0;
    int previous = Instance.SUPPLIER;
    for (int site : Arrays.copyOf(route, route.length + 1)) {
      length += instance.distance(previous, site);
      previous = site;
    }
    return length;
  }
}
