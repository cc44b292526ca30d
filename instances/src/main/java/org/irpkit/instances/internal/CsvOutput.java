package org.irpkit.instances.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.irpkit.model.internal.Spelling;

/**
 * Writes CSV in which a user's names stay text. An apostrophe goes before a string that a
 * spreadsheet would run as a formula, or would turn into another number or a date.
 */
public final class CsvOutput {
  private static final Pattern NOT_KEPT_AS_TEXT =
      Pattern.compile(
          "(?s)'*+\\s*+([=+@\uFF1D\uFF0B\uFF0D\uFF20-].*|0\\d+|\\d{16,}|\\d++[.,/:eE-][\\d.,/:+-]+)");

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

  /** One row and its line end. Pass numbers as numbers, not as strings. */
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
    String text = value instanceof Enum<?> constant ? Spelling.of(constant) : value.toString();
    String guarded = NOT_KEPT_AS_TEXT.matcher(text).matches() ? "'" + text : text;
    // Some spreadsheets part cells at semicolons or tabs, so those need quotes as well.
    boolean quoted = text.contains(";") || text.contains("\t");
    return text.isEmpty() ? "" : (quoted ? ALWAYS_QUOTED : CSVFormat.DEFAULT).format(guarded);
  }
}
