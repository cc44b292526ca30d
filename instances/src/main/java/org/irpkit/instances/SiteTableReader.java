package org.irpkit.instances;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.instances.internal.Header;
import org.irpkit.instances.internal.Names;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.cells.Columns;
import org.irpkit.instances.internal.cells.Day;
import org.irpkit.instances.internal.cells.DaySet;
import org.irpkit.instances.internal.cells.Heading;
import org.irpkit.instances.internal.cells.Unit;
import org.irpkit.model.Metric;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads a spreadsheet with a row for each site, or for each site and day. */
final class SiteTableReader {
  private final Reading reading;
  private final InstanceDraft draft;
  private final SiteHeader header;
  private final SiteSettings settings;
  private final SiteRows rows;
  private final DailyValues demand;
  private final DailyValues production;
  private @Nullable Integer horizon;

  SiteTableReader(Header top, Reading reading) {
    this.reading = reading;
    draft = new InstanceDraft(top.table().file());
    header = new SiteHeader(top, reading.renames);
    settings = new SiteSettings(header);
    Optional<DemandTable> apart =
        header.hasDemand() && !reading.isChosen(Reading.Part.DEMAND)
            ? Optional.empty()
            : reading.table(Reading.Part.DEMAND).map(file -> new DemandTable(file, reading));
    if (apart.isPresent()) {
      header.dropDemand();
    }
    header.requireSites(apart.isEmpty(), !reading.has(Reading.Part.DISTANCES), reading::warn);
    List<Heading> quantities = new ArrayList<>(header.quantityHeadings());
    apart.ifPresent(table -> quantities.addAll(table.header.quantityHeadings()));
    reading.converter.chooseQuantityUnit(top.row(), quantities);
    rows = new SiteRows(header, reading);
    apart.ifPresent(table -> table.read(this::column));
    demand = apart.map(table -> table.demand).orElse(rows.demand);
    production =
        apart
            .filter(
                table ->
                    table.header.has(SiteColumn.PRODUCTION)
                        || !table.header.dayColumns(SiteColumn.PRODUCTION).isEmpty())
            .map(table -> table.production)
            .orElse(rows.production);
  }

  /** The sites and their days. {@link #finish} follows once the matrices are read. */
  InstanceDraft read() {
    if (rows.size() == 0) {
      throw header.columns.error("there are no sites below the header");
    }
    draft.metric = header.hasDegrees() ? Metric.GREAT_CIRCLE : Metric.EUCLIDEAN;
    IntStream.range(0, rows.size()).mapToObj(rows::row).forEach(settings::add);
    settings.applyBasics(draft);
    arrangeDays();
    refuseFractions();
    draft.supplierIndex = new SupplierRow(header, rows, demand).find(reading);
    for (int site = 0; site < rows.size(); site++) {
      draft.add(site(site));
    }
    Metric metric = Objects.requireNonNullElse(reading.options.metric, draft.metric);
    if (header.hasDegrees() && metric != Metric.GREAT_CIRCLE) {
      throw header.columns.error("latitude and longitude go with the great-circle metric only");
    }
    if (!reading.has(Reading.Part.DISTANCES)) {
      Unit unit =
          metric == Metric.GREAT_CIRCLE
              ? Unit.parse("km")
              : header.has(SiteColumn.X) ? header.heading(SiteColumn.X).unit() : Unit.NONE;
      reading.converter.keepLengthUnit(unit.is(Unit.Kind.LENGTH) ? unit.of() : null);
    }
    new PositionCheck(draft, metric == Metric.GREAT_CIRCLE).run(reading::warn);
    warnOfSuspectTimes();
    return draft;
  }

  /** The values that depend on the unit of distance and on the fleet's names. */
  void finish() {
    settings.applyFleet(draft, reading.converter);
    Names types = new Names(draft.vehicleTypes.stream().map(type -> type.name).toList());
    List<String> cells = column(SiteColumn.VEHICLE_TYPES);
    for (int site = 0; site < cells.size(); site++) {
      String cell = cells.get(site);
      if (types.find(cell) >= 0
          || !List.of("", "all", "any", "alltypes").contains(Spelling.key(cell))) {
        draft.sites.get(site).rules.vehicleTypes = cell.isEmpty() ? List.of() : split(cell, types);
      }
    }
  }

  /** By the first of the separators that gives the fleet's names, which may hold the others. */
  private static List<String> split(String cell, Names types) {
    List<String> names = List.of(cell);
    for (String separator : List.of(";", "[;,|]", "[;,|/+&]| or | and ")) {
      if (names.stream().anyMatch(name -> types.find(name) < 0)) {
        names =
            Stream.of(cell.split(separator))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
      }
    }
    List<String> words = List.of(cell.split("\\s+"));
    return words.stream().allMatch(word -> types.find(word) >= 0) ? words : names;
  }

  private List<String> column(SiteColumn column) {
    return IntStream.range(0, rows.size())
        .mapToObj(site -> rows.row(site).name(header.position(column)))
        .toList();
  }

  private void arrangeDays() {
    reading.settleHorizon(draft.days);
    List<Day> used = demand.arrange();
    List<Day> made = production.arrange();
    List<Day> days = used.isEmpty() ? made : used;
    if (!used.isEmpty() && !made.isEmpty()) {
      Day one = used.get(0);
      Day other = made.get(0);
      if ((one.weekday() != null && other.weekday() != null && one.weekday() != other.weekday())
          || (one.date() != null && other.date() != null && !one.date().equals(other.date()))) {
        throw header.columns.error(
            "the demand starts on " + one.name() + " and the production on " + other.name());
      }
    }
    if (draft.days == null && !days.isEmpty()) {
      draft.days = Math.max(used.size(), made.size());
    }
    horizon = reading.options.days == null ? draft.days : reading.options.days;
    if (horizon != null && days.size() > 1 && days.size() != horizon) {
      throw header.columns.error(
          "the table has values for "
              + days.size()
              + " days, and the plan is for "
              + horizon
              + "; leave --days out");
    }
    draft.calendar =
        horizon != null && days.size() != horizon ? reading.dayOrder().plain(horizon) : days;
  }

  private SiteDraft site(int index) {
    TableRow row = rows.row(index);
    boolean isSupplier = index == draft.supplierIndex;
    SiteCells cells = new SiteCells(header, reading.converter, row, isSupplier);
    SiteDraft site = new SiteDraft(row.line());
    site.name = header.has(SiteColumn.NAME) ? row.name(header.position(SiteColumn.NAME)) : null;
    site.id = row.name(header.position(SiteColumn.ID));
    header.details().stream()
        .filter(column -> !row.isBlank(column))
        .forEach(column -> site.details.put(header.columns.row().text(column), row.name(column)));
    String name = Objects.requireNonNullElse(site.name, "");
    if (isSupplier) {
      requireNoDemand(row, index);
      production.of(index, name, horizon).ifPresent(values -> site.perDay = values);
    } else {
      site.perDay = demand.of(index, name, horizon).orElseGet(() -> noDemand(row, name));
      if (production.isPositive(index)) {
        throw row.error(
            "only the supplier produces; it is the first row, unless a column 'type' says which it is");
      }
    }
    cells.fill(site);
    closedDays(cells, site.rules.closedDays, row);
    if (isSupplier) {
      draft.unlimitedSupply = !production.has(index) && cells.isBlank(SiteColumn.INITIAL_LEVEL);
      if (draft.unlimitedSupply && (site.holdingCost != 0 || site.maximumLevel != 0)) {
        throw row.error(
            "a supplier with a holding cost or a maximum level needs an initial level or a production");
      }
    }
    return site;
  }

  private double[] noDemand(TableRow row, String name) {
    if (reading.options.missingDays == null) {
      throw row.error(
          "the customer "
              + (name.isEmpty() ? "" : Spelling.quote(name) + " ")
              + "has no demand; write 0 if it uses nothing");
    }
    return new double[] {0};
  }

  private void requireNoDemand(TableRow row, int index) {
    if (demand.isPositive(index)) {
      throw row.error(
          header.has(SiteColumn.TYPE)
              ? "the supplier cannot have a demand; what it makes goes in the column 'production'"
              : "the first row is the supplier, which cannot have a demand; move the supplier up, or add a column 'type' with supplier or customer");
    }
  }

  private void closedDays(SiteCells cells, BitSet closed, TableRow row) {
    for (SiteColumn column : List.of(SiteColumn.CLOSED_DAYS, SiteColumn.OPEN_DAYS)) {
      if (cells.isBlank(column) || draft.calendar.isEmpty()) {
        continue;
      }
      DaySet days = cells.days(column);
      if (days.hasWeekdays() && draft.calendar.get(0).weekday() == null) {
        reading.warnOnce(
            "weekday",
            row.note(
                "nothing says on which weekday the plan starts, so day 1 is taken to be a Monday; --first-day sets it"));
      }
      try {
        BitSet listed = days.among(draft.calendar, reading.options.dateOrder);
        if (column == SiteColumn.OPEN_DAYS && !days.isEmpty()) {
          listed.flip(0, draft.calendar.size());
        }
        closed.or(listed);
      } catch (IllegalArgumentException e) {
        throw cells.error(column, String.valueOf(e.getMessage()));
      }
    }
  }

  /** A program that drops a percentage's format leaves 0.5 under a heading that says %. */
  private void refuseFractions() {
    for (SiteColumn column : SiteColumn.values()) {
      int position = header.position(column);
      if (position < 0 || header.columns.isUnitStated(position)) {
        continue;
      }
      Heading heading = header.heading(column);
      Unit.Measure unit = heading.unit().of();
      if (unit != null && unit.symbol().equals("%") && isAllBelow(column, 1)) {
        throw header.columns.error(
            header.title(column)
                + " has no value above 1, so 0.5 may be half a tank or half a per cent; pass "
                + Columns.flag(column.heading() + " (fraction)", heading.text())
                + ", or the same with (%)");
      }
    }
  }

  private void warnOfSuspectTimes() {
    if (header.has(SiteColumn.CLOSES)
        && header.heading(SiteColumn.CLOSES).unit().isEmpty()
        && isAllBelow(SiteColumn.CLOSES, 24)) {
      reading.warn(
          header
              .columns
              .row()
              .note(
                  header.title(SiteColumn.CLOSES)
                      + " is read as minutes after midnight; for hours, write 17:00, or add (h) to the headings"));
    }
  }

  /** Whether a column has bare numbers only, none above the limit and some above 0. */
  private boolean isAllBelow(SiteColumn column, double limit) {
    int position = header.position(column);
    List<Double> values = new ArrayList<>();
    for (int site = 0; site < rows.size(); site++) {
      TableRow row = rows.row(site);
      if (row.isNumber(position)) {
        values.add(row.number(position, header.title(column)));
      } else if (row.text(position).length() > 1) {
        return false;
      }
    }
    return !values.isEmpty() && Collections.max(values) > 0 && Collections.max(values) <= limit;
  }
}
