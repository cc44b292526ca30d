package org.irpkit.instances.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.instances.internal.CsvOutput;
import org.irpkit.instances.internal.FileLimits;
import org.irpkit.instances.internal.Header;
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

/**
 * A plan as a table with a row for each stop and a column for each commodity. Days count from 1.
 */
final class CsvNetworkPlanFormat {
  private static final List<String> COLUMNS =
      List.of("route", "day", "depot", "stop", "customer", "arrival_day");

  /** Keeps a commodity's column apart from the others, whatever its name. */
  private static final String PREFIX = "quantity ";

  private record Departure(int day, int depot, Map<Long, NetworkStop> stops) {}

  private CsvNetworkPlanFormat() {}

  static NetworkPlan read(TextFile file, Network network) {
    Header header = Table.csv(file).header("route", "day", "depot", "stop", "customer");
    int[] at = COLUMNS.stream().mapToInt(header::find).toArray();
    Map<Integer, Integer> columns =
        commodityColumns(header.row(), at, NetworkNames.commodities(network));
    NetworkNames depots = NetworkNames.depots(network);
    NetworkNames customers = NetworkNames.customers(network);
    Map<Long, Departure> routes = new TreeMap<>();
    int rows = 0;
    for (TableRow row : header.rows()) {
      header.requireFits(row);
      if (++rows + routes.size() > FileLimits.PLAN_ENTRIES) {
        throw row.error("the plan has more than " + FileLimits.PLAN_ENTRIES + " routes and stops");
      }
      int day = (int) row.whole(at[1], "the day", 1, Limits.DAYS + 1) - 1;
      int depot = depots.find(row, at[2]);
      Departure route =
          routes.computeIfAbsent(
              row.whole(at[0], "the route", 0, Integer.MAX_VALUE),
              id -> new Departure(day, depot, new TreeMap<>()));
      if (route.day() != day || route.depot() != depot) {
        throw row.error("an earlier row gives this route another day or depot");
      }
      Map<Integer, Integer> quantities = new HashMap<>();
      columns.forEach(
          (commodity, column) ->
              quantities.put(
                  commodity,
                  row.isBlank(column)
                      ? 0
                      : (int)
                          row.whole(
                              column,
                              "a quantity",
                              -NetworkLimits.QUANTITY,
                              NetworkLimits.QUANTITY)));
      NetworkStop stop = new NetworkStop(customers.find(row, at[4]), quantities);
      if (route.stops().put(row.whole(at[3], "the stop", 0, Integer.MAX_VALUE), stop) != null) {
        throw row.error("an earlier row has the same route and stop");
      }
    }
    return new NetworkPlan(
        routes.values().stream()
            .map(
                route ->
                    new NetworkRoute(
                        route.day(), route.depot(), List.copyOf(route.stops().values())))
            .toList());
  }

  private static Map<Integer, Integer> commodityColumns(
      TableRow header, int[] others, NetworkNames names) {
    Map<Integer, Integer> columns = new HashMap<>();
    Set<Integer> taken = Arrays.stream(others).boxed().collect(Collectors.toSet());
    for (int column = 0; column < header.size(); column++) {
      if (!taken.contains(column)) {
        int commodity =
            names.find(header.name(column).replaceFirst("(?i)^quantity[ _]", ""), header::error);
        if (columns.put(commodity, column) != null) {
          throw header.error(names.label(commodity) + " has two columns");
        }
      }
    }
    return columns;
  }

  static void write(Path path, Network network, NetworkPlan plan) {
    NetworkVerdict verdict = NetworkChecker.check(network, plan);
    List<Integer> commodities = IntStream.range(0, network.commodities()).boxed().toList();
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                COLUMNS.stream(),
                commodities.stream().map(commodity -> PREFIX + network.commodity(commodity).name()))
            .toList());
    for (int index = 0; index < plan.routes().size(); index++) {
      NetworkRoute route = plan.routes().get(index);
      for (int position = 0; position < route.stops().size(); position++) {
        NetworkStop stop = route.stops().get(position);
        List<Object> row =
            new ArrayList<>(
                List.of(
                    index + 1,
                    route.day() + 1,
                    network.name(route.depot()),
                    position + 1,
                    network.name(stop.customer()),
                    verdict.arrivalDay(index, position) + 1L));
        commodities.forEach(commodity -> row.add(stop.quantity(commodity)));
        rows.add(row);
      }
    }
    CsvOutput.write(path, rows);
  }
}
