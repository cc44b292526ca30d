package org.irpkit.instances.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** One pass over a table's rows that are not empty. It refuses an endless row before storing it. */
final class RowReader implements Iterator<TableRow> {
  /** Stands for any run of spaces and tabs. */
  static final char WHITESPACE = ' ';

  /** Stands for no delimiter: a line is one cell. */
  static final char NONE = '\0';

  private final Table table;
  private final char delimiter;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private int line = 1;
  private int rowCharacters;
  private @Nullable TableRow next;

  RowReader(Table table, Reader text, char delimiter) {
    this.table = table;
    this.delimiter = delimiter;
    boolean plain = delimiter == WHITESPACE || delimiter == NONE;
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(plain ? NONE : delimiter)
            .setQuote(plain ? null : Character.valueOf('"'))
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(!plain)
            .setTrailingData(true)
            .get();
    try {
      parser = format.parse(new Limited(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    records = parser.iterator();
  }

  @Override
  public boolean hasNext() {
    try {
      while (next == null && records.hasNext()) {
        List<String> cells = cells(records.next());
        next = cells.isEmpty() ? null : new TableRow(table, line, cells);
        line = (int) parser.getCurrentLineNumber() + 1;
        rowCharacters = 0;
        if (line > FileLimits.LINES) {
          throw table
              .file()
              .error("the file has more than the limit of " + FileLimits.LINES + " lines");
        }
      }
    } catch (UncheckedIOException e) {
      throw table.file().error(line, "a quotation mark opens a cell and nothing closes it");
    }
    return next != null;
  }

  @Override
  public TableRow next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    TableRow row = Objects.requireNonNull(next);
    next = null;
    return row;
  }

  private List<String> cells(CSVRecord record) {
    List<String> cells = new ArrayList<>(record.size());
    for (String value : record.values()) {
      if (delimiter == WHITESPACE) {
        addWords(value, cells);
      } else {
        cells.add(trim(value));
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static void addWords(String text, List<String> words) {
    int start = 0;
    for (int index = 0; index <= text.length(); index++) {
      if (index == text.length() || isSpace(text.charAt(index)) || text.charAt(index) == '"') {
        if (index > start) {
          words.add(text.substring(start, index));
        }
        start = index + 1;
      }
    }
  }

  private static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return c <= ' '
        || (c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
  }

  /** Counts the characters that the parser takes in for one row. */
  private final class Limited extends Reader {
    private final Reader source;

    Limited(Reader source) {
      this.source = source;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (rowCharacters > FileLimits.ROW_CHARACTERS) {
        throw table
            .file()
            .error(
                line,
                "the row is longer than the limit of " + FileLimits.ROW_CHARACTERS + " characters");
      }
      int count = source.read(buffer, offset, length);
      rowCharacters += count;
      return count;
    }

    @Override
    public void close() throws IOException {
      source.close();
    }
  }
}
