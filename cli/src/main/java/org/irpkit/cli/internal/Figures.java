package org.irpkit.cli.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.irpkit.model.internal.Claims;

/** Numbers as the summaries print them. */
public final class Figures {
  private Figures() {}

  /** An objective or a bound: two decimals, or below 100 six decimals and at least six digits. */
  public static String value(double value) {
    return valueBeside(value, value);
  }

  /** A difference between such figures, with no more decimals than the given one has. */
  public static String valueBeside(double value, double whole) {
    if (!Double.isFinite(value) || !Double.isFinite(whole)) {
      return String.valueOf(value);
    }
    int decimals = Math.max(6, decimalsFor(BigDecimal.valueOf(whole), 6));
    return text(BigDecimal.valueOf(value), Math.abs(whole) < 100 ? decimals : 2);
  }

  /** Two decimals, or six digits for an amount below 10. */
  public static String money(BigDecimal amount) {
    return text(amount, amount.abs().compareTo(BigDecimal.TEN) < 0 ? decimalsFor(amount, 6) : 2);
  }

  /**
   * The distance of a bound from an objective, as a percentage of the objective. It reads 0.00%
   * only where the bound proves the objective optimal.
   */
  public static String gap(double objective, double bound) {
    double share = objective > 0 ? Math.max(0, objective - bound) / objective : 0;
    BigDecimal percent = BigDecimal.valueOf(share <= Claims.TOLERANCE ? 0 : 100 * share);
    return text(percent, decimalsFor(percent, 2)) + "%";
  }

  /** Such as "1 day" or "6 days". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A line of a summary, with its value in a common column. */
  public static String line(String label, String value) {
    return String.format(Locale.ROOT, "%-22s %s", label, value);
  }

  private static int decimalsFor(BigDecimal number, int digits) {
    return number.signum() == 0 ? 2 : Math.max(2, digits - number.precision() + number.scale());
  }

  /** Without the zeros that end it, beyond the second decimal. */
  private static String text(BigDecimal number, int decimals) {
    BigDecimal rounded = number.setScale(decimals, RoundingMode.HALF_UP).stripTrailingZeros();
    return rounded.setScale(Math.max(2, rounded.scale())).toPlainString();
  }
}
