package org.irpkit.instances;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.irpkit.instances.internal.CsvOutput;
import org.irpkit.instances.internal.FileLimits;
import org.irpkit.instances.internal.Header;
import org.irpkit.instances.internal.Names;
import org.irpkit.instances.internal.RouteFacts;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Instance;
import org.irpkit.model.Limits;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.Timetable;

/** A plan as a table with a row for each stop. The rows may be sorted in any way. */
final class CsvPlanFormat {
  private CsvPlanFormat() {}

  /** Where a stop belongs; all count from 1. */
  private record Place(int day, int route, int stop) {}

  /** A stop as its row gives it. */
  private record StopRow(int line, int customer, OptionalDouble quantity, String vehicleType) {}

  static StatedPlan read(TextFile file, Instance instance) {
    Header header = Table.csv(file).header("day", "route", "stop", "customer");
    int[] columns =
        Stream.of("day", "route", "stop", "customer").mapToInt(header::require).toArray();
    int quantity = hasOnlyRoutes(header) ? -1 : header.require("quantity");
    Names names = Names.of(instance);
    int vehicleType = header.find("vehicle_type");
    Map<Place, StopRow> stops =
        new TreeMap<>(
            Comparator.comparingInt(Place::day)
                .thenComparingInt(Place::route)
                .thenComparingInt(Place::stop));
    for (TableRow row : header.rows()) {
      header.requireFits(row);
      Place place =
          new Place(
              (int) row.whole(columns[0], "the day", 1, Limits.DAYS),
              (int) row.whole(columns[1], "the route", 1, Limits.VEHICLES),
              (int) row.whole(columns[2], "the stop", 1, Integer.MAX_VALUE));
      StopRow stop =
          new StopRow(
              row.line(),
              names.customer(row.name(columns[3]), row::error),
              quantity < 0 || row.isBlank(quantity)
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(row.number(quantity, "the quantity")),
              row.name(vehicleType));
      if (stops.put(place, stop) != null) {
        throw row.error("an earlier row has the same day, route and stop");
      }
      if (stops.size() > FileLimits.PLAN_ENTRIES) {
        throw row.error(
            "the file has more than the limit of " + FileLimits.PLAN_ENTRIES + " stops");
      }
    }
    PlanQuantities quantities = new PlanQuantities(instance);
    Plan plan =
        new Plan(
            assemble(file, stops, instance.days()).stream()
                .map(
                    day ->
                        day.stream()
                            .map(route -> route(file, route, instance, quantities))
                            .toList())
                .toList());
    return quantities.stated(plan, Map.of());
  }

  /** Any other column might hold the quantities under a name of its own. */
  private static boolean hasOnlyRoutes(Header header) {
    return Stream.of("day", "date", "route", "stop", "customer", "vehicle_type", "arrival")
            .filter(name -> header.find(name) >= 0)
            .count()
        == header.row().filled();
  }

  private static Route route(
      TextFile file, List<StopRow> entries, Instance instance, PlanQuantities quantities) {
    List<Stop> stops = new ArrayList<>();
    for (StopRow entry : entries) {
      Function<String, InputException> error = cause -> file.error(entry.line(), cause);
      stops.add(
          entry.quantity().isPresent()
              ? quantities.stop(entry.customer(), entry.quantity().getAsDouble(), error)
              : quantities.bareStop(entry.customer(), error));
    }
    List<String> types =
        entries.stream()
            .map(StopRow::vehicleType)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    return entries.isEmpty() || !instance.hasVehicleTypes()
        ? new Route(stops)
        : new Route(
            stops,
            PlanFiles.vehicleType(
                types, instance, cause -> file.error(entries.get(0).line(), cause)));
  }

  /** Fills gaps in the route numbers with idle vehicles, so that messages keep the numbers. */
  private static List<List<List<StopRow>>> assemble(
      TextFile file, Map<Place, StopRow> stops, int horizon) {
    List<List<List<StopRow>>> days = new ArrayList<>();
    grow(days, horizon);
    int routes = 0;
    for (Map.Entry<Place, StopRow> entry : stops.entrySet()) {
      Place place = entry.getKey();
      grow(days, place.day());
      List<List<StopRow>> day = days.get(place.day() - 1);
      routes += grow(day, place.route());
      if (routes > FileLimits.PLAN_ENTRIES) {
        throw file.error(
            "the file has more than the limit of " + FileLimits.PLAN_ENTRIES + " routes");
      }
      day.get(place.route() - 1).add(entry.getValue());
    }
    return days;
  }

  private static <T> int grow(List<List<T>> lists, int size) {
    int before = lists.size();
    while (lists.size() < size) {
      lists.add(new ArrayList<>());
    }
    return lists.size() - before;
  }

  static void write(Path path, Instance instance, Plan plan) {
    CsvOutput.write(path, rows(instance, plan, InstanceLabels.NONE));
  }

  /** The table, its headings first. Types and times are there only if the instance has them. */
  static List<List<?>> rows(Instance instance, Plan plan, InstanceLabels labels) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int day = 0; day < plan.days(); day++) {
      for (int index = 0; index < plan.routes(day).size(); index++) {
        Route route = plan.routes(day).get(index);
        RouteFacts facts = new RouteFacts(instance, route);
        Optional<String> type = facts.typeName();
        Optional<Timetable> times = facts.timetable();
        for (int position = 0; position < route.stops().size(); position++) {
          Stop stop = route.stops().get(position);
          Map<String, Object> row = place(day, index, labels);
          row.put("stop", position + 1);
          row.put("customer", instance.name(stop.customer()));
          row.put("quantity", instance.inUserUnits(stop.quantity()));
          type.ifPresent(name -> row.put("vehicle_type", name));
          if (times.isPresent()) {
            row.put("arrival", time(times.get().arrival(position)));
          }
          rows.add(row);
        }
      }
    }
    return table(List.of("day", "route", "stop", "customer", "quantity"), rows);
  }

  /** The first cells of a row about a route. */
  static Map<String, Object> place(int day, int route, InstanceLabels labels) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("day", day + 1);
    row.put("route", route + 1);
    if (!labels.day(day).isEmpty()) {
      row.put("date", labels.day(day));
    }
    return row;
  }

  static Duration time(double minutes) {
    return Duration.ofMinutes(Math.round(minutes));
  }

  /** Rows under the given headings and whichever others they have. */
  static List<List<?>> table(List<String> first, List<Map<String, Object>> rows) {
    Set<String> headings = new LinkedHashSet<>(first);
    rows.forEach(row -> headings.addAll(row.keySet()));
    List<List<?>> table = new ArrayList<>(List.of(List.copyOf(headings)));
    rows.forEach(
        row -> table.add(headings.stream().map(key -> row.getOrDefault(key, "")).toList()));
    return table;
  }
}
