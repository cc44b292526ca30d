package org.irpkit.model.internal.check;

import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.Timetable;
import org.irpkit.model.Violation;
import org.irpkit.model.Violation.Kind;
import org.irpkit.model.internal.Minutes;

/** Service starts before the customer closes, and a route is back before the supplier does. */
final class TimeWindowRule implements Rule {
  @Override
  public void route(Ledger ledger, int day, int index, Route route) {
    Instance instance = ledger.instance;
    Timetable times = ledger.timetable(route).orElse(null);
    if (times == null) {
      return;
    }
    for (int stop = 0; stop < route.stops().size(); stop++) {
      int customer = route.stops().get(stop).customer();
      if (times.isLate(stop)) {
        ledger.report(
            Kind.TIME_WINDOW,
            day,
            index,
            customer,
            "the vehicle arrives late, at "
                + Minutes.text(times.arrival(stop))
                + ", and the time window closes at "
                + Minutes.text(instance.closes(customer)));
      }
    }
    if (times.isBackLate()) {
      ledger.report(
          Kind.TIME_WINDOW,
          day,
          index,
          Violation.NONE,
          "the vehicle returns late, at "
              + Minutes.text(times.back())
              + ", and the supplier's time window closes at "
              + Minutes.text(instance.closes(Instance.SUPPLIER)));
    }
  }
}
