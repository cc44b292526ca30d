package org.irpkit.model.internal.check;

import org.irpkit.model.Violation.Kind;

/** Where shortage is forbidden, a customer ends no day under its minimum level. */
final class MinimumLevelRule implements Rule {
  @Override
  public void consumed(Ledger ledger, int day, int customer) {
    long minimum = ledger.instance.minimumLevel(customer);
    if (ledger.net[customer] < minimum) {
      ledger.report(
          Kind.MINIMUM_LEVEL,
          day,
          ledger.servingRoute[customer],
          customer,
          "the level "
              + ledger.text(ledger.net[customer])
              + " is under the minimum "
              + ledger.text(minimum));
    }
  }
}
