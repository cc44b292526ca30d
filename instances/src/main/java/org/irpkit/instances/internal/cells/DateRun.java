package org.irpkit.instances.internal.cells;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.irpkit.instances.DateOrder;
import org.irpkit.instances.MissingDays;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** The days of a table that names them by dates. */
final class DateRun {
  // For dates without a year. Any would do, as long as the second is a leap year and the first is
  // not, nor next to one.
  private static final int COMMON_YEAR = 2002;
  private static final int LEAP_YEAR = 2004;

  /** Dates read in the wrong order lie a month apart; a plan's days, at most a week. */
  private static final int LONGEST_BREAK = 7;

  private final DayOrder choices;
  private final List<DayLabel> labels;
  private final List<String> titles;

  DateRun(DayOrder choices, List<DayLabel> labels, List<String> titles) {
    this.choices = choices;
    this.labels = labels;
    this.titles = titles;
  }

  List<Day> days(Consumer<String> notes) {
    List<LocalDate> dates = dates();
    TreeMap<LocalDate, Integer> byDate = new TreeMap<>();
    for (int index = 0; index < dates.size(); index++) {
      Integer twin = byDate.put(dates.get(index), index);
      if (twin != null) {
        throw new IllegalArgumentException(
            DayOrder.both(titles, twin, index) + " are for the same day");
      }
    }
    LocalDate start = choices.firstDate() == null ? byDate.firstKey() : choices.firstDate();
    Day first = day(Day.NO_LABEL, start, dates);
    if (start.isAfter(byDate.lastKey())) {
      throw new IllegalArgumentException("the table ends before the first day, " + first.name());
    }
    if (choices.firstWeekday() != null && first.weekday() != choices.firstWeekday()) {
      throw new IllegalArgumentException(
          "the table starts on " + first.name() + "; give --first-day a date to start later");
    }
    Integer horizon = choices.horizon();
    List<Day> days = new ArrayList<>();
    for (LocalDate date = start;
        !date.isAfter(byDate.lastKey()) && (horizon == null || days.size() < horizon);
        date = date.plusDays(1)) {
      Day day = day(byDate.getOrDefault(date, Day.NO_LABEL), date, dates);
      if (day.label() == Day.NO_LABEL && choices.missingDays() == null) {
        throw new IllegalArgumentException(
            "the dates leave out " + day.name() + "; " + DayOrder.MISSING_ADVICE);
      }
      if (day.label() != Day.NO_LABEL || choices.missingDays() == MissingDays.ZERO) {
        days.add(day);
      }
      DayOrder.requireWithinLimit(days.size());
    }
    long used = days.stream().filter(day -> day.label() != Day.NO_LABEL).count();
    if (used < labels.size()) {
      notes.accept(
          "planning " + used + " of the table's " + labels.size() + " dates, from " + first.name());
    }
    return days;
  }

  private Day day(int label, LocalDate date, List<LocalDate> dates) {
    boolean hasYear = labels.get(0).year() > 0 || choices.firstDate() != null;
    DayOfWeek stated = labels.get(0).weekday();
    DayOfWeek weekday = null;
    if (hasYear) {
      weekday = date.getDayOfWeek();
    } else if (stated != null) {
      weekday = stated.plus(ChronoUnit.DAYS.between(dates.get(0), date));
    } else if (choices.firstWeekday() != null) {
      weekday = choices.firstWeekday().plus(ChronoUnit.DAYS.between(Collections.min(dates), date));
    }
    return new Day(label, date, hasYear, weekday);
  }

  /** Of day first and month first, the order that gives real dates close to each other. */
  private List<LocalDate> dates() {
    List<LocalDate> dayFirst = choices.dateOrder() == DateOrder.MONTH_FIRST ? null : dates(false);
    List<LocalDate> monthFirst = choices.dateOrder() == DateOrder.DAY_FIRST ? null : dates(true);
    if (dayFirst == null || monthFirst == null || dayFirst.equals(monthFirst)) {
      return Optional.ofNullable(dayFirst != null ? dayFirst : monthFirst)
          .orElseThrow(this::noDates);
    }
    if (isClose(dayFirst) != isClose(monthFirst)) {
      return isClose(dayFirst) ? dayFirst : monthFirst;
    }
    throw new IllegalArgumentException(
        "the date "
            + Spelling.quote(titles.get(0))
            + " may have its day or its month first; pass --date-order day-first or month-first");
  }

  private @Nullable List<LocalDate> dates(boolean monthFirst) {
    List<LocalDate> inLeapYear = new ArrayList<>();
    for (DayLabel label : labels) {
      LocalDate date = label.toDate(monthFirst, LEAP_YEAR).orElse(null);
      if (date == null
          || (label.year() > 0
              && label.weekday() != null
              && label.weekday() != date.getDayOfWeek())) {
        return null;
      }
      inLeapYear.add(date);
    }
    boolean newYear =
        IntStream.of(1, 12)
            .allMatch(month -> inLeapYear.stream().anyMatch(date -> date.getMonthValue() == month));
    int spring = inLeapYear.contains(LocalDate.of(LEAP_YEAR, 2, 29)) ? LEAP_YEAR : COMMON_YEAR;
    if (choices.firstDate() != null) {
      spring = choices.firstDate().getYear() + (newYear && isAutumn(choices.firstDate()) ? 1 : 0);
    }
    List<LocalDate> dates = new ArrayList<>();
    for (int index = 0; index < labels.size(); index++) {
      int year = spring - (newYear && isAutumn(inLeapYear.get(index)) ? 1 : 0);
      labels.get(index).toDate(monthFirst, year).ifPresent(dates::add);
    }
    return dates.size() == labels.size() ? dates : null;
  }

  private static boolean isAutumn(LocalDate date) {
    return date.getMonthValue() > 6;
  }

  private static boolean isClose(List<LocalDate> dates) {
    List<LocalDate> sorted = dates.stream().sorted().toList();
    return IntStream.range(1, sorted.size())
        .allMatch(
            index ->
                ChronoUnit.DAYS.between(sorted.get(index - 1), sorted.get(index)) <= LONGEST_BREAK);
  }

  private IllegalArgumentException noDates() {
    boolean monthFirst = choices.dateOrder() == DateOrder.MONTH_FIRST;
    for (int index = 0; index < labels.size(); index++) {
      if (labels.get(index).toDate(monthFirst, LEAP_YEAR).isEmpty()) {
        return new IllegalArgumentException(
            Spelling.quote(titles.get(index))
                + " is no date, or has its day and month in another order than the rest");
      }
    }
    return new IllegalArgumentException(
        "the dates from "
            + Spelling.quote(titles.get(0))
            + " on do not fit their weekdays or year");
  }
}
