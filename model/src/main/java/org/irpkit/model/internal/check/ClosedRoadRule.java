package org.irpkit.model.internal.check;

import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.Violation;
import org.irpkit.model.Violation.Kind;

/** No route drives a closed leg. */
final class ClosedRoadRule implements Rule {
  @Override
  public void route(Ledger ledger, int day, int index, Route route) {
    int previous = Instance.SUPPLIER;
    for (Stop stop : route.stops()) {
      if (ledger.knows(stop)) {
        drive(ledger, day, index, previous, stop.customer());
        previous = stop.customer();
      }
    }
    drive(ledger, day, index, previous, Instance.SUPPLIER);
  }

  private static void drive(Ledger ledger, int day, int index, int from, int to) {
    Instance instance = ledger.instance;
    if (instance.isRoadClosed(from, to)) {
      ledger.report(
          Kind.CLOSED_ROAD,
          day,
          index,
          Violation.NONE,
          "the road from " + instance.name(from) + " to " + instance.name(to) + " is closed");
    }
  }
}
