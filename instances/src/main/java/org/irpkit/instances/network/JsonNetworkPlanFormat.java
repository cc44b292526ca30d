package org.irpkit.instances.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.irpkit.instances.internal.Json;
import org.irpkit.instances.internal.JsonValue;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Limits;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkChecker;
import org.irpkit.model.network.NetworkLimits;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkRoute;
import org.irpkit.model.network.NetworkStop;
import org.irpkit.model.network.NetworkVerdict;

/** Our JSON for a network plan, in the user's names. Days count from 1. */
final class JsonNetworkPlanFormat {
  private static final String FORMAT = "irpkit-network-plan";
  private static final int VERSION = 1;

  private JsonNetworkPlanFormat() {}

  static NetworkPlan read(TextFile file, Network network) {
    JsonValue root =
        JsonValue.parse(file)
            .requireFormat(FORMAT, VERSION)
            .allowOnly("$schema", "format", "version", "routes");
    NetworkNames depots = NetworkNames.depots(network);
    NetworkNames customers = NetworkNames.customers(network);
    NetworkNames commodities = NetworkNames.commodities(network);
    List<NetworkRoute> routes = new ArrayList<>();
    for (JsonValue route : root.get("routes").items()) {
      route.allowOnly("day", "depot", "stops");
      List<NetworkStop> stops = new ArrayList<>();
      for (JsonValue stop : route.get("stops").items()) {
        // The arrival day follows from the route. It is written for the reader's sake.
        stop.allowOnly("customer", "arrival_day", "deliveries");
        stops.add(
            new NetworkStop(customers.find(stop.get("customer")), quantities(stop, commodities)));
      }
      routes.add(
          new NetworkRoute(
              (int) route.get("day").whole(1, Limits.DAYS + 1) - 1,
              depots.find(route.get("depot")),
              stops));
    }
    return new NetworkPlan(routes);
  }

  private static Map<Integer, Integer> quantities(JsonValue stop, NetworkNames commodities) {
    Map<Integer, Integer> quantities = new HashMap<>();
    for (JsonValue delivery : stop.get("deliveries").items()) {
      int commodity =
          commodities.find(delivery.allowOnly("commodity", "quantity").get("commodity"));
      int quantity =
          (int) delivery.get("quantity").whole(-NetworkLimits.QUANTITY, NetworkLimits.QUANTITY);
      if (quantities.put(commodity, quantity) != null) {
        throw delivery.error("has " + commodities.label(commodity) + " twice");
      }
    }
    return quantities;
  }

  static void write(Path path, Network network, NetworkPlan plan) {
    NetworkVerdict verdict = NetworkChecker.check(network, plan);
    List<Object> routes = new ArrayList<>();
    for (NetworkRoute route : plan.routes()) {
      List<Object> stops = new ArrayList<>();
      for (NetworkStop stop : route.stops()) {
        List<Object> deliveries = new ArrayList<>();
        stop.quantities()
            .forEach(
                (commodity, quantity) ->
                    deliveries.add(
                        Json.object(
                            "commodity",
                            network.commodity(commodity).name(),
                            "quantity",
                            quantity)));
        stops.add(
            Json.object(
                "customer",
                network.name(stop.customer()),
                "arrival_day",
                verdict.arrivalDay(routes.size(), stops.size()) + 1L,
                "deliveries",
                deliveries));
      }
      routes.add(
          Json.object(
              "day", route.day() + 1, "depot", network.name(route.depot()), "stops", stops));
    }
    Json.write(path, Json.object("format", FORMAT, "version", VERSION, "routes", routes));
  }
}
