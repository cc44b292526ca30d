package org.irpkit.instances.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.instances.internal.FileLimits;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Limits;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkLimits;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkRoute;
import org.irpkit.model.network.NetworkStop;

/** The Renault plan format. A line with several trucks stands for so many identical routes. */
final class RenaultPlanFormat {
  private static final Pattern HEADER = Pattern.compile("(?im)^[\\h\"]*+R[\\h\",;|]++\\d");

  private RenaultPlanFormat() {}

  static boolean recognises(TextFile file) {
    return HEADER.matcher(file.head()).find();
  }

  static NetworkPlan read(TextFile file, Network network) {
    Table table = Table.words(file);
    TableRow top = top(table);
    int stated = count(top);
    List<NetworkRoute> routes = new ArrayList<>();
    int lines = 0;
    long entries = 0;
    for (TableRow row : table.rowsBelow(top)) {
      KeyedLine line = new KeyedLine(row);
      line.whole("r", "the route's number", 0, Integer.MAX_VALUE);
      int day = line.whole("j", "the day", 0, Limits.DAYS);
      int trucks = line.whole("x", "the number of trucks", 0, NetworkLimits.ROUTES);
      int depot = line.index("u", "the depot", network.depots());
      List<NetworkStop> stops = new ArrayList<>();
      for (int left = line.whole("F", "the number of stops", 0, NetworkLimits.SITES);
          left > 0;
          left--) {
        stops.add(readStop(line, network));
      }
      line.end();
      entries += trucks * (1L + stops.size());
      if (entries > FileLimits.PLAN_ENTRIES) {
        throw line.error("the plan has more than " + FileLimits.PLAN_ENTRIES + " routes and stops");
      }
      routes.addAll(Collections.nCopies(trucks, new NetworkRoute(day, depot, stops)));
      lines++;
    }
    if (lines != stated) {
      throw top.error("the file states " + stated + " routes, but has " + lines);
    }
    return new NetworkPlan(routes);
  }

  private static NetworkStop readStop(KeyedLine line, Network network) {
    int customer = network.depots() + line.index("f", "the customer", network.customers());
    return new NetworkStop(customer, quantities(line, "e", network));
  }

  /** The line that counts the routes. */
  static TableRow top(Table table) {
    return table.top().stream()
        .filter(row -> new KeyedLine(row).isAt("R") && row.isNumber(1))
        .findFirst()
        .orElseThrow(() -> table.file().error(1, "expected 'R' and the number of routes"));
  }

  static int count(TableRow top) {
    KeyedLine header = new KeyedLine(top);
    int stated = header.whole("R", "the number of routes", 0, NetworkLimits.ROUTES);
    header.end();
    return stated;
  }

  /** A stop's cargo, in which a key stands before each commodity's number. */
  static Map<Integer, Integer> quantities(KeyedLine line, String key, Network network) {
    Map<Integer, Integer> quantities = new HashMap<>();
    BitSet seen = new BitSet();
    while (line.isAt(key)) {
      quantities.put(
          line.freshIndex(key, "commodity", network.commodities(), seen),
          line.whole("q", "the quantity", -NetworkLimits.QUANTITY, NetworkLimits.QUANTITY));
    }
    return quantities;
  }

  static void write(Path path, Network network, NetworkPlan plan) {
    StringBuilder out = new StringBuilder("R " + plan.routes().size());
    int index = 0;
    for (NetworkRoute route : plan.routes()) {
      RenaultWriter.append(
          out.append('\n'),
          "r",
          index++,
          "j",
          route.day(),
          "x",
          1,
          "u",
          route.depot(),
          "F",
          route.stops().size());
      for (NetworkStop stop : route.stops()) {
        RenaultWriter.append(out, "f", stop.customer() - network.depots());
        for (int commodity = 0; commodity < network.commodities(); commodity++) {
          RenaultWriter.append(out, "e", commodity, "q", stop.quantity(commodity));
        }
      }
    }
    AtomicFile.write(path, out.append('\n').toString());
  }
}
