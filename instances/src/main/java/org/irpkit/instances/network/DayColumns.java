package org.irpkit.instances.network;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.model.internal.Spelling;

/** Finds a table's day columns, and puts them in order by the numbers or dates that head them. */
final class DayColumns {
  private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

  private DayColumns() {}

  /** The column of each day. Headers without digits, such as weekdays, count from left to right. */
  static int[] find(TableRow header, int codeColumn, int days) {
    List<Integer> others =
        IntStream.range(0, header.size())
            .filter(column -> column != codeColumn && !header.isBlank(column))
            .boxed()
            .toList();
    Map<String, List<Integer>> byShape =
        others.stream()
            .filter(column -> numbers(header, column).length > 0)
            .collect(
                Collectors.groupingBy(
                    column -> Spelling.key(DIGITS.matcher(header.text(column)).replaceAll(""))));
    List<List<Integer>> fitting =
        byShape.values().stream().filter(group -> group.size() == days).toList();
    if (fitting.size() == 1) {
      return sort(header, fitting.get(0));
    }
    if (others.size() == days && byShape.isEmpty()) {
      return others.stream().mapToInt(Integer::intValue).toArray();
    }
    int found = byShape.values().stream().mapToInt(List::size).max().orElse(others.size());
    throw header.error(
        fitting.isEmpty()
            ? "expected a column for each of "
                + days
                + " days, headed by its number or date, but found "
                + found
            : "more than one set of columns could be the days");
  }

  private static int[] sort(TableRow header, List<Integer> columns) {
    List<int[]> keys = columns.stream().map(column -> numbers(header, column)).toList();
    // Of the readings of a date, the right one makes the days closest.
    Optional<int[]> dateOrder =
        Stream.of(new int[] {2, 1, 0}, new int[] {2, 0, 1}, new int[] {0, 1, 2})
            .filter(order -> keys.stream().allMatch(key -> key.length >= 3))
            .filter(order -> span(keys, order) < Long.MAX_VALUE)
            .min(Comparator.comparingLong(order -> span(keys, order)));
    TreeMap<int[], Integer> sorted = new TreeMap<>(Arrays::compare);
    for (int column : columns) {
      int[] key = numbers(header, column);
      int[] rank =
          dateOrder.map(order -> Arrays.stream(order).map(at -> key[at]).toArray()).orElse(key);
      if (sorted.put(rank, column) != null) {
        throw header.error("the day " + Spelling.quote(header.text(column)) + " has two columns");
      }
    }
    boolean isCount =
        keys.stream().allMatch(key -> key.length == 1)
            && sorted.lastKey()[0] - sorted.firstKey()[0] == keys.size() - 1;
    if (dateOrder.isEmpty() && !isCount && !List.copyOf(sorted.values()).equals(columns)) {
      throw header.error(
          "the order of the days is unclear; head them by consecutive numbers, or by dates with a"
              + " year");
    }
    return sorted.values().stream().mapToInt(Integer::intValue).toArray();
  }

  /** The days from the first date to the last, with year, month and day at these positions. */
  private static long span(Collection<int[]> dates, int[] order) {
    try {
      long[] days =
          dates.stream()
              .mapToLong(
                  date -> LocalDate.of(date[order[0]], date[order[1]], date[order[2]]).toEpochDay())
              .sorted()
              .toArray();
      return days[days.length - 1] - days[0];
    } catch (DateTimeException notDates) {
      return Long.MAX_VALUE;
    }
  }

  private static int[] numbers(TableRow header, int column) {
    return DIGITS
        .matcher(header.text(column))
        .results()
        .mapToInt(digits -> Integer.parseInt(digits.group()))
        .toArray();
  }
}
