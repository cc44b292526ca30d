package org.irpkit.cli.internal;

import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.irpkit.instances.PoolFiles;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.instances.internal.CsvOutput;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.RoutePool;
import org.jspecify.annotations.Nullable;

/** The numbered routes of an exported path-flow model, and the CSV file that lists them. */
final class RouteTable {
  private static final List<String> HEADER = List.of("route", "sites", "cost", "customers");
  private static final Pattern ROW = Pattern.compile("(\\d{1,9})[,;]0((?: > \\d{1,9})+) > 0[,;].*");

  private RouteTable() {}

  /**
   * The routes of a pool or of a table, in its order. Those of a plan follow, unless they are there
   * already, so a plan changes no route's number.
   */
  static List<RoutePool.Entry> routes(Path file, Instance instance, @Nullable Plan plan) {
    List<RoutePool.Entry> routes =
        new ArrayList<>(
            AtomicFile.extension(file).equals("csv")
                ? read(file, instance)
                : PoolFiles.read(file, instance).routes());
    Set<List<Integer>> known = new HashSet<>();
    routes.forEach(route -> known.add(route.customers()));
    Stream.ofNullable(plan)
        .flatMap(initial -> initial.routesByDay().stream().flatMap(List::stream))
        .filter(route -> !route.isEmpty())
        .map(Route::customers)
        .map(customers -> entry(instance, customers))
        .filter(route -> known.add(route.customers()))
        .forEach(routes::add);
    return routes;
  }

  static void write(Path file, Instance instance, List<RoutePool.Entry> routes) {
    List<List<?>> rows = new ArrayList<>(List.of(HEADER));
    for (RoutePool.Entry route : routes) {
      List<Integer> stops = route.customers();
      rows.add(
          List.of(
              rows.size() - 1,
              stops.stream()
                  .map(String::valueOf)
                  .collect(Collectors.joining(" > ", "0 > ", " > 0")),
              route.cost(),
              stops.stream().map(instance::name).collect(Collectors.joining(" > "))));
    }
    CsvOutput.write(file, rows);
  }

  /** Only the first two columns count. A name in the last may hold a line break. */
  private static List<RoutePool.Entry> read(Path path, Instance instance) {
    TextFile file = TextFile.read(path);
    List<String> lines = new BufferedReader(file.reader()).lines().toList();
    if (!lines.get(0).matches("route[,;]sites[,;].*")) {
      throw file.error(1, "a table of routes starts with the columns route and sites");
    }
    List<RoutePool.Entry> routes = new ArrayList<>();
    boolean quoted = false;
    for (int index = 1; index < lines.size(); index++) {
      String line = lines.get(index);
      if (!quoted && !line.isBlank()) {
        Matcher row = ROW.matcher(line);
        if (!row.matches() || Integer.parseInt(row.group(1)) != routes.size()) {
          throw file.error(
              index + 1, "expected route " + routes.size() + " with sites such as 0 > 3 > 1 > 0");
        }
        int[] customers =
            Stream.of(row.group(2).split(" > ", -1)).skip(1).mapToInt(Integer::parseInt).toArray();
        try {
          routes.add(entry(instance, customers));
        } catch (IllegalArgumentException misfit) {
          throw file.error(index + 1, String.valueOf(misfit.getMessage()));
        }
      }
      quoted ^= line.chars().filter(character -> character == '"').count() % 2 == 1;
    }
    return routes;
  }

  private static RoutePool.Entry entry(Instance instance, int[] customers) {
    RoutePool one = new RoutePool(instance);
    one.add(customers, "table");
    return one.routes().get(0);
  }
}
