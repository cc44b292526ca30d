package org.irpkit.instances;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.cells.Amount;
import org.irpkit.instances.internal.cells.Clock;
import org.irpkit.instances.internal.cells.Columns;
import org.irpkit.instances.internal.cells.Converter;
import org.irpkit.instances.internal.cells.DaySet;
import org.irpkit.instances.internal.cells.Degrees;
import org.irpkit.instances.internal.cells.Unit;
import org.irpkit.model.Point;
import org.irpkit.model.internal.Spelling;

/** Reads one site's own values from its row: its position, levels, prices and rules. */
final class SiteCells {
  private static final Pattern NOT_APPLICABLE =
      Pattern.compile("(?i)n/?a|nan|null|none|unlimited|inf|infinite|infinity|∞");
  private static final Pattern ALL_DAY =
      Pattern.compile("(?i)24 ?(h|hours|/7|/24)|any ?(time)?|all day|always");
  private static final Pattern WINDOW = Pattern.compile("(?i)(.+?) ?(?:[-–—]| to ) ?(.+)");
  private static final Pattern TWO_DEGREES =
      Pattern.compile("\\(?(.+?)(?: ?; ?|, |,(?=.*\\.)|(?<=[\\dNS]) (?=[-\\d]))(.+?)\\)?");
  private static final double MIDNIGHT = 1440;

  private final SiteHeader header;
  private final Converter converter;
  private final TableRow row;
  private final boolean isSupplier;

  SiteCells(SiteHeader header, Converter converter, TableRow row, boolean isSupplier) {
    this.header = header;
    this.converter = converter;
    this.row = row;
    this.isSupplier = isSupplier;
  }

  /** Fills in all but the days on which it is closed. Its demand must be known. */
  void fill(SiteDraft site) {
    if (header.hasDegrees()) {
      degrees(site);
    } else if (!isBlank(SiteColumn.X) || !isBlank(SiteColumn.Y)) {
      site.location = new Point(coordinate(SiteColumn.X), coordinate(SiteColumn.Y));
    }
    levels(site);
    site.holdingCost = read(SiteColumn.HOLDING_COST, converter::unitPrice).orElse(0.0);
    site.shortageCost = read(SiteColumn.SHORTAGE_COST, converter::unitPrice).orElse(null);
    site.rules.visitCost = read(SiteColumn.VISIT_COST, converter::eventPrice).orElse(0.0);
    site.rules.serviceTime = read(SiteColumn.SERVICE_TIME, converter::minutes).orElse(0.0);
    window(site.rules);
  }

  /** Whether a cell says nothing: it is empty, a dash, or at the supplier "unlimited" or so. */
  boolean isBlank(SiteColumn column) {
    String text = text(column);
    return text.isEmpty()
        || Amount.isDash(text)
        || (isSupplier && NOT_APPLICABLE.matcher(text).matches());
  }

  String text(SiteColumn column) {
    return row.text(header.position(column));
  }

  DaySet days(SiteColumn column) {
    try {
      return new DaySet(row.name(header.position(column)));
    } catch (IllegalArgumentException e) {
      throw error(
          column,
          e.getMessage()
              + "; if the column means something else, pass "
              + Columns.flag("ignore", header.heading(column).text()));
    }
  }

  InputException error(SiteColumn column, String cause) {
    return row.error(header.title(column) + " " + cause);
  }

  Converter.Cell cell(SiteColumn column) {
    return Converter.Cell.of(row, header.position(column), header.heading(column));
  }

  private Optional<Double> read(SiteColumn column, ToDoubleFunction<Converter.Cell> convert) {
    return isBlank(column) ? Optional.empty() : Optional.of(convert.applyAsDouble(cell(column)));
  }

  private void levels(SiteDraft site) {
    double use = isSupplier ? Double.NaN : Arrays.stream(site.perDay).average().orElse(0);
    double tank = level(SiteColumn.MAXIMUM_LEVEL, Double.NaN, use).orElse(Double.NaN);
    double most = level(SiteColumn.FILL_LIMIT, tank, use).orElse(tank);
    if (Double.isNaN(most) && !isSupplier) {
      throw error(
          header.has(SiteColumn.MAXIMUM_LEVEL) ? SiteColumn.MAXIMUM_LEVEL : SiteColumn.FILL_LIMIT,
          "is missing");
    }
    if (most > tank) {
      throw error(SiteColumn.FILL_LIMIT, "is above " + header.title(SiteColumn.MAXIMUM_LEVEL));
    }
    site.maximumLevel = Double.isNaN(most) ? 0 : most;
    double whole = Double.isNaN(tank) ? most : tank;
    site.initialLevel = level(SiteColumn.INITIAL_LEVEL, whole, use).orElse(0.0);
    site.minimumLevel = level(SiteColumn.MINIMUM_LEVEL, whole, use).orElse(0.0);
    site.endingLevel = level(SiteColumn.ENDING_LEVEL, whole, use).orElse(null);
    site.rules.minimumDelivery = level(SiteColumn.MINIMUM_DELIVERY, whole, use).orElse(0.0);
  }

  private Optional<Double> level(SiteColumn column, double tank, double use) {
    return read(column, cell -> converter.level(cell.or(header.unitOf(row)), tank, use));
  }

  private double coordinate(SiteColumn column) {
    return Converter.coordinate(cell(column), header.heading(SiteColumn.X).unit());
  }

  private void degrees(SiteDraft site) {
    if (header.has(SiteColumn.COORDINATES) && !isBlank(SiteColumn.COORDINATES)) {
      String text = text(SiteColumn.COORDINATES);
      Matcher pair = TWO_DEGREES.matcher(text.length() > 100 ? "" : text);
      boolean matches = pair.matches();
      OptionalDouble north = matches ? Degrees.parse(pair.group(1), "NS") : OptionalDouble.empty();
      OptionalDouble east = matches ? Degrees.parse(pair.group(2), "EW") : OptionalDouble.empty();
      if (north.isEmpty() || east.isEmpty()) {
        throw error(
            SiteColumn.COORDINATES,
            "must be a latitude and a longitude such as 45.76, 4.84, not " + Spelling.quote(text));
      }
      site.location = new Point(east.getAsDouble(), north.getAsDouble());
    } else if (!isBlank(SiteColumn.LATITUDE) || !isBlank(SiteColumn.LONGITUDE)) {
      site.location =
          new Point(angle(SiteColumn.LONGITUDE, "EW"), angle(SiteColumn.LATITUDE, "NS"));
    }
  }

  private double angle(SiteColumn column, String compass) {
    Unit unit = header.heading(column).unit();
    double degrees =
        Degrees.parse(text(column), compass)
            .orElseGet(() -> row.number(header.position(column), header.title(column)));
    return Converter.count(new Converter.Cell(row, header.heading(column), degrees, unit), "°");
  }

  private void window(SiteRules rules) {
    String text = text(SiteColumn.TIME_WINDOW);
    if (!isBlank(SiteColumn.TIME_WINDOW) && !ALL_DAY.matcher(text).matches()) {
      if (!isBlank(SiteColumn.OPENS) || !isBlank(SiteColumn.CLOSES)) {
        throw error(SiteColumn.TIME_WINDOW, "cannot go with an opening or a closing time");
      }
      Matcher window = WINDOW.matcher(text.length() > 100 ? "" : text);
      boolean matches = window.matches();
      OptionalDouble opens = matches ? hour(window.group(1)) : OptionalDouble.empty();
      OptionalDouble closes = matches ? hour(window.group(2)) : OptionalDouble.empty();
      if (opens.isEmpty() || closes.isEmpty()) {
        throw error(
            SiteColumn.TIME_WINDOW,
            "must be one span such as 07:30-12:00, not " + Spelling.quote(text));
      }
      rules.opens = opens.getAsDouble();
      rules.closes = closes.getAsDouble() == 0 ? MIDNIGHT : closes.getAsDouble();
      return;
    }
    rules.opens = timeOfDay(SiteColumn.OPENS).orElse(0.0);
    rules.closes = timeOfDay(SiteColumn.CLOSES).orElse(Double.POSITIVE_INFINITY);
    if (rules.closes == 0 && Clock.parse(text(SiteColumn.CLOSES)).isPresent()) {
      rules.closes = MIDNIGHT;
    }
  }

  /** In a span such as 7-12h, a small whole number is an hour. */
  private static OptionalDouble hour(String text) {
    String bare = text.toLowerCase(Locale.ROOT).replaceFirst(" ?h$", "");
    return Clock.parse(bare.matches("[01]?\\d|2[0-4]") ? bare + ":00" : text);
  }

  private Optional<Double> timeOfDay(SiteColumn column) {
    String text = text(column);
    if (ALL_DAY.matcher(text).matches() && column == SiteColumn.OPENS) {
      return Optional.empty();
    }
    if (text.matches("0\\d{3}")) {
      throw error(
          column,
          Spelling.quote(text)
              + " may be minutes or a time of day; write "
              + text.substring(0, 2)
              + ":"
              + text.substring(2));
    }
    return read(column, converter::minutes);
  }
}
