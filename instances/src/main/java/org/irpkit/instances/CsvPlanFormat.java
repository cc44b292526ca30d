package org.irpkit.instances;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.irpkit.instances.internal.CsvOutput;
import org.irpkit.instances.internal.FileLimits;
import org.irpkit.instances.internal.Header;
import org.irpkit.instances.internal.Names;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Instance;
import org.irpkit.model.Limits;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;

/** A plan as a table with a row for each stop. The rows may be sorted in any way. */
final class CsvPlanFormat {
  private CsvPlanFormat() {}

  /** Where a stop belongs; all count from 1. */
  private record Place(int day, int route, int stop) {}

  static StatedPlan read(TextFile file, Instance instance) {
    Header header = Table.csv(file).header("day", "route", "stop", "customer", "quantity");
    int[] columns =
        Stream.of("day", "route", "stop", "customer", "quantity")
            .mapToInt(header::require)
            .toArray();
    Names names = Names.of(instance);
    Map<Place, Stop> stops =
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
      Stop stop =
          PlanFiles.stop(
              names.customer(row.name(columns[3]), row::error),
              row.number(columns[4], "the quantity"),
              Units.of(instance),
              row::error);
      if (stops.put(place, stop) != null) {
        throw row.error("an earlier row has the same day, route and stop");
      }
      if (stops.size() > FileLimits.PLAN_ENTRIES) {
        throw row.error(
            "the file has more than the limit of " + FileLimits.PLAN_ENTRIES + " stops");
      }
    }
    return new StatedPlan(assemble(file, stops, instance.days()), Map.of());
  }

  /** Fills gaps in the route numbers with idle vehicles, so that messages keep the numbers. */
  private static Plan assemble(TextFile file, Map<Place, Stop> stops, int horizon) {
    List<List<List<Stop>>> days = new ArrayList<>();
    grow(days, horizon);
    int routes = 0;
    for (Map.Entry<Place, Stop> entry : stops.entrySet()) {
      Place place = entry.getKey();
      grow(days, place.day());
      List<List<Stop>> day = days.get(place.day() - 1);
      routes += grow(day, place.route());
      if (routes > FileLimits.PLAN_ENTRIES) {
        throw file.error(
            "the file has more than the limit of " + FileLimits.PLAN_ENTRIES + " routes");
      }
      day.get(place.route() - 1).add(entry.getValue());
    }
    return new Plan(days.stream().map(day -> day.stream().map(Route::new).toList()).toList());
  }

  private static <T> int grow(List<List<T>> lists, int size) {
    int before = lists.size();
    while (lists.size() < size) {
      lists.add(new ArrayList<>());
    }
    return lists.size() - before;
  }

  static void write(Path path, Instance instance, Plan plan) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("day", "route", "stop", "customer", "quantity"));
    for (int day = 0; day < plan.days(); day++) {
      for (int route = 0; route < plan.routes(day).size(); route++) {
        int position = 0;
        for (Stop stop : plan.routes(day).get(route).stops()) {
          rows.add(
              List.of(
                  day + 1,
                  route + 1,
                  ++position,
                  instance.name(stop.customer()),
                  instance.inUserUnits(stop.quantity())));
        }
      }
    }
    CsvOutput.write(path, rows);
  }
}
