package org.irpkit.model.internal.check;

import org.irpkit.model.Route;
import org.irpkit.model.Stop;

/** Every visit pays the customer's visit cost, an empty one too. */
final class VisitCostRule implements Rule {
  @Override
  public void stop(Ledger ledger, int day, int index, Route route, Stop stop) {
    ledger.visits = ledger.visits.add(Ledger.decimal(ledger.instance.visitCost(stop.customer())));
  }
}
