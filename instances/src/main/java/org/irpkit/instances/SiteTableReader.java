package org.irpkit.instances;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.irpkit.instances.internal.Header;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Limits;
import org.irpkit.model.Metric;
import org.irpkit.model.Point;
import org.irpkit.model.internal.Spelling;

/** Reads a spreadsheet with a row for each site. */
final class SiteTableReader {
  private static final List<String> SUPPLIER_TYPES =
      List.of("supplier", "depot", "plant", "warehouse");
  private static final List<String> CUSTOMER_TYPES =
      List.of("customer", "retailer", "client", "store", "");
  private static final List<String> TOTALS =
      List.of("total", "totals", "total:", "grand total", "sum");
  private static final List<SiteColumn> SETTINGS =
      List.of(
          SiteColumn.VEHICLES,
          SiteColumn.VEHICLE_CAPACITY,
          SiteColumn.DAYS,
          SiteColumn.METRIC,
          SiteColumn.QUANTITY_DECIMALS);

  private final InstanceDraft draft;
  private final ReadOptions options;
  private final SiteHeader header;
  private final Map<SiteColumn, String> settings = new EnumMap<>(SiteColumn.class);
  private boolean hasSupplier;

  private SiteTableReader(TextFile file, Header header, ReadOptions options) {
    this.draft = new InstanceDraft(file);
    this.options = options;
    this.header = new SiteHeader(header, options.warnings);
  }

  static InstanceDraft read(TextFile file, Header header, ReadOptions options) {
    return new SiteTableReader(file, header, options).read(header);
  }

  private InstanceDraft read(Header table) {
    draft.metric = header.has(SiteColumn.LATITUDE) ? Metric.GREAT_CIRCLE : Metric.EUCLIDEAN;
    for (TableRow row : table.rows()) {
      table.requireFits(row);
      boolean isSupplier = isSupplier(row);
      if (isSupplier && hasSupplier) {
        throw row.error(
            "this is a second supplier, and a site table has one; several depots need the network format");
      }
      SiteDraft site = site(row);
      if (isSupplier) {
        hasSupplier = true;
        draft.supplierIndex = draft.sites.size();
        supply(row, site);
      } else {
        demand(row, site);
      }
      draft.add(site);
      SETTINGS.stream()
          .filter(setting -> !isBlank(row, setting))
          .forEach(setting -> setting(row, setting));
    }
    if (!hasSupplier) {
      throw table
          .row()
          .error(
              draft.sites.isEmpty()
                  ? "there are no sites below the header"
                  : "no row has the type 'supplier'");
    }
    int daily =
        Math.max(
            header.dayColumns(SiteColumn.DEMAND).length,
            header.dayColumns(SiteColumn.PRODUCTION).length);
    if (draft.days == null && daily > 0) {
      draft.days = daily;
    }
    Metric metric = options.metric == null ? draft.metric : options.metric;
    if (header.has(SiteColumn.LATITUDE) && metric != Metric.GREAT_CIRCLE) {
      throw table.row().error("latitude and longitude go with the great-circle metric only");
    }
    return draft;
  }

  /** Without a type column, the supplier is the first row. */
  private boolean isSupplier(TableRow row) {
    if (!header.has(SiteColumn.TYPE)) {
      return draft.sites.isEmpty();
    }
    String type = row.text(header.column(SiteColumn.TYPE));
    if (SUPPLIER_TYPES.contains(Spelling.key(type))) {
      return true;
    }
    if (!CUSTOMER_TYPES.contains(Spelling.key(type))) {
      throw row.error(
          "the type must be supplier or customer, not "
              + Spelling.quote(type)
              + Spelling.suggest(type, List.of("supplier", "depot", "customer")));
    }
    return false;
  }

  private SiteDraft site(TableRow row) {
    SiteDraft site = new SiteDraft(row.line());
    if (header.has(SiteColumn.NAME)) {
      site.name = row.name(header.column(SiteColumn.NAME));
      if (site.name.isEmpty()) {
        throw row.error("the site has no name");
      }
      if (TOTALS.contains(site.name.toLowerCase(Locale.ROOT))) {
        throw row.error(
            "this looks like a row of totals; remove it, or give the site a longer name");
      }
    }
    SiteColumn x = header.has(SiteColumn.LATITUDE) ? SiteColumn.LONGITUDE : SiteColumn.X;
    SiteColumn y = header.has(SiteColumn.LATITUDE) ? SiteColumn.LATITUDE : SiteColumn.Y;
    if (!isBlank(row, x) || !isBlank(row, y)) {
      site.location = new Point(coordinate(row, x), coordinate(row, y));
    }
    site.initialLevel = optional(row, SiteColumn.INITIAL_LEVEL).orElse(0.0);
    site.minimumLevel = optional(row, SiteColumn.MINIMUM_LEVEL).orElse(0.0);
    site.maximumLevel = optional(row, SiteColumn.MAXIMUM_LEVEL).orElse(0.0);
    site.endingLevel = optional(row, SiteColumn.ENDING_LEVEL).orElse(null);
    site.holdingCost = optional(row, SiteColumn.HOLDING_COST).orElse(0.0);
    site.shortageCost = optional(row, SiteColumn.SHORTAGE_COST).orElse(null);
    return site;
  }

  /** Degrees are under a thousand, so the mark in 48.856 can only be a decimal one. */
  private double coordinate(TableRow row, SiteColumn column) {
    String text = row.text(header.column(column));
    boolean degrees = column == SiteColumn.LATITUDE || column == SiteColumn.LONGITUDE;
    return degrees && text.matches("[+-]?\\d{1,3}[.,]\\d{3}")
        ? Double.parseDouble(text.replace(',', '.'))
        : number(row, header.column(column));
  }

  private void demand(TableRow row, SiteDraft site) {
    site.maximumLevel = number(row, header.column(SiteColumn.MAXIMUM_LEVEL));
    site.perDay =
        flow(row, SiteColumn.DEMAND)
            .orElseThrow(() -> row.error("the customer has no demand; write 0 if it uses nothing"));
    if (isPositive(flow(row, SiteColumn.PRODUCTION))) {
      throw row.error(
          "only the supplier produces; it is the first row, unless a column 'type' says which it is");
    }
  }

  private void supply(TableRow row, SiteDraft site) {
    if (isPositive(flow(row, SiteColumn.DEMAND))) {
      throw row.error(
          header.has(SiteColumn.TYPE)
              ? "the supplier cannot have a demand; what it makes goes in the column 'production'"
              : "the first row is the supplier, which cannot have a demand; move the supplier up, or add a column 'type' with supplier or customer");
    }
    Optional<double[]> production = flow(row, SiteColumn.PRODUCTION);
    production.ifPresent(values -> site.perDay = values);
    draft.unlimitedSupply = production.isEmpty() && isBlank(row, SiteColumn.INITIAL_LEVEL);
    if (draft.unlimitedSupply && (site.holdingCost != 0 || site.maximumLevel != 0)) {
      throw row.error(
          "a supplier with a holding cost or a maximum level needs an initial level or a production");
    }
  }

  private static boolean isPositive(Optional<double[]> flow) {
    return flow.stream().flatMapToDouble(Arrays::stream).anyMatch(value -> value != 0);
  }

  /** One value for all days, or one for each; empty if the row has neither. */
  private Optional<double[]> flow(TableRow row, SiteColumn column) {
    int[] days = header.dayColumns(column);
    if (Arrays.stream(days).allMatch(row::isBlank)) {
      return optional(row, column).map(value -> new double[] {value});
    }
    if (!isBlank(row, column)) {
      throw row.error("the row gives the " + column.heading() + " both as one number and by day");
    }
    return Optional.of(Arrays.stream(days).mapToDouble(day -> number(row, day)).toArray());
  }

  /** A setting stands in any one row, or the same in several. */
  private void setting(TableRow row, SiteColumn setting) {
    int column = header.column(setting);
    String title = header.title(column);
    String value =
        setting == SiteColumn.METRIC
            ? Spelling.key(row.text(column))
            : Double.toString(number(row, column));
    String earlier = settings.put(setting, value);
    if (earlier != null && !earlier.equals(value)) {
      throw row.error(
          title + " differs from an earlier row, but it is one value for the whole instance");
    }
    switch (setting) {
      case VEHICLES -> draft.vehicles = (int) row.whole(column, title, 1, Limits.VEHICLES);
      case VEHICLE_CAPACITY -> draft.vehicleCapacity = number(row, column);
      case DAYS -> draft.days = (int) row.whole(column, title, 1, Limits.DAYS);
      case QUANTITY_DECIMALS ->
          draft.quantityDecimals = (int) row.whole(column, title, 0, Limits.QUANTITY_DECIMALS);
      default -> draft.metric = metric(row, column);
    }
  }

  private static Metric metric(TableRow row, int column) {
    try {
      return Spelling.choice(row.text(column), Metric.class);
    } catch (IllegalArgumentException e) {
      throw row.error("the metric " + e.getMessage());
    }
  }

  private boolean isBlank(TableRow row, SiteColumn column) {
    return row.isBlank(header.column(column));
  }

  private Optional<Double> optional(TableRow row, SiteColumn column) {
    return isBlank(row, column)
        ? Optional.empty()
        : Optional.of(number(row, header.column(column)));
  }

  private double number(TableRow row, int column) {
    return row.number(column, header.title(column));
  }
}
