package org.irpkit.model.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Makes a lower bound that was summed in floating point fit to report. */
public final class Bounds {
  private static final MathContext DOWNWARD = new MathContext(12, RoundingMode.FLOOR);

  private Bounds() {}

  /** Drops the last digits, whose rounding errors can lift a tight bound above the optimum. */
  public static double roundedDown(double bound) {
    return Double.isFinite(bound) ? BigDecimal.valueOf(bound).round(DOWNWARD).doubleValue() : bound;
  }
}
