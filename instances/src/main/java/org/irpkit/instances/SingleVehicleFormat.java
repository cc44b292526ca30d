package org.irpkit.instances;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.irpkit.instances.internal.JsonValue;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Limits;
import org.irpkit.model.Point;
import org.irpkit.model.Variant;

/** The JSON of Su et al.'s single-vehicle benchmark, whose values charge the initial stock. */
final class SingleVehicleFormat {
  private SingleVehicleFormat() {}

  static boolean recognises(JsonValue root) {
    return root.find("format").isEmpty()
        && (root.find("nodes").isPresent() || root.find("periodNum").isPresent());
  }

  static InstanceDraft read(TextFile file, JsonValue root) {
    root.allowOnly("periodNum", "depotNum", "vehicles", "nodes");
    InstanceDraft draft = new InstanceDraft(file);
    draft.variant = Variant.STANDARD.withInitialStockCharged(true);
    int days = (int) root.get("periodNum").whole(1, Limits.DAYS);
    draft.days = days;
    root.find("depotNum").ifPresent(depots -> depots.whole(1, 1));
    List<JsonValue> vehicles = root.get("vehicles").items();
    Set<Double> capacities =
        vehicles.stream()
            .map(vehicle -> vehicle.allowOnly("capacity").get("capacity").number())
            .collect(Collectors.toSet());
    if (capacities.size() != 1) {
      throw root.get("vehicles").error("must list one or more vehicles, all of the same capacity");
    }
    draft.vehicles = vehicles.size();
    draft.vehicleCapacity = capacities.iterator().next();
    for (JsonValue node : root.get("nodes").items()) {
      draft.add(site(node, draft.sites.isEmpty(), days));
    }
    return draft;
  }

  private static SiteDraft site(JsonValue node, boolean isSupplier, int days) {
    node.allowOnly("x", "y", "initQuantity", "capacity", "minLevel", "holdingCost", "demands");
    SiteDraft site = new SiteDraft(node.line());
    site.location = new Point(node.get("x").number(), node.get("y").number());
    site.initialLevel = node.get("initQuantity").number();
    site.maximumLevel = node.get("capacity").number();
    site.minimumLevel = node.get("minLevel").number();
    site.holdingCost = node.get("holdingCost").number();
    JsonValue demands = node.get("demands");
    site.perDay = demands.numbers();
    if (site.perDay.length != days) {
      throw demands.error("has " + site.perDay.length + " values for " + days + " days");
    }
    if (isSupplier) {
      if (Arrays.stream(site.perDay).anyMatch(demand -> demand > 0)) {
        throw demands.error("cannot be positive at the first node, which is the supplier");
      }
      site.perDay = Arrays.stream(site.perDay).map(Math::abs).toArray();
    }
    return site;
  }
}
