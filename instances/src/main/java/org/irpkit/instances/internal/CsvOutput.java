package org.irpkit.instances.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.irpkit.model.internal.Minutes;
import org.irpkit.model.internal.Spelling;

/**
 * Writes CSV in which a user's names stay text. An apostrophe goes before a string that a
 * spreadsheet would run as a formula, or would turn into another number, a date, a time or a truth
 * value.
 */
public final class CsvOutput {
  /** The months' first letters in English, and where they differ in five other languages. */
  private static final String MONTH =
      "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|f[ée]v|avr|mai|juin|juil|ao[uû]|déc|mär|mrz"
          + "|okt|dez|ene|abr|ago|dic|gen|mag|giu|lug|set|ott|mrt|mei)"
          + "(uary|ruary|ch|il|e|y|ust|t|tember|ober|ember|v|vier|r|rier|s|let|tembre|obre|embre"
          + "|uar|ruar|z|i)?\\.?";

  private static final Pattern NOT_KEPT_AS_TEXT =
      Pattern.compile(
          "(?siu)'*+\\s*+("
              + String.join(
                  "|",
                  "[=+@\uFF1D\uFF0B\uFF0D\uFF20-].*",
                  "0\\d+|\\d{12,}|\\d*+[.,/:e-][+-]?\\d[\\d.,/:+-]*|\\d++[.,:]",
                  "\\d++[ T.,/:-][\\d.,/: T-]*\\d",
                  "[\\d.,/: -]*\\d ?([ap]m|%|[$€£¥])|\\d{1,2}(:\\d\\d)? [ap]",
                  "[$€£¥%] ?\\d[\\d., ]*|\\([$€£¥]?\\d[\\d.,]*\\)",
                  "(\\d{1,4}[ ./-]{0,2})?" + MONTH + "([ ./-]?\\d{1,4}([ ,./-]{1,2}\\d{2,4})?)",
                  "\\d{1,4}[ ./-]{0,2}" + MONTH,
                  "true|false|vrai|faux|wahr|falsch|verdadero|falso|vero|waar|onwaar",
                  "#(n/a|[a-z/0]++[!?])")
              + ")");

  private static final CSVFormat ALWAYS_QUOTED =
      CSVFormat.DEFAULT.builder().setQuoteMode(QuoteMode.ALL).get();

  private CsvOutput() {}

  /** Writes a file atomically. */
  public static void write(Path path, List<? extends List<?>> rows) {
    AtomicFile.write(path, toText(rows));
  }

  /** A whole file. Spreadsheets need a byte-order mark if it is not ASCII. */
  public static String toText(List<? extends List<?>> rows) {
    String text = rows.stream().map(CsvOutput::line).collect(Collectors.joining());
    return text.chars().allMatch(c -> c < 128) ? text : "\uFEFF" + text;
  }

  /** One row and its line end. Pass numbers, truth values and durations as such, not as strings. */
  public static String line(List<?> cells) {
    return cells.stream().map(CsvOutput::cell).collect(Collectors.joining(",", "", "\n"));
  }

  static String unguard(String cell) {
    return cell.startsWith("'") && NOT_KEPT_AS_TEXT.matcher(cell).matches()
        ? cell.substring(1)
        : cell;
  }

  private static String cell(Object value) {
    if (value instanceof Number number) {
      return Decimals.text(number);
    }
    if (value instanceof Boolean) {
      return value.toString();
    }
    if (value instanceof Duration time) {
      return Minutes.clock((double) time.toMinutes());
    }
    String text = value instanceof Enum<?> constant ? Spelling.of(constant) : value.toString();
    String guarded = NOT_KEPT_AS_TEXT.matcher(text).matches() ? "'" + text : text;
    // Some spreadsheets part cells at semicolons or tabs, so those need quotes as well.
    boolean quoted = text.contains(";") || text.contains("\t");
    return text.isEmpty() ? "" : (quoted ? ALWAYS_QUOTED : CSVFormat.DEFAULT).format(guarded);
  }
}
