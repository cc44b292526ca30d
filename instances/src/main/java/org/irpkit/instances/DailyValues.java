package org.irpkit.instances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.cells.Converter;
import org.irpkit.instances.internal.cells.Day;
import org.irpkit.instances.internal.cells.DayLabel;
import org.irpkit.instances.internal.cells.Heading;
import org.irpkit.instances.internal.cells.Unit;
import org.irpkit.model.Limits;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The demand or the production that one table gives each site: one value for all days, a column for
 * each day, or a row for each day.
 */
final class DailyValues {
  private final SiteHeader header;
  private final SiteColumn flow;
  private final Reading reading;
  private final List<SiteHeader.DayColumn> dayColumns;
  private final List<DayLabel> labels = new ArrayList<>();
  private final List<String> titles = new ArrayList<>();
  private final Map<String, Integer> labelByText = new HashMap<>();
  private final Map<Integer, Values> bySite = new HashMap<>();
  private List<Day> days = List.of();

  /** One site's. A blank is NaN. */
  private static final class Values {
    final int line;
    double[] byLabel = {};
    @Nullable Double constant;

    /** Whether the constant is a day's share of a longer period. */
    boolean isSpread;

    Values(int line) {
      this.line = line;
    }
  }

  DailyValues(SiteHeader header, SiteColumn flow, Reading reading) {
    this.header = header;
    this.flow = flow;
    this.reading = reading;
    dayColumns = header.dayColumns(flow);
    for (SiteHeader.DayColumn day : dayColumns) {
      labels.add(day.label());
      titles.add(header.columns.row().text(day.position()));
    }
  }

  /** Takes what one row says of a site. */
  void add(int site, TableRow row) {
    int position = header.position(flow);
    boolean byDay = dayColumns.stream().anyMatch(day -> !isAbsent(row.text(day.position())));
    boolean single = !isAbsent(row.text(position));
    int label = header.isLong() ? label(row) : Day.NO_LABEL;
    if (!byDay && !single) {
      return;
    }
    if (byDay && single) {
      throw row.error("the row gives the " + flow.heading() + " both as one number and by day");
    }
    Values values = bySite.computeIfAbsent(site, key -> new Values(row.line()));
    if ((long) bySite.size() * labels.size() > Limits.CUSTOMER_DAYS + Limits.DAYS) {
      throw row.error(
          "there are more than the limit of " + Limits.CUSTOMER_DAYS + " customers times days");
    }
    Unit unit = header.unitOf(row);
    for (int day = 0; day < dayColumns.size(); day++) {
      int column = dayColumns.get(day).position();
      if (byDay && !row.isBlank(column)) {
        put(values, day, ofOneDay(row, column, unit), row);
      }
    }
    if (single && label != Day.NO_LABEL) {
      put(values, label, ofOneDay(row, position, unit), row);
    } else if (single) {
      if (values.constant != null || values.byLabel.length > 0) {
        throw row.error(
            "an earlier row has the "
                + flow.heading()
                + " of this site, and this one names no day");
      }
      values.constant = perDay(row, position, unit);
      values.isSpread = isForLonger(cell(row, position));
    }
  }

  /** Puts the days in order, once all rows are in. Empty where the table names none. */
  List<Day> arrange() {
    TableRow row = header.columns.row();
    if (!labels.isEmpty()) {
      try {
        // A table with rows by day has one set of days, of which once is enough to hear.
        boolean quiet = flow == SiteColumn.PRODUCTION;
        days =
            reading
                .dayOrder()
                .arrange(
                    labels,
                    titles,
                    note -> {
                      if (!quiet) {
                        reading.warn(row.note(note));
                      }
                    });
      } catch (IllegalArgumentException e) {
        throw row.error(String.valueOf(e.getMessage()));
      }
    }
    return days;
  }

  boolean has(int site) {
    return bySite.containsKey(site);
  }

  boolean isPositive(int site) {
    Values values = bySite.get(site);
    return values != null
        && ((values.constant != null && values.constant != 0)
            || Arrays.stream(values.byLabel).anyMatch(value -> Math.abs(value) > 0));
  }

  /** One value for all days, or one for each; empty if the table has none for the site. */
  Optional<double[]> of(int site, String name, @Nullable Integer horizon) {
    Values values = bySite.get(site);
    if (values == null) {
      return Optional.empty();
    }
    if (values.constant != null) {
      return Optional.of(
          values.isSpread
                  && horizon != null
                  && horizon <= Limits.DAYS
                  && (long) horizon * bySite.size() <= Limits.CUSTOMER_DAYS
              ? SafeRounding.spread(values.constant, horizon, flow == SiteColumn.DEMAND)
              : new double[] {values.constant});
    }
    double[] perDay = new double[days.size()];
    for (int day = 0; day < perDay.length; day++) {
      int label = days.get(day).label();
      if (label != Day.NO_LABEL) {
        boolean given = label < values.byLabel.length && !Double.isNaN(values.byLabel[label]);
        if (!given && reading.options.missingDays == null) {
          throw header.columns.table().file().error(values.line, missing(name, label));
        }
        perDay[day] = given ? values.byLabel[label] : 0;
      }
    }
    return Optional.of(perDay);
  }

  private String missing(String name, int label) {
    String title = Spelling.quote(titles.get(label));
    return (header.isLong()
            ? Spelling.quote(name) + " has no " + flow.heading() + " for the day " + title
            : title + " is missing")
        + "; write 0, or pass --missing-days zero";
  }

  /** What tables hold where a value does not apply, as a demand does not at the supplier. */
  private static boolean isAbsent(String text) {
    return text.isEmpty()
        || (!Character.isDigit(text.charAt(0)) && text.matches("(?i)n/?a|nan|null"));
  }

  private Converter.Cell cell(TableRow row, int position) {
    Heading heading = header.columns.heading(position);
    return Converter.Cell.of(row, position, heading);
  }

  private double perDay(TableRow row, int position, Unit unit) {
    return reading.converter.perDay(cell(row, position).or(unit));
  }

  /** A week's quantity under a date may be that week's, or the rate on that day alone. */
  private double ofOneDay(TableRow row, int position, Unit unit) {
    Converter.Cell cell = cell(row, position).or(unit);
    double value = reading.converter.perDay(cell);
    if (isForLonger(cell)) {
      throw row.error(
          header.columns.title(position)
              + " is in "
              + Spelling.quote(cell.unit().text())
              + ", but stands for one day; give each day's own quantity, or one rate for all days");
    }
    return value;
  }

  private static boolean isForLonger(Converter.Cell cell) {
    return cell.unit().per(Unit.Kind.TIME).filter(per -> !per.symbol().equals("day")).isPresent();
  }

  private void put(Values values, int label, double value, TableRow row) {
    if (values.constant != null) {
      throw row.error("an earlier row has this site's " + flow.heading() + " for all days");
    }
    int known = values.byLabel.length;
    if (label >= known) {
      values.byLabel =
          Arrays.copyOf(values.byLabel, Math.max(labels.size(), Math.min(2 * known, Limits.DAYS)));
      Arrays.fill(values.byLabel, known, values.byLabel.length, Double.NaN);
    }
    if (!Double.isNaN(values.byLabel[label])) {
      throw row.error(
          "an earlier row has the "
              + flow.heading()
              + " of this site for the day "
              + Spelling.quote(titles.get(label))
              + "; add the two up, or remove one");
    }
    values.byLabel[label] = value;
  }

  /** The position among the labels of a row's day. */
  private int label(TableRow row) {
    String text = row.text(header.position(SiteColumn.DAY));
    if (isAbsent(text) || text.equals("-")) {
      return Day.NO_LABEL;
    }
    Integer known = labelByText.get(text);
    if (known != null) {
      return known;
    }
    DayLabel label =
        DayLabel.parse(text)
            .orElseThrow(
                () ->
                    row.error(
                        header.title(SiteColumn.DAY)
                            + " must be a day's number, a weekday or a date, not "
                            + Spelling.quote(text)));
    if (!labels.contains(label)) {
      labels.add(label);
      titles.add(text);
    }
    if (labels.size() > Limits.DAYS) {
      throw row.error("there are more than the limit of " + Limits.DAYS + " days");
    }
    labelByText.put(text, labels.indexOf(label));
    return labels.indexOf(label);
  }
}
