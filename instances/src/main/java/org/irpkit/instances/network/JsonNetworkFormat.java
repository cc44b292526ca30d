package org.irpkit.instances.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.instances.internal.Json;
import org.irpkit.instances.internal.JsonValue;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Limits;
import org.irpkit.model.Point;
import org.irpkit.model.network.Commodity;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkLimits;
import org.irpkit.model.network.NetworkSite;
import org.irpkit.model.network.Stock;
import org.irpkit.model.network.Tariff;

/** Our JSON for a network, which holds everything that a network can express. */
final class JsonNetworkFormat {
  private static final String FORMAT = "irpkit-network";
  private static final int VERSION = 1;

  private JsonNetworkFormat() {}

  static Network read(TextFile file) {
    JsonValue root =
        JsonValue.parse(file)
            .requireFormat(FORMAT, VERSION)
            .allowOnly(
                "$schema",
                "format",
                "version",
                "days",
                "vehicle",
                "commodities",
                "depots",
                "customers",
                "distances",
                "durations");
    int days = (int) root.get("days").whole(1, Limits.DAYS);
    List<JsonValue> commodities = root.get("commodities").items();
    List<JsonValue> depots = root.get("depots").items();
    List<JsonValue> customers = root.get("customers").items();
    NetworkFiles.checkSize(days, depots.size(), customers.size(), commodities.size(), file::error);
    JsonValue vehicle =
        root.get("vehicle")
            .allowOnly(
                "length",
                "maximum_stops",
                "cost",
                "cost_per_stop",
                "cost_per_kilometre",
                "hours_per_day");
    Network.Builder builder =
        Network.builder()
            .days(days)
            .vehicle(
                length(vehicle), (int) vehicle.get("maximum_stops").whole(1, NetworkLimits.STOPS))
            .tariff(
                new Tariff(
                    price(vehicle, "cost"),
                    price(vehicle, "cost_per_stop"),
                    amount(vehicle.get("cost_per_kilometre"))));
    List<String> labels = new ArrayList<>();
    for (JsonValue commodity : commodities) {
      String name = commodity.allowOnly("name", "length").get("name").text();
      labels.add(name);
      builder.commodity(new Commodity(name, length(commodity)));
    }
    NetworkNames names = new NetworkNames("commodity", labels);
    depots.forEach(site -> builder.depot(site(site, true, days, names)));
    customers.forEach(site -> builder.customer(site(site, false, days, names)));
    int sites = depots.size() + customers.size();
    builder.distances(matrix(root.get("distances"), sites));
    if (root.find("durations").isPresent() || vehicle.find("hours_per_day").isPresent()) {
      builder.durations(matrix(root.get("durations"), sites), amount(vehicle.get("hours_per_day")));
    }
    return NetworkFiles.build(builder, file.path());
  }

  private static NetworkSite site(JsonValue site, boolean isDepot, int days, NetworkNames names) {
    site.allowOnly("name", "latitude", "longitude", "stocks");
    Map<Integer, Stock> stocks = new HashMap<>();
    for (JsonValue entry : site.get("stocks").items()) {
      if (isDepot) {
        entry.allowOnly("commodity", "initial", "release", "free_capacity", "excess_cost");
      } else {
        entry.allowOnly(
            "commodity", "initial", "demand", "free_capacity", "excess_cost", "shortage_cost");
      }
      Stock stock =
          Stock.daily(series(entry, isDepot ? "release" : "demand", days))
              .withInitial(entry.find("initial").map(JsonNetworkFormat::quantity).orElse(0))
              .withExcess(price(entry, "excess_cost"), series(entry, "free_capacity", days))
              .withShortageCost(isDepot ? 0 : amount(entry.get("shortage_cost")));
      int commodity = names.find(entry.get("commodity"));
      if (stocks.put(commodity, stock) != null) {
        throw entry.error("has " + names.label(commodity) + " twice");
      }
    }
    Optional<Point> location = Optional.empty();
    if (site.find("latitude").isPresent() || site.find("longitude").isPresent()) {
      location =
          Optional.of(new Point(site.get("longitude").number(), site.get("latitude").number()));
    }
    return new NetworkSite(site.get("name").text(), location, stocks);
  }

  private static int[] series(JsonValue parent, String key, int days) {
    JsonValue value = parent.find(key).orElse(null);
    if (value == null || !value.isList()) {
      return new int[] {value == null ? 0 : quantity(value)};
    }
    if (value.items().size() != days) {
      throw value.error("has " + value.items().size() + " values for " + days + " days");
    }
    return value.items().stream().mapToInt(JsonNetworkFormat::quantity).toArray();
  }

  private static double[][] matrix(JsonValue value, int sites) {
    if (value.items().size() != sites) {
      throw value.error("has " + value.items().size() + " rows for " + sites + " sites");
    }
    for (JsonValue row : value.items()) {
      if (row.items().size() != sites) {
        throw row.error("has a row of " + row.items().size() + " values for " + sites + " sites");
      }
    }
    return value.items().stream().map(JsonValue::numbers).toArray(double[][]::new);
  }

  private static int quantity(JsonValue value) {
    return (int) value.whole(0, NetworkLimits.QUANTITY);
  }

  private static double length(JsonValue parent) {
    JsonValue length = parent.get("length");
    return Cells.length(length.number(), length::error);
  }

  private static double price(JsonValue parent, String key) {
    return parent.find(key).map(JsonNetworkFormat::amount).orElse(0.0);
  }

  private static double amount(JsonValue value) {
    if (value.number() < 0 || value.number() > Limits.COST) {
      throw value.error(
          "must be from 0 to " + Limits.COST + ", not " + Decimals.brief(value.number()));
    }
    return value.number();
  }

  static String text(Network network) {
    Tariff tariff = network.tariff();
    Map<String, Object> vehicle =
        Json.object(
            "length",
            network.vehicleLength(),
            "maximum_stops",
            network.maximumStops(),
            "cost",
            tariff.perVehicle(),
            "cost_per_stop",
            tariff.perStop(),
            "cost_per_kilometre",
            tariff.perKilometre());
    Map<String, Object> root =
        Json.object(
            "format", FORMAT, "version", VERSION, "days", network.days(), "vehicle", vehicle);
    root.put(
        "commodities",
        IntStream.range(0, network.commodities())
            .mapToObj(network::commodity)
            .map(commodity -> Json.object("name", commodity.name(), "length", commodity.length()))
            .toList());
    root.put(
        "depots",
        IntStream.range(0, network.depots()).mapToObj(site -> tree(network, site)).toList());
    root.put(
        "customers",
        IntStream.range(network.depots(), network.sites())
            .mapToObj(site -> tree(network, site))
            .toList());
    root.put("distances", table(network, network::distance));
    if (network.hasDurations()) {
      vehicle.put("hours_per_day", network.hoursPerDay());
      root.put("durations", table(network, network::duration));
    }
    return Json.toText(root);
  }

  private static Map<String, Object> tree(Network network, int site) {
    Map<String, Object> tree = Json.object("name", network.name(site));
    network
        .site(site)
        .location()
        .ifPresent(
            point -> tree.putAll(Json.object("latitude", point.y(), "longitude", point.x())));
    List<Object> stocks = new ArrayList<>();
    network
        .site(site)
        .stocks()
        .forEach(
            (commodity, stock) -> {
              Map<String, Object> entry =
                  Json.object(
                      "commodity",
                      network.commodity(commodity).name(),
                      "initial",
                      stock.initial(),
                      network.isDepot(site) ? "release" : "demand",
                      compact(network, stock::flow),
                      "free_capacity",
                      compact(network, stock::freeCapacity),
                      "excess_cost",
                      stock.excessCost());
              if (network.isCustomer(site)) {
                entry.put("shortage_cost", stock.shortageCost());
              }
              stocks.add(entry);
            });
    tree.put("stocks", stocks);
    return tree;
  }

  private static Object compact(Network network, IntUnaryOperator series) {
    int[] values = IntStream.range(0, network.days()).map(series).toArray();
    return Arrays.stream(values).allMatch(value -> value == values[0]) ? values[0] : values;
  }

  static double[][] table(Network network, ToDoubleBiFunction<Integer, Integer> leg) {
    double[][] table = new double[network.sites()][network.sites()];
    for (int from = 0; from < table.length; from++) {
      for (int to = 0; to < table.length; to++) {
        table[from][to] = leg.applyAsDouble(from, to);
      }
    }
    return table;
  }
}
