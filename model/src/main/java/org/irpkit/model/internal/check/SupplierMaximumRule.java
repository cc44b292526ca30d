package org.irpkit.model.internal.check;

import org.irpkit.model.Instance;
import org.irpkit.model.Violation;
import org.irpkit.model.Violation.Kind;

/** The supplier ends no day above its maximum level. */
final class SupplierMaximumRule implements Rule {
  @Override
  public void produced(Ledger ledger, int day) {
    long level = ledger.net[Instance.SUPPLIER];
    long maximum = ledger.instance.supplierMaximumLevel().orElseThrow();
    if (level > maximum) {
      ledger.report(
          Kind.SUPPLIER_MAXIMUM_LEVEL,
          day,
          Violation.NONE,
          Violation.NONE,
          "the supplier's level "
              + ledger.text(level)
              + " is above its maximum level "
              + ledger.text(maximum));
    }
  }
}
