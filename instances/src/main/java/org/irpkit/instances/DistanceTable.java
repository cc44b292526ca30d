package org.irpkit.instances;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.irpkit.instances.internal.CsvOutput;
import org.irpkit.instances.internal.FileLimits;
import org.irpkit.instances.internal.Names;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Instance;
import org.irpkit.model.Limits;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A CSV matrix of leg costs, a row for each origin. With site names along the top and down the
 * side, their order is free. Without names, it follows the order of the instance's file.
 */
final class DistanceTable {
  private final Table table;
  private final int size;
  private final Names names;
  private final List<String> labels;
  private final double[][] matrix;

  private DistanceTable(Table table, List<String> labels) {
    this.table = table;
    this.labels = labels;
    size = labels.size();
    names = new Names(labels);
    matrix = new double[size][];
  }

  /**
   * The matrix in the model's order.
   *
   * @param labels the sites' names, in the model's order
   * @param fileOrder the sites' numbers, in the order of the instance's file
   */
  static double[][] read(
      TextFile file, List<String> labels, int[] fileOrder, @Nullable DecimalMark mark) {
    if (labels.size() > FileLimits.MATRIX_SITES) {
      throw file.error(
          "a matrix may have at most " + FileLimits.MATRIX_SITES + " sites; use coordinates");
    }
    Table table = Table.csv(file, mark);
    if (table.top().stream().allMatch(row -> row.size() < 2)) {
      table = Table.words(file, mark);
    }
    return new DistanceTable(table, labels).read(fileOrder);
  }

  static void write(Path path, Instance instance) {
    if (instance.customers() >= FileLimits.MATRIX_SITES) {
      throw new IllegalArgumentException(
          "a matrix may have at most " + FileLimits.MATRIX_SITES + " sites");
    }
    List<List<Object>> rows = new ArrayList<>();
    rows.add(new ArrayList<>(List.of("from")));
    for (int from = 0; from <= instance.customers(); from++) {
      rows.get(0).add(instance.name(from));
      List<Object> row = new ArrayList<>(List.of(instance.name(from)));
      for (int to = 0; to <= instance.customers(); to++) {
        row.add(instance.distance(from, to));
      }
      rows.add(row);
    }
    FileLimits.writeReadable(path, CsvOutput.toText(rows));
  }

  private double[][] read(int[] fileOrder) {
    List<TableRow> top = table.top();
    TableRow first =
        top.stream()
            .filter(row -> row.size() >= size)
            .findFirst()
            .orElseThrow(
                () ->
                    table
                        .file()
                        .error("the matrix needs a column for each of the " + size + " sites"));
    boolean sideNames =
        first.size() > size
            || top.stream().anyMatch(row -> row.line() > first.line() && row.size() > size);
    if (!sideNames && IntStream.range(0, size).allMatch(first::isNumber)) {
      readInOrder(first, fileOrder);
    } else {
      readByName(first);
    }
    for (int site = 0; site < size; site++) {
      if (matrix[site] == null) {
        throw table.file().error("the matrix has no row for " + Spelling.quote(labels.get(site)));
      }
    }
    return matrix;
  }

  private void readInOrder(TableRow first, int[] fileOrder) {
    int[] columns = new int[size];
    for (int column = 0; column < size; column++) {
      columns[fileOrder[column]] = column;
    }
    readRow(first, fileOrder[0], columns, size);
    int count = 1;
    for (TableRow row : table.rowsBelow(first)) {
      if (count == size) {
        throw row.error("the matrix has more rows than the " + size + " sites");
      }
      readRow(row, fileOrder[count++], columns, size);
    }
  }

  private void readByName(TableRow header) {
    // Some programs leave out the corner cell, and the names then stand one column too far left.
    int shift = header.size() == size && names.find(header.name(0)) >= 0 ? 1 : 0;
    if (shift == 0
        && names.find(header.name(0)) >= 0
        && header.cells().stream().filter(header.text(0)::equals).count() == 1) {
      throw header.error(
          "the first column must hold the names of the origins, not the distances to "
              + Spelling.quote(header.name(0)));
    }
    int[] columns = new int[size];
    for (int column = 1 - shift; column < header.size(); column++) {
      int site = names.find(header.name(column));
      if (site >= 0 && columns[site] > 0) {
        throw header.error(Spelling.quote(labels.get(site)) + " has two columns");
      } else if (site >= 0) {
        columns[site] = column + shift;
      }
    }
    for (int site = 0; site < size; site++) {
      if (columns[site] == 0) {
        throw header.error(
            "the matrix has no column for "
                + Spelling.quote(labels.get(site))
                + Spelling.closest(labels.get(site), header.cells())
                    .map(typed -> "; is " + Spelling.quote(typed) + " misspelt?")
                    .orElse(""));
      }
    }
    for (TableRow row : table.rowsBelow(header)) {
      int site = names.find(row.name(0));
      if (site >= 0) {
        readRow(row, site, columns, header.size() + shift);
      }
    }
  }

  private void readRow(TableRow row, int from, int[] columns, int width) {
    if (matrix[from] != null) {
      throw row.error(Spelling.quote(labels.get(from)) + " has two rows");
    }
    if (row.size() > width) {
      throw row.error(
          "the row has "
              + row.size()
              + " cells, not "
              + width
              + "; between commas, a decimal comma needs quotation marks");
    }
    matrix[from] = new double[size];
    for (int to = 0; to < size; to++) {
      if (row.isBlank(columns[to]) && to != from) {
        throw row.error("the distance to " + Spelling.quote(labels.get(to)) + " is missing");
      }
      double distance = row.isBlank(columns[to]) ? 0 : row.number(columns[to], "a distance");
      if (distance < 0 || distance > (to == from ? 0 : Limits.COST)) {
        throw row.error(
            "the distance to "
                + Spelling.quote(labels.get(to))
                + " must be "
                + (to == from
                    ? "0, since that is the row's own site"
                    : "between 0 and " + Limits.COST));
      }
      matrix[from][to] = distance;
    }
  }
}
