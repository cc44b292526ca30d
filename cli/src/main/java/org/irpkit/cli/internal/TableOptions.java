package org.irpkit.cli.internal;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.irpkit.instances.DateOrder;
import org.irpkit.instances.MissingDays;
import org.irpkit.instances.MissingRoads;
import org.irpkit.instances.ReadOptions;
import org.irpkit.instances.internal.cells.DayLabel;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The tables that go with an instance's sites, and what settles a table that is ambiguous. */
final class TableOptions {
  @Option(
      names = "--distances",
      paramLabel = "FILE",
      description =
          "Leg costs in place of the coordinates: a matrix, a row for each pair, or OSRM's table JSON.")
  private @Nullable Path distances;

  @Option(
      names = "--durations",
      paramLabel = "FILE",
      description = "Travel times in minutes, in the forms of --distances.")
  private @Nullable Path durations;

  @Option(
      names = "--fleet",
      paramLabel = "FILE",
      description =
          "A row for each vehicle type: name, vehicles, capacity, fixed_cost, distance_cost, maximum_duration.")
  private @Nullable Path fleet;

  @Option(
      names = "--demand",
      paramLabel = "FILE",
      description = "Demand by site and day, in a table of its own.")
  private @Nullable Path demand;

  @Option(
      names = "--column",
      paramLabel = "NAME=HEADING",
      description =
          "Read your column HEADING as irpkit's NAME, as in 'initial_level=Dip'. The NAME ignore leaves it out.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "TABLE=SHEET",
      description =
          "The sheet of a workbook that has the sites, demand, fleet, distances or durations.")
  private List<String> sheets = new ArrayList<>();

  @Option(
      names = "--first-day",
      paramLabel = "DAY",
      description = "The weekday or the date of day 1, such as Friday or 2026-03-06.")
  private @Nullable String firstDay;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "day-first or month-first, where a table leaves it in doubt.")
  private @Nullable DateOrder dateOrder;

  @Option(
      names = "--missing-days",
      paramLabel = "RULE",
      description = "A day that a table leaves out has no demand (zero), or is not planned (skip).")
  private @Nullable MissingDays missingDays;

  @Option(
      names = "--missing-roads",
      paramLabel = "RULE",
      description =
          "A leg that a matrix leaves out is closed, or as long as the way back (mirror).")
  private @Nullable MissingRoads missingRoads;

  List<Path> files() {
    return Stream.of(distances, durations, fleet, demand).filter(Objects::nonNull).toList();
  }

  ReadOptions addTo(ReadOptions given) {
    ReadOptions options = distances == null ? given : given.withDistances(distances);
    options = durations == null ? options : options.withDurations(durations);
    options = fleet == null ? options : options.withFleet(fleet);
    options = demand == null ? options : options.withDemand(demand);
    options = dateOrder == null ? options : options.withDateOrder(dateOrder);
    options = missingDays == null ? options : options.withMissingDays(missingDays);
    options = missingRoads == null ? options : options.withMissingRoads(missingRoads);
    for (String column : columns) {
      Map.Entry<String, String> choice = split(column, "--column takes NAME=HEADING");
      options = options.withColumn(choice.getKey(), choice.getValue());
    }
    for (String sheet : sheets) {
      Map.Entry<String, String> choice = split(sheet, "--sheet takes TABLE=SHEET");
      options = options.withSheet(choice.getKey(), choice.getValue());
    }
    return firstDay == null ? options : withFirstDay(options, firstDay);
  }

  private ReadOptions withFirstDay(ReadOptions options, String text) {
    Optional<DayOfWeek> weekday = DayLabel.weekday(text);
    if (weekday.isPresent()) {
      return options.withFirstDay(weekday.get());
    }
    List<LocalDate> dates =
        DayLabel.parse(text).filter(label -> label.year() > 0).stream()
            .flatMap(
                label ->
                    Stream.of(DateOrder.values())
                        .filter(order -> dateOrder == null || order == dateOrder)
                        .flatMap(order -> label.toDate(order == DateOrder.MONTH_FIRST, 0).stream()))
            .distinct()
            .toList();
    if (dates.size() != 1) {
      throw new IllegalArgumentException(
          "--first-day takes a weekday, or a date such as 2026-03-06, not " + Spelling.quote(text));
    }
    return options.withFirstDay(dates.get(0));
  }

  private static Map.Entry<String, String> split(String choice, String usage) {
    int sign = choice.indexOf('=');
    if (sign < 1 || choice.substring(sign + 1).isBlank()) {
      throw new IllegalArgumentException(usage + ", not " + Spelling.quote(choice));
    }
    return Map.entry(choice.substring(0, sign).strip(), choice.substring(sign + 1).strip());
  }
}
