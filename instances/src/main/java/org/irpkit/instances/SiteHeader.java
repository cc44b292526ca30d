package org.irpkit.instances;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.irpkit.instances.internal.Formulas;
import org.irpkit.instances.internal.Header;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.cells.Columns;
import org.irpkit.instances.internal.cells.DayLabel;
import org.irpkit.instances.internal.cells.Heading;
import org.irpkit.instances.internal.cells.Renames;
import org.irpkit.instances.internal.cells.Unit;
import org.irpkit.instances.internal.cells.Vocabulary;
import org.irpkit.model.Limits;
import org.irpkit.model.internal.Spelling;

/** Where a table of sites, or of their demand, keeps each value. */
final class SiteHeader {
  static final Vocabulary<SiteColumn> VOCABULARY =
      new Vocabulary<>(SiteColumn.values(), HeadingWords::column);

  private static final String FLOW =
      "(?:demand|consumption|usage|sales|forecast|(production|supply))";
  private static final Pattern FLOW_FIRST =
      Pattern.compile("(?is)(?:sum of )?" + FLOW + "[\\s_.:-]*+(?:(?:on|for) )?(.+)");
  private static final Pattern FLOW_LAST = Pattern.compile("(?is)(.+?)[\\s_.:-]*+" + FLOW);

  /** Addresses and the like, of which a driver's sheet has room for so many. */
  private static final int DETAILS = 6;

  private static final List<SiteColumn> OPTIONAL_NUMBERS =
      List.of(
          SiteColumn.COORDINATES,
          SiteColumn.INITIAL_LEVEL,
          SiteColumn.MINIMUM_LEVEL,
          SiteColumn.SERVICE_TIME,
          SiteColumn.OPENS,
          SiteColumn.CLOSES,
          SiteColumn.TIME_WINDOW);

  /** A column for one day's demand or production. */
  record DayColumn(int position, SiteColumn flow, DayLabel label) {}

  final Columns<SiteColumn> columns;
  private final List<DayColumn> days = new ArrayList<>();
  private final boolean isLong;

  SiteHeader(Header header, Renames renames) {
    columns = new Columns<>(header, VOCABULARY, renames, stem -> day(0, stem).isPresent());
    releaseWordColumns();
    findDays();
    isLong = days.isEmpty() && hasRowsByDay();
    if (!isLong) {
      columns.release(SiteColumn.DAY);
    }
    if (!isLong || columns.has(SiteColumn.DEMAND)) {
      columns.release(SiteColumn.QUANTITY);
    }
    // Beside the days themselves, a weekly total or a mean is for the eye.
    if (has(SiteColumn.DEMAND)
        && !dayColumns(SiteColumn.DEMAND).isEmpty()
        && !List.of("demand", "consumption", "dailydemand", "demandperday", "dailyconsumption")
            .contains(
                Spelling.key(heading(SiteColumn.DEMAND).text().replaceFirst("\\([^/]*\\)", "")))) {
      columns.release(SiteColumn.DEMAND);
    }
    if (has(SiteColumn.LATITUDE) || has(SiteColumn.X)) {
      columns.release(SiteColumn.COORDINATES);
    }
  }

  /** Whether {@code --column} may give this name to a column. */
  static boolean knows(String stem) {
    return VOCABULARY.knows(stem) || day(0, stem).isPresent();
  }

  boolean has(SiteColumn column) {
    return position(column) >= 0;
  }

  /** The position, or -1. An id does for a name, and a quantity by day for a demand. */
  int position(SiteColumn column) {
    int own = columns.position(column);
    if (own < 0 && (column == SiteColumn.NAME || column == SiteColumn.DEMAND)) {
      return columns.position(column == SiteColumn.NAME ? SiteColumn.ID : SiteColumn.QUANTITY);
    }
    return own;
  }

  Heading heading(SiteColumn column) {
    return columns.heading(position(column));
  }

  String title(SiteColumn column) {
    return columns.title(position(column));
  }

  /** Whether a site has a row for each day. */
  boolean isLong() {
    return isLong;
  }

  boolean hasDemand() {
    return has(SiteColumn.DEMAND) || !dayColumns(SiteColumn.DEMAND).isEmpty();
  }

  /** Gives up the demand, for another table's. */
  void dropDemand() {
    columns.release(SiteColumn.DEMAND);
    columns.release(SiteColumn.QUANTITY);
    days.removeIf(day -> day.flow() == SiteColumn.DEMAND);
  }

  boolean hasDegrees() {
    return has(SiteColumn.LATITUDE) || has(SiteColumn.COORDINATES);
  }

  List<DayColumn> dayColumns(SiteColumn flow) {
    return days.stream().filter(day -> day.flow() == flow).toList();
  }

  /** The positions of the columns that describe a site to people. */
  List<Integer> details() {
    Stream<Integer> id =
        columns.has(SiteColumn.NAME) && has(SiteColumn.ID)
            ? Stream.of(position(SiteColumn.ID))
            : Stream.empty();
    return Stream.concat(
            id,
            columns.unknown().stream()
                .filter(column -> !VOCABULARY.knows(columns.heading(column).stem())))
        .limit(DETAILS)
        .toList();
  }

  /** The headings of all columns that hold quantities. */
  List<Heading> quantityHeadings() {
    return Stream.concat(
            Stream.of(
                    SiteColumn.MAXIMUM_LEVEL,
                    SiteColumn.FILL_LIMIT,
                    SiteColumn.INITIAL_LEVEL,
                    SiteColumn.MINIMUM_LEVEL,
                    SiteColumn.ENDING_LEVEL,
                    SiteColumn.DEMAND,
                    SiteColumn.PRODUCTION,
                    SiteColumn.MINIMUM_DELIVERY,
                    SiteColumn.VEHICLE_CAPACITY)
                .filter(this::has)
                .map(this::heading),
            days.stream().map(day -> columns.heading(day.position())))
        .toList();
  }

  /** The unit that a row's own cell gives its quantities, if the table has such a column. */
  Unit unitOf(TableRow row) {
    if (row.isBlank(position(SiteColumn.UNIT))) {
      return Unit.NONE;
    }
    Unit unit = Unit.parse(row.text(position(SiteColumn.UNIT)));
    return unit.is(Unit.Kind.QUANTITY) && unit.per().isEmpty() ? unit : Unit.NONE;
  }

  /**
   * Refuses a table of sites that lacks what each needs, and warns of the columns it passes over.
   *
   * @param needsDemand unless another table has it
   * @param needsPositions unless a matrix has the distances
   */
  void requireSites(boolean needsDemand, boolean needsPositions, Consumer<String> warnings) {
    refuseMisspellings();
    Map<String, String> missing = new LinkedHashMap<>();
    if (!has(SiteColumn.MAXIMUM_LEVEL) && !has(SiteColumn.FILL_LIMIT)) {
      missing.put("maximum_level", "the size of each customer's tank");
    }
    if (needsDemand && !hasDemand()) {
      missing.put("demand", "or one for each day: demand_1, Mon or a date");
    }
    for (List<SiteColumn> pair :
        List.of(
            List.of(SiteColumn.X, SiteColumn.Y),
            List.of(SiteColumn.LATITUDE, SiteColumn.LONGITUDE))) {
      if (has(pair.get(0)) != has(pair.get(1))) {
        int given = has(pair.get(0)) ? 0 : 1;
        missing.put(pair.get(1 - given).heading(), "to go with " + title(pair.get(given)));
      }
    }
    boolean placed =
        Stream.of(SiteColumn.X, SiteColumn.Y, SiteColumn.LONGITUDE).anyMatch(this::has)
            || hasDegrees();
    if (needsPositions && !placed && !(missing.isEmpty() && columns.unknown().isEmpty())) {
      missing.put("latitude", "with longitude; or x and y; or else pass --distances");
    }
    if (!missing.isEmpty()) {
      throw columns.lacks(missing);
    }
    if (has(SiteColumn.X) && has(SiteColumn.LATITUDE)) {
      throw columns.error(
          "coordinates need the columns x and y, or else latitude and longitude; leave a pair out with --column ignore=HEADING");
    }
    warnOfUnknown(
        has(SiteColumn.INITIAL_LEVEL)
            ? ""
            : "; no column gives initial_level, so every customer starts empty",
        warnings);
  }

  /** Refuses a table of demand that lacks the sites or their demand. */
  void requireDemand(Consumer<String> warnings) {
    Map<String, String> missing = new LinkedHashMap<>();
    if (!has(SiteColumn.NAME)) {
      missing.put("name", "of the site");
    }
    if (!hasDemand()) {
      missing.put("demand", "with a column 'day', or one column for each day");
    }
    if (!missing.isEmpty()) {
      throw columns.lacks(missing);
    }
    Set<SiteColumn> used =
        Set.of(
            SiteColumn.NAME,
            SiteColumn.ID,
            SiteColumn.DAY,
            SiteColumn.UNIT,
            SiteColumn.QUANTITY,
            SiteColumn.DEMAND,
            SiteColumn.PRODUCTION);
    Stream.of(SiteColumn.values())
        .filter(column -> !used.contains(column))
        .forEach(columns::release);
    warnOfUnknown("", warnings);
  }

  private void warnOfUnknown(String consequence, Consumer<String> warnings) {
    if (!columns.unknown().isEmpty()) {
      warnings.accept(
          columns
              .row()
              .note(
                  "ignoring the columns "
                      + columns.unknownTitles()
                      + consequence
                      + "; --column NAME=HEADING gives one a meaning"));
    }
  }

  /**
   * A heading such as "Service" or "Open" may mean something else: a column of words is no rule.
   */
  private void releaseWordColumns() {
    for (SiteColumn column : OPTIONAL_NUMBERS) {
      if (columns.isGuessed(column) && holdsOnlyWords(columns.position(column))) {
        columns.release(column);
      }
    }
  }

  private boolean holdsOnlyWords(int position) {
    boolean words = false;
    for (TableRow row : columns.rows()) {
      String text = row.text(position);
      if (text.chars().anyMatch(Character::isDigit) || Formulas.fault(text).isPresent()) {
        return false;
      }
      words |= text.chars().anyMatch(Character::isLetter);
    }
    return words;
  }

  private void findDays() {
    for (int position : columns.unknown()) {
      day(position, columns.heading(position).stem()).ifPresent(days::add);
    }
    // Alone, a word such as "Mi", "Mar" or "So" is no weekday, and a year is no day's number.
    if (days.size() < 3) {
      days.removeIf(
          day ->
              (day.label().isWeekday()
                      && !columns
                          .heading(day.position())
                          .key()
                          .matches(".*(mon|tue|wed|thu|fri|sat|sun).*"))
                  || (day.label().isNumber() && day.label().day() > Limits.DAYS));
    }
    // A single date beside a demand is that of a reading or a delivery.
    if (days.size() == 1 && days.get(0).label().isDate() && columns.has(SiteColumn.DEMAND)) {
      days.clear();
    }
    days.forEach(day -> columns.claim(day.position()));
  }

  private static Optional<DayColumn> day(int position, String stem) {
    Matcher first = FLOW_FIRST.matcher(stem);
    Matcher last = FLOW_LAST.matcher(stem);
    String label = stem;
    boolean produced = false;
    if (first.matches()) {
      label = first.group(2);
      produced = first.group(1) != null;
    } else if (last.matches()) {
      label = last.group(1);
      produced = last.group(2) != null;
    }
    SiteColumn flow = produced ? SiteColumn.PRODUCTION : SiteColumn.DEMAND;
    return DayLabel.parse(label).map(day -> new DayColumn(position, flow, day));
  }

  /**
   * A column of dates or weekdays may also hold each site's last reading or its usual delivery. It
   * gives the days of the demand if some site has several rows, or if it numbers them.
   */
  private boolean hasRowsByDay() {
    int day = columns.position(SiteColumn.DAY);
    if (day < 0 || !has(SiteColumn.NAME) || !has(SiteColumn.DEMAND)) {
      return false;
    }
    Set<String> names = new HashSet<>();
    boolean numbered = false;
    for (TableRow row : columns.rows()) {
      String name = row.name(position(SiteColumn.NAME));
      if (name.isEmpty() ? !row.isBlank(day) : !names.add(name)) {
        return true;
      }
      if (names.size() > Limits.CUSTOMERS + 1) {
        break;
      }
      numbered |= row.text(day).matches("\\d{1,4}");
    }
    return numbered || !columns.has(SiteColumn.DEMAND);
  }

  private void refuseMisspellings() {
    for (int position : columns.unknown()) {
      String key = columns.heading(position).key();
      String stem = key.replaceFirst("(?<!\\d)\\d++$", "");
      for (String flow : List.of("demand", "consumption", "production", "supply")) {
        if (!stem.equals(key)
            && !stem.equals(flow)
            && Spelling.closest(stem, List.of(flow)).isPresent()) {
          throw columns.misspelt(position, flow + "_" + key.substring(stem.length()));
        }
      }
    }
    columns.refuseMisspellings();
  }
}
