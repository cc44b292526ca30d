package org.irpkit.model.internal.check;

import org.irpkit.model.Violation.Kind;

/** A customer ends the last day at no less than its ending level, net of any backlog. */
final class EndingLevelRule implements Rule {
  @Override
  public void consumed(Ledger ledger, int day, int customer) {
    long ending = ledger.instance.endingLevel(customer).orElse(Long.MIN_VALUE);
    if (day == ledger.instance.days() - 1 && ledger.net[customer] < ending) {
      ledger.report(
          Kind.ENDING_LEVEL,
          day,
          ledger.servingRoute[customer],
          customer,
          "the level "
              + ledger.text(ledger.net[customer])
              + " is under the ending level "
              + ledger.text(ending));
    }
  }
}
