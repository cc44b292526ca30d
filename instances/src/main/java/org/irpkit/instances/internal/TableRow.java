package org.irpkit.instances.internal;

import java.util.Collections;
import java.util.List;
import org.irpkit.instances.InputException;

/** A row of a table, with its cells trimmed. Cells past its end are blank. */
public final class TableRow {
  private final Table table;
  private final int line;
  private final List<String> cells;

  TableRow(Table table, int line, List<String> cells) {
    this.table = table;
    this.line = line;
    this.cells = cells;
  }

  public int line() {
    return line;
  }

  /** Up to the last cell that is not blank. */
  public int size() {
    return cells.size();
  }

  public List<String> cells() {
    return Collections.unmodifiableList(cells);
  }

  /** Blank also for the column -1, which stands for one that the table lacks. */
  public String text(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** A cell without the apostrophe that {@link CsvOutput} puts before some names. */
  public String name(int column) {
    return CsvOutput.unguard(text(column));
  }

  public boolean isBlank(int column) {
    return text(column).isEmpty();
  }

  /** How many cells are not blank. */
  public int filled() {
    return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  public boolean isNumber(int column) {
    return NumberReader.isNumber(text(column));
  }

  /** A finite number. An error calls it by the given words, such as "the demand". */
  public double number(int column, String what) {
    return number(text(column), what);
  }

  /** A number that is part of a cell, read as the table's other numbers are. */
  public double number(String text, String what) {
    try {
      return table.numbers().read(text);
    } catch (NumberFormatException e) {
      throw error(what + " " + e.getMessage());
    }
  }

  /** A whole number in a range, which may be written as 65.0. */
  public long whole(int column, String what, long least, long most) {
    return Decimals.whole(number(column, what), least, most, cause -> error(what + " " + cause));
  }

  /** A warning about this row. */
  public String note(String words) {
    return table.file().note(line, words);
  }

  public InputException error(String cause) {
    return table.file().error(line, cause);
  }
}
