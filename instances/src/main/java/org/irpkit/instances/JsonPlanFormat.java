package org.irpkit.instances;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.irpkit.instances.StatedPlan.Part;
import org.irpkit.instances.internal.Json;
import org.irpkit.instances.internal.JsonValue;
import org.irpkit.instances.internal.Names;
import org.irpkit.instances.internal.PlanJson;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Checker;
import org.irpkit.model.Instance;
import org.irpkit.model.Limits;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.Timetable;
import org.irpkit.model.Verdict;
import org.irpkit.model.internal.Minutes;

/**
 * Our own plan format, in the user's names and units. Version 2 adds vehicle types, arrival times
 * and the parts of the routing cost, and is written only where there are any.
 */
final class JsonPlanFormat {
  private static final String FORMAT = "irpkit-plan";
  private static final int VERSION = 2;

  private JsonPlanFormat() {}

  static StatedPlan read(TextFile file, Instance instance) {
    JsonValue root =
        JsonValue.parse(file)
            .requireFormat(FORMAT, VERSION)
            .allowOnly("$schema", "format", "version", "rules", "costs", "shortages", "days");
    Names names = Names.of(instance);
    PlanQuantities quantities = new PlanQuantities(instance);
    List<List<Route>> days = new ArrayList<>();
    for (JsonValue day : root.get("days").items()) {
      if (days.size() == Limits.DAYS) {
        throw day.error("has more than the limit of " + Limits.DAYS + " days");
      }
      day.allowOnly("day", "routes")
          .find("day")
          .ifPresent(
              number -> {
                if (number.number() != days.size() + 1) {
                  throw number.error(
                      "must be " + (days.size() + 1) + ": every day is listed, in order");
                }
              });
      List<Route> routes = new ArrayList<>();
      for (JsonValue route : day.get("routes").items()) {
        routes.add(
            new Route(
                route.items().stream().map(stop -> stop(file, stop, names, quantities)).toList(),
                vehicleType(file, route, instance)));
      }
      days.add(routes);
    }
    return quantities.stated(
        new Plan(days), root.find("costs").map(JsonPlanFormat::claims).orElse(Map.of()));
  }

  /** One stop's word is enough, and no two may differ. */
  private static int vehicleType(TextFile file, JsonValue route, Instance instance) {
    List<String> names =
        route.items().stream()
            .flatMap(stop -> stop.find("vehicle_type").stream())
            .map(JsonValue::text)
            .toList();
    return route.items().isEmpty()
        ? 0
        : PlanFiles.vehicleType(names, instance, cause -> file.error(route.line(), cause));
  }

  private static Stop stop(TextFile file, JsonValue stop, Names names, PlanQuantities quantities) {
    stop.allowOnly("customer", "quantity", "vehicle_type", "arrival");
    Function<String, InputException> error = cause -> file.error(stop.line(), cause);
    int customer = names.customer(stop.get("customer").text(), error);
    return stop.find("quantity")
        .map(quantity -> quantities.stop(customer, quantity.number(), error))
        .orElseGet(() -> quantities.bareStop(customer, error));
  }

  private static Map<Part, Double> claims(JsonValue costs) {
    costs.allowOnly(
        "objective",
        "routing",
        "routing_fixed",
        "routing_visits",
        "customer_holding",
        "supplier_holding",
        "shortage",
        "total",
        "delivered");
    Map<Part, Double> claims = new HashMap<>();
    for (Part part : Part.values()) {
      costs.find(part.name()).ifPresent(value -> claims.put(part, value.number()));
    }
    return claims;
  }

  static void write(Path path, Instance instance, Plan plan) {
    Verdict verdict = Checker.check(instance, plan);
    List<Object> days = new ArrayList<>();
    for (List<Route> routes : plan.routesByDay()) {
      days.add(
          Json.object(
              "day",
              days.size() + 1,
              "routes",
              routes.stream().map(route -> toJson(instance, route)).toList()));
    }
    Json.write(
        path,
        Json.object(
            "format",
            FORMAT,
            "version",
            instance.hasVehicleTypes()
                    || instance.hasTimes()
                    || PlanJson.splitsRouting(verdict.costs())
                ? VERSION
                : 1,
            "rules",
            PlanJson.rules(instance.variant()),
            "costs",
            PlanJson.costs(verdict.costs()),
            "shortages",
            PlanJson.shortages(instance, verdict),
            "days",
            days));
  }

  private static List<Map<String, Object>> toJson(Instance instance, Route route) {
    List<Map<String, Object>> stops = new ArrayList<>();
    Timetable times = instance.hasTimes() ? Timetable.of(instance, route) : null;
    for (Stop stop : route.stops()) {
      Map<String, Object> fields =
          Json.object(
              "customer",
              instance.name(stop.customer()),
              "quantity",
              instance.inUserUnits(stop.quantity()));
      if (instance.hasVehicleTypes()) {
        fields.put("vehicle_type", instance.vehicleTypes().get(route.vehicleType()).name());
      }
      if (times != null) {
        fields.put("arrival", Minutes.rounded(times.arrival(stops.size())));
      }
      stops.add(fields);
    }
    return stops;
  }
}
