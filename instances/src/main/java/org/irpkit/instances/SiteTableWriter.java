package org.irpkit.instances;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.irpkit.instances.internal.CsvOutput;
import org.irpkit.instances.internal.FileLimits;
import org.irpkit.instances.internal.workbook.WorkbookOutput;
import org.irpkit.model.Instance;

/**
 * Writes a site table, alone or with the other sheets of a workbook. The horizon, the speed and a
 * fleet without named types go in columns of the supplier's row.
 */
final class SiteTableWriter {
  /** Their XML takes some 40 bytes a cell, and must unpack within the limit. */
  private static final int WORKBOOK_CELLS = FileLimits.WORKBOOK_BYTES / 50;

  private SiteTableWriter() {}

  static void write(Path path, Instance instance) {
    CsvOutput.write(path, sites(instance));
  }

  static void writeWorkbook(Path path, Instance instance) {
    long sites = instance.customers() + 1L;
    int matrices = (instance.hasDistanceMatrix() ? 1 : 0) + (instance.hasDurationMatrix() ? 1 : 0);
    if (matrices * sites * sites > WORKBOOK_CELLS) {
      throw new IllegalArgumentException(
          path + " would be too large to read again; write .json or .csv");
    }
    Map<String, List<List<?>>> sheets = new LinkedHashMap<>();
    sheets.put("Sites", sites(instance));
    if (instance.hasVehicleTypes()) {
      sheets.put("Fleet", FleetTable.rows(instance));
    }
    if (instance.hasDistanceMatrix()) {
      sheets.put("Distances", matrix(instance, false));
    }
    if (instance.hasDurationMatrix()) {
      sheets.put("Durations", matrix(instance, true));
    }
    WorkbookOutput.write(path, sheets);
  }

  /** The distances or the travel times, with names on both sides and inf for a closed road. */
  static List<List<?>> matrix(Instance instance, boolean durations) {
    if (instance.customers() >= FileLimits.MATRIX_SITES) {
      throw new IllegalArgumentException(
          "a matrix may have at most " + FileLimits.MATRIX_SITES + " sites");
    }
    List<Object> names = new ArrayList<>(List.of("from"));
    List<List<?>> rows = new ArrayList<>(List.of(names));
    for (int from = 0; from <= instance.customers(); from++) {
      names.add(instance.name(from));
      List<Object> row = new ArrayList<>(List.of(instance.name(from)));
      for (int to = 0; to <= instance.customers(); to++) {
        if (instance.isRoadClosed(from, to)) {
          row.add("inf");
        } else {
          row.add(durations ? instance.travelTime(from, to) : instance.distance(from, to));
        }
      }
      rows.add(row);
    }
    return rows;
  }

  private static List<List<?>> sites(Instance instance) {
    List<Map<String, Object>> sites = SiteValues.all(instance).map(SiteTableWriter::cells).toList();
    Map<String, Object> supplier = sites.get(Instance.SUPPLIER);
    if (!instance.hasVehicleTypes()) {
      supplier.putAll(JsonRules.fields(instance, instance.vehicleTypes().get(0)));
      supplier.put(
          SiteColumn.VEHICLE_CAPACITY.heading(), instance.inUserUnits(instance.vehicleCapacity()));
    }
    instance.speed().ifPresent(speed -> supplier.put(SiteColumn.SPEED.heading(), speed));
    supplier.put(SiteColumn.DAYS.heading(), instance.days());
    supplier.put(SiteColumn.METRIC.heading(), instance.metric());
    if (instance.quantityDecimals() > 0) {
      supplier.put(SiteColumn.QUANTITY_DECIMALS.heading(), instance.quantityDecimals());
    }
    List<String> headings = new ArrayList<>();
    for (SiteColumn column : SiteColumn.values()) {
      headings.add(column.heading());
      if (column == SiteColumn.DEMAND || column == SiteColumn.PRODUCTION) {
        IntStream.rangeClosed(1, instance.days())
            .forEach(day -> headings.add(column.heading() + "_" + day));
      }
    }
    headings.removeIf(heading -> sites.stream().noneMatch(site -> site.containsKey(heading)));
    List<List<?>> rows = new ArrayList<>(List.of(headings));
    sites.forEach(
        site ->
            rows.add(headings.stream().map(heading -> site.getOrDefault(heading, "")).toList()));
    return rows;
  }

  private static Map<String, Object> cells(SiteValues values) {
    Map<String, Object> cells = values.fields();
    cells.put(SiteColumn.NAME.heading(), values.instance().name(values.site()));
    cells.put(SiteColumn.TYPE.heading(), values.isSupplier() ? "supplier" : "customer");
    if (values.variesByDay()) {
      cells.remove(values.flowName());
      int day = 0;
      for (BigDecimal value : values.perDay()) {
        cells.put(values.flowName() + "_" + ++day, value);
      }
    }
    for (SiteColumn column : List.of(SiteColumn.OPENS, SiteColumn.CLOSES)) {
      cells.computeIfPresent(column.heading(), (heading, minutes) -> clock((Double) minutes));
    }
    cells.replaceAll(
        (heading, value) ->
            value instanceof List<?> list
                ? list.stream().map(Object::toString).collect(Collectors.joining(";"))
                : value);
    return cells;
  }

  /** A whole minute of one day as a time, and any other as it is: 00:00 would close at midnight. */
  private static Object clock(double minutes) {
    return minutes == Math.rint(minutes) && minutes > 0 && minutes <= 1440
        ? Duration.ofMinutes((long) minutes)
        : Double.valueOf(minutes);
  }
}
