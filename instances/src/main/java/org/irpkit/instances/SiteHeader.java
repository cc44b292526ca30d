package org.irpkit.instances;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.instances.internal.FileLimits;
import org.irpkit.instances.internal.Header;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.model.Limits;
import org.irpkit.model.internal.Spelling;

/** Where a site table keeps each value. */
final class SiteHeader {
  private static final Pattern NUMBERED_DAY =
      Pattern.compile("(demand|consumption|production|supply)?(day|period|d|t)?(\\d{1,9})");
  private static final Pattern WEEKDAY =
      Pattern.compile(
          "(demand|consumption|production|supply)?(mon|tue|wed|thu|fri|sat|sun)(?:(?:s|nes|r|rs|ur)?(?:day)?)");
  private static final List<String> WEEK = List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");
  private static final Set<String> KEYS =
      Stream.of(SiteColumn.values())
          .flatMap(column -> Stream.of(column.headings()))
          .map(Spelling::key)
          .collect(Collectors.toUnmodifiableSet());

  private final Header header;
  private final Map<SiteColumn, Integer> columns = new EnumMap<>(SiteColumn.class);
  private final TreeMap<Integer, Integer> demandByDay = new TreeMap<>();
  private final TreeMap<Integer, Integer> productionByDay = new TreeMap<>();

  SiteHeader(Header header, Consumer<String> warnings) {
    this.header = header;
    for (SiteColumn column : SiteColumn.values()) {
      columns.put(column, header.find(column.headings()));
    }
    if (!has(SiteColumn.NAME)) {
      columns.put(SiteColumn.NAME, column(SiteColumn.ID));
    }
    List<String> ignored = new ArrayList<>();
    for (int column = 0; column < header.row().size(); column++) {
      if (!KEYS.contains(header.key(column)) && !addDay(column) && !header.key(column).isEmpty()) {
        refuseMisspelling(column);
        ignored.add(Spelling.quote(header.row().text(column)));
      }
    }
    if (!ignored.isEmpty()) {
      warnings.accept(
          header
              .row()
              .error(
                  "ignoring the columns that irpkit does not know: "
                      + String.join(", ", ignored.subList(0, Math.min(20, ignored.size()))))
              .getMessage());
    }
    requireEssentials();
  }

  /** Of the first rows, the one with most headings that we know, if it has two. */
  static Optional<Header> find(Table table) {
    Header best = null;
    long most = 1;
    for (TableRow row : table.top()) {
      if (row.size() > FileLimits.SITE_TABLE_COLUMNS) {
        throw row.error(
            "the row has more than the limit of " + FileLimits.SITE_TABLE_COLUMNS + " columns");
      }
      Header header = table.headerAt(row);
      long known =
          IntStream.range(0, row.size())
              .mapToObj(header::key)
              .filter(KEYS::contains)
              .distinct()
              .count();
      if (known > most) {
        most = known;
        best = header;
      } else if (best != null && known == 0 && row.size() >= best.row().size()) {
        break; // The sites have begun.
      }
    }
    return Optional.ofNullable(best);
  }

  boolean has(SiteColumn column) {
    return column(column) >= 0;
  }

  /** The position, or -1. */
  int column(SiteColumn column) {
    return columns.getOrDefault(column, -1);
  }

  /** The positions of the demand or the production of each day, if the table has such columns. */
  int[] dayColumns(SiteColumn flow) {
    return (flow == SiteColumn.DEMAND ? demandByDay : productionByDay)
        .values().stream().mapToInt(Integer::intValue).toArray();
  }

  /** A column as the user headed it. */
  String title(int column) {
    return Spelling.quote(header.row().text(column));
  }

  private boolean addDay(int column) {
    String key = header.key(column);
    Matcher numbered = NUMBERED_DAY.matcher(key);
    Matcher matcher = numbered.matches() ? numbered : WEEKDAY.matcher(key);
    // A bare number must be all of the heading: 1.2 or 1/2 would be a date.
    if (!matcher.matches()
        || (Character.isDigit(key.charAt(0)) && !header.row().text(column).equals(key))) {
      return false;
    }
    TreeMap<Integer, Integer> days =
        key.startsWith("production") || key.startsWith("supply") ? productionByDay : demandByDay;
    int day = numbered.matches() ? Integer.parseInt(numbered.group(3)) : days.size() + 1;
    if (!numbered.matches() && !days.isEmpty()) {
      Matcher previous = WEEKDAY.matcher(header.key(days.lastEntry().getValue()));
      if (!previous.matches()
          || WEEK.indexOf(previous.group(2)) == WEEK.indexOf(matcher.group(2))) {
        throw header
            .row()
            .error("the column " + title(column) + " does not follow on from the day before it");
      }
    }
    Integer twin = days.put(day, column);
    if (twin != null) {
      throw header
          .row()
          .error("the columns " + title(twin) + " and " + title(column) + " are for the same day");
    }
    if (days.size() > Limits.DAYS) {
      throw header.row().error("there are more than the limit of " + Limits.DAYS + " days");
    }
    return true;
  }

  /** To pass over a misspelt column would solve another problem than the user's. */
  private void refuseMisspelling(int column) {
    String key = header.key(column);
    String stem = key.replaceFirst("(?<!\\d)\\d++$", "");
    for (SiteColumn known : SiteColumn.values()) {
      boolean byDay =
          !stem.equals(key) && (known == SiteColumn.DEMAND || known == SiteColumn.PRODUCTION);
      // Short headings are one slip from too many other words, such as "ward" or "date".
      List<String> headings =
          Stream.of(known.headings()).filter(heading -> heading.length() > 4).toList();
      if ((byDay || !has(known)) && Spelling.closest(byDay ? stem : key, headings).isPresent()) {
        throw header
            .row()
            .error(
                "unknown column "
                    + title(column)
                    + "; did you mean '"
                    + known.heading()
                    + (byDay ? "_" + key.substring(stem.length()) : "")
                    + "'?");
      }
    }
  }

  private void requireEssentials() {
    if (!has(SiteColumn.MAXIMUM_LEVEL)) {
      throw header
          .row()
          .error("the header has no column 'maximum_level', for the size of each customer's tank");
    }
    if (!has(SiteColumn.DEMAND) && demandByDay.isEmpty()) {
      throw header
          .row()
          .error(
              "the header has no column 'demand', nor one for each day: demand_1, demand_2 and so on");
    }
    if (has(SiteColumn.X) != has(SiteColumn.Y)
        || has(SiteColumn.LATITUDE) != has(SiteColumn.LONGITUDE)
        || (has(SiteColumn.X) && has(SiteColumn.LATITUDE))) {
      throw header
          .row()
          .error("coordinates need the columns x and y, or else latitude and longitude");
    }
    for (TreeMap<Integer, Integer> days : List.of(demandByDay, productionByDay)) {
      if (!days.isEmpty()
          && (days.firstKey() > 1 || days.lastKey() - days.firstKey() != days.size() - 1)) {
        throw header
            .row()
            .error(
                "the columns for the days must count from 1 without a gap, up to "
                    + title(days.lastEntry().getValue()));
      }
    }
  }
}
