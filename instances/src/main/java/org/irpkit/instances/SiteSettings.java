package org.irpkit.instances;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.cells.Amount;
import org.irpkit.instances.internal.cells.Columns;
import org.irpkit.instances.internal.cells.Converter;
import org.irpkit.model.Limits;
import org.irpkit.model.Metric;
import org.irpkit.model.internal.Spelling;

/** The columns of a site table that hold one value for the whole instance, in any of its rows. */
final class SiteSettings {
  private static final List<SiteColumn> COLUMNS =
      List.of(
          SiteColumn.VEHICLES,
          SiteColumn.VEHICLE_CAPACITY,
          SiteColumn.FIXED_COST,
          SiteColumn.DISTANCE_COST,
          SiteColumn.MAXIMUM_DURATION,
          SiteColumn.SPEED,
          SiteColumn.DAYS,
          SiteColumn.METRIC,
          SiteColumn.QUANTITY_DECIMALS);

  private final SiteHeader header;
  private final Map<SiteColumn, TableRow> rows = new EnumMap<>(SiteColumn.class);

  SiteSettings(SiteHeader header) {
    this.header = header;
  }

  void add(TableRow row) {
    for (SiteColumn column : COLUMNS) {
      String text = row.text(header.position(column));
      TableRow earlier =
          text.isEmpty() || Amount.isDash(text) ? null : rows.putIfAbsent(column, row);
      if (earlier != null && !value(earlier, column).equals(value(row, column))) {
        throw row.error(
            header.title(column)
                + " differs from an earlier row, but it is one value for the whole instance; if it means something else, pass "
                + Columns.flag("ignore", header.heading(column).text()));
      }
    }
  }

  /** The horizon, the metric and the decimals. */
  void applyBasics(InstanceDraft draft) {
    rows.forEach(
        (column, row) -> {
          switch (column) {
            case DAYS -> draft.days = whole(row, column, 1, Limits.DAYS, "day");
            case QUANTITY_DECIMALS ->
                draft.quantityDecimals = whole(row, column, 0, Limits.QUANTITY_DECIMALS);
            case METRIC -> draft.metric = metric(row);
            default -> {}
          }
        });
  }

  /** The fleet and its speed, which wait for the unit of the distances. */
  void applyFleet(InstanceDraft draft, Converter converter) {
    rows.forEach(
        (column, row) -> {
          switch (column) {
            case VEHICLES ->
                draft.vehicles = whole(row, column, 1, Limits.VEHICLES, "units", "visit");
            case VEHICLE_CAPACITY ->
                draft.vehicleCapacity = converter.level(cell(row, column), Double.NaN, Double.NaN);
            case FIXED_COST -> draft.plainType.fixedCost = converter.eventPrice(cell(row, column));
            case DISTANCE_COST ->
                draft.plainType.distanceCost = converter.distancePrice(cell(row, column));
            case MAXIMUM_DURATION ->
                draft.plainType.maximumDuration = converter.minutes(cell(row, column));
            case SPEED -> draft.speed = converter.speed(cell(row, column));
            default -> {}
          }
        });
  }

  private Object value(TableRow row, SiteColumn column) {
    return column == SiteColumn.METRIC
        ? Spelling.key(row.text(header.position(column)))
        : Decimals.brief(cell(row, column).value());
  }

  private Converter.Cell cell(TableRow row, SiteColumn column) {
    return Converter.Cell.of(row, header.position(column), header.heading(column));
  }

  private int whole(TableRow row, SiteColumn column, int least, int most, String... units) {
    Converter.count(cell(row, column), units);
    return (int) row.whole(header.position(column), header.title(column), least, most);
  }

  private Metric metric(TableRow row) {
    try {
      return Spelling.choice(row.text(header.position(SiteColumn.METRIC)), Metric.class);
    } catch (IllegalArgumentException e) {
      throw row.error("the metric " + e.getMessage());
    }
  }
}
