package org.irpkit.instances.internal.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.instances.InputException;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.cells.Heading;
import org.irpkit.instances.internal.cells.Unit;
import org.irpkit.model.Limits;

/**
 * A matrix with a row for each origin. Names or counters may stand along the top, down the side,
 * both or neither. With names the order is free, and other sites are passed over. A first pass
 * finds the shape, and a second reads the legs.
 */
final class Grid {
  /** Cells kept of each row in the first pass: room for a margin, an id and a name. */
  private static final int LEADING_CELLS = 6;

  private final MatrixSites sites;
  private final Table table;
  private final int size;

  /** Texts above the matrix and in its corner, which may state the unit. */
  private final List<String> captions = new ArrayList<>();

  private final List<Outline> rows = new ArrayList<>();
  private final TableRow first;

  /** The first column in which any row has a value. */
  private int margin = Integer.MAX_VALUE;

  private int width;

  /** A row's first cells and its length. */
  private record Outline(TableRow start, int size) {}

  Grid(MatrixReader reader, Table table) {
    this.sites = reader.sites();
    this.table = table;
    this.size = sites.size();
    table.file().sheet().ifPresent(captions::add);
    TableRow found = null;
    for (TableRow row : table.rows()) {
      if (isCaption(row)) {
        if (found == null && captions.size() < LEADING_CELLS) {
          row.cells().stream().filter(cell -> !cell.isEmpty()).limit(2).forEach(captions::add);
        }
      } else {
        found = found == null ? row : found;
        outline(row);
      }
    }
    if (found == null) {
      throw table
          .file()
          .error("this is no matrix: it has no row of numbers or of the sites' names");
    }
    first = found;
  }

  /** A title or a footnote: a little text, without a site or a value. */
  private boolean isCaption(TableRow row) {
    return row.filled() <= (rows.isEmpty() && size > 2 ? 2 : 1)
        && IntStream.range(0, row.size())
            .filter(cell -> !row.isBlank(cell))
            .noneMatch(cell -> Legs.isEntry(row, cell) || sites.knows(row.name(cell)));
  }

  private void outline(TableRow row) {
    if (rows.size() > Limits.CUSTOMERS) {
      throw row.error("the matrix has more than the limit of " + Limits.CUSTOMERS + " rows");
    }
    int start =
        IntStream.range(0, row.size()).filter(cell -> !row.isBlank(cell)).findFirst().orElse(0);
    margin = Math.min(margin, start);
    width = Math.max(width, row.size());
    List<String> cells = row.cells().subList(0, Math.min(row.size(), margin + LEADING_CELLS));
    rows.add(new Outline(table.row(row.line(), List.copyOf(cells)), row.size()));
  }

  void read(Legs legs) {
    if (hasTopLabels()) {
      readUnderLabels(legs);
    } else {
      readWithoutTop(legs);
    }
  }

  private boolean hasTopLabels() {
    List<String> cells = labels(margin);
    List<String> afterCorner = labels(margin + 1);
    if (IntStream.range(margin + 1, first.size()).anyMatch(cell -> !Legs.isEntry(first, cell))) {
      return true;
    }
    // Numbers are labels only if the rows or the corner leave room for them.
    boolean cornerIsNumber = first.isNumber(margin);
    boolean roomAbove = rows.size() > size && rows.size() == cells.size() + 1;
    return (roomAbove && (sites.areAllAmong(cells) || MatrixSites.areCounters(cells)))
        || (rows.size() > size && width - margin > size && sites.areAllAmong(afterCorner))
        || (!cornerIsNumber
            && !sites.knows(first.name(margin))
            && afterCorner.equals(side(margin, 1))
            && (rows.size() != size || rows.get(1).start().isNumber(margin + 1)));
  }

  private void readUnderLabels(Legs legs) {
    if (rows.size() == 1) {
      throw first.error("the matrix has labels, but no rows under them");
    }
    List<String> all = labels(margin);
    String corner = first.name(margin);
    boolean cornerIsLabel =
        (sites.knows(corner) && all.stream().filter(corner::equals).count() == 1)
            || MatrixSites.areCounters(all)
            || (width == first.size() + 1 && !corner.isEmpty() && sites.areAllAmong(all))
            || (rows.size() > all.size()
                && !hasText(margin, 1)
                && width == first.size()
                && !corner.isEmpty()
                && !sites.areAllAmong(side(margin, 1)));
    // R leaves out the corner cell, and its labels then stand one column too far left.
    int shift =
        cornerIsLabel
                && (hasText(margin, 1) || (width == first.size() + 1 && isLabels(side(margin, 1))))
            ? 1
            : 0;
    int start = cornerIsLabel ? margin : margin + 1;
    while (!cornerIsLabel && start < margin + 2 && hasText(start, 1)) {
      start++;
    }
    if (!cornerIsLabel) {
      captions.add(corner);
    }
    List<String> top = labels(start);
    List<String> side = List.of();
    for (int column = margin; column < start + shift; column++) {
      if (side.isEmpty() || sites.areAllAmong(side(column, 1))) {
        side = side(column, 1);
      }
    }
    if (isAtlasTriangle(top, side)) {
      fill(legs, 1, sites.byName(side), start + shift, sites.byName(top));
      return;
    }
    int[] columns = named(top, "column", first.line()).orElse(null);
    int[] origins = named(side, "row", 0).orElse(null);
    if (columns == null || origins == null) {
      int[] known = columns != null ? columns : origins;
      requireSquare(rows.size() - 1, top.size(), known == null ? size : known.length);
      columns = known == null ? sites.inFileOrder() : known;
      origins = columns;
    }
    fill(legs, 1, origins, start + shift, columns);
  }

  /**
   * A road atlas leaves the first site off one edge of its triangle, and the last off the other.
   */
  private boolean isAtlasTriangle(List<String> top, List<String> side) {
    return top.size() == size - 1
        && side.size() == size - 1
        && Stream.concat(top.stream(), side.stream()).allMatch(sites::knows)
        && !MatrixSites.areCounters(top)
        && Set.copyOf(top).size() + Set.copyOf(side).size() == 2 * (size - 1)
        && sites.areAllAmong(Stream.concat(top.stream(), side.stream()).toList());
  }

  private void readWithoutTop(Legs legs) {
    List<String> side = side(margin, 0);
    if (hasText(margin, 0)
        || (rows.size() == size && width - margin == size + 1 && isLabels(side))) {
      int[] origins = named(side, "row", 0).orElseGet(sites::inFileOrder);
      int columns = width - margin - 1;
      // A lower triangle without its diagonal is one column short.
      requireSquare(
          rows.size(), rows.get(0).size() == margin + 1 ? rows.size() : columns, origins.length);
      fill(legs, 0, origins, margin + 1, origins);
      return;
    }
    int[] order = sites.inFileOrder();
    int count = rows.size();
    boolean growing =
        IntStream.range(0, count).allMatch(row -> rows.get(row).size() == margin + row + 1);
    boolean shrinking =
        IntStream.range(0, count).allMatch(row -> rows.get(row).size() == margin + count - row);
    boolean startsWithLeg = first.isNumber(margin) && first.number(margin, "a value") > 0;
    if (count == size - 1 && startsWithLeg && growing) {
      fill(legs, 0, Arrays.copyOfRange(order, 1, size), margin, order);
    } else if (shrinking && (count == size || (count == size - 1 && startsWithLeg))) {
      fillUpperTriangle(legs, order, size - count);
    } else if (count == size - 1
        && margin > 0
        && width - margin == count
        && rows.get(count - 1).start().isBlank(margin)) {
      fill(legs, 0, Arrays.copyOf(order, count), margin - 1, order);
    } else {
      requireSquare(count, width - margin, size);
      fill(legs, 0, order, margin, order);
    }
  }

  /** The site for each label. Empty where the labels only count, or there are none. */
  private Optional<int[]> named(List<String> labels, String what, int line) {
    int[] found = sites.byName(labels);
    int missing = sites.firstMissing(found);
    if (missing >= 0) {
      if (labels.isEmpty()
          || (MatrixSites.areCounters(labels)
              && (labels.size() >= size || Arrays.stream(found).anyMatch(site -> site < 0)))) {
        return Optional.empty();
      }
      throw table
          .file()
          .error(
              line,
              "the matrix has no "
                  + what
                  + " for "
                  + sites.quote(missing)
                  + sites.misspelling(missing, labels));
    }
    boolean[] seen = new boolean[size];
    for (int site : found) {
      if (site != MatrixSites.OTHER && seen[site]) {
        throw table.file().error(line, sites.quote(site) + " has two " + what + "s");
      } else if (site != MatrixSites.OTHER) {
        seen[site] = true;
      }
    }
    return Optional.of(found);
  }

  private void requireSquare(int count, int columns, int expected) {
    if (count != expected || columns != expected) {
      throw wrongSize(count, columns, expected);
    }
  }

  private InputException wrongSize(int count, int columns, int expected) {
    return table
        .file()
        .error(
            "the matrix is "
                + count
                + " by "
                + columns
                + (expected == size
                    ? ", but there are " + size + " sites, the supplier included"
                    : ", but it names "
                        + expected
                        + " sites; the rows' names belong in the first column")
                + (count > expected && count == columns
                    ? "; with names along the top and down the side, other sites are passed over"
                    : "")
                + (count == expected && columns > expected
                    ? "; between commas, a decimal comma needs quotation marks"
                    : ""));
  }

  /** Reads the rows from the given one on, whose values start in the given column. */
  private void fill(Legs legs, int firstRow, int[] origins, int start, int[] columns) {
    Heading heading = heading(legs);
    int index = firstRow;
    for (TableRow row : table.rows()) {
      if (index == rows.size() || row.line() != rows.get(index).start().line()) {
        continue;
      }
      int from = origins[index++ - firstRow];
      if (from == MatrixSites.OTHER) {
        continue;
      }
      if (row.size() > start + columns.length) {
        throw row.error(
            "the row has "
                + row.size()
                + " cells, not "
                + (start + columns.length)
                + "; between commas, a decimal comma needs quotation marks");
      }
      legs.setLine(from, row.line());
      for (int column = 0; column < columns.length; column++) {
        if (columns[column] != MatrixSites.OTHER) {
          legs.set(from, columns[column], legs.entry(row, start + column, heading), row.line());
        }
      }
    }
  }

  /** Rows that each start at the diagonal, or so many places after it. */
  private void fillUpperTriangle(Legs legs, int[] order, int skipped) {
    Heading heading = heading(legs);
    int index = 0;
    for (TableRow row : table.rows()) {
      if (index < rows.size() && row.line() == rows.get(index).start().line()) {
        for (int cell = margin; cell < row.size(); cell++) {
          int to = order[index + skipped + cell - margin];
          legs.set(order[index], to, legs.entry(row, cell, heading), row.line());
        }
        index++;
      }
    }
  }

  /** Takes the unit from the sheet's name, a title or the corner. */
  private Heading heading(Legs legs) {
    List<String> symbols =
        legs.measure() == MatrixReader.Measure.DISTANCE
            ? List.of("km", "m", "mi")
            : List.of("s", "min", "h");
    Unit unit =
        captions.stream()
            .flatMap(text -> Stream.of(Unit.parse(text), Heading.of(text, stem -> false).unit()))
            .filter(stated -> stated.of() != null && symbols.contains(stated.of().symbol()))
            .filter(stated -> stated.per().isEmpty())
            .reduce(Unit.NONE, (earlier, later) -> later);
    return new Heading(legs.noun(), legs.noun(), unit);
  }

  private List<String> labels(int start) {
    return IntStream.range(start, first.size()).mapToObj(first::name).toList();
  }

  private List<String> side(int column, int firstRow) {
    return rows.stream().skip(firstRow).map(row -> row.start().name(column)).toList();
  }

  private boolean isLabels(List<String> cells) {
    return sites.areAllAmong(cells) || MatrixSites.areCounters(cells);
  }

  /** Whether most cells of a column are words. A few are slips, which get their own message. */
  private boolean hasText(int column, int firstRow) {
    return 2
            * rows.stream().skip(firstRow).filter(row -> !Legs.isEntry(row.start(), column)).count()
        >= Math.max(1, rows.size() - firstRow);
  }
}
