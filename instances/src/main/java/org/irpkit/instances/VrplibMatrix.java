package org.irpkit.instances;

import java.util.function.IntUnaryOperator;
import org.irpkit.instances.VrplibText.Section;
import org.irpkit.instances.internal.FileLimits;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.internal.Spelling;

/** An {@code EDGE_WEIGHT_SECTION} in any of the layouts of Reinelt's TSPLIB. */
final class VrplibMatrix {
  private VrplibMatrix() {}

  /** Whether a layout lists a cell, when it is read row by row. */
  private interface Cells {
    boolean has(int row, int column);
  }

  /**
   * The distances by site. The diagonal, where files put a huge number, becomes 0.
   *
   * @param siteOf from a node's position in the file to its site
   */
  static double[][] read(TextFile file, VrplibText text, int nodes, IntUnaryOperator siteOf) {
    Section section =
        text.section("EDGE_WEIGHT_SECTION")
            .orElseThrow(() -> file.error("EXPLICIT distances need an EDGE_WEIGHT_SECTION"));
    TableRow format =
        text.key("EDGE_WEIGHT_FORMAT")
            .orElseThrow(() -> file.error("EXPLICIT distances need an EDGE_WEIGHT_FORMAT"));
    if (nodes > FileLimits.MATRIX_SITES) {
      throw file.error(
          section.line(), "a matrix may have up to " + FileLimits.MATRIX_SITES + " nodes");
    }
    String layout = text.word("EDGE_WEIGHT_FORMAT");
    Cells cells = cells(layout, format);
    double[] values = section.allValues();
    double[][] matrix = new double[nodes][nodes];
    int next = 0;
    for (int row = 0; row < nodes; row++) {
      for (int column = 0; column < nodes; column++) {
        if (cells.has(row, column) && next++ < values.length && row != column) {
          int from = siteOf.applyAsInt(row);
          int to = siteOf.applyAsInt(column);
          matrix[from][to] = values[next - 1];
          matrix[to][from] = cells.has(column, row) ? matrix[to][from] : values[next - 1];
        }
      }
    }
    if (next != values.length) {
      throw file.error(
          section.line(),
          "a %s of %d nodes has %d numbers, not %d".formatted(layout, nodes, next, values.length));
    }
    return matrix;
  }

  /** A triangle by columns is the other triangle by rows. */
  private static Cells cells(String layout, TableRow format) {
    return switch (layout) {
      case "FULL_MATRIX" -> (row, column) -> true;
      case "LOWER_ROW", "UPPER_COL" -> (row, column) -> column < row;
      case "UPPER_ROW", "LOWER_COL" -> (row, column) -> column > row;
      case "LOWER_DIAG_ROW", "UPPER_DIAG_COL" -> (row, column) -> column <= row;
      case "UPPER_DIAG_ROW", "LOWER_DIAG_COL" -> (row, column) -> column >= row;
      default ->
          throw format.error(
              "the EDGE_WEIGHT_FORMAT " + Spelling.quote(layout) + " is not supported");
    };
  }
}
