package org.irpkit.model.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times of day and durations, between minutes and the hours and minutes that people write. */
public final class Minutes {
  private static final Pattern CLOCK =
      Pattern.compile("(?i)(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d))?(?:\\h*([ap])\\.?m\\.?)?");

  private Minutes() {}

  /** The minutes of 07:30, 7:30:15, 7:30 pm or 26:00. Empty for any other text. */
  public static OptionalDouble ofClock(String text) {
    Matcher clock = CLOCK.matcher(text.strip());
    if (!clock.matches()) {
      return OptionalDouble.empty();
    }
    int hours = Integer.parseInt(clock.group(1));
    if (clock.group(4) != null) {
      if (hours < 1 || hours > 12) {
        return OptionalDouble.empty();
      }
      hours = hours % 12 + (clock.group(4).equalsIgnoreCase("p") ? 12 : 0);
    }
    double seconds = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
    return OptionalDouble.of(60 * hours + Integer.parseInt(clock.group(2)) + seconds / 60);
  }

  /** Such as 07:30, to the nearest minute. Hours go on counting after midnight. */
  public static String clock(double minutes) {
    long whole = Math.round(minutes);
    return String.format(Locale.ROOT, "%02d:%02d", whole / 60, whole % 60);
  }

  /** To a thousandth, as files and messages give them. */
  public static BigDecimal rounded(double minutes) {
    BigDecimal value =
        BigDecimal.valueOf(minutes).setScale(3, RoundingMode.HALF_UP).stripTrailingZeros();
    return value.setScale(Math.max(0, value.scale()));
  }

  /** A time of day for a message: "minute 450.5 (07:31)". */
  public static String text(double minutes) {
    return "minute " + rounded(minutes) + " (" + clock(minutes) + ")";
  }
}
