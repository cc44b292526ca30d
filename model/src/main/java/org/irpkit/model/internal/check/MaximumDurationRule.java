package org.irpkit.model.internal.check;

import org.irpkit.model.Route;
import org.irpkit.model.Timetable;
import org.irpkit.model.Violation;
import org.irpkit.model.Violation.Kind;
import org.irpkit.model.internal.Minutes;

/** From its best departure, a route takes no longer than its type allows. */
final class MaximumDurationRule implements Rule {
  @Override
  public void route(Ledger ledger, int day, int index, Route route) {
    double maximum = ledger.instance.vehicleTypes().get(route.vehicleType()).maximumDuration();
    ledger
        .timetable(route)
        .filter(Timetable::isTooLong)
        .ifPresent(
            times ->
                ledger.report(
                    Kind.MAXIMUM_DURATION,
                    day,
                    index,
                    Violation.NONE,
                    "it takes "
                        + Minutes.rounded(times.duration())
                        + " minutes, which is above the maximum duration "
                        + Minutes.rounded(maximum)));
  }
}
