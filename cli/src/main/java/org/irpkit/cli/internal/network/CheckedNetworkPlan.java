package org.irpkit.cli.internal.network;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.irpkit.cli.internal.CheckedPlan;
import org.irpkit.cli.internal.Figures;
import org.irpkit.instances.internal.Json;
import org.irpkit.instances.network.NetworkFolders;
import org.irpkit.instances.network.NetworkPlanFiles;
import org.irpkit.model.Violation;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkCosts;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkRoute;
import org.irpkit.model.network.NetworkStop;
import org.irpkit.model.network.NetworkVerdict;
import org.irpkit.model.network.NetworkViolation;

/** The network family behind {@link CheckedPlan}. */
public record CheckedNetworkPlan(
    Network network, NetworkPlan plan, NetworkVerdict verdict, boolean ofFolder)
    implements CheckedPlan {
  @Override
  public List<String> violations() {
    return verdict.violations().stream().map(NetworkViolation::message).toList();
  }

  /** No format of network plans states a cost. */
  @Override
  public List<String> wrongCosts() {
    return List.of();
  }

  @Override
  public BigDecimal objective() {
    return verdict.costs().total();
  }

  @Override
  public Map<String, Object> toJson() {
    NetworkCosts costs = verdict.costs();
    return Json.object(
        "objective",
        costs.total(),
        "routing",
        costs.routing(),
        "vehicles",
        costs.vehicles(),
        "stops",
        costs.stops(),
        "kilometres",
        costs.kilometres(),
        "depot_excess",
        costs.depotExcess(),
        "customer_excess",
        costs.customerExcess(),
        "shortage",
        costs.shortage(),
        "total",
        costs.total(),
        "violations",
        verdict.violations().stream().map(this::toJson).toList());
  }

  private Map<String, Object> toJson(NetworkViolation violation) {
    Map<String, Object> fields = Json.object("kind", violation.kind());
    if (violation.day() != Violation.NONE) {
      fields.put("day", violation.day() + 1);
    }
    if (violation.route() != Violation.NONE) {
      fields.put("route", violation.route() + 1);
    }
    if (violation.site() != Violation.NONE) {
      fields.put(
          network.isDepot(violation.site()) ? "depot" : "customer", network.name(violation.site()));
    }
    if (violation.commodity() != Violation.NONE) {
      fields.put("commodity", network.commodity(violation.commodity()).name());
    }
    fields.put("message", violation.message());
    return fields;
  }

  @Override
  public List<String> summary() {
    NetworkCosts costs = verdict.costs();
    int routes = plan.routes().size();
    double load =
        IntStream.range(0, routes).mapToDouble(route -> verdict.load(route).doubleValue()).sum();
    return List.of(
        Figures.line("Total cost", Figures.money(costs.total())),
        Figures.line("  vehicles", Figures.money(costs.vehicles())),
        Figures.line("  stops", Figures.money(costs.stops())),
        Figures.line("  kilometres", Figures.money(costs.kilometres())),
        Figures.line("  excess, depots", Figures.money(costs.depotExcess())),
        Figures.line("  excess, customers", Figures.money(costs.customerExcess())),
        Figures.line("  shortage", Figures.money(costs.shortage())),
        Figures.line(
            "Driven",
            Figures.count(routes, "route")
                + " with "
                + Figures.count(
                    plan.routes().stream().mapToLong(route -> route.stops().size()).sum(), "stop")
                + (routes == 0
                    ? ""
                    : ", "
                        + Math.round(100 * load / routes / network.vehicleLength())
                        + "% full")));
  }

  @Override
  public List<String> routes() {
    List<String> lines = new ArrayList<>();
    for (NetworkRoute route : plan.routes()) {
      List<String> stops = new ArrayList<>();
      for (NetworkStop stop : route.stops()) {
        int arrival = verdict.arrivalDay(lines.size(), stops.size());
        stops.add(
            network.name(stop.customer())
                + (arrival == route.day() ? "" : " on day " + (arrival + 1L))
                + " ("
                + cargo(stop)
                + ")");
      }
      lines.add(
          "Day "
              + (route.day() + 1)
              + ", route "
              + (lines.size() + 1)
              + " from "
              + network.name(route.depot())
              + ": "
              + String.join(", ", stops));
    }
    return lines;
  }

  private String cargo(NetworkStop stop) {
    return stop.quantities().entrySet().stream()
        .map(cargo -> cargo.getValue() + " of " + network.commodity(cargo.getKey()).name())
        .collect(Collectors.joining(", "));
  }

  @Override
  public void write(Path path, double seconds) {
    if (ofFolder) {
      NetworkFolders.writePlan(path, network, plan);
    } else {
      NetworkPlanFiles.write(path, network, plan);
    }
  }
}
