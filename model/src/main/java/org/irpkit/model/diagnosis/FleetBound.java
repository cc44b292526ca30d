package org.irpkit.model.diagnosis;

import java.util.Arrays;
import java.util.Collection;

/**
 * A number of vehicles that the days from first to last need, and whom they must serve then.
 *
 * @param perVehicle 0 if the bound counts quantity; otherwise it counts deliveries so large that a
 *     vehicle takes at most this many
 */
record FleetBound(long vehicles, int first, int last, int perVehicle) {
  /**
   * Longer spans are tried only from the first day, which keeps long horizons quick. A judgement: a
   * month.
   */
  private static final int LONGEST_SPAN = 31;

  /** Deliveries count as large if at most so many fit a vehicle. A judgement. */
  private static final int MOST_LARGE_DELIVERIES = 4;

  /** The greatest bound, on the shortest span that gives it. */
  static FleetBound of(Collection<CustomerNeeds> customers, int days, long capacity) {
    FleetBound best = new FleetBound(0, 0, 0, 0);
    long[][] totals = totals(customers, days);
    for (int span = 1; span <= days; span++) {
      for (int first = 0; first < totals[span - 1].length; first++) {
        long vehicles = divideUp(totals[span - 1][first], capacity * span);
        best =
            vehicles > best.vehicles ? new FleetBound(vehicles, first, first + span - 1, 0) : best;
      }
    }
    for (int day = 0; day < days; day++) {
      for (int perVehicle = 1; perVehicle <= MOST_LARGE_DELIVERIES; perVehicle++) {
        long large = 0;
        for (CustomerNeeds customer : customers) {
          large += customer.need(day, day) * (perVehicle + 1) > capacity ? 1 : 0;
        }
        long vehicles = divideUp(large, perVehicle);
        best = vehicles > best.vehicles ? new FleetBound(vehicles, day, day, perVehicle) : best;
      }
    }
    return best;
  }

  /** The sum of all needs, by span less one and by first day. */
  static long[][] totals(Collection<CustomerNeeds> customers, int days) {
    long[][] totals = new long[days][];
    Arrays.setAll(totals, extra -> new long[extra < LONGEST_SPAN ? days - extra : 1]);
    for (CustomerNeeds customer : customers) {
      for (int extra = 0; extra < days; extra++) {
        for (int first = 0; first < totals[extra].length; first++) {
          totals[extra][first] += customer.need(first, first + extra);
        }
      }
    }
    return totals;
  }

  private static long divideUp(long dividend, long divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }
}
