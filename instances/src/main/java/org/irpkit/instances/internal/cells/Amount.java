package org.irpkit.instances.internal.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.instances.internal.TableRow;

/** A cell's number, with the unit that the cell itself gives it: 50%, 2,000 L, € 0.40 or 07:30. */
public record Amount(double value, Unit unit) {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(?:([$€£¥])\\h*)?([-+\u2212]?[\\d.,]([\\d.,'’\\h]*\\d)?)\\h*([^\\d.,].*)?");
  private static final Pattern ACCOUNTING_ZERO = Pattern.compile("[$€£¥]?\\h*[-–—]\\h*[$€£¥]?");
  private static final int LONGEST = 80;
  private static final Unit MINUTES = Unit.parse("min");

  /** Reads a cell. An error calls it by the given words. */
  public static Amount of(TableRow row, int column, String what) {
    String text = row.text(column);
    if (isPlain(text) || text.length() > LONGEST || row.isNumber(column)) {
      return new Amount(row.number(column, what), Unit.NONE);
    }
    if (isDash(text)) {
      return new Amount(0, Unit.NONE);
    }
    OptionalDouble minutes = Clock.parse(text);
    if (minutes.isPresent()) {
      return new Amount(minutes.getAsDouble(), MINUTES);
    }
    Matcher parts = WITH_UNIT.matcher(text);
    if (parts.matches()) {
      Unit unit =
          Unit.parse(
              (parts.group(1) == null ? "" : parts.group(1))
                  + (parts.group(4) == null ? "" : parts.group(4)));
      if (unit.isUnderstood() && !unit.isEmpty()) {
        return new Amount(row.number(parts.group(2), what), unit);
      }
    }
    return new Amount(row.number(column, what), Unit.NONE);
  }

  /** Whether a cell holds the dash that spreadsheets show for 0, and people type for nothing. */
  public static boolean isDash(String text) {
    return text.length() <= LONGEST && !isPlain(text) && ACCOUNTING_ZERO.matcher(text).matches();
  }

  /** A product and a quotient of decimals, free of the noise of binary fractions. */
  public static double scale(double value, BigDecimal times, BigDecimal over) {
    return times.compareTo(over) == 0 || !Double.isFinite(value)
        ? value
        : Decimals.of(value).multiply(times).divide(over, new MathContext(15)).doubleValue();
  }

  /** The common case without a regular expression, for large tables. */
  private static boolean isPlain(String text) {
    for (int index = 0; index < text.length(); index++) {
      char c = text.charAt(index);
      if ((c < '0' || c > '9') && c != '.' && c != ',') {
        return false;
      }
    }
    return true;
  }
}
