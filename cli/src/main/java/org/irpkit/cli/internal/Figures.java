package org.irpkit.cli.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as the summaries print them. */
public final class Figures {
  private Figures() {}

  /** An objective or a bound: two decimals, or six if it is small enough to be a ratio. */
  public static String value(double value) {
    return String.format(Locale.ROOT, Math.abs(value) < 100 ? "%.6f" : "%.2f", value)
        .replaceFirst("(\\.\\d\\d+?)0+$", "$1");
  }

  public static String money(BigDecimal amount) {
    return amount.setScale(2, RoundingMode.HALF_UP).toPlainString();
  }

  /** The distance of a bound from an objective, as a percentage of the objective. */
  public static String gap(double objective, double bound) {
    return String.format(
        Locale.ROOT,
        "%.2f%%",
        objective > 0 ? 100 * Math.max(0, objective - bound) / objective : 0);
  }

  /** Such as "1 day" or "6 days". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A line of a summary, with its value in a common column. */
  public static String line(String label, String value) {
    return String.format(Locale.ROOT, "%-22s %s", label, value);
  }
}
