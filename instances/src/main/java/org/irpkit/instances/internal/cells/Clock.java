package org.irpkit.instances.internal.cells;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times of day and lengths of time as a clock shows them, in minutes. */
public final class Clock {
  private static final Pattern TIME =
      Pattern.compile(
          "(?:1(?:899|900|970)-\\d\\d-\\d\\d[ t])?(\\d{1,9})"
              + "(?:(?::| ?h ?|\\.(?=\\d\\d ?([ap]|uhr)))([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,6})?))?)?"
              + " ?(?:([ap])\\.?m\\.?|h|uhr|min|m)?");

  private Clock() {}

  /** The minutes in 07:30, 7:30:00, 7h30, 7.30 am or 7pm. Empty for a bare number. */
  public static OptionalDouble parse(String text) {
    Matcher time = TIME.matcher(text.toLowerCase(Locale.ROOT).replaceAll("[\\h]+", " ").strip());
    if (!time.matches() || (time.group(3) == null && time.group(5) == null)) {
      return OptionalDouble.empty();
    }
    int hours = Integer.parseInt(time.group(1));
    if (time.group(5) != null) {
      if (hours > 12) {
        return OptionalDouble.empty();
      }
      hours = hours % 12 + (time.group(5).equals("p") ? 12 : 0);
    }
    return OptionalDouble.of(
        60.0 * hours
            + (time.group(3) == null ? 0 : Integer.parseInt(time.group(3)))
            + (time.group(4) == null ? 0 : Double.parseDouble(time.group(4)) / 60));
  }
}
