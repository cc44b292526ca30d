package org.irpkit.instances.network;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;

/**
 * Reads a square matrix whose rows and columns are headed by site codes, in any order. Where a
 * depot and a customer share a code, the first row or column under it is the depot's.
 */
final class MatrixTable {
  private MatrixTable() {}

  static double[][] read(Path path, String what, List<String> siteCodes) {
    NetworkNames sites = new NetworkNames("site code", siteCodes);
    Table table = Table.csv(TextFile.read(path));
    int size = sites.size();
    TableRow header = header(table, sites);
    int codes =
        IntStream.range(0, header.size())
            .filter(column -> !sites.has(header.name(column)))
            .boxed()
            .min(Comparator.comparing(column -> !header.isBlank(column)))
            .orElse(header.size() > size ? 0 : header.size());
    int[] columns = IntStream.range(0, header.size()).filter(column -> column != codes).toArray();
    if (columns.length != size) {
      throw header.error("the matrix has " + columns.length + " columns for " + size + " sites");
    }
    int[] siteOf = new int[size];
    BitSet seen = new BitSet();
    for (int column = 0; column < size; column++) {
      siteOf[column] = site(header, columns[column], sites, siteCodes, seen);
    }
    seen.clear();
    double[][] matrix = new double[size][];
    for (TableRow row : table.rowsBelow(header)) {
      if (row.size() != size + 1) {
        throw row.error(
            "the matrix has a row of " + (row.size() - 1) + " values for " + size + " sites");
      }
      int from = site(row, codes, sites, siteCodes, seen);
      matrix[from] = new double[size];
      for (int column = 0; column < size; column++) {
        matrix[from][siteOf[column]] = Cells.amount(row, columns[column], what);
      }
    }
    if (seen.cardinality() < size) {
      throw table
          .file()
          .error(
              "the matrix has "
                  + seen.cardinality()
                  + " rows for "
                  + size
                  + " sites, and none for "
                  + sites.label(seen.nextClearBit(0)));
    }
    return matrix;
  }

  /** The first row in which most cells are site codes. Rows above it are titles. */
  private static TableRow header(Table table, NetworkNames sites) {
    return table.top().stream()
        .filter(row -> 2 * row.cells().stream().filter(sites::has).count() > row.size())
        .findFirst()
        .or(() -> table.top().stream().filter(row -> row.size() > 2).findFirst())
        .orElseThrow(() -> table.file().error("the matrix has no header of site codes"));
  }

  private static int site(
      TableRow row, int column, NetworkNames sites, List<String> codes, BitSet seen) {
    int last = sites.find(row, column);
    int first = codes.indexOf(codes.get(last));
    if (seen.get(first)) {
      return fresh(row, column, sites, seen);
    }
    seen.set(first);
    return first;
  }

  /** The number of a name that may occur only once among those seen. */
  static int fresh(TableRow row, int column, NetworkNames names, BitSet seen) {
    int index = names.find(row, column);
    if (seen.get(index)) {
      throw row.error(names.label(index) + " is given twice");
    }
    seen.set(index);
    return index;
  }
}
