package org.irpkit.instances;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.irpkit.instances.internal.CsvOutput;
import org.irpkit.model.Instance;

/** Writes a site table. The fleet and the horizon go in columns of the supplier's row. */
final class SiteTableWriter {
  private SiteTableWriter() {}

  static void write(Path path, Instance instance) {
    List<Map<String, Object>> sites = SiteValues.all(instance).map(SiteTableWriter::cells).toList();
    Map<String, Object> supplier = sites.get(Instance.SUPPLIER);
    supplier.put(SiteColumn.VEHICLES.heading(), instance.vehicles());
    supplier.put(
        SiteColumn.VEHICLE_CAPACITY.heading(), instance.inUserUnits(instance.vehicleCapacity()));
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
    CsvOutput.write(path, rows);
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
    return cells;
  }
}
