package org.irpkit.instances.internal;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.irpkit.instances.DecimalMark;
import org.irpkit.instances.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A text file as rows of cells, whichever delimiter and decimal mark it was saved with. Rows are
 * parsed as they are asked for, so a reader that stops at a limit has stored no more than that.
 */
public final class Table {
  private static final int SAMPLE_ROWS = 40;

  private final TextFile file;
  private final char delimiter;
  private final NumberReader numbers;

  private Table(TextFile file, char delimiter, boolean pointByDefault, @Nullable DecimalMark mark) {
    this.file = file;
    this.delimiter = delimiter;
    this.numbers = new NumberReader(this::read, pointByDefault, mark);
  }

  /** Cells parted by tabs, semicolons, bars or commas, and quoted as spreadsheets do. */
  public static Table csv(TextFile file) {
    return csv(file, null);
  }

  /** The same, with the decimal mark if the user has stated it. */
  public static Table csv(TextFile file, @Nullable DecimalMark mark) {
    if (file.sheet().isPresent()) {
      return new Table(file, '\t', false, mark);
    }
    char delimiter = likeliest(file, "\t;|,", row -> row.filled() > 1);
    return new Table(file, delimiter, delimiter == ',', mark);
  }

  /** Words parted by spaces or tabs, or by the semicolons or commas that a spreadsheet put in. */
  public static Table words(TextFile file) {
    return words(file, null);
  }

  /** The same, with the decimal mark if the user has stated it. */
  public static Table words(TextFile file, @Nullable DecimalMark mark) {
    Predicate<TableRow> ofWords =
        row ->
            row.filled() > 1
                && row.cells().stream()
                    .noneMatch(
                        cell ->
                            cell.contains("\t")
                                || (cell.contains(" ") && !NumberReader.isNumber(cell)));
    char delimiter = likeliest(file, ";|," + RowReader.WHITESPACE, ofWords);
    return new Table(file, delimiter, delimiter != ';', mark);
  }

  /** Each line as a single cell. */
  public static Table lines(TextFile file) {
    return new Table(file, RowReader.NONE, true, null);
  }

  public TextFile file() {
    return file;
  }

  /** The rows that are not empty. Each pass parses the file anew. */
  public Iterable<TableRow> rows() {
    return this::read;
  }

  /** The first row that has all these columns. Rows above it are titles. */
  public Header header(String... columns) {
    Header closest = null;
    long most = -1;
    for (TableRow row : top()) {
      Header header = new Header(this, row);
      long found = Stream.of(columns).filter(header::has).count();
      if (found > most) {
        most = found;
        closest = header;
      }
    }
    if (closest == null) {
      throw file.error("the file is empty");
    }
    for (String column : columns) {
      closest.require(column);
    }
    return closest;
  }

  /** A row that the caller knows to be the header. */
  public Header headerAt(TableRow row) {
    return new Header(this, row);
  }

  /** The first few rows, among which to look for a header. */
  public List<TableRow> top() {
    List<TableRow> rows = new ArrayList<>();
    int cells = 0;
    for (Iterator<TableRow> all = read();
        rows.size() < SAMPLE_ROWS && cells < FileLimits.ROW_CHARACTERS / 16 && all.hasNext(); ) {
      TableRow row = all.next();
      rows.add(row);
      cells += row.size();
    }
    return rows;
  }

  /** The rows after the given one. */
  public Iterable<TableRow> rowsBelow(TableRow row) {
    return () -> {
      Iterator<TableRow> rows = read();
      while (rows.hasNext()) {
        if (rows.next().line() >= row.line()) {
          break;
        }
      }
      return rows;
    };
  }

  /** Cells that a reader has cut from a line itself, to read as a row. */
  public TableRow row(int line, List<String> cells) {
    return new TableRow(this, line, cells);
  }

  NumberReader numbers() {
    return numbers;
  }

  private Iterator<TableRow> read() {
    return new RowReader(this, file.reader(), delimiter);
  }

  /**
   * The first candidate that parts most of the rows that any can part. The comma comes late, since
   * it may be a decimal mark.
   */
  private static char likeliest(TextFile file, String candidates, Predicate<TableRow> isParted) {
    String head = file.head();
    int[] scores =
        candidates
            .chars()
            .map(candidate -> score(file, head, (char) candidate, isParted))
            .toArray();
    int best = Arrays.stream(scores).max().orElseThrow();
    for (int index = 0; index < scores.length; index++) {
      // A single column has nothing to part, but a spreadsheet may pad it with empty cells.
      String candidate = candidates.substring(index, index + 1);
      if (best == 0
          ? head.lines().anyMatch(line -> line.endsWith(candidate))
          : 2 * scores[index] > best) {
        return candidates.charAt(index);
      }
    }
    return candidates.charAt(candidates.length() - 1);
  }

  private static int score(
      TextFile file, String head, char delimiter, Predicate<TableRow> isParted) {
    if (delimiter != RowReader.WHITESPACE && head.indexOf(delimiter) < 0) {
      return 0;
    }
    Iterator<TableRow> rows = new RowReader(lines(file), new StringReader(head), delimiter);
    int parted = 0;
    try {
      for (int count = 0; count < SAMPLE_ROWS && rows.hasNext(); count++) {
        parted += isParted.test(rows.next()) ? 1 : 0;
      }
      return parted;
    } catch (InputException cutInsideQuotes) {
      return parted;
    }
  }
}
