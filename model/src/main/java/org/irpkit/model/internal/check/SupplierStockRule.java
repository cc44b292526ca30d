package org.irpkit.model.internal.check;

import org.irpkit.model.Instance;
import org.irpkit.model.Violation;
import org.irpkit.model.Violation.Kind;

/** The supplier ends no day short. */
final class SupplierStockRule implements Rule {
  @Override
  public void produced(Ledger ledger, int day) {
    long level = ledger.net[Instance.SUPPLIER];
    if (level < 0) {
      ledger.report(
          Kind.SUPPLIER_STOCK,
          day,
          Violation.NONE,
          Violation.NONE,
          "the supplier is " + ledger.text(-level) + " short");
    }
  }
}
