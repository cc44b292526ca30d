package org.irpkit.model.internal.check;

import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.Violation.Kind;

/** A delivery leaves a customer at no more than its maximum level. */
final class TankRule implements Rule {
  @Override
  public void stop(Ledger ledger, int day, int index, Route route, Stop stop) {
    int customer = stop.customer();
    long maximum = ledger.instance.maximumLevel(customer);
    if (ledger.net[customer] > maximum) {
      ledger.report(
          Kind.MAXIMUM_LEVEL,
          day,
          index,
          customer,
          "the level "
              + ledger.text(ledger.net[customer])
              + " after delivery is above the maximum "
              + ledger.text(maximum));
    }
  }
}
