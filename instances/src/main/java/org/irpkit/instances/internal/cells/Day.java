package org.irpkit.instances.internal.cells;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A day of the plan, with what the table tells of it.
 *
 * @param label the position of the label that gives its values, or {@link #NO_LABEL}
 * @param date in a made-up year unless {@code hasYear}
 */
public record Day(
    int label, @Nullable LocalDate date, boolean hasYear, @Nullable DayOfWeek weekday) {
  /** For a day that the table leaves out. */
  public static final int NO_LABEL = -1;

  /** Such as "Mon 2 Mar 2026", "2 Mar" or "Monday"; empty for a day with only a number. */
  public String name() {
    String ofWeek = weekday == null ? "" : word(weekday);
    if (date == null) {
      return ofWeek;
    }
    return (ofWeek.isEmpty() ? "" : ofWeek.substring(0, 3) + " ")
        + date.getDayOfMonth()
        + " "
        + word(date.getMonth()).substring(0, 3)
        + (hasYear ? " " + date.getYear() : "");
  }

  static String word(Enum<?> constant) {
    return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
  }
}
