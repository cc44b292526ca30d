package org.irpkit.model.internal.check;

import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.Violation.Kind;

/** Every visit brings the customer's minimum delivery, so none is empty. */
final class MinimumDeliveryRule implements Rule {
  @Override
  public void stop(Ledger ledger, int day, int index, Route route, Stop stop) {
    long minimum = ledger.instance.minimumDelivery(stop.customer());
    if (minimum > 0 && stop.quantity() < minimum) {
      ledger.report(
          Kind.MINIMUM_DELIVERY,
          day,
          index,
          stop.customer(),
          "the quantity "
              + ledger.text(stop.quantity())
              + " is under the minimum delivery "
              + ledger.text(minimum));
    }
  }
}
