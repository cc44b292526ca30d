package org.irpkit.cli.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.irpkit.instances.InstanceLabels;
import org.irpkit.instances.PlanFiles;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.instances.internal.Json;
import org.irpkit.instances.internal.PlanJson;
import org.irpkit.model.Costs;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Shortage;
import org.irpkit.model.Stop;
import org.irpkit.model.Timetable;
import org.irpkit.model.Verdict;
import org.irpkit.model.Violation;
import org.irpkit.model.internal.Minutes;

/** The single-depot family behind {@link CheckedPlan}. */
public record SingleDepotPlan(
    Instance instance, Plan plan, Verdict verdict, List<String> wrongCosts, InstanceLabels labels)
    implements CheckedPlan {
  private static final int MOST_SHORT_CUSTOMERS = 30;

  /** For an instance that came from no table. */
  public SingleDepotPlan(Instance instance, Plan plan, Verdict verdict, List<String> wrongCosts) {
    this(instance, plan, verdict, wrongCosts, InstanceLabels.NONE);
  }

  @Override
  public List<String> violations() {
    return verdict.violations().stream().map(Violation::message).toList();
  }

  @Override
  public BigDecimal objective() {
    return verdict.costs().objective();
  }

  @Override
  public Map<String, Object> toJson() {
    Map<String, Object> fields = PlanJson.costs(verdict.costs());
    fields.put("rules", PlanJson.rules(instance.variant()));
    fields.put("shortages", PlanJson.shortages(instance, verdict));
    fields.put("drained", DrainedTanks.of(instance, verdict).stream().map(instance::name).toList());
    fields.put("violations", verdict.violations().stream().map(this::toJson).toList());
    return fields;
  }

  private Map<String, Object> toJson(Violation violation) {
    Map<String, Object> fields = Json.object("kind", violation.kind());
    if (violation.day() != Violation.NONE) {
      fields.put("day", violation.day() + 1);
    }
    if (violation.route() != Violation.NONE) {
      fields.put("route", violation.route() + 1);
    }
    if (violation.customer() != Violation.NONE) {
      fields.put("customer", instance.name(violation.customer()));
    }
    fields.put("message", violation.message());
    return fields;
  }

  @Override
  public List<String> summary() {
    Costs costs = verdict.costs();
    List<String> lines = new ArrayList<>();
    if (instance.variant().objective() == Objective.LOGISTIC_RATIO) {
      lines.add(
          Figures.line(
              "Logistic ratio", Decimals.text(costs.objective().round(new MathContext(7)))));
    }
    lines.add(Figures.line("Total cost", Figures.money(costs.total())));
    lines.add(Figures.line("  routing", Figures.money(costs.routing())));
    if (costs.fixed().signum() != 0) {
      lines.add(Figures.line("    of it, fixed", Figures.money(costs.fixed())));
    }
    if (costs.visits().signum() != 0) {
      lines.add(Figures.line("    of it, visits", Figures.money(costs.visits())));
    }
    lines.add(Figures.line("  holding, customers", Figures.money(costs.customerHolding())));
    lines.add(Figures.line("  holding, supplier", Figures.money(costs.supplierHolding())));
    if (instance.variant().shortage() != Shortage.FORBIDDEN) {
      lines.add(Figures.line("  shortage", Figures.money(costs.shortage())));
    }
    List<Route> driven =
        plan.routesByDay().stream()
            .flatMap(List::stream)
            .filter(route -> !route.isEmpty())
            .toList();
    lines.add(
        Figures.line(
            "Delivered",
            Decimals.text(costs.delivered())
                + " in "
                + Figures.count(driven.size(), "route")
                + " with "
                + Figures.count(
                    driven.stream().mapToLong(route -> route.stops().size()).sum(), "stop")));
    if (instance.variant().shortage() != Shortage.FORBIDDEN) {
      lines.addAll(shortages());
    }
    DrainedTanks.note(instance, verdict)
        .ifPresent(note -> lines.add(Figures.line("Ending stock", note)));
    return lines;
  }

  private List<String> shortages() {
    List<String> customers = new ArrayList<>();
    for (int customer = 1; customer <= instance.customers(); customer++) {
      List<String> days = new ArrayList<>();
      for (int day = 0; day < instance.days(); day++) {
        if (verdict.shortage(customer, day) > 0) {
          days.add(text(verdict.shortage(customer, day)) + " on day " + (day + 1));
        }
      }
      if (!days.isEmpty()) {
        customers.add("  customer " + instance.name(customer) + ": " + String.join(", ", days));
      }
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        Figures.line(
            instance.variant().shortage() == Shortage.LOST_SALES
                ? "Lost sales"
                : "Backlog at day's end",
            customers.isEmpty() ? "none" : "at " + Figures.count(customers.size(), "customer")));
    lines.addAll(customers.subList(0, Math.min(MOST_SHORT_CUSTOMERS, customers.size())));
    if (customers.size() > MOST_SHORT_CUSTOMERS) {
      lines.add(
          "  and "
              + (customers.size() - MOST_SHORT_CUSTOMERS)
              + " more; --json and a .json plan list all");
    }
    return lines;
  }

  @Override
  public List<String> routes() {
    List<String> lines = new ArrayList<>();
    for (int day = 0; day < plan.days(); day++) {
      List<Route> routes = plan.routes(day);
      for (int index = 0; index < routes.size(); index++) {
        if (!routes.get(index).isEmpty()) {
          lines.add("Day " + (day + 1) + ", route " + (index + 1) + describe(routes.get(index)));
        }
      }
    }
    return lines;
  }

  /** Its type and times where the instance has any, and its stops. */
  private String describe(Route route) {
    Timetable times = instance.hasTimes() ? Timetable.of(instance, route) : null;
    List<String> stops = new ArrayList<>();
    for (Stop stop : route.stops()) {
      stops.add(
          instance.name(stop.customer())
              + " ("
              + text(stop.quantity())
              + (times == null ? "" : " at " + Minutes.clock(times.arrival(stops.size())))
              + ")");
    }
    return (instance.hasVehicleTypes()
            ? ", type " + instance.vehicleTypes().get(route.vehicleType()).name()
            : "")
        + (times == null
            ? ""
            : ", " + Minutes.clock(times.departure()) + " to " + Minutes.clock(times.back()))
        + ": "
        + String.join(", ", stops);
  }

  @Override
  public void write(Path path, double seconds) {
    PlanFiles.write(path, instance, plan, seconds, labels);
  }

  private String text(long quantity) {
    return Decimals.text(instance.inUserUnits(quantity));
  }
}
