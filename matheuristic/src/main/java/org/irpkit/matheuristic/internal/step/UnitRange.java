package org.irpkit.matheuristic.internal.step;

import java.util.ArrayList;
import java.util.List;
import org.irpkit.model.Instance;
import org.irpkit.model.internal.CumulativeNeed;

/**
 * Number a customer's units in the order of their delivery. Those that first fit in the tank on the
 * same day, and are needed by the same day, form a lot.
 *
 * @param first the number of its first unit
 * @param due the number of days, for units that need never come
 */
public record UnitRange(long first, long size, int release, int due) {
  /** The last day of the horizon on which it may come. */
  public int lastDay(Instance instance) {
    return Math.min(due, instance.days() - 1);
  }

  public boolean isNeeded(Instance instance) {
    return due < instance.days();
  }

  /** A customer's lots, at most two for each day, as if it could miss no demand. */
  public static List<UnitRange> of(Instance instance, int customer) {
    CumulativeNeed need = new CumulativeNeed(instance, customer);
    int days = instance.days();
    List<UnitRange> lots = new ArrayList<>();
    int release = 0;
    int due = 0;
    for (long first = 0; first < need.room(days - 1); ) {
      while (need.room(release) <= first) {
        release++;
      }
      while (due < days && need.dueWithEnding(due) <= first) {
        due++;
      }
      long end = need.room(release);
      end = due < days ? Math.min(end, need.dueWithEnding(due)) : end;
      lots.add(new UnitRange(first, end - first, Math.min(release, due), due));
      first = end;
    }
    return lots;
  }
}
