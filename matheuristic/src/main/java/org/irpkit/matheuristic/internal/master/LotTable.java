package org.irpkit.matheuristic.internal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.irpkit.matheuristic.plugin.Lot;
import org.irpkit.model.Instance;
import org.irpkit.model.internal.CumulativeNeed;

/** Every customer's lots, where shortage is forbidden. */
final class LotTable {
  private final List<Lot> lots = new ArrayList<>();

  /** By day and customer, the lots that may arrive. */
  private final int[][][] open;

  /**
   * @param overfill by customer, whether a plan may gain by units that are never needed
   */
  LotTable(Instance instance, long loadLimit, boolean[] overfill) {
    open = new int[instance.days()][instance.customers() + 1][];
    for (int customer = 1; customer <= instance.customers(); customer++) {
      int first = lots.size();
      split(instance, customer, loadLimit * instance.days(), overfill[customer]);
      for (int day = 0; day < instance.days(); day++) {
        int today = day;
        open[day][customer] =
            IntStream.range(first, lots.size())
                .filter(
                    lot -> lots.get(lot).firstDay() <= today && today <= lots.get(lot).lastDay())
                .toArray();
      }
    }
  }

  List<Lot> all() {
    return lots;
  }

  int[] open(int day, int customer) {
    return open[day][customer];
  }

  /** Whether some needed lot can only arrive within these days. */
  boolean needsVisit(int customer, int first, int last) {
    for (int day = first; day <= last; day++) {
      for (int place : open(day, customer)) {
        Lot lot = lots.get(place);
        if (lot.needed() && lot.firstDay() >= first && lot.lastDay() <= last) {
          return true;
        }
      }
    }
    return false;
  }

  /** A position is a number of units received since the start. */
  private void split(Instance instance, int customer, long mostReceived, boolean overfill) {
    int days = instance.days();
    long[] fits = new long[days];
    long[] due = new long[days];
    CumulativeNeed need = new CumulativeNeed(instance, customer);
    Arrays.setAll(fits, need::room);
    Arrays.setAll(due, need::dueWithEnding);
    long end = Math.max(due[days - 1], overfill ? Math.min(fits[days - 1], mostReceived) : 0);
    int first = 0;
    int last = 0;
    for (long position = 0; position < end; ) {
      while (first < days && fits[first] <= position) {
        first++;
      }
      while (last < days && due[last] <= position) {
        last++;
      }
      long next = Math.min(first < days ? fits[first] : end, last < days ? due[last] : end);
      next = Math.min(next, end);
      lots.add(new Lot(customer, next - position, first, Math.min(last, days - 1), last < days));
      position = next;
    }
  }
}
