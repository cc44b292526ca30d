package org.irpkit.instances.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.instances.internal.FileLimits;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Limits;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkChecker;
import org.irpkit.model.network.NetworkLimits;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkRoute;
import org.irpkit.model.network.NetworkStop;
import org.irpkit.model.network.NetworkVerdict;

/** Bouvier et al.'s plans: a line for each vehicle, in which every stop states its arrival day. */
final class BouvierPlanFormat {
  private static final Pattern ROUTE =
      Pattern.compile("(?im)^[\\h\"]*+r[\\h\",;|]++[\\d.]++[\\h\",;|]++t[\\h\",;|]");

  /** What a line says of a stop's arrival. */
  private record Arrival(int line, int route, int stop, int day) {}

  private BouvierPlanFormat() {}

  /** A plan without routes is the same in the Renault format. */
  static boolean recognises(TextFile file) {
    return RenaultPlanFormat.recognises(file) && ROUTE.matcher(file.head()).find();
  }

  static NetworkPlan read(TextFile file, Network network) {
    Table table = Table.words(file);
    TableRow top = RenaultPlanFormat.top(table);
    int stated = RenaultPlanFormat.count(top);
    List<NetworkRoute> routes = new ArrayList<>();
    List<Arrival> arrivals = new ArrayList<>();
    for (TableRow row : table.rowsBelow(top)) {
      KeyedLine line = new KeyedLine(row);
      line.whole("r", "the route's number", 0, Integer.MAX_VALUE);
      int day = line.whole("t", "the day", 0, Limits.DAYS);
      int depot = line.index("d", "the depot", network.depots());
      int count = line.whole("C", "the number of stops", 0, NetworkLimits.SITES);
      List<NetworkStop> stops = new ArrayList<>();
      while (stops.size() < count) {
        int customer = network.depots() + line.index("c", "the customer", network.customers());
        int arrival = line.whole("t", "the arrival day", 0, Integer.MAX_VALUE);
        arrivals.add(new Arrival(row.line(), routes.size(), stops.size(), arrival));
        stops.add(new NetworkStop(customer, RenaultPlanFormat.quantities(line, "m", network)));
      }
      line.end();
      routes.add(new NetworkRoute(day, depot, stops));
      if (routes.size() + arrivals.size() > FileLimits.PLAN_ENTRIES) {
        throw line.error("the plan has more than " + FileLimits.PLAN_ENTRIES + " routes and stops");
      }
    }
    if (routes.size() != stated) {
      throw top.error("the file states " + stated + " routes, but has " + routes.size());
    }
    NetworkPlan plan = new NetworkPlan(routes);
    requireArrivals(file, NetworkChecker.check(network, plan), arrivals);
    return plan;
  }

  /** Our plans do not hold arrival days, so another day would be dropped without a word. */
  private static void requireArrivals(TextFile file, NetworkVerdict verdict, List<Arrival> stated) {
    for (Arrival arrival : stated) {
      int day = verdict.arrivalDay(arrival.route(), arrival.stop());
      if (day >= 0 && day != arrival.day()) {
        throw file.error(
            arrival.line(),
            "stop "
                + (arrival.stop() + 1)
                + " states the arrival day "
                + arrival.day()
                + ", but the network's durations give "
                + day);
      }
    }
  }

  /** Their reader parts words at single spaces, and takes the quantities by their position. */
  static void write(Path path, Network network, NetworkPlan plan) {
    NetworkVerdict verdict = NetworkChecker.check(network, plan);
    StringBuilder out = new StringBuilder("R " + plan.routes().size());
    for (int index = 0; index < plan.routes().size(); index++) {
      NetworkRoute route = plan.routes().get(index);
      RenaultWriter.append(
          out.append('\n'),
          "r",
          index,
          "t",
          route.day(),
          "d",
          route.depot(),
          "C",
          route.stops().size());
      for (int position = 0; position < route.stops().size(); position++) {
        NetworkStop stop = route.stops().get(position);
        int arrival = Math.max(route.day(), verdict.arrivalDay(index, position));
        RenaultWriter.append(out, "c", stop.customer() - network.depots(), "t", arrival);
        for (int commodity = 0; commodity < network.commodities(); commodity++) {
          RenaultWriter.append(out, "m", commodity, "q", stop.quantity(commodity));
        }
      }
    }
    AtomicFile.write(path, out.append('\n').toString());
  }
}
