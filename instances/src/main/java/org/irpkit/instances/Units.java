package org.irpkit.instances;

import java.math.BigDecimal;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.model.Instance;
import org.irpkit.model.Limits;

/** Between the user's unit and the model's whole steps of 10<sup>-decimals</sup> of it. */
record Units(int decimals) {
  static Units of(Instance instance) {
    return new Units(instance.quantityDecimals());
  }

  static int decimalsOf(double quantity) {
    return quantity == Math.rint(quantity) ? 0 : Math.max(0, Decimals.of(quantity).scale());
  }

  /** Throws {@link IllegalArgumentException} if the quantity is too large or too fine. */
  long steps(double quantity) {
    double steps = Math.rint(quantity * Math.pow(10, decimals));
    if (!(Math.abs(steps) <= Limits.QUANTITY)) {
      throw new IllegalArgumentException(
          "the quantity "
              + Decimals.brief(quantity)
              + " is beyond the limit of "
              + Decimals.text(BigDecimal.valueOf(Limits.QUANTITY, decimals))
              + (decimals == 0 ? "" : " for quantities with " + decimals + " decimals"));
    }
    if (steps / Math.pow(10, decimals) != quantity && decimalsOf(quantity) > decimals) {
      throw new IllegalArgumentException(
          "the quantity "
              + Decimals.brief(quantity)
              + " has more decimals than the instance's "
              + decimals
              + "; pass --quantity-decimals "
              + decimalsOf(quantity));
    }
    return (long) steps;
  }

  double perStep(double pricePerUnit) {
    return BigDecimal.valueOf(pricePerUnit).movePointLeft(decimals).doubleValue();
  }

  BigDecimal perUnit(double pricePerStep) {
    return BigDecimal.valueOf(pricePerStep).movePointRight(decimals);
  }
}
