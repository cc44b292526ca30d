package org.irpkit.instances.internal.workbook;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.irpkit.instances.InputException;
import org.irpkit.instances.internal.FileLimits;
import org.irpkit.instances.internal.TextFile;

/**
 * An .xlsx workbook in memory, whose sheets are streamed into text. From there on they are read as
 * CSV files are, so that the two cannot differ. Formulas are not run: their saved values are read.
 */
public final class Workbook {
  private final Path path;
  private final List<Sheet> sheets;
  private final CellText cells;

  private Workbook(Path path, List<Sheet> sheets, CellText cells) {
    this.path = path;
    this.sheets = sheets;
    this.cells = cells;
  }

  /** Opens an archive, or refuses it by the limit that it passes. It holds no file open. */
  public static Workbook open(Path path, byte[] bytes) {
    try {
      PartSurvey survey = PackageSurvey.of(bytes);
      ReadableWorkbook book =
          new ReadableWorkbook(
              new ByteArrayInputStream(bytes), new ReadingOptions(survey.hasStyles(), false));
      List<Sheet> sheets = book.getSheets().filter(sheet -> sheet.getName() != null).toList();
      if (sheets.isEmpty()) {
        throw WorkbookFault.damaged();
      }
      return new Workbook(path, sheets, new CellText(survey.holdsPlaceholders()));
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new InputException(path, cause(e));
    }
  }

  public Path path() {
    return path;
  }

  /** In the order of their tabs, hidden sheets included. */
  public List<String> sheetNames() {
    return sheets.stream().map(Sheet::getName).toList();
  }

  public boolean isHidden(String name) {
    return find(name).getVisibility() != SheetVisibility.VISIBLE;
  }

  /** A whole sheet. A line of the text is the row of that number. */
  public TextFile sheet(String name) {
    return top(name, Integer.MAX_VALUE);
  }

  /** A sheet's first rows that are not empty. */
  public TextFile top(String name, int most) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (Stream<Row> stream = find(name).openStream()) {
      int lines = 0;
      int number = 0;
      int kept = 0;
      for (Iterator<Row> rows = stream.iterator(); kept < most && rows.hasNext(); ) {
        Row row = rows.next();
        number = Math.max(number + 1, row.getRowNum());
        String line = line(row);
        if (line.isEmpty()) {
          continue;
        }
        if (number > FileLimits.LINES) {
          throw WorkbookFault.limit(FileLimits.LINES + " rows");
        }
        text.writeBytes(
            ("\n".repeat(number - lines - 1) + line + "\n").getBytes(StandardCharsets.UTF_8));
        lines = number;
        kept++;
        if (text.size() > FileLimits.BYTES) {
          throw WorkbookFault.limit((FileLimits.BYTES >> 20) + " MiB of text in a sheet");
        }
      }
    } catch (IOException | RuntimeException e) {
      throw new InputException(path, name, 0, cause(e));
    }
    return TextFile.ofSheet(path, name, text.toByteArray());
  }

  private String line(Row row) {
    StringBuilder line = new StringBuilder();
    int column = 0;
    for (Cell cell : row) {
      String text = cell == null ? "" : cells.of(cell);
      if (cell != null && !text.isEmpty()) {
        line.append("\t".repeat(cell.getColumnIndex() - column));
        column = cell.getColumnIndex();
        appendCell(line, text);
        if (line.length() > FileLimits.ROW_CHARACTERS) {
          throw WorkbookFault.limit(FileLimits.ROW_CHARACTERS + " characters in a row");
        }
      }
    }
    return line.toString();
  }

  /** A break within a cell becomes a space, so that lines keep the numbers of the rows. */
  private static void appendCell(StringBuilder line, String text) {
    boolean quoted = text.indexOf('"') >= 0;
    String safe = quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
    for (int index = 0; index < safe.length(); index++) {
      line.append((char) Math.max(' ', safe.charAt(index)));
    }
  }

  private Sheet find(String name) {
    return sheets.stream().filter(sheet -> sheet.getName().equals(name)).findFirst().orElseThrow();
  }

  /** The library meets a damaged file with exceptions of many kinds, none of them for users. */
  private static String cause(Exception problem) {
    for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
      if (cause instanceof WorkbookFault) {
        return String.valueOf(cause.getMessage());
      }
    }
    return String.valueOf(WorkbookFault.damaged().getMessage());
  }
}
