package org.irpkit.instances.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Limits;
import org.irpkit.model.Point;
import org.irpkit.model.network.Commodity;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkLimits;
import org.irpkit.model.network.NetworkSite;
import org.irpkit.model.network.Stock;
import org.irpkit.model.network.Tariff;

/** Reads Renault keyed text. Below the header, lines may come in any order. */
final class RenaultFormat {
  /** The format's routes have up to four stops. */
  static final int STOPS = 4;

  private static final Pattern HEADER =
      Pattern.compile("(?im)^[\\h\"]*+J[\\h\",;|]++\\d[^\\s;|\"U]*+[\\h\",;|]*+U[\\h\",;|]");

  private final TextFile file;
  private final Network.Builder builder = Network.builder();
  private final int days;
  private final int depots;
  private final int size;
  private final Commodity[] commodities;
  private final NetworkSite[] sites;
  private final int[] vertexOf;
  private final BitSet seenCommodities = new BitSet();
  private final BitSet seenDepots = new BitSet();
  private final BitSet seenCustomers = new BitSet();
  private final BitSet seenVertices = new BitSet();
  private final BitSet seenArcs = new BitSet();
  private final double[][] distances;

  private RenaultFormat(TextFile file, KeyedLine header) {
    this.file = file;
    days = header.whole("J", "the number of days", 1, Limits.DAYS);
    depots = header.whole("U", "the number of depots", 1, NetworkLimits.SITES);
    int customers = header.whole("F", "the number of customers", 1, NetworkLimits.SITES);
    int kinds = header.whole("E", "the number of commodities", 1, NetworkLimits.COMMODITIES);
    NetworkFiles.checkSize(days, depots, customers, kinds, header::error);
    builder.days(days).vehicle(header.vehicleLength("L", "the truck's length"), STOPS);
    double perKilometre = header.amount("Gamma", "the cost per kilometre");
    double perTruck = header.amount("CCam", "the cost per truck");
    builder.tariff(new Tariff(perTruck, header.amount("CStop", "the cost per stop"), perKilometre));
    header.end();
    size = depots + customers;
    commodities = new Commodity[kinds];
    sites = new NetworkSite[size];
    vertexOf = new int[size];
    distances = new double[size][size];
  }

  static boolean recognises(TextFile file) {
    return HEADER.matcher(file.head()).find();
  }

  static Network read(TextFile file) {
    Table table = Table.words(file);
    TableRow header =
        table.top().stream()
            .filter(row -> new KeyedLine(row).isAt("J") && row.isNumber(1))
            .findFirst()
            .orElseThrow(
                () ->
                    file.error(
                        1, "this is no network: expected 'J days U depots F customers ...'"));
    RenaultFormat format = new RenaultFormat(file, new KeyedLine(header));
    table.rowsBelow(header).forEach(row -> format.readLine(new KeyedLine(row)));
    return format.finish();
  }

  private void readLine(KeyedLine line) {
    if (line.isAt("a")) {
      int from = line.index("a", "the arc's origin", size);
      double to = line.number("the arc's destination");
      if (to != Math.rint(to) || to < 0 || to >= size) {
        throw line.error("the arc's destination must be a vertex from 0 to " + (size - 1));
      }
      if (seenArcs.get(from * size + (int) to)) {
        throw line.error("the arc from " + from + " to " + (int) to + " is given twice");
      }
      seenArcs.set(from * size + (int) to);
      distances[from][(int) to] = line.amount("d", "the distance");
    } else if (line.isAt("e")) {
      int id = line.freshIndex("e", "commodity", commodities.length, seenCommodities);
      commodities[id] = new Commodity(Integer.toString(id), line.length("l", "the length"));
    } else if (line.isAt("u")) {
      readSite(line, line.freshIndex("u", "depot", depots, seenDepots), true);
    } else if (line.isAt("f")) {
      readSite(line, line.freshIndex("f", "customer", size - depots, seenCustomers), false);
    } else {
      throw line.error("a line must start with e, u, f or a");
    }
    line.end();
  }

  private void readSite(KeyedLine line, int id, boolean isDepot) {
    int site = isDepot ? id : depots + id;
    int kinds = commodities.length;
    vertexOf[site] = line.freshIndex("v", "vertex", size, seenVertices);
    line.key("coor");
    double latitude = line.number("the latitude");
    Point location = new Point(line.number("the longitude"), latitude);
    line.key("ce");
    double[] excess = new double[kinds];
    double[] shortage = new double[kinds];
    int[] initial = new int[kinds];
    BitSet seen = new BitSet();
    for (int count = 0; count < kinds; count++) {
      int commodity = line.freshIndex("e", "commodity", kinds, seen);
      excess[commodity] = line.amount("cr", "the excess cost");
      shortage[commodity] = isDepot ? 0 : line.amount("cexc", "the shortage cost");
      initial[commodity] = line.quantity("b", "the initial stock");
    }
    line.key(isDepot ? "lib" : "dem");
    int[][] flow = new int[kinds][days];
    int[][] free = new int[kinds][days];
    BitSet seenDays = new BitSet();
    for (int dayCount = 0; dayCount < days; dayCount++) {
      int day = line.freshIndex("j", "day", days, seenDays);
      seen.clear();
      for (int count = 0; count < kinds; count++) {
        int commodity = line.freshIndex("e", "commodity", kinds, seen);
        flow[commodity][day] = line.quantity("b", isDepot ? "the release" : "the demand");
        free[commodity][day] = line.quantity("r", "the free capacity");
      }
    }
    Map<Integer, Stock> stocks = new HashMap<>();
    for (int commodity = 0; commodity < kinds; commodity++) {
      stocks.put(
          commodity,
          Stock.daily(flow[commodity])
              .withInitial(initial[commodity])
              .withExcess(excess[commodity], free[commodity])
              .withShortageCost(shortage[commodity]));
    }
    sites[site] = new NetworkSite(Integer.toString(id), Optional.of(location), stocks);
  }

  private Network finish() {
    requireAll("commodity", seenCommodities, commodities.length);
    requireAll("depot", seenDepots, depots);
    requireAll("customer", seenCustomers, size - depots);
    double[][] bySite = new double[size][];
    for (int from = 0; from < size; from++) {
      int origin = vertexOf[from];
      for (int vertex = 0; vertex < size; vertex++) {
        if (vertex != origin && !seenArcs.get(origin * size + vertex)) {
          throw file.error(
              "the arc from vertex " + origin + " to vertex " + vertex + " is missing");
        }
      }
      bySite[from] =
          Arrays.stream(vertexOf).mapToDouble(vertex -> distances[origin][vertex]).toArray();
    }
    Arrays.stream(commodities).forEach(builder::commodity);
    Arrays.stream(sites, 0, depots).forEach(builder::depot);
    Arrays.stream(sites, depots, size).forEach(builder::customer);
    return NetworkFiles.build(builder.distances(bySite), file.path());
  }

  private void requireAll(String what, BitSet seen, int count) {
    if (seen.nextClearBit(0) < count) {
      throw file.error("the line of " + what + " " + seen.nextClearBit(0) + " is missing");
    }
  }
}
