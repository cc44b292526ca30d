package org.irpkit.instances;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.irpkit.model.Metric;
import org.jspecify.annotations.Nullable;

/** What a file leaves out, or what replaces its own values. Immutable. */
public final class ReadOptions {
  /** Takes everything from the file, and ignores warnings. */
  public static final ReadOptions DEFAULT = new ReadOptions();

  // Written only on a fresh copy, before anyone else sees it.
  @Nullable Integer vehicles;
  @Nullable Double vehicleCapacity;
  @Nullable Integer days;
  @Nullable Path distances;
  @Nullable Metric metric;
  @Nullable DecimalMark decimalMark;
  @Nullable Path durations;
  @Nullable Path fleet;
  @Nullable Path demand;
  @Nullable Double speed;
  @Nullable Double maximumDuration;
  @Nullable LocalDate firstDate;
  @Nullable DayOfWeek firstWeekday;
  @Nullable DateOrder dateOrder;
  @Nullable MissingDays missingDays;
  @Nullable MissingRoads missingRoads;
  List<Map.Entry<String, String>> columns = List.of();
  List<Map.Entry<String, String>> sheets = List.of();
  int quantityDecimals;
  Consumer<InstanceLabels> labels = labels -> {};
  Consumer<String> warnings = warning -> {};

  private ReadOptions() {}

  /** The fleet size, which Archetti's format lacks. */
  public ReadOptions withVehicles(int value) {
    return change(copy -> copy.vehicles = value);
  }

  /** In the file's unit of quantity. */
  public ReadOptions withVehicleCapacity(double value) {
    return change(copy -> copy.vehicleCapacity = value);
  }

  /** The horizon. It must agree with numbered days; it cuts dates short, and repeats weekdays. */
  public ReadOptions withDays(int value) {
    return change(copy -> copy.days = value);
  }

  /** Leg costs in place of the coordinates: a matrix or a list of pairs, or OSRM's table JSON. */
  public ReadOptions withDistances(Path value) {
    return change(copy -> copy.distances = value);
  }

  /** Travel times in minutes, in any form that {@link #withDistances} takes. */
  public ReadOptions withDurations(Path value) {
    return change(copy -> copy.durations = value);
  }

  /** Distance per hour, in place of the file's speed or durations. */
  public ReadOptions withSpeed(double value) {
    return change(copy -> copy.speed = value);
  }

  /** The longest route in minutes, for every vehicle type. */
  public ReadOptions withMaximumDuration(double value) {
    return change(copy -> copy.maximumDuration = value);
  }

  /** A table with a row for each vehicle type, in place of the file's fleet. */
  public ReadOptions withFleet(Path value) {
    return change(copy -> copy.fleet = value);
  }

  /** A table of demand by site and day, for a site table that has none. */
  public ReadOptions withDemand(Path value) {
    return change(copy -> copy.demand = value);
  }

  /** The date of day 1. Earlier dates in a table are left out. */
  public ReadOptions withFirstDay(LocalDate value) {
    return withFirstDay(value.getDayOfWeek()).change(copy -> copy.firstDate = value);
  }

  /** The weekday of day 1, from which weekday columns and closed weekdays are counted. */
  public ReadOptions withFirstDay(DayOfWeek value) {
    return change(
        copy -> {
          copy.firstWeekday = value;
          copy.firstDate = null;
        });
  }

  /** Settles dates such as 02/03/2026 where the table itself does not. */
  public ReadOptions withDateOrder(DateOrder value) {
    return change(copy -> copy.dateOrder = value);
  }

  /** Settles what a day without a column, a row or a value means. */
  public ReadOptions withMissingDays(MissingDays value) {
    return change(copy -> copy.missingDays = value);
  }

  /** Settles what a pair of sites without a distance or a duration means. */
  public ReadOptions withMissingRoads(MissingRoads value) {
    return change(copy -> copy.missingRoads = value);
  }

  /**
   * Reads one more of the user's columns under one of our names.
   *
   * @param name such as {@code initial_level}, or with a unit {@code demand (L/week)}; {@code
   *     ignore} leaves the column out
   */
  public ReadOptions withColumn(String name, String heading) {
    return change(copy -> copy.columns = plus(columns, name, heading));
  }

  /**
   * Says which sheet of a workbook holds one more table.
   *
   * @param table sites, demand, fleet, distances or durations; {@code ignore} leaves the sheet out
   */
  public ReadOptions withSheet(String table, String sheet) {
    return change(copy -> copy.sheets = plus(sheets, table, sheet));
  }

  public ReadOptions withMetric(Metric value) {
    return change(copy -> copy.metric = value);
  }

  /** Settles numbers such as 1,250 where the file itself does not. */
  public ReadOptions withDecimalMark(DecimalMark value) {
    return change(copy -> copy.decimalMark = value);
  }

  /** Lets deliveries have at least so many decimals, even if the file's quantities have fewer. */
  public ReadOptions withQuantityDecimals(int value) {
    return change(copy -> copy.quantityDecimals = value);
  }

  /** Hears of what the reader passed over or assumed, such as a column it does not know. */
  public ReadOptions withWarnings(Consumer<String> value) {
    return change(copy -> copy.warnings = value);
  }

  /** Hears what the tables call their days, units and sites, once the instance is read. */
  public ReadOptions withLabels(Consumer<InstanceLabels> value) {
    return change(copy -> copy.labels = value);
  }

  private static List<Map.Entry<String, String>> plus(
      List<Map.Entry<String, String>> entries, String key, String value) {
    return Stream.concat(entries.stream(), Stream.of(Map.entry(key, value))).toList();
  }

  private ReadOptions change(Consumer<ReadOptions> edit) {
    ReadOptions copy = new ReadOptions();
    copy.vehicles = vehicles;
    copy.vehicleCapacity = vehicleCapacity;
    copy.days = days;
    copy.distances = distances;
    copy.metric = metric;
    copy.decimalMark = decimalMark;
    copy.quantityDecimals = quantityDecimals;
    copy.warnings = warnings;
    copy.durations = durations;
    copy.fleet = fleet;
    copy.demand = demand;
    copy.speed = speed;
    copy.maximumDuration = maximumDuration;
    copy.firstDate = firstDate;
    copy.firstWeekday = firstWeekday;
    copy.dateOrder = dateOrder;
    copy.missingDays = missingDays;
    copy.missingRoads = missingRoads;
    copy.columns = columns;
    copy.sheets = sheets;
    copy.labels = labels;
    edit.accept(copy);
    return copy;
  }
}
