package org.irpkit.model;

import java.math.BigDecimal;

/**
 * A plan's exact costs. Under the logistic ratio the holding costs are still given, but play no
 * part in the objective.
 *
 * @param routing all that driving costs: distance at each type's rate, fixed costs and visit costs
 * @param customerHolding includes the initial stock where the variant charges it
 * @param supplierHolding likewise
 * @param delivered the quantity delivered, in the user's unit
 * @param objective the total, or routing over delivered to 16 digits
 * @param fixed the part of routing that is the vehicles' fixed costs
 * @param visits the part of routing that is the customers' visit costs
 */
public record Costs(
    BigDecimal routing,
    BigDecimal customerHolding,
    BigDecimal supplierHolding,
    BigDecimal shortage,
    BigDecimal delivered,
    BigDecimal objective,
    BigDecimal fixed,
    BigDecimal visits) {
  /** Costs without fixed costs or visit costs. */
  public Costs(
      BigDecimal routing,
      BigDecimal customerHolding,
      BigDecimal supplierHolding,
      BigDecimal shortage,
      BigDecimal delivered,
      BigDecimal objective) {
    this(
        routing,
        customerHolding,
        supplierHolding,
        shortage,
        delivered,
        objective,
        BigDecimal.ZERO,
        BigDecimal.ZERO);
  }

  /** Routing, holding and shortage costs together. */
  public BigDecimal total() {
    return routing.add(customerHolding).add(supplierHolding).add(shortage);
  }
}
