package org.irpkit.instances;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.instances.internal.Formulas;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.model.Limits;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a site table. It parts each site's own values from its demand and production, and
 * joins the rows of a site that has one for each day.
 */
final class SiteRows {
  private static final List<String> TOTALS =
      List.of("total", "totals", "total:", "grand total", "sum", "total result");
  private static final Set<SiteColumn> BY_DAY =
      Set.of(
          SiteColumn.DEMAND,
          SiteColumn.PRODUCTION,
          SiteColumn.DAY,
          SiteColumn.QUANTITY,
          SiteColumn.UNIT);

  final DailyValues demand;
  final DailyValues production;

  private final SiteHeader header;
  private final List<Integer> ownColumns;
  private final List<Integer> otherColumns;
  private final List<Integer> lines = new ArrayList<>();
  private final List<TreeMap<Integer, String>> cells = new ArrayList<>();
  private final Map<String, Integer> siteByName = new HashMap<>();
  private int current = -1;

  SiteRows(SiteHeader header, Reading reading) {
    this.header = header;
    demand = new DailyValues(header, SiteColumn.DEMAND, reading);
    production = new DailyValues(header, SiteColumn.PRODUCTION, reading);
    ownColumns =
        Stream.of(SiteColumn.values())
            .filter(column -> header.columns.has(column) && !BY_DAY.contains(column))
            .map(header::position)
            .toList();
    otherColumns =
        Stream.concat(header.details().stream(), Stream.of(header.position(SiteColumn.UNIT)))
            .toList();
    TableRow totals = null;
    for (TableRow row : header.columns.rows()) {
      header.columns.requireFits(row);
      if (totals != null) {
        throw refusal(totals);
      } else if (isTotals(header, row)) {
        totals = row;
      } else if (!row.cells().equals(header.columns.row().cells())) {
        add(row);
      }
    }
    passOver(totals, reading);
  }

  static boolean isTotals(SiteHeader header, TableRow row) {
    return TOTALS.contains(row.text(header.position(SiteColumn.NAME)).toLowerCase(Locale.ROOT));
  }

  int size() {
    return lines.size();
  }

  /** A site's own values, at their positions in the table and on the site's first line. */
  TableRow row(int site) {
    TreeMap<Integer, String> own = cells.get(site);
    List<String> row =
        new ArrayList<>(Collections.nCopies(own.isEmpty() ? 0 : own.lastKey() + 1, ""));
    own.forEach(row::set);
    return header.columns.table().row(lines.get(site), row);
  }

  private void add(TableRow row) {
    String name = row.name(header.position(SiteColumn.NAME));
    Formulas.fault(name)
        .ifPresent(
            fault -> {
              throw row.error("the name " + fault);
            });
    // Pivot tables and merged cells name a site on its first row only.
    if (!header.isLong() || (name.isEmpty() ? current < 0 : !siteByName.containsKey(name))) {
      if (size() > Limits.CUSTOMERS) {
        throw row.error("there are more than the limit of " + Limits.CUSTOMERS + " customers");
      }
      if (name.isEmpty() && header.has(SiteColumn.NAME)) {
        throw row.error("the site has no name");
      }
      siteByName.put(name, size());
      lines.add(row.line());
      cells.add(new TreeMap<>());
    }
    current = siteByName.getOrDefault(name, current);
    TreeMap<Integer, String> own = cells.get(current);
    for (int column : ownColumns) {
      String earlier = row.isBlank(column) ? null : own.putIfAbsent(column, row.text(column));
      if (earlier != null && !isSame(row, column, earlier)) {
        throw row.error(
            header.columns.title(column)
                + " is "
                + Spelling.quote(row.text(column))
                + " here and "
                + Spelling.quote(earlier)
                + " in an earlier row of this site, but only demand and production may change by day");
      }
    }
    otherColumns.stream()
        .filter(column -> !row.isBlank(column))
        .forEach(column -> own.putIfAbsent(column, row.text(column)));
    demand.add(current, row);
    production.add(current, row);
  }

  private boolean isSame(TableRow row, int column, String earlier) {
    return earlier.equals(row.text(column))
        || earlier
            .replaceFirst("[.,]0{1,2}$", "")
            .equals(row.text(column).replaceFirst("[.,]0{1,2}$", ""));
  }

  /** A last row named Total is a sum if its tank is none, or all the others together. */
  private void passOver(@Nullable TableRow totals, Reading reading) {
    if (totals == null) {
      return;
    }
    int tank = header.position(SiteColumn.MAXIMUM_LEVEL);
    if (!totals.isBlank(tank)) {
      double sum =
          IntStream.range(0, size())
              .mapToObj(this::row)
              .filter(row -> row.isNumber(tank))
              .mapToDouble(row -> row.number(tank, header.columns.title(tank)))
              .sum();
      if (!totals.isNumber(tank) || Math.abs(totals.number(tank, "the total") - sum) > 1e-9 * sum) {
        throw refusal(totals);
      }
    }
    reading.warn(totals.note("passing over this row of totals"));
  }

  private static InputException refusal(TableRow totals) {
    return totals.error(
        "this looks like a row of totals; remove it, or give the site a longer name");
  }
}
