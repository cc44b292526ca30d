package org.irpkit.model.internal.check;

import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.Violation;
import org.irpkit.model.Violation.Kind;

/** No route leaves a closed supplier, and none stops at a closed customer. */
final class ClosedDayRule implements Rule {
  @Override
  public void route(Ledger ledger, int day, int index, Route route) {
    if (ledger.instance.isClosed(Instance.SUPPLIER, day)) {
      ledger.report(
          Kind.CLOSED_DAY, day, index, Violation.NONE, "this is a closed day of the supplier");
    }
  }

  @Override
  public void stop(Ledger ledger, int day, int index, Route route, Stop stop) {
    if (ledger.instance.isClosed(stop.customer(), day)) {
      ledger.report(
          Kind.CLOSED_DAY, day, index, stop.customer(), "this is a closed day of the customer");
    }
  }
}
