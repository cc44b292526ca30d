package org.irpkit.instances.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Function;
import org.irpkit.instances.InputException;

/** Between binary fractions and the decimals that people write. */
public final class Decimals {
  /** What a double always holds, and what a spreadsheet shows. */
  private static final MathContext WRITTEN = new MathContext(15);

  private Decimals() {}

  /** The decimal that was meant: 0.3 for a spreadsheet's 0.30000000000000004. */
  public static BigDecimal of(double value) {
    return BigDecimal.valueOf(value).round(WRITTEN).stripTrailingZeros();
  }

  /** A number in full, without an exponent or trailing zeros. */
  public static String text(Number number) {
    if (number instanceof Double value) {
      return Double.isFinite(value) ? text(BigDecimal.valueOf(value)) : value.toString();
    }
    return number instanceof BigDecimal value
        ? value.stripTrailingZeros().toPlainString()
        : number.toString();
  }

  /** A number for a message, which an exponent keeps short if it is extreme. */
  public static String brief(double value) {
    return value == 0 || (Math.abs(value) > 1e-9 && Math.abs(value) < 1e16)
        ? text(value)
        : Double.toString(value);
  }

  /**
   * A whole number in a range.
   *
   * @param error makes the exception from the end of a sentence, "must be ..."
   */
  static long whole(double value, long least, long most, Function<String, InputException> error) {
    if (value != Math.rint(value)) {
      throw error.apply("must be a whole number, not " + brief(value));
    }
    if (value < (double) least || value > (double) most) {
      throw error.apply("must be between " + least + " and " + most + ", not " + brief(value));
    }
    return (long) value;
  }
}
