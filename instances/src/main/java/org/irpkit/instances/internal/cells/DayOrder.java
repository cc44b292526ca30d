package org.irpkit.instances.internal.cells;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.irpkit.instances.DateOrder;
import org.irpkit.instances.MissingDays;
import org.irpkit.model.Limits;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Puts the days that a table names in order, under the user's choices. What those leave in doubt is
 * an {@link IllegalArgumentException} that names the flag which settles it.
 *
 * @param horizon the number of days, if the user gave it
 */
public record DayOrder(
    @Nullable Integer horizon,
    @Nullable LocalDate firstDate,
    @Nullable DayOfWeek firstWeekday,
    @Nullable DateOrder dateOrder,
    @Nullable MissingDays missingDays) {
  static final String MISSING_ADVICE =
      "pass --missing-days zero if nothing is used then, or --missing-days skip to plan only the days given";

  /**
   * The plan's days.
   *
   * @param labels in the table's order
   * @param titles the labels as the user wrote them
   */
  public List<Day> arrange(List<DayLabel> labels, List<String> titles, Consumer<String> notes) {
    DayLabel first = labels.get(0);
    for (int index = 0; index < labels.size(); index++) {
      DayLabel label = labels.get(index);
      if (label.isDate() != first.isDate() || label.isNumber() != first.isNumber()) {
        throw new IllegalArgumentException(
            "the days "
                + both(titles, 0, index)
                + " are named in different ways; use only numbers, only weekdays or only dates");
      }
    }
    if (first.isDate()) {
      return new DateRun(this, labels, titles).days(notes);
    }
    return first.isNumber()
        ? numbered(labels, titles)
        : new WeekRun(this, labels, titles).days(notes);
  }

  /** The days of a plan whose table names none. */
  public List<Day> plain(int count) {
    List<Day> days = new ArrayList<>();
    for (int day = 0; day < Math.min(count, Limits.DAYS); day++) {
      days.add(day(Day.NO_LABEL, day));
    }
    return days;
  }

  static String both(List<String> titles, int one, int other) {
    return Spelling.quote(titles.get(one)) + " and " + Spelling.quote(titles.get(other));
  }

  static void requireWithinLimit(long days) {
    if (days > Limits.DAYS) {
      throw new IllegalArgumentException(
          "there are more than the limit of " + Limits.DAYS + " days");
    }
  }

  private List<Day> numbered(List<DayLabel> labels, List<String> titles) {
    TreeMap<Integer, Integer> byNumber = new TreeMap<>();
    for (int index = 0; index < labels.size(); index++) {
      Integer twin = byNumber.put(labels.get(index).day(), index);
      if (twin != null) {
        throw new IllegalArgumentException(both(titles, twin, index) + " are for the same day");
      }
    }
    int first = Math.min(1, byNumber.firstKey());
    List<Day> days = new ArrayList<>();
    if (missingDays == MissingDays.SKIP) {
      byNumber.forEach((number, label) -> days.add(day(label, number - first)));
      return days;
    }
    if (missingDays == null && byNumber.lastKey() - first + 1 != byNumber.size()) {
      throw new IllegalArgumentException(
          "the days must count from 1 without a gap, up to "
              + Spelling.quote(titles.get(byNumber.lastEntry().getValue()))
              + "; "
              + MISSING_ADVICE);
    }
    int count = byNumber.lastKey() - first + 1;
    count = missingDays == null || horizon == null ? count : Math.max(count, horizon);
    requireWithinLimit(count);
    for (int day = 0; day < count; day++) {
      days.add(day(byNumber.getOrDefault(first + day, Day.NO_LABEL), day));
    }
    return days;
  }

  private Day day(int label, int later) {
    return new Day(
        label,
        firstDate == null ? null : firstDate.plusDays(later),
        true,
        firstWeekday == null ? null : firstWeekday.plus(later));
  }
}
