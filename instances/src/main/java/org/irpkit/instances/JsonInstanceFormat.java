package org.irpkit.instances;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.irpkit.instances.internal.FileLimits;
import org.irpkit.instances.internal.Json;
import org.irpkit.instances.internal.JsonValue;
import org.irpkit.instances.internal.PlanJson;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Instance;
import org.irpkit.model.Limits;
import org.irpkit.model.Metric;
import org.irpkit.model.Objective;
import org.irpkit.model.Point;
import org.irpkit.model.Policy;
import org.irpkit.model.Shortage;
import org.irpkit.model.Variant;

/**
 * Our own instance format, which holds all of an {@link Instance} but its locks. An instance
 * without {@link JsonRules} is written as version 1.
 */
final class JsonInstanceFormat {
  private static final String FORMAT = "irpkit-instance";
  private static final int VERSION = 2;

  private JsonInstanceFormat() {}

  static InstanceDraft read(TextFile file, JsonValue root) {
    root.requireFormat(FORMAT, VERSION)
        .allowOnly(
            "$schema",
            "format",
            "version",
            "days",
            "fleet",
            "quantity_decimals",
            "metric",
            "rules",
            "supplier",
            "customers",
            "distances",
            "speed",
            "durations",
            "time_tolerance",
            "first_day");
    InstanceDraft draft = new InstanceDraft(file);
    draft.days = (int) root.get("days").whole(1, Limits.DAYS);
    JsonRules.readFleet(root.get("fleet"), draft);
    JsonRules.readTimes(root, draft);
    root.find("quantity_decimals")
        .ifPresent(
            value -> draft.quantityDecimals = (int) value.whole(0, Limits.QUANTITY_DECIMALS));
    root.find("rules").ifPresent(rules -> draft.variant = readRules(rules));
    List<JsonValue> nodes = new ArrayList<>(List.of(root.get("supplier")));
    draft.add(supplier(nodes.get(0), draft.days));
    for (JsonValue node : root.get("customers").items()) {
      draft.add(customer(node, draft.days));
      nodes.add(node);
    }
    draft.metric = metric(root, nodes);
    root.find("distances").ifPresent(rows -> draft.distances = distances(rows, nodes.size()));
    root.find("durations").ifPresent(rows -> draft.durations = distances(rows, nodes.size()));
    return draft;
  }

  private static Variant readRules(JsonValue rules) {
    rules.allowOnly("objective", "shortage", "shortage_factor", "policy", "charge_initial_stock");
    try {
      return new Variant(
          rules
              .find("objective")
              .map(value -> value.choice(Objective.class))
              .orElse(Objective.COST),
          rules
              .find("shortage")
              .map(value -> value.choice(Shortage.class))
              .orElse(Shortage.FORBIDDEN),
          optional(rules, "shortage_factor"),
          rules
              .find("policy")
              .map(value -> value.choice(Policy.class))
              .orElse(Policy.MAXIMUM_LEVEL),
          rules.find("charge_initial_stock").map(JsonValue::bool).orElse(false));
    } catch (IllegalArgumentException e) {
      throw rules.error("are wrong: " + e.getMessage());
    }
  }

  private static SiteDraft supplier(JsonValue node, int days) {
    node.allowOnly(
        "name",
        "x",
        "y",
        "latitude",
        "longitude",
        "initial_level",
        "production",
        "holding_cost",
        "maximum_level",
        "opens",
        "closes",
        "closed_days");
    SiteDraft site = site(node, "production", days);
    site.rules.ceiling = node.find("maximum_level").map(JsonValue::number).orElse(null);
    return site;
  }

  private static SiteDraft customer(JsonValue node, int days) {
    node.allowOnly(
        "name",
        "x",
        "y",
        "latitude",
        "longitude",
        "initial_level",
        "minimum_level",
        "maximum_level",
        "ending_level",
        "demand",
        "holding_cost",
        "shortage_cost",
        "service_time",
        "opens",
        "closes",
        "closed_days",
        "minimum_delivery",
        "visit_cost",
        "vehicle_types");
    SiteDraft site = site(node, "demand", days);
    site.maximumLevel = node.get("maximum_level").number();
    site.minimumLevel = optional(node, "minimum_level");
    site.endingLevel = node.find("ending_level").map(JsonValue::number).orElse(null);
    site.shortageCost = node.find("shortage_cost").map(JsonValue::number).orElse(null);
    return site;
  }

  private static SiteDraft site(JsonValue node, String flowKey, int days) {
    SiteDraft site = new SiteDraft(node.line());
    site.name =
        node.find("name")
            .map(name -> name.text().strip())
            .filter(name -> !name.isEmpty())
            .orElse(null);
    if (isOnEarth(node) && isOnPlane(node)) {
      throw node.error("has both x and y, and latitude and longitude");
    } else if (isOnEarth(node)) {
      site.location = new Point(node.get("longitude").number(), node.get("latitude").number());
    } else if (isOnPlane(node)) {
      site.location = new Point(node.get("x").number(), node.get("y").number());
    }
    site.initialLevel = optional(node, "initial_level");
    site.holdingCost = optional(node, "holding_cost");
    JsonRules.readSite(node, site.rules, days);
    JsonValue flow = node.get(flowKey);
    site.perDay = flow.isList() ? flow.numbers() : new double[] {flow.number()};
    if (flow.isList() && site.perDay.length != days) {
      throw flow.error("has " + site.perDay.length + " values for " + days + " days");
    }
    return site;
  }

  private static Metric metric(JsonValue root, List<JsonValue> nodes) {
    boolean onEarth = nodes.stream().anyMatch(JsonInstanceFormat::isOnEarth);
    Metric metric =
        root.find("metric")
            .map(value -> value.choice(Metric.class))
            .orElse(onEarth ? Metric.GREAT_CIRCLE : Metric.EUCLIDEAN);
    for (JsonValue node : nodes) {
      if (metric == Metric.GREAT_CIRCLE ? isOnPlane(node) : isOnEarth(node)) {
        throw node.error(
            "has the wrong kind of coordinates: the great-circle metric takes latitude and longitude, and the others x and y");
      }
    }
    return metric;
  }

  private static double[][] distances(JsonValue rows, int sites) {
    if (sites > FileLimits.MATRIX_SITES) {
      throw rows.error("may have at most " + FileLimits.MATRIX_SITES + " sites; use coordinates");
    }
    if (rows.items().size() != sites) {
      throw rows.error("has " + rows.items().size() + " rows for " + sites + " sites");
    }
    for (JsonValue row : rows.items()) {
      if (row.items().size() != sites) {
        throw row.error("has a row of " + row.items().size() + " values for " + sites + " sites");
      }
    }
    return rows.items().stream().map(JsonInstanceFormat::legs).toArray(double[][]::new);
  }

  /** A null is a closed road. */
  private static double[] legs(JsonValue row) {
    return row.items().stream()
        .mapToDouble(leg -> leg.isNull() ? Double.POSITIVE_INFINITY : leg.number())
        .toArray();
  }

  private static boolean isOnEarth(JsonValue node) {
    return node.find("latitude").isPresent() || node.find("longitude").isPresent();
  }

  private static boolean isOnPlane(JsonValue node) {
    return node.find("x").isPresent() || node.find("y").isPresent();
  }

  private static double optional(JsonValue node, String key) {
    return node.find(key).map(JsonValue::number).orElse(0.0);
  }

  static void write(Path path, Instance instance) {
    List<Map<String, Object>> sites = SiteValues.all(instance).map(SiteValues::fields).toList();
    Map<String, Object> root =
        Json.object(
            "format",
            FORMAT,
            "version",
            JsonRules.areNeeded(instance) ? VERSION : 1,
            "days",
            instance.days(),
            "fleet",
            JsonRules.fleet(instance),
            "quantity_decimals",
            instance.quantityDecimals(),
            "metric",
            instance.metric(),
            "rules",
            PlanJson.rules(instance.variant()),
            "supplier",
            sites.get(0),
            "customers",
            sites.subList(1, sites.size()));
    instance.speed().ifPresent(speed -> root.put("speed", speed));
    if (instance.timeTolerance() != Instance.TIME_TOLERANCE) {
      root.put("time_tolerance", instance.timeTolerance());
    }
    if (instance.hasDistanceMatrix()) {
      root.put("distances", matrix(instance, instance::distance));
    }
    if (instance.hasDurationMatrix()) {
      root.put("durations", matrix(instance, instance::travelTime));
    }
    FileLimits.writeReadable(path, Json.toText(root));
  }

  private static List<double[]> matrix(
      Instance instance, ToDoubleBiFunction<Integer, Integer> leg) {
    int sites = instance.customers() + 1;
    return IntStream.range(0, sites)
        .mapToObj(
            from ->
                IntStream.range(0, sites)
                    .mapToDouble(
                        to ->
                            instance.isRoadClosed(from, to)
                                ? Double.POSITIVE_INFINITY
                                : leg.applyAsDouble(from, to))
                    .toArray())
        .toList();
  }
}
