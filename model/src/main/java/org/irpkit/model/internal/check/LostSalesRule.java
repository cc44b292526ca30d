package org.irpkit.model.internal.check;

/** Demand that would take a customer under its minimum level is lost. */
final class LostSalesRule implements Rule {
  @Override
  public void consumed(Ledger ledger, int day, int customer) {
    long lost = Math.max(0, ledger.instance.minimumLevel(customer) - ledger.net[customer]);
    ledger.shortages[customer][day] = lost;
    ledger.levels[customer][day] += lost;
    ledger.net[customer] += lost;
  }
}
