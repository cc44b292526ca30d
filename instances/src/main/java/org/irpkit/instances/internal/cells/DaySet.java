package org.irpkit.instances.internal.cells;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.irpkit.instances.DateOrder;
import org.irpkit.model.Limits;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The days that one cell lists: {@code Sat;Sun}, {@code Mon-Fri}, {@code weekends}, {@code 6, 7} or
 * dates. Faults are {@link IllegalArgumentException}s that follow the column's name.
 */
public final class DaySet {
  private static final Pattern RANGE = Pattern.compile(" ?(?:[-–—]|\\.\\.| to | through ) ?");
  private static final int LONGEST = 1 << 14;
  private static final Set<String> NOTHING = Set.of("", "none", "no", "never", "na", "nan", "null");

  private final BitSet numbers = new BitSet();
  private final Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
  private final List<DayLabel> dates = new ArrayList<>();

  public DaySet(String cell) {
    String text =
        cell.toLowerCase(Locale.ROOT).replaceAll("[\\[\\]'\"]", "").replaceAll("\\s+", " ");
    if (NOTHING.contains(Spelling.key(text))) {
      return;
    }
    for (String item : text.split(" ?(?:[;,|&+]|\\b(?:and|et|und)\\b) ?", -1)) {
      if (text.length() > LONGEST || (!add(item.strip()) && !addWords(item.strip()))) {
        throw new IllegalArgumentException(
            "must list weekdays such as Sat;Sun, days from 1, or dates, not "
                + Spelling.quote(cell));
      }
    }
  }

  public boolean isEmpty() {
    return numbers.isEmpty() && weekdays.isEmpty() && dates.isEmpty();
  }

  public boolean hasWeekdays() {
    return !weekdays.isEmpty();
  }

  /** The last day that is given by its number, from 1, or 0. */
  public int lastNumber() {
    return numbers.length();
  }

  /** Those of the plan's days that are listed, from 0. Day 1 is a Monday unless it is known. */
  public BitSet among(List<Day> days, @Nullable DateOrder order) {
    BitSet listed = numbers.get(0, days.size());
    for (int index = 0; index < days.size(); index++) {
      DayOfWeek weekday = days.get(index).weekday();
      if (weekdays.contains(weekday == null ? DayOfWeek.MONDAY.plus(index) : weekday)) {
        listed.set(index);
      }
    }
    for (DayLabel date : dates) {
      BitSet found = find(date, order == DateOrder.MONTH_FIRST, days);
      if (order == null && date.toDate(false, 2004).isEmpty()) {
        found = find(date, true, days);
      } else if (order == null
          && date.toDate(true, 2004).isPresent()
          && !found.equals(find(date, true, days))) {
        throw new IllegalArgumentException(
            "has a date that may have its day or its month first; pass --date-order day-first or month-first");
      }
      listed.or(found);
    }
    return listed;
  }

  private static BitSet find(DayLabel label, boolean monthFirst, List<Day> days) {
    BitSet found = new BitSet();
    for (int index = 0; index < days.size(); index++) {
      Day day = days.get(index);
      LocalDate date = day.date();
      if (date == null) {
        throw new IllegalArgumentException(
            "has a date, but the plan's days have none; pass --first-day with the date of day 1");
      }
      Optional<LocalDate> stated = label.toDate(monthFirst, date.getYear());
      found.set(
          index,
          stated.isPresent()
              && (day.hasYear()
                  ? stated.get().equals(date)
                  : MonthDay.from(stated.get()).equals(MonthDay.from(date))));
    }
    return found;
  }

  private boolean addWords(String item) {
    // 6/7 may be two days or a date.
    String[] words = item.split(item.matches(".*\\d.*") ? " " : "[ /]+", -1);
    return words.length > 1 && List.of(words).stream().allMatch(this::add);
  }

  private boolean add(String item) {
    switch (Spelling.key(item)) {
      case "" -> {}
      case "weekend", "weekends" -> addWeekdays(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
      case "weekday", "weekdays" -> addWeekdays(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
      case "all", "daily", "everyday", "always", "any" -> numbers.set(0, Limits.DAYS);
      default -> {
        String[] ends = RANGE.split(item, -1);
        return (ends.length <= 2 && addRange(ends[0], ends[ends.length - 1])) || addDate(item);
      }
    }
    return true;
  }

  private boolean addRange(String from, String to) {
    Optional<DayOfWeek> first = DayLabel.weekday(from);
    Optional<DayOfWeek> last = DayLabel.weekday(to);
    if (first.isPresent() && last.isPresent()) {
      addWeekdays(first.get(), last.get());
      return true;
    }
    int low = number(from);
    int high = number(to);
    if (low < 1 || high < low || high > Limits.DAYS) {
      return false;
    }
    numbers.set(low - 1, high);
    return true;
  }

  private boolean addDate(String item) {
    Optional<DayLabel> date =
        DayLabel.parse(item)
            .filter(label -> label.isDate() && !item.matches("\\d+[/.-]\\d+"))
            .filter(
                label -> label.toDate(false, 2004).or(() -> label.toDate(true, 2004)).isPresent());
    date.ifPresent(dates::add);
    return date.isPresent();
  }

  private void addWeekdays(DayOfWeek first, DayOfWeek last) {
    for (DayOfWeek day = first; day != last; day = day.plus(1)) {
      weekdays.add(day);
    }
    weekdays.add(last);
  }

  private static int number(String text) {
    return DayLabel.parse(text).filter(DayLabel::isNumber).map(DayLabel::day).orElse(0);
  }
}
