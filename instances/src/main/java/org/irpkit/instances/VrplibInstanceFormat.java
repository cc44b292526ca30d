package org.irpkit.instances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.irpkit.instances.VrplibText.Numbers;
import org.irpkit.instances.VrplibText.Section;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Limits;
import org.irpkit.model.Metric;
import org.irpkit.model.Point;
import org.irpkit.model.internal.Spelling;

/**
 * A VRPLIB routing instance, as one day on which each customer starts empty and needs its demand.
 * Neighbouring vehicles that are alike become one type, so vehicle k of the file stays vehicle k.
 */
final class VrplibInstanceFormat {
  private static final Pattern MARK =
      Pattern.compile("(?im)^[ \\t]*+(DIMENSION[ \\t]*+:|(NODE_COORD|DEMAND)_SECTION)");

  private static final Set<String> REMARKS =
      Set.of("NAME", "COMMENT", "BEST_KNOWN", "DISPLAY_DATA_TYPE", "NODE_COORD_TYPE");

  private static final Set<String> KNOWN =
      Set.of(
          "TYPE",
          "DIMENSION",
          "EDGE_WEIGHT_TYPE",
          "EDGE_WEIGHT_FORMAT",
          "EDGE_WEIGHT_SECTION",
          "NODE_COORD_SECTION",
          "DISPLAY_DATA_SECTION",
          "DEPOT_SECTION",
          "DEMAND_SECTION",
          "SERVICE_TIME",
          "SERVICE_TIME_SECTION",
          "TIME_WINDOW_SECTION",
          "DISTANCE",
          "VEHICLES",
          "CAPACITY",
          "CAPACITY_SECTION",
          "VEHICLES_FIXED_COST",
          "VEHICLES_FIXED_COST_SECTION",
          "VEHICLES_UNIT_DISTANCE_COST",
          "VEHICLES_UNIT_DISTANCE_COST_SECTION",
          "VEHICLES_MAX_DURATION",
          "VEHICLES_MAX_DURATION_SECTION",
          "VEHICLES_ALLOWED_CLIENTS_SECTION");

  /** The published solutions were found with each time rounded to thousandths. */
  private static final double TIME_TOLERANCE = 0.005;

  private final TextFile file;
  private final VrplibText text;
  private final InstanceDraft draft;
  private final Consumer<String> warnings;
  private final int nodes;
  private final int depot;

  private VrplibInstanceFormat(TextFile file, ReadOptions options) {
    this.file = file;
    warnings = options.warnings;
    text = new VrplibText(file, KNOWN, REMARKS);
    draft = new InstanceDraft(file);
    nodes =
        (int)
            text.key("DIMENSION")
                .orElseThrow(() -> file.error("the file lacks its DIMENSION"))
                .whole(0, "DIMENSION", 2, Limits.CUSTOMERS + 1);
    depot = depot();
  }

  static boolean recognises(TextFile file) {
    return MARK.matcher(file.head()).find();
  }

  static InstanceDraft read(TextFile file, ReadOptions options) {
    VrplibInstanceFormat reader = new VrplibInstanceFormat(file, options);
    reader.addSites();
    reader.addDistances(options.metric == null && options.distances == null);
    reader.addTimes();
    reader.addFleet(options);
    return reader.draft;
  }

  private int depot() {
    Optional<Section> section = text.section("DEPOT_SECTION");
    if (section.isEmpty()) {
      return 0;
    }
    double[] depots = Arrays.stream(section.get().allValues()).filter(node -> node != -1).toArray();
    if (depots.length != 1) {
      throw file.error(
          section.get().line(),
          "DEPOT_SECTION lists " + depots.length + " depots, and only one is supported");
    }
    return text.index(depots[0], "node", nodes, section.get().line());
  }

  private void addSites() {
    Section demands =
        text.section("DEMAND_SECTION")
            .orElseThrow(() -> file.error("the file lacks its DEMAND_SECTION"));
    for (Numbers row : text.numbered(demands, "node", nodes, 1)) {
      SiteDraft site = new SiteDraft(row.line());
      site.maximumLevel = amount(row, 1, "a demand");
      site.perDay = new double[] {site.maximumLevel};
      draft.add(site);
    }
    if (draft.sites.get(depot).maximumLevel != 0) {
      throw file.error(
          draft.sites.get(depot).line, "node " + (depot + 1) + " is the depot, but has a demand");
    }
    long idle = draft.sites.stream().filter(site -> site.maximumLevel == 0).count() - 1;
    if (idle > 0) {
      warnings.accept("a customer without demand needs no visit, and the file has " + idle);
    }
    draft.supplierIndex = depot;
    draft.unlimitedSupply = true;
    draft.days = 1;
  }

  private void addDistances(boolean metricMatters) {
    Optional<Section> places =
        text.section("NODE_COORD_SECTION").or(() -> text.section("DISPLAY_DATA_SECTION"));
    List<Numbers> rows = places.map(all -> text.numbered(all, "node", nodes, 2)).orElse(List.of());
    for (int node = 0; node < rows.size(); node++) {
      double[] values = rows.get(node).values();
      draft.sites.get(node).location = new Point(values[1], values[2]);
    }
    draft.metric = metricOfType();
    String kind = text.word("EDGE_WEIGHT_TYPE");
    if (kind.equals("EXPLICIT") || text.section("EDGE_WEIGHT_SECTION").isPresent()) {
      if (!kind.equals("EXPLICIT")) {
        throw file.error("an EDGE_WEIGHT_SECTION needs the EDGE_WEIGHT_TYPE EXPLICIT");
      }
      draft.distances =
          VrplibMatrix.read(
              file, text, nodes, node -> node == depot ? 0 : node < depot ? node + 1 : node);
    } else if (!Set.of("EUC_2D", "EXACT_2D", "").contains(kind)) {
      throw unsupported("EDGE_WEIGHT_TYPE", "EUC_2D, EXACT_2D and EXPLICIT");
    } else if (places.isEmpty()) {
      throw file.error("the file lacks its NODE_COORD_SECTION");
    } else if (kind.equals("EXACT_2D")) {
      draft.metric = Metric.EUCLIDEAN;
    } else if (metricMatters
        && draft.metric == Metric.ROUNDED_EUCLIDEAN
        && (text.word("TYPE").isEmpty()
            || rows.stream()
                .flatMapToDouble(row -> Arrays.stream(row.values()))
                .anyMatch(value -> value != Math.rint(value)))) {
      warnings.accept(
          "legs are rounded to whole numbers, as for the TYPE CVRP; --metric euclidean keeps them exact");
    }
  }

  /** The file does not say how legs are rounded. These are what the published costs assume. */
  private Metric metricOfType() {
    return switch (text.word("TYPE")) {
      case "CVRP", "ACVRP", "DCVRP", "" -> Metric.ROUNDED_EUCLIDEAN;
      case "VRPTW", "CVRPTW" -> Metric.TRUNCATED_EUCLIDEAN;
      case "HFVRP", "SDVRPTW" -> Metric.EUCLIDEAN;
      default -> throw unsupported("TYPE", "CVRP, ACVRP, DCVRP, VRPTW, HFVRP and SDVRPTW");
    };
  }

  private void addTimes() {
    double[] service = values("SERVICE_TIME", "node", nodes, 0);
    if (text.key("SERVICE_TIME").isPresent()) {
      service[depot] = 0;
    }
    for (int node = 0; node < nodes; node++) {
      draft.sites.get(node).rules.serviceTime = service[node];
    }
    List<Numbers> windows =
        text.section("TIME_WINDOW_SECTION")
            .map(section -> text.numbered(section, "node", nodes, 2))
            .orElse(List.of());
    for (int node = 0; node < windows.size(); node++) {
      SiteRules rules = draft.sites.get(node).rules;
      rules.opens = amount(windows.get(node), 1, "a time");
      rules.closes = windows.get(node).values()[2];
      if (rules.closes < rules.opens) {
        throw file.error(windows.get(node).line(), "the time window ends before it starts");
      }
      draft.timeTolerance = TIME_TOLERANCE;
    }
  }

  private void addFleet(ReadOptions options) {
    int vehicles = vehicles();
    double[] capacity = values("CAPACITY", "vehicle", vehicles, Double.NaN);
    if (Double.isNaN(capacity[0]) && options.vehicleCapacity == null) {
      throw file.error("the file gives no CAPACITY; pass --capacity");
    }
    double[] fixed = values("VEHICLES_FIXED_COST", "vehicle", vehicles, 0);
    double[] rate = values("VEHICLES_UNIT_DISTANCE_COST", "vehicle", vehicles, 1);
    double[] longest = values("VEHICLES_MAX_DURATION", "vehicle", vehicles, distanceLimit());
    List<BitSet> allowed = allowed(vehicles);
    List<BitSet> allowedByType = new ArrayList<>();
    for (int vehicle = 0; vehicle < vehicles; vehicle++) {
      if (vehicle == 0
          || differs(vehicle, capacity, fixed, rate, longest)
          || !allowed.get(vehicle).equals(allowed.get(vehicle - 1))) {
        VehicleDraft type = new VehicleDraft();
        type.name = "type " + (draft.vehicleTypes.size() + 1);
        type.capacity = capacity[vehicle];
        type.fixedCost = fixed[vehicle];
        type.distanceCost = rate[vehicle];
        type.maximumDuration = longest[vehicle];
        draft.vehicleTypes.add(type);
        allowedByType.add(allowed.get(vehicle));
      }
      draft.vehicleTypes.get(draft.vehicleTypes.size() - 1).vehicles++;
      draft.timeTolerance =
          Double.isFinite(longest[vehicle]) ? TIME_TOLERANCE : draft.timeTolerance;
    }
    admit(allowedByType);
    if (draft.vehicleTypes.size() == 1) {
      draft.vehicleTypes.get(0).name = "";
    }
  }

  /** Without {@code VEHICLES} or a row for each, there is one for every customer. */
  private int vehicles() {
    return text.key("VEHICLES")
        .map(row -> (int) row.whole(0, "VEHICLES", 1, Limits.VEHICLES))
        .or(() -> text.section("CAPACITY_SECTION").map(all -> Math.max(1, all.rows().size())))
        .orElse(nodes - 1);
  }

  /**
   * {@code DISTANCE} limits a route's length with its service times. Some files write 0 for none.
   */
  private double distanceLimit() {
    double limit = values("DISTANCE", "vehicle", 1, 0)[0];
    if (limit == 0) {
      return Double.POSITIVE_INFINITY;
    }
    if (text.section("TIME_WINDOW_SECTION").isPresent()
        || text.key("VEHICLES_MAX_DURATION").isPresent()
        || text.section("VEHICLES_MAX_DURATION_SECTION").isPresent()) {
      throw text.key("DISTANCE")
          .orElseThrow()
          .error("DISTANCE is not supported beside time windows or VEHICLES_MAX_DURATION");
    }
    return limit;
  }

  /** By vehicle, the nodes that it may visit. */
  private List<BitSet> allowed(int vehicles) {
    Optional<Section> section = text.section("VEHICLES_ALLOWED_CLIENTS_SECTION");
    if (section.isEmpty()) {
      BitSet all = new BitSet();
      all.set(0, nodes);
      return Collections.nCopies(vehicles, all);
    }
    List<BitSet> allowed = new ArrayList<>();
    for (Numbers row : text.numbered(section.get(), "vehicle", vehicles, -1)) {
      BitSet own = new BitSet();
      own.set(depot);
      Arrays.stream(row.values())
          .skip(1)
          .forEach(node -> own.set(text.index(node, "node", nodes, row.line())));
      allowed.add(own);
    }
    return allowed;
  }

  private void admit(List<BitSet> allowedByType) {
    if (allowedByType.size() > Limits.VEHICLE_TYPES) {
      throw file.error(
          "the vehicles make more than the limit of "
              + Limits.VEHICLE_TYPES
              + " types; list those that are alike together");
    }
    for (int index = 0; index < nodes; index++) {
      int node = index;
      List<String> names =
          IntStream.range(0, allowedByType.size())
              .filter(type -> allowedByType.get(type).get(node))
              .mapToObj(type -> draft.vehicleTypes.get(type).name)
              .toList();
      if (names.isEmpty()) {
        throw file.error(
            text.section("VEHICLES_ALLOWED_CLIENTS_SECTION").orElseThrow().line(),
            "no vehicle may visit node " + (node + 1));
      }
      draft.sites.get(node).rules.vehicleTypes =
          names.size() == allowedByType.size() ? List.of() : names;
    }
  }

  private static boolean differs(int vehicle, double[]... columns) {
    return Arrays.stream(columns)
        .anyMatch(column -> Double.compare(column[vehicle], column[vehicle - 1]) != 0);
  }

  /** A figure for each node or vehicle: from its section, or the same for all from its key. */
  private double[] values(String key, String kind, int count, double otherwise) {
    Optional<Section> section = text.section(key + "_SECTION");
    if (section.isPresent()) {
      return text.numbered(section.get(), kind, count, 1).stream()
          .mapToDouble(row -> amount(row, 1, key))
          .toArray();
    }
    double[] values = new double[count];
    Arrays.fill(
        values,
        text.key(key)
            .map(row -> amount(new Numbers(row.line(), new double[] {row.number(0, key)}), 0, key))
            .orElse(otherwise));
    return values;
  }

  private double amount(Numbers row, int column, String what) {
    double value = row.values()[column];
    if (value < 0) {
      throw file.error(
          row.line(), what + " cannot be negative, as " + Decimals.brief(value) + " is");
    }
    return value;
  }

  private InputException unsupported(String key, String supported) {
    TableRow row = text.key(key).orElseThrow();
    return row.error(
        "the %s %s is not supported; %s are"
            .formatted(key, Spelling.quote(row.text(0)), supported));
  }
}
