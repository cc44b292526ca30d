package org.irpkit.instances.internal;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.model.internal.Spelling;

/** A table's column names, matched without regard to case, spacing or a unit in brackets. */
public final class Header {
  private static final Pattern UNIT = Pattern.compile("[(\\[][^(\\[]*[)\\]]$");

  private final Table table;
  private final TableRow row;
  private final List<String> keys;

  Header(Table table, TableRow row) {
    this.table = table;
    this.row = row;
    this.keys =
        row.cells().stream()
            .map(cell -> Spelling.key(UNIT.matcher(cell).replaceFirst("")))
            .toList();
  }

  public Table table() {
    return table;
  }

  public TableRow row() {
    return row;
  }

  /** The rows below the header. */
  public Iterable<TableRow> rows() {
    return table.rowsBelow(row);
  }

  /** A column's name as {@link Spelling#key} gives it, without its unit. */
  public String key(int column) {
    return keys.get(column);
  }

  public boolean has(String name) {
    return keys.contains(Spelling.key(name));
  }

  /** The one column that has any of these names, or -1. */
  public int find(String... names) {
    Set<String> wanted = Stream.of(names).map(Spelling::key).collect(Collectors.toSet());
    int[] found =
        IntStream.range(0, keys.size())
            .filter(column -> wanted.contains(keys.get(column)))
            .toArray();
    if (found.length > 1) {
      throw row.error(
          "the columns "
              + Spelling.quote(row.text(found[0]))
              + " and "
              + Spelling.quote(row.text(found[1]))
              + " mean the same; remove one");
    }
    return found.length == 0 ? -1 : found[0];
  }

  /** The column of this name, which must be there. */
  public int require(String name) {
    int column = find(name);
    if (column < 0) {
      throw row.error(
          "the header has no column "
              + Spelling.quote(name)
              + Spelling.closest(name, row.cells())
                  .map(typed -> "; is " + Spelling.quote(typed) + " misspelt?")
                  .orElse(""));
    }
    return column;
  }

  /**
   * Refuses a row with more cells than the header, in which values may have slipped sideways. In a
   * workbook they cannot, and such cells are remarks.
   */
  public void requireFits(TableRow data) {
    if (data.size() > row.size() && table.file().sheet().isEmpty()) {
      throw data.error(
          "the row has "
              + data.size()
              + " cells and the header "
              + row.size()
              + "; a name or a decimal comma that holds the delimiter needs quotation marks");
    }
  }
}
