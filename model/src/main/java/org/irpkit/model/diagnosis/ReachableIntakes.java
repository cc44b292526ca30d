package org.irpkit.model.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.irpkit.model.Instance;
import org.irpkit.model.Policy;
import org.irpkit.model.Shortage;
import org.irpkit.model.internal.CumulativeNeed;

/**
 * Follows every intake that one customer can have, as a list of ranges. A minimum delivery or a
 * locked visit leaves gaps between them, which the greatest intake alone does not show.
 */
final class ReachableIntakes {
  private record Range(long least, long most) {}

  private ReachableIntakes() {}

  /** The first day that leaves no intake, or {@link CustomerNeeds#NEVER}. */
  static int failingDay(
      Instance instance, Calendar calendar, int customer, long capacity, long minimum) {
    CumulativeNeed need = new CumulativeNeed(instance, customer);
    boolean fills = instance.variant().policy() == Policy.ORDER_UP_TO;
    boolean loses = instance.variant().shortage() == Shortage.LOST_SALES;
    List<Range> ranges = List.of(new Range(0, 0));
    for (int day = 0; day < instance.days(); day++) {
      long locked = calendar.locked(customer, day);
      long least = Math.max(minimum, locked);
      long most = calendar.most(customer, day, capacity);
      List<Range> next = new ArrayList<>(locked == Calendar.FREE ? ranges : List.of());
      for (Range range : least <= most ? ranges : List.<Range>of()) {
        next.add(
            new Range(
                Math.max(range.least + least, fills ? need.room(day) : 0),
                Math.min(range.most + most, need.room(day))));
      }
      ranges = merged(next, loses ? need.due(day) : 0, need.required(day));
      if (ranges.isEmpty()) {
        return day;
      }
    }
    return CustomerNeeds.NEVER;
  }

  /** Lifts the ranges to a floor, cuts off what is under the required intake, and joins them. */
  private static List<Range> merged(List<Range> ranges, long floor, long required) {
    List<Range> merged = new ArrayList<>();
    ranges.stream()
        .filter(range -> range.least <= range.most && Math.max(range.most, floor) >= required)
        .map(
            range ->
                new Range(
                    Math.max(range.least, Math.max(floor, required)), Math.max(range.most, floor)))
        .sorted(Comparator.comparingLong(Range::least))
        .forEachOrdered(
            range -> {
              Range last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
              if (last != null && range.least <= last.most + 1) {
                merged.set(
                    merged.size() - 1, new Range(last.least, Math.max(last.most, range.most)));
              } else {
                merged.add(range);
              }
            });
    return merged;
  }
}
