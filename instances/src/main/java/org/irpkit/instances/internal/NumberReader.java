package org.irpkit.instances.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.irpkit.instances.DecimalMark;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Reads one file's numbers as people write them: 12.5, 12,5, 1 250,5, 1,250.5 or 1.25E3. Whether
 * 1,250 or 1.250 has decimals is decided from the file's other numbers, and refused if they do not
 * tell.
 */
final class NumberReader {
  private static final int LONGEST = 64;
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[+-]?[1-9]\\d{0,2}([., '\u2019\u00A0\u202F])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d*)?");
  private static final Pattern GROUPING = Pattern.compile("[., '\u2019\u00A0\u202F]");

  private final Iterable<TableRow> rows;
  private final boolean pointByDefault;
  private final Set<Character> decimalMarks = new HashSet<>();
  private final Set<Character> groupMarks = new HashSet<>();
  private boolean surveyed;

  /**
   * Reads the numbers of these rows.
   *
   * @param pointByDefault whether the file's layout implies a decimal point
   */
  NumberReader(Iterable<TableRow> rows, boolean pointByDefault, @Nullable DecimalMark stated) {
    this.rows = rows;
    this.pointByDefault = pointByDefault;
    if (stated != null) {
      decimalMarks.add(stated == DecimalMark.POINT ? '.' : ',');
      groupMarks.add(stated == DecimalMark.POINT ? ',' : '.');
      surveyed = true;
    }
  }

  static boolean isNumber(String cell) {
    String text = cell.replace('\u2212', '-');
    return text.length() <= LONGEST
        && (PLAIN.matcher(text).matches() || GROUPED.matcher(text).matches());
  }

  /** Throws a {@link NumberFormatException} whose message follows the name of the value. */
  double read(String cell) {
    double value = simple(cell);
    if (Double.isNaN(value)) {
      if (!isNumber(cell)) {
        throw new NumberFormatException(
            cell.isEmpty()
                ? "is missing"
                : Formulas.fault(cell).orElse("must be a number, not " + Spelling.quote(cell)));
      }
      String text = cell.replace('\u2212', '-');
      value = isGrouped(text) ? ungroup(text) : Double.parseDouble(text.replace(',', '.'));
    }
    if (Double.isInfinite(value)) {
      throw new NumberFormatException("is too large: " + Spelling.quote(cell));
    }
    return value + 0.0;
  }

  /** The common case without a regular expression, for large matrices; NaN for any other. */
  private double simple(String cell) {
    int length = cell.length();
    if (length == 0 || length > 15) {
      return Double.NaN;
    }
    long digits = 0;
    long scale = 1;
    int mark = -1;
    for (int index = 0; index < length; index++) {
      char c = cell.charAt(index);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
        scale *= mark < 0 ? 1 : 10;
      } else if ((c == '.' || c == ',') && mark < 0 && index > 0) {
        mark = index;
      } else {
        return Double.NaN;
      }
    }
    boolean mayGroup = scale == 1000 && mark <= 3 && cell.charAt(0) != '0';
    return mayGroup && groups(cell, cell.charAt(mark)) ? (double) digits : (double) digits / scale;
  }

  private boolean isGrouped(String text) {
    return GROUPED.matcher(text).matches()
        && (!PLAIN.matcher(text).matches() || groups(text, text.charAt(text.length() - 4)));
  }

  private static double ungroup(String text) {
    return Double.parseDouble(text.replace(String.valueOf(firstMark(text)), "").replace(',', '.'));
  }

  /** Whether the one mark in a number such as 1,250 groups thousands. */
  private boolean groups(String text, char mark) {
    survey();
    char other = mark == '.' ? ',' : '.';
    boolean decimal = decimalMarks.contains(mark);
    boolean otherDecimal = decimalMarks.contains(other);
    if (!otherDecimal
        && !groupMarks.contains(mark)
        && (decimal || (mark == '.' && pointByDefault))) {
      return false;
    }
    if (!decimal
        && (groupMarks.contains(mark) || (mark == ',' && otherDecimal && pointByDefault))) {
      return true;
    }
    throw new NumberFormatException(
        Spelling.quote(text)
            + " is ambiguous: the "
            + (mark == '.' ? "point" : "comma")
            + " may mark decimals or thousands; write it without grouping or with a fourth decimal, or pass --decimal-mark point or comma");
  }

  private void survey() {
    if (surveyed) {
      return;
    }
    surveyed = true;
    for (TableRow row : rows) {
      for (String cell : row.cells()) {
        int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
        if (last >= 0
            && (!decimalMarks.contains(cell.charAt(last)) || cell.length() > 6)
            && !tellsNothing(cell, last)
            && isNumber(cell)) {
          observe(cell.replace('\u2212', '-'), cell.charAt(last));
        }
      }
    }
  }

  /** A number such as 1,250, found without a regular expression since a file may hold millions. */
  private static boolean tellsNothing(String cell, int mark) {
    boolean ambiguous =
        mark >= 1 && mark <= 3 && cell.length() == mark + 4 && cell.charAt(0) != '0';
    for (int index = 0; ambiguous && index < cell.length(); index++) {
      ambiguous = index == mark || (cell.charAt(index) >= '0' && cell.charAt(index) <= '9');
    }
    return ambiguous;
  }

  private void observe(String text, char lastMark) {
    if (!GROUPED.matcher(text).matches()) {
      decimalMarks.add(lastMark);
    } else if (!PLAIN.matcher(text).matches()) {
      groupMarks.add(firstMark(text));
      if (lastMark != firstMark(text)) {
        decimalMarks.add(lastMark);
      }
    }
  }

  private static char firstMark(String text) {
    return text.charAt(GROUPING.matcher(text).results().findFirst().orElseThrow().start());
  }
}
