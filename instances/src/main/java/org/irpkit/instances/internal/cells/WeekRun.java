package org.irpkit.instances.internal.cells;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.irpkit.instances.MissingDays;
import org.irpkit.model.internal.Spelling;

/**
 * The days of a table that names them by weekdays. Days that follow the calendar keep their order,
 * whichever comes first. Any other order is a pivot table's, and the week then starts on Monday.
 */
final class WeekRun {
  private static final int WEEK = 7;

  private final DayOrder choices;
  private final List<DayOfWeek> weekdays;
  private final List<String> titles;

  /** Each label's position, by the days that it lies after the first. */
  private final TreeMap<Integer, Integer> byOffset = new TreeMap<>();

  WeekRun(DayOrder choices, List<DayLabel> labels, List<String> titles) {
    this.choices = choices;
    this.weekdays = labels.stream().map(label -> Objects.requireNonNull(label.weekday())).toList();
    this.titles = titles;
  }

  List<Day> days(Consumer<String> notes) {
    boolean oneWeek = Set.copyOf(weekdays).size() == weekdays.size();
    DayOfWeek start = oneWeek ? placeOneWeek(notes) : placeSeveralWeeks();
    Integer horizon = choices.horizon();
    boolean repeats = oneWeek && horizon != null && horizon > weekdays.size();
    if (repeats && weekdays.size() < WEEK && choices.missingDays() == null) {
      throw new IllegalArgumentException(
          "the table has only "
              + weekdays.size()
              + " of the weekdays, for a plan of "
              + horizon
              + " days; "
              + DayOrder.MISSING_ADVICE);
    }
    List<Day> days = new ArrayList<>();
    LocalDate date = choices.firstDate();
    int offset = 0;
    for (;
        (repeats || offset <= byOffset.lastKey()) && (horizon == null || days.size() < horizon);
        offset++) {
      int label = byOffset.getOrDefault(oneWeek ? offset % WEEK : offset, Day.NO_LABEL);
      if (label != Day.NO_LABEL || choices.missingDays() == MissingDays.ZERO) {
        days.add(
            new Day(label, date == null ? null : date.plusDays(offset), true, start.plus(offset)));
      }
      DayOrder.requireWithinLimit(days.size());
    }
    if (days.size() < offset && choices.missingDays() == null) {
      notes.accept(
          "the weekdays have gaps, which the plan skips; --missing-days zero makes them days without demand");
    }
    return days;
  }

  private DayOfWeek placeOneWeek(Consumer<String> notes) {
    DayOfWeek start = choices.firstWeekday();
    if (start == null) {
      DayOfWeek earliest = Collections.min(weekdays);
      int span = IntStream.range(1, weekdays.size()).map(this::step).sum();
      start = span < WEEK ? weekdays.get(0) : earliest;
      if (span >= WEEK) {
        notes.accept(
            "the weekdays are not in the calendar's order, so the plan takes them from "
                + Day.word(start)
                + " on; --first-day starts on another");
      } else if (start != earliest && span >= weekdays.size() && isSortedByName()) {
        throw new IllegalArgumentException(
            "the weekdays may be sorted by name, or start on "
                + Day.word(start)
                + "; say which comes first with --first-day");
      }
    }
    for (int label = 0; label < weekdays.size(); label++) {
      byOffset.put(between(start, weekdays.get(label)), label);
    }
    return start;
  }

  private DayOfWeek placeSeveralWeeks() {
    DayOfWeek start = Objects.requireNonNullElse(choices.firstWeekday(), weekdays.get(0));
    int offset = -between(weekdays.get(0), start);
    byOffset.put(offset, 0);
    for (int label = 1; label < weekdays.size(); label++) {
      // A long weekend is the longest break; more is a week that was sorted by name.
      if (step(label) == 0 || step(label) > 4) {
        throw new IllegalArgumentException(
            Spelling.quote(titles.get(label))
                + " does not follow on from the day before it; use dates for several weeks");
      }
      offset += step(label);
      byOffset.put(offset, label);
    }
    return start;
  }

  private boolean isSortedByName() {
    List<String> keys = titles.stream().map(Spelling::key).toList();
    return keys.equals(keys.stream().sorted().toList());
  }

  private int step(int label) {
    return between(weekdays.get(label - 1), weekdays.get(label));
  }

  private static int between(DayOfWeek from, DayOfWeek to) {
    return Math.floorMod(to.getValue() - from.getValue(), WEEK);
  }
}
