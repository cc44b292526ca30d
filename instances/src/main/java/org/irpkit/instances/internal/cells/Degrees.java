package org.irpkit.instances.internal.cells;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Latitudes and longitudes as maps show them. */
public final class Degrees {
  private static final String PART = "(\\d{1,3}(?:[.,]\\d{1,20})?)";
  private static final Pattern ANGLE =
      Pattern.compile(
          "([-+\u2212NSEW])? ?"
              + PART
              + "(?: ?[°º](?: ?"
              + PART
              + " ?['′’](?: ?"
              + PART
              + " ?(?:[\"″”]|'')?)?)?)? ?([NSEW])?");

  private Degrees() {}

  /**
   * The degrees in 48.856, 48,856°, 2.35 W or 48°51'24"N. They are under a thousand, so a mark can
   * only be a decimal one.
   *
   * @param compass the letters that this coordinate may have: NS or EW
   */
  public static OptionalDouble parse(String text, String compass) {
    Matcher angle = ANGLE.matcher(text.toUpperCase(Locale.ROOT));
    if (!angle.matches() || (angle.group(1) != null && angle.group(5) != null)) {
      return OptionalDouble.empty();
    }
    String sign = angle.group(1) != null ? angle.group(1) : angle.group(5);
    if (sign != null && !(compass + "+-\u2212").contains(sign)) {
      return OptionalDouble.empty();
    }
    double degrees = 0;
    for (int part = 0; part < 3 && angle.group(2 + part) != null; part++) {
      degrees += Double.parseDouble(angle.group(2 + part).replace(',', '.')) / Math.pow(60, part);
    }
    return OptionalDouble.of(sign != null && "SW-\u2212".contains(sign) ? 0 - degrees : degrees);
  }
}
