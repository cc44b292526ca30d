package org.irpkit.instances.internal.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Worksheet;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.instances.internal.FileLimits;
import org.irpkit.model.internal.Spelling;

/**
 * Writes tables as the sheets of a workbook. A string is stored as text in a cell of the text
 * format, so no spreadsheet runs it or turns it into a date, even once the cell is edited.
 */
public final class WorkbookOutput {
  /** What XML cannot hold, and an underscore that would read as the start of such an escape. */
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

  private static final int WIDEST_COLUMN = 50;
  private static final int ROWS_HELD = 200;

  private WorkbookOutput() {}

  /**
   * Writes a file atomically. Each table has its headings in the first row. A cell is a number, a
   * {@link Duration} for a time of day, or anything else for its text.
   */
  public static void write(Path path, Map<String, List<List<?>>> sheets) {
    AtomicFile.writeBytes(
        path,
        stream -> {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          try (org.dhatim.fastexcel.Workbook book =
              new org.dhatim.fastexcel.Workbook(bytes, "irpkit", null)) {
            for (Map.Entry<String, List<List<?>>> sheet : sheets.entrySet()) {
              fill(book.newWorksheet(sheet.getKey()), sheet.getValue());
            }
          }
          if (bytes.size() > FileLimits.BYTES) {
            throw new IllegalArgumentException(
                path + " would be too large to read again; write .json or .csv");
          }
          bytes.writeTo(stream);
        });
  }

  private static void fill(Worksheet sheet, List<List<?>> rows) throws IOException {
    for (int column = 0; column < rows.get(0).size(); column++) {
      int widest = 0;
      for (List<?> row : rows) {
        widest = Math.max(widest, column < row.size() ? text(row.get(column)).length() : 0);
      }
      sheet.width(column, Math.min(WIDEST_COLUMN, widest + 3));
    }
    sheet.freezePane(0, 1);
    sheet.repeatRows(0);
    sheet.pageOrientation("landscape");
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        put(sheet, row, column, rows.get(row).get(column));
      }
      if (row % ROWS_HELD == ROWS_HELD - 1) {
        sheet.flush();
      }
    }
    sheet.finish();
  }

  private static void put(Worksheet sheet, int row, int column, Object value) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      sheet.value(row, column, number);
    } else if (value instanceof Duration time) {
      sheet.value(row, column, time.toMillis() / 86_400_000.0);
      sheet.style(row, column).format("[hh]:mm").set();
    } else if (!text(value).isEmpty()) {
      sheet.value(
          row,
          column,
          NEEDS_ESCAPE
              .matcher(text(value))
              .replaceAll(
                  match -> String.format(Locale.ROOT, "_x%04X_", (int) match.group().charAt(0))));
      if (row == 0) {
        sheet.style(row, column).format("@").bold().fillColor("E9EDF1").set();
      } else {
        sheet.style(row, column).format("@").set();
      }
    }
  }

  private static String text(Object value) {
    if (value instanceof Number number) {
      return Decimals.text(number);
    }
    if (value instanceof Duration) {
      return "00:00";
    }
    return value instanceof Enum<?> constant ? Spelling.of(constant) : value.toString();
  }
}
