package org.irpkit.instances;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.instances.internal.Json;
import org.irpkit.instances.internal.JsonValue;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Limits;
import org.irpkit.model.Metric;
import org.irpkit.model.VehicleType;
import org.irpkit.model.internal.Minutes;
import org.irpkit.model.internal.Spelling;

/**
 * The keys that version 2 of our instance format adds: vehicle types, times and rules on visits.
 */
final class JsonRules {
  private JsonRules() {}

  /** Whether version 1 could not hold the instance. */
  static boolean areNeeded(Instance instance) {
    return instance.hasVehicleTypes()
        || instance.hasTimes()
        || instance.metric() == Metric.TRUNCATED_EUCLIDEAN
        || instance.timeTolerance() != Instance.TIME_TOLERANCE
        || !Feature.beyond(Feature.variantsAnd(Feature.LOCKED_ROUTES), instance).isEmpty();
  }

  /** One type as an object, or a list of them. A type in a list goes by its number by default. */
  static void readFleet(JsonValue fleet, InstanceDraft draft) {
    List<JsonValue> nodes = fleet.isList() ? fleet.items() : List.of(fleet);
    if (nodes.isEmpty() || nodes.size() > Limits.VEHICLE_TYPES) {
      throw fleet.error("must list from 1 to " + Limits.VEHICLE_TYPES + " vehicle types");
    }
    Set<String> names = new HashSet<>();
    for (JsonValue node : nodes) {
      node.allowOnly(
          "name", "vehicles", "capacity", "fixed_cost", "distance_cost", "maximum_duration");
      VehicleDraft type = new VehicleDraft();
      type.name =
          node.find("name")
              .map(name -> name.text().strip())
              .filter(name -> !name.isEmpty())
              .orElse(nodes.size() > 1 ? Integer.toString(names.size() + 1) : "");
      if (!names.add(type.name)) {
        throw node.error("has two vehicle types named " + Spelling.quote(type.name));
      }
      type.vehicles = (int) node.get("vehicles").whole(1, Limits.VEHICLES);
      type.capacity = positive(node.get("capacity"));
      node.find("fixed_cost").ifPresent(value -> type.fixedCost = amount(value));
      node.find("distance_cost").ifPresent(value -> type.distanceCost = amount(value));
      node.find("maximum_duration").ifPresent(value -> type.maximumDuration = minutes(value));
      draft.vehicleTypes.add(type);
    }
  }

  /** All but the matrix of durations. */
  static void readTimes(JsonValue root, InstanceDraft draft) {
    if (root.find("speed").isPresent() && root.find("durations").isPresent()) {
      throw root.get("speed").error("cannot go with 'durations'; give one of them");
    }
    root.find("speed").ifPresent(value -> draft.speed = positive(value));
    root.find("time_tolerance").ifPresent(value -> draft.timeTolerance = amount(value));
    root.find("first_day")
        .ifPresent(
            value ->
                draft.firstDay =
                    SiteRules.weekday(value.text())
                        .orElseThrow(
                            () ->
                                value.error(
                                    "must be a weekday such as Monday, not "
                                        + Spelling.quote(value.text()))));
  }

  static void readSite(JsonValue node, SiteRules rules, int days) {
    node.find("service_time").ifPresent(value -> rules.serviceTime = minutes(value));
    node.find("opens").ifPresent(value -> rules.opens = minutes(value));
    node.find("closes").ifPresent(value -> rules.closes = minutes(value));
    node.find("minimum_delivery").ifPresent(value -> rules.minimumDelivery = amount(value));
    node.find("visit_cost").ifPresent(value -> rules.visitCost = amount(value));
    node.find("closed_days").ifPresent(value -> readClosedDays(value, rules, days));
    node.find("vehicle_types")
        .ifPresent(
            value -> {
              rules.vehicleTypes =
                  oneOrMore(value).stream().map(name -> name.text().strip()).toList();
              if (rules.vehicleTypes.isEmpty()) {
                throw value.error("is empty; leave it out to admit every type");
              }
            });
  }

  private static void readClosedDays(JsonValue value, SiteRules rules, int days) {
    try {
      oneOrMore(value).forEach(day -> rules.close(day.text()));
    } catch (IllegalArgumentException e) {
      throw value.error(String.valueOf(e.getMessage()));
    }
    if (rules.closedDays.length() > days) {
      throw value.error(
          "has day " + rules.closedDays.length() + ", but there are " + days + " days");
    }
  }

  private static List<JsonValue> oneOrMore(JsonValue value) {
    return value.isList() ? value.items() : List.of(value);
  }

  private static double minutes(JsonValue value) {
    if (value.isText() && value.text().contains(":")) {
      return Minutes.ofClock(value.text())
          .orElseThrow(
              () ->
                  value.error(
                      "must be minutes or a time such as 07:30, not "
                          + Spelling.quote(value.text())));
    }
    return amount(value);
  }

  private static double positive(JsonValue value) {
    if (value.number() <= 0) {
      throw value.error("must be above 0");
    }
    return value.number();
  }

  private static double amount(JsonValue value) {
    if (value.number() < 0 || value.number() > Limits.COST) {
      throw value.error(
          "must be between 0 and " + Limits.COST + ", not " + Decimals.brief(value.number()));
    }
    return value.number();
  }

  /** A list where the types have names, and else one object. */
  static Object fleet(Instance instance) {
    List<Map<String, Object>> types =
        instance.vehicleTypes().stream().map(type -> fields(instance, type)).toList();
    return instance.hasVehicleTypes() ? types : types.get(0);
  }

  /** The values that a type has, under the names that JSON and fleet tables share. */
  static Map<String, Object> fields(Instance instance, VehicleType type) {
    Map<String, Object> fields =
        type.name().isEmpty() ? Json.object() : Json.object("name", type.name());
    fields.put("vehicles", type.vehicles());
    fields.put("capacity", instance.inUserUnits(type.capacity()));
    if (type.fixedCost() != 0) {
      fields.put("fixed_cost", type.fixedCost());
    }
    if (type.distanceCost() != 1) {
      fields.put("distance_cost", type.distanceCost());
    }
    if (Double.isFinite(type.maximumDuration())) {
      fields.put("maximum_duration", type.maximumDuration());
    }
    return fields;
  }
}
