package org.irpkit.model.network;

import java.math.BigDecimal;

/** A plan's exact costs, in the six parts of Bouvier et al.'s figure 8. */
public record NetworkCosts(
    BigDecimal depotExcess,
    BigDecimal customerExcess,
    BigDecimal shortage,
    BigDecimal vehicles,
    BigDecimal stops,
    BigDecimal kilometres) {
  /** The costs of vehicles, stops and kilometres together. */
  public BigDecimal routing() {
    return vehicles.add(stops).add(kilometres);
  }

  public BigDecimal total() {
    return routing().add(depotExcess).add(customerExcess).add(shortage);
  }
}
