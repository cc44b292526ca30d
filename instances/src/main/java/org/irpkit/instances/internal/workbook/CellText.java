package org.irpkit.instances.internal.workbook;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.instances.internal.Formulas;
import org.irpkit.instances.internal.cells.Unit;

/**
 * A workbook's cells as the text that a person would type for them: 50% for 0.5 shown as a
 * percentage, 2026-03-02 for a date, 07:30 for a time, 007 for a padded number. A number keeps all
 * its digits, however few its format shows.
 */
final class CellText {
  private static final Pattern LITERAL =
      Pattern.compile("\"([^\"]*+)\"|\\\\(.)|[_*].|\\[(?![hms]++])[^\\[\\]]*+]");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** Excel's own limit on a format. */
  private static final int LONGEST_FORMAT = 255;

  /** Serial numbers before 1 March 1900 are no real dates, and 31 December 9999 is the last. */
  private static final int FIRST_DATE = 61;

  private static final int LAST_DATE = 2_958_465;

  private enum Kind {
    NUMBER,
    PERCENT,
    DATE,
    TIME
  }

  /** What a number format says of its numbers. */
  private record Style(Kind kind, int digits, String unit) {}

  private final Map<Integer, Style> styles = new HashMap<>();
  private final boolean holdsPlaceholders;

  CellText(boolean holdsPlaceholders) {
    this.holdsPlaceholders = holdsPlaceholders;
  }

  String of(Cell cell) {
    Object value = cell.getValue();
    boolean emptyText = value == null && "".equals(cell.getRawValue()) && !holdsPlaceholders;
    if (cell.getFormula() != null && !emptyText && (value == null || holdsPlaceholders)) {
      return Formulas.NOT_CALCULATED;
    }
    if (value instanceof BigDecimal number) {
      Integer id = cell.getDataFormatId();
      return number(cell, number.doubleValue(), styles.computeIfAbsent(id, key -> style(cell)));
    }
    if (value instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    String text = cell.getText();
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))))
        : text;
  }

  private static String number(Cell cell, double value, Style style) {
    if (style.kind() == Kind.PERCENT) {
      return plain(100 * value) + "%";
    }
    if (style.kind() == Kind.NUMBER || !(value >= 0 && value <= LAST_DATE)) {
      String text = plain(value);
      int padding = value >= 0 && value == Math.rint(value) ? style.digits() - text.length() : 0;
      return "0".repeat(Math.max(0, padding)) + text + style.unit();
    }
    if (value >= FIRST_DATE) {
      LocalDateTime moment = cell.asDate();
      return moment.toLocalDate()
          + (value == Math.rint(value) ? "" : " " + time(value - Math.floor(value)));
    }
    // The result of WEEKDAY, shown by its name. The spreadsheets' day 1 is a Sunday.
    return style.kind() == Kind.DATE && value >= 1 && value == Math.rint(value)
        ? DayOfWeek.SATURDAY.plus((long) value).toString()
        : time(value);
  }

  private static String time(double days) {
    long seconds = Math.round(days * 86_400);
    return String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60)
        + (seconds % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", seconds % 60));
  }

  private static String plain(double value) {
    if (!(Math.abs(value) < 1e16) || (value != 0 && Math.abs(value) < 1e-20)) {
      return Double.toString(value);
    }
    BigDecimal number = Decimals.of(value);
    // A fourth decimal tells 1.125 from a grouped 1125.
    return number.toPlainString() + (number.scale() == 3 && Math.abs(value) >= 1 ? "0" : "");
  }

  private static Style style(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    if (format == null || format.length() > LONGEST_FORMAT) {
      // The built-in formats of East Asia have a number and no code.
      boolean time = id != null && id >= 32 && id <= 35;
      boolean date = id != null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
      return new Style(time ? Kind.TIME : date ? Kind.DATE : Kind.NUMBER, 0, "");
    }
    String positive = format.split(";", -1)[0];
    String code = LITERAL.matcher(positive).replaceAll("").toLowerCase(Locale.ROOT).strip();
    if (code.contains("%")) {
      return new Style(Kind.PERCENT, 0, "");
    }
    if (!code.replaceFirst("s]?\\.0+", "s").matches(".*([0#?@]|general).*")) {
      if (code.matches(".*[dy].*|[^hs]*m[^hs]*")) {
        return new Style(Kind.DATE, 0, "");
      } else if (code.matches(".*[hs].*")) {
        return new Style(Kind.TIME, 0, "");
      }
    }
    return new Style(Kind.NUMBER, code.matches("0+") ? code.length() : 0, unit(positive, code));
  }

  /** The unit in a format such as {@code 0.0 "m³"}. A last comma would scale what is shown. */
  private static String unit(String format, String code) {
    StringBuilder words = new StringBuilder();
    for (Matcher literal = LITERAL.matcher(format); literal.find(); ) {
      words.append(literal.group(1) != null ? literal.group(1) : "");
      words.append(literal.group(2) != null ? literal.group(2) : "");
    }
    Unit unit = Unit.parse(words.toString());
    return unit.isUnderstood()
            && !unit.isEmpty()
            && !unit.is(Unit.Kind.MONEY)
            && !code.endsWith(",")
        ? " " + words.toString().strip()
        : "";
  }
}
