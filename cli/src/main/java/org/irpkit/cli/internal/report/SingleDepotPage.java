package org.irpkit.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.irpkit.instances.internal.Decimals;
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
          Violation.Kind.NEGATIVE_QUANTITY);

  private final Instance instance;
  private final Variant variant;
  private final Verdict verdict;
  private final int sites;

  /** By site and day: what a customer receives, and what the supplier ships. */
  private final long[][] moved;

  private SingleDepotPage(Instance instance, Verdict verdict) {
    this.instance = instance;
    this.variant = instance.variant();
    this.verdict = verdict;
    this.sites = instance.customers() + 1;
    this.moved = new long[sites][instance.days()];
  }

  static Page of(Instance instance, Plan plan) {
    return new SingleDepotPage(instance, Checker.check(instance, plan)).build(plan);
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
            instance::distance);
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
            + "charged on the initial stock.");
  }

  private Page.Trip drive(Route route, int day, int number) {
    List<Page.Visit> visits = new ArrayList<>();
    double distance = 0;
    int at = Instance.SUPPLIER;
    for (Stop stop : route.stops()) {
      if (stop.customer() >= 1 && stop.customer() < sites) {
        visits.add(new Page.Visit(stop.customer(), instance.inUserUnits(stop.quantity()), day));
        moved[stop.customer()][day] += stop.quantity();
        moved[Instance.SUPPLIER][day] += stop.quantity();
        distance += instance.distance(at, stop.customer());
        at = stop.customer();
      }
    }
    distance += instance.distance(at, Instance.SUPPLIER);
    return new Page.Trip(
        number, Instance.SUPPLIER, instance.inUserUnits(route.load()), distance, visits);
  }

  private Page.Place place(int site, Point point) {
    boolean supplier = site == Instance.SUPPLIER;
    boolean waits = variant.shortage() == Shortage.BACKORDERS;
    OptionalLong ending = supplier ? OptionalLong.empty() : instance.endingLevel(site);
    Page.Series series =
        new Page.Series(
            0,
            instance.inUserUnits(instance.initialLevel(site)),
            daily(day -> supplier ? instance.production(day) : moved[site][day]),
            daily(day -> supplier ? moved[site][day] : instance.demand(site, day)),
            daily(day -> verdict.level(site, day) - (waits ? verdict.shortage(site, day) : 0)),
            daily(day -> verdict.shortage(site, day)),
            supplier ? null : daily(day -> instance.maximumLevel(site)),
            supplier ? null : instance.inUserUnits(instance.minimumLevel(site)),
            ending.isPresent() ? instance.inUserUnits(ending.getAsLong()) : null);
    return new Page.Place(instance.name(site), supplier, point.x(), point.y(), List.of(series));
  }

  private List<Number> daily(IntToLongFunction steps) {
    return IntStream.range(0, instance.days())
        .<Number>mapToObj(day -> instance.inUserUnits(steps.applyAsLong(day)))
        .toList();
  }

  private Page.Fault fault(Violation violation) {
    boolean supplier = violation.kind() == Violation.Kind.SUPPLIER_STOCK;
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
    parts.add(Page.Amount.money("Routing", costs.routing()));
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
    facts.add(
        Page.count(instance.vehicles(), "vehicle", "vehicles")
            + " of capacity "
            + Decimals.text(instance.inUserUnits(instance.vehicleCapacity())));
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
