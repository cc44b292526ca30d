package org.irpkit.model.internal.check;

import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.Violation.Kind;

/** Every visit fills the tank. */
final class OrderUpToRule implements Rule {
  @Override
  public void stop(Ledger ledger, int day, int index, Route route, Stop stop) {
    int customer = stop.customer();
    long maximum = ledger.instance.maximumLevel(customer);
    if (ledger.net[customer] < maximum) {
      ledger.report(
          Kind.ORDER_UP_TO,
          day,
          index,
          customer,
          "the level "
              + ledger.text(ledger.net[customer])
              + " after delivery is not the order-up-to level "
              + ledger.text(maximum));
    }
  }
}
