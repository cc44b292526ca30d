package org.irpkit.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.irpkit.cli.internal.DrainedTanks;
import org.irpkit.instances.InstanceLabels;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.instances.internal.RouteFacts;
import org.irpkit.model.Checker;
import org.irpkit.model.Costs;
import org.irpkit.model.Instance;
import org.irpkit.model.Metric;
import org.irpkit.model.Objective;
import org.irpkit.model.Plan;
import org.irpkit.model.Point;
import org.irpkit.model.Route;
import org.irpkit.model.Shortage;
import org.irpkit.model.Stop;
import org.irpkit.model.Variant;
import org.irpkit.model.VehicleType;
import org.irpkit.model.Verdict;
import org.irpkit.model.Violation;
import org.irpkit.model.internal.Spelling;

/** Checks a single-depot plan, and puts it in the form that the page draws. */
final class SingleDepotPage {
  private static final Set<Violation.Kind> AT_DELIVERY =
      Set.of(
          Violation.Kind.MAXIMUM_LEVEL,
          Violation.Kind.ORDER_UP_TO,
          Violation.Kind.REPEATED_VISIT,
          Violation.Kind.BARRED_VEHICLE_TYPE,
          Violation.Kind.TIME_WINDOW,
          Violation.Kind.CLOSED_DAY,
          Violation.Kind.CLOSED_ROAD,
          Violation.Kind.MINIMUM_DELIVERY,
          Violation.Kind.NEGATIVE_QUANTITY);

  private final Instance instance;
  private final Variant variant;
  private final Verdict verdict;
  private final InstanceLabels labels;
  private final int sites;

  /** By site and day: what a customer receives, and what the supplier ships. */
  private final long[][] moved;

  private SingleDepotPage(Instance instance, Verdict verdict, InstanceLabels labels) {
    this.labels = labels;
    this.instance = instance;
    this.variant = instance.variant();
    this.verdict = verdict;
    this.sites = instance.customers() + 1;
    this.moved = new long[sites][instance.days()];
  }

  static Page of(Instance instance, Plan plan, InstanceLabels labels) {
    return new SingleDepotPage(instance, Checker.check(instance, plan), labels).build(plan);
  }

  private Page build(Plan plan) {
    List<List<Page.Trip>> routes = new ArrayList<>();
    for (int day = 0; day < instance.days(); day++) {
      List<Page.Trip> trips = new ArrayList<>();
      for (Route route : day < plan.days() ? plan.routes(day) : List.<Route>of()) {
        trips.add(drive(route, day, trips.size() + 1));
      }
      routes.add(trips);
    }
    Layout layout =
        Layout.of(
            IntStream.range(0, sites).mapToObj(instance::location).toList(),
            instance.metric() == Metric.GREAT_CIRCLE,
            this::apparentDistance);
    Costs costs = verdict.costs();
    Page.Amount total = Page.Amount.money("Total cost", costs.total());
    return new Page(
        false,
        facts(),
        instance.days(),
        instance.inUserUnits(instance.vehicleCapacity()),
        variant.shortage() == Shortage.BACKORDERS,
        List.of(),
        layout.kind(),
        IntStream.range(0, sites).mapToObj(site -> place(site, layout.points().get(site))).toList(),
        routes,
        verdict.violations().stream().map(this::fault).toList(),
        costParts(costs),
        total.text(),
        variant.objective() == Objective.COST
            ? total
            : new Page.Amount(
                "Logistic ratio",
                costs.objective(),
                String.format(Locale.ROOT, "%.6f", costs.objective())),
        "Holding cost is "
            + (variant.chargesInitialStock() ? "" : "not ")
            + "charged on the initial stock.",
        Trips.labels(instance, labels),
        DrainedTanks.note(instance, verdict).orElse(""));
  }

  private Page.Trip drive(Route route, int day, int number) {
    for (Stop stop : new RouteFacts(instance, route).known().stops()) {
      moved[stop.customer()][day] += stop.quantity();
      moved[Instance.SUPPLIER][day] += stop.quantity();
    }
    return Trips.of(instance, route, day, number);
  }

  /** For the map, a closed road is as long as the way back, or the shortest way round one site. */
  private double apparentDistance(int from, int to) {
    if (!instance.isRoadClosed(from, to)) {
      return instance.distance(from, to);
    }
    if (!instance.isRoadClosed(to, from)) {
      return instance.distance(to, from);
    }
    return IntStream.range(0, sites)
        .filter(via -> !instance.isRoadClosed(from, via) && !instance.isRoadClosed(via, to))
        .mapToDouble(via -> instance.distance(from, via) + instance.distance(via, to))
        .min()
        .orElse(0);
  }

  private Page.Place place(int site, Point point) {
    boolean supplier = site == Instance.SUPPLIER;
    boolean waits = variant.shortage() == Shortage.BACKORDERS;
    OptionalLong ending = supplier ? OptionalLong.empty() : instance.endingLevel(site);
    OptionalLong maximum =
        supplier ? instance.supplierMaximumLevel() : OptionalLong.of(instance.maximumLevel(site));
    Page.Series series =
        new Page.Series(
            0,
            instance.inUserUnits(instance.initialLevel(site)),
            daily(day -> supplier ? instance.production(day) : moved[site][day]),
            daily(day -> supplier ? moved[site][day] : instance.demand(site, day)),
            daily(day -> verdict.level(site, day) - (waits ? verdict.shortage(site, day) : 0)),
            daily(day -> verdict.shortage(site, day)),
            maximum.isPresent() ? daily(day -> maximum.getAsLong()) : null,
            supplier ? null : instance.inUserUnits(instance.minimumLevel(site)),
            ending.isPresent() ? instance.inUserUnits(ending.getAsLong()) : null);
    return new Page.Place(
        instance.name(site),
        supplier,
        point.x(),
        point.y(),
        List.of(series),
        labels.details(site),
        instance.closedDays(site));
  }

  private List<Number> daily(IntToLongFunction steps) {
    return IntStream.range(0, instance.days())
        .<Number>mapToObj(day -> instance.inUserUnits(steps.applyAsLong(day)))
        .toList();
  }

  private Page.Fault fault(Violation violation) {
    boolean supplier =
        violation.kind() == Violation.Kind.SUPPLIER_STOCK
            || violation.kind() == Violation.Kind.SUPPLIER_MAXIMUM_LEVEL;
    return new Page.Fault(
        Page.within(violation.day(), instance.days()),
        Page.within(violation.route(), Integer.MAX_VALUE),
        Page.within(supplier ? Instance.SUPPLIER : violation.customer(), sites),
        null,
        AT_DELIVERY.contains(violation.kind()),
        violation.message());
  }

  private List<Page.Amount> costParts(Costs costs) {
    List<Page.Amount> parts = new ArrayList<>();
    parts.add(
        Page.Amount.money(
            "Routing", costs.routing().subtract(costs.fixed()).subtract(costs.visits())));
    if (costs.fixed().signum() != 0) {
      parts.add(Page.Amount.money("Fixed costs of routes", costs.fixed()));
    }
    if (costs.visits().signum() != 0) {
      parts.add(Page.Amount.money("Visits", costs.visits()));
    }
    parts.add(Page.Amount.money("Holding at customers", costs.customerHolding()));
    parts.add(Page.Amount.money("Holding at the supplier", costs.supplierHolding()));
    if (variant.shortage() != Shortage.FORBIDDEN) {
      boolean lost = variant.shortage() == Shortage.LOST_SALES;
      parts.add(Page.Amount.money(lost ? "Lost sales" : "Backorders", costs.shortage()));
    }
    return parts;
  }

  private List<String> facts() {
    List<String> facts = new ArrayList<>();
    facts.add(Page.count(instance.customers(), "customer", "customers"));
    facts.add(Page.count(instance.days(), "day", "days"));
    for (VehicleType type : instance.vehicleTypes()) {
      facts.add(
          (instance.hasVehicleTypes()
                  ? type.vehicles() + " × " + type.name()
                  : Page.count(type.vehicles(), "vehicle", "vehicles"))
              + " of capacity "
              + (Decimals.text(instance.inUserUnits(type.capacity())) + " " + labels.quantityUnit())
                  .strip());
    }
    facts.add(Spelling.of(variant.policy()) + " policy");
    if (variant.shortage() != Shortage.FORBIDDEN) {
      facts.add(
          (variant.shortage() == Shortage.LOST_SALES ? "lost sales" : "backorders")
              + (variant.shortageFactor() > 0
                  ? " at ρ = " + Decimals.text(variant.shortageFactor())
                  : ""));
    }
    return facts;
  }
}
