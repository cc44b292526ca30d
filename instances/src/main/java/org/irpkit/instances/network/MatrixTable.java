package org.irpkit.instances.network;

import java.nio.file.Path;
import java.util.BitSet;
import org.irpkit.instances.internal.Row;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TextFile;

/** Reads a square matrix whose rows and columns are headed by site codes, in any order. */
final class MatrixTable {
  private MatrixTable() {}

  static double[][] read(Path path, String what, NetworkNames sites) {
    Table table = Table.csv(TextFile.read(path));
    int size = sites.size();
    Row header =
        table.top().stream()
            .filter(row -> row.size() > 2)
            .findFirst()
            .orElseThrow(() -> table.file().error("the matrix has no header of site codes"));
    // A title may have a few cells, but never as many as a row of the matrix.
    header =
        table.top().stream()
            .filter(row -> row.size() > size)
            .findFirst()
            .filter(row -> row.isBlank(0))
            .orElse(header);
    if (header.size() != size + 1) {
      throw header.error(
          "the matrix has " + (header.size() - 1) + " columns for " + size + " sites");
    }
    int[] siteOf = new int[size];
    BitSet seen = new BitSet();
    for (int column = 0; column < size; column++) {
      siteOf[column] = fresh(header, column + 1, sites, seen);
    }
    seen.clear();
    double[][] matrix = new double[size][];
    for (Row row : table.rowsBelow(header)) {
      if (row.size() != size + 1) {
        throw row.error(
            "the matrix has a row of " + (row.size() - 1) + " values for " + size + " sites");
      }
      int from = fresh(row, 0, sites, seen);
      matrix[from] = new double[size];
      for (int column = 0; column < size; column++) {
        matrix[from][siteOf[column]] = Cells.amount(row, column + 1, what);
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

  /** The number of a name that may occur only once among those seen. */
  static int fresh(Row row, int column, NetworkNames names, BitSet seen) {
    int index = names.find(row, column);
    if (seen.get(index)) {
      throw row.error(names.label(index) + " is given twice");
    }
    seen.set(index);
    return index;
  }
}
