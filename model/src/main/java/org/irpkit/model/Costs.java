package org.irpkit.model;

import java.math.BigDecimal;

/**
 * A plan's exact costs. Under the logistic ratio the holding costs are still given, but play no
 * part in the objective.
 *
 * @param customerHolding includes the initial stock where the variant charges it
 * @param supplierHolding likewise
 * @param delivered the quantity delivered, in the user's unit
 * @param objective the total, or routing over delivered to 16 digits
 */
public record Costs(
    BigDecimal routing,
    BigDecimal customerHolding,
    BigDecimal supplierHolding,
    BigDecimal shortage,
    BigDecimal delivered,
    BigDecimal objective) {
  /** Routing, holding and shortage costs together. */
  public BigDecimal total() {
    return routing.add(customerHolding).add(supplierHolding).add(shortage);
  }
}
