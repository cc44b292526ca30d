package org.irpkit.cli.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.model.Point;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkChecker;
import org.irpkit.model.network.NetworkCosts;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkRoute;
import org.irpkit.model.network.NetworkStop;
import org.irpkit.model.network.NetworkVerdict;
import org.irpkit.model.network.NetworkViolation;
import org.irpkit.model.network.Stock;

/** Checks a network plan, and puts it in the form that the page draws. */
final class NetworkPage {
  private final Network network;
  private final NetworkVerdict verdict;
  private final List<List<Page.Trip>> routes = new ArrayList<>();

  /** By a route's index in the plan, its index among its day's routes on the page. */
  private final Map<Integer, Integer> positions = new HashMap<>();

  /** By site and commodity, what a customer receives or a depot ships each day. */
  private final Map<List<Integer>, long[]> moved = new HashMap<>();

  private NetworkPage(Network network, NetworkVerdict verdict) {
    this.network = network;
    this.verdict = verdict;
  }

  static Page of(Network network, NetworkPlan plan) {
    return new NetworkPage(network, NetworkChecker.check(network, plan)).build(plan);
  }

  private Page build(NetworkPlan plan) {
    IntStream.range(0, network.days()).forEach(day -> routes.add(new ArrayList<>()));
    for (int index = 0; index < plan.routes().size(); index++) {
      drive(plan.routes().get(index), index);
    }
    Layout layout =
        Layout.of(
            IntStream.range(0, network.sites())
                .mapToObj(site -> network.site(site).location())
                .toList(),
            true,
            network::distance);
    NetworkCosts costs = verdict.costs();
    Page.Amount total = Page.Amount.money("Total cost", costs.total());
    return new Page(
        true,
        List.of(
            Page.count(network.depots(), "depot", "depots"),
            Page.count(network.customers(), "customer", "customers"),
            Page.count(network.commodities(), "commodity", "commodities"),
            Page.count(network.days(), "day", "days"),
            "vehicles of length " + Decimals.text(network.vehicleLength())),
        network.days(),
        network.vehicleLength(),
        false,
        IntStream.range(0, network.commodities())
            .mapToObj(i -> network.commodity(i).name())
            .toList(),
        layout.kind(),
        IntStream.range(0, network.sites())
            .mapToObj(site -> place(site, layout.points().get(site)))
            .toList(),
        routes,
        verdict.violations().stream().map(this::fault).toList(),
        List.of(
            Page.Amount.money("Kilometres", costs.kilometres()),
            Page.Amount.money("Vehicles", costs.vehicles()),
            Page.Amount.money("Stops", costs.stops()),
            Page.Amount.money("Excess stock at depots", costs.depotExcess()),
            Page.Amount.money("Excess stock at customers", costs.customerExcess()),
            Page.Amount.money("Shortage", costs.shortage())),
        total.text(),
        total,
        "Stock is charged only above the free capacity.",
        new Page.Labels(List.of(), "", "km", false, ""),
        "");
  }

  /** A route that names an unknown site moves nothing, and one outside the horizon has no map. */
  private void drive(NetworkRoute route, int index) {
    if (!network.isDepot(route.depot())
        || !route.stops().stream().allMatch(stop -> network.isCustomer(stop.customer()))) {
      return;
    }
    List<Page.Visit> visits = new ArrayList<>();
    double distance = 0;
    int at = route.depot();
    for (NetworkStop stop : route.stops()) {
      int arrival = verdict.arrivalDay(index, visits.size());
      book(route.depot(), route.day(), stop);
      book(stop.customer(), arrival, stop);
      long units = stop.quantities().values().stream().mapToLong(Integer::longValue).sum();
      visits.add(
          new Page.Visit(
              stop.customer(),
              units,
              arrival,
              network.distance(at, stop.customer()),
              goods(stop),
              null));
      distance += network.distance(at, stop.customer());
      at = stop.customer();
    }
    if (Page.within(route.day(), network.days()) != null) {
      List<Page.Trip> day = routes.get(route.day());
      positions.put(index, day.size());
      day.add(
          new Page.Trip(
              index + 1,
              route.depot(),
              verdict.load(index),
              network.vehicleLength(),
              distance,
              visits,
              null,
              null));
    }
  }

  private void book(int site, int day, NetworkStop stop) {
    if (Page.within(day, network.days()) != null) {
      stop.quantities()
          .forEach((commodity, units) -> moved(site, commodity)[day] += Math.max(0, units));
    }
  }

  private long[] moved(int site, int commodity) {
    return moved.computeIfAbsent(List.of(site, commodity), key -> new long[network.days()]);
  }

  private Page.Place place(int site, Point point) {
    List<Page.Series> stocks = new ArrayList<>();
    network
        .site(site)
        .stocks()
        .forEach(
            (commodity, stock) -> {
              if (stock.isUsed() || moved.containsKey(List.of(site, commodity))) {
                stocks.add(series(site, commodity, stock));
              }
            });
    return new Page.Place(
        network.name(site),
        network.isDepot(site),
        point.x(),
        point.y(),
        stocks,
        Map.of(),
        List.of());
  }

  private List<String> goods(NetworkStop stop) {
    return stop.quantities().entrySet().stream()
        .filter(entry -> Page.within(entry.getKey(), network.commodities()) != null)
        .sorted(Map.Entry.comparingByKey())
        .map(entry -> entry.getValue() + " × " + network.commodity(entry.getKey()).name())
        .toList();
  }

  private Page.Series series(int site, int commodity, Stock stock) {
    long[] carried = moved(site, commodity);
    List<Number> byVehicle = daily(day -> carried[day]);
    List<Number> own = daily(stock::flow);
    return new Page.Series(
        commodity,
        stock.initial(),
        network.isDepot(site) ? own : byVehicle,
        network.isDepot(site) ? byVehicle : own,
        daily(day -> verdict.level(site, commodity, day)),
        daily(day -> verdict.shortage(site, commodity, day)),
        daily(stock::freeCapacity),
        null,
        null);
  }

  private List<Number> daily(IntToLongFunction units) {
    return IntStream.range(0, network.days()).<Number>mapToObj(units::applyAsLong).toList();
  }

  private Page.Fault fault(NetworkViolation violation) {
    return new Page.Fault(
        Page.within(violation.day(), network.days()),
        positions.get(violation.route()),
        Page.within(violation.site(), network.sites()),
        Page.within(violation.commodity(), network.commodities()),
        false,
        violation.message());
  }
}
