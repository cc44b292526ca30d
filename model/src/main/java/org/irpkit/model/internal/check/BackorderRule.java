package org.irpkit.model.internal.check;

/** Demand that would take a customer under its minimum level is owed. */
final class BackorderRule implements Rule {
  @Override
  public void consumed(Ledger ledger, int day, int customer) {
    long owed = Math.max(0, ledger.instance.minimumLevel(customer) - ledger.net[customer]);
    ledger.shortages[customer][day] = owed;
    ledger.levels[customer][day] += owed;
  }
}
