package org.irpkit.instances.internal.matrix;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.irpkit.instances.MissingRoads;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.instances.internal.cells.Converter;
import org.irpkit.instances.internal.cells.Heading;
import org.irpkit.model.Limits;
import org.irpkit.model.internal.Spelling;

/** The legs as a file gives them, and what its diagonal, blanks and marks come to. */
final class Legs {
  static final double CLOSED = Double.POSITIVE_INFINITY;
  static final double BLANK = Double.NaN;

  /** A dash or the like, which fills a diagonal or a triangle, or stands for a closed road. */
  private static final double MARK = -1;

  private static final Set<String> CLOSED_WORDS =
      Set.of(
          "inf",
          "+inf",
          "infinity",
          "+infinity",
          "infinite",
          "∞",
          "closed",
          "blocked",
          "null",
          "no road",
          "no route",
          "unreachable",
          "zero_results");
  private static final Set<String> MARKS =
      Set.of(
          "-", "--", "---", "–", "—", "x", "×", "*", "/", "\\", ".", "na", "n/a", "nan", "none",
          "\\n");

  private final MatrixReader reader;
  private final MatrixSites sites;
  private final TextFile file;
  private final MatrixReader.Measure measure;
  private final double[][] values;
  private final int[] lines;

  /** A property of a leg. */
  private interface LegTest {
    boolean test(int from, int to);
  }

  Legs(MatrixReader reader, TextFile file, MatrixReader.Measure measure) {
    this.reader = reader;
    this.sites = reader.sites();
    this.file = file;
    this.measure = measure;
    values = new double[sites.size()][sites.size()];
    lines = new int[sites.size()];
    Arrays.stream(values).forEach(row -> Arrays.fill(row, BLANK));
  }

  /** Whether a cell could be a leg's value rather than a label. */
  static boolean isEntry(TableRow row, int column) {
    String word = row.text(column).toLowerCase(Locale.ROOT);
    return word.isEmpty()
        || row.isNumber(column)
        || CLOSED_WORDS.contains(word)
        || MARKS.contains(word)
        || word.matches("[\\d.,]+ ?(km|mi|m|min|s|h)|\\d+:\\d\\d(:\\d\\d)?");
  }

  MatrixReader.Measure measure() {
    return measure;
  }

  String noun() {
    return Spelling.of(measure);
  }

  double get(int from, int to) {
    return values[from][to];
  }

  void set(int from, int to, double value, int line) {
    if (value < 0 && value != MARK) {
      throw file.error(line, leg(from, to) + " is negative; write inf for a closed road");
    }
    // Programs without an infinity write 1e30, or the largest double.
    values[from][to] = value > Limits.COST ? CLOSED : value;
    lines[from] = line;
  }

  /** The row of a grid on which an origin stands. */
  void setLine(int from, int line) {
    lines[from] = line;
  }

  /** A cell's value, in the instance's unit. */
  double entry(TableRow row, int column, Heading heading) {
    String text = row.text(column);
    if (text.isEmpty()) {
      return BLANK;
    }
    if (!Character.isDigit(text.charAt(0))) {
      String word = text.toLowerCase(Locale.ROOT);
      if (CLOSED_WORDS.contains(word) || MARKS.contains(word) || word.matches("-1([.,]0+)?")) {
        return CLOSED_WORDS.contains(word) ? CLOSED : MARK;
      }
    }
    Converter.Cell cell = Converter.Cell.of(row, column, heading);
    if (cell.unit().isEmpty() || cell.value() > Limits.COST) {
      return cell.value();
    }
    return measure == MatrixReader.Measure.DISTANCE
        ? reader.converter().distance(cell)
        : reader.converter().minutes(cell);
  }

  double[][] finish() {
    clearDiagonal();
    mirrorTriangle();
    int marks = replace(value -> value == MARK, CLOSED);
    if (marks > 0) {
      warn(roads(marks) + " marked with -, x, NaN or the like, and taken as closed");
    }
    settleBlanks();
    warnOfFreeLegs();
    return values;
  }

  /**
   * People keep a site from itself with a dash or a large number. Any other number there means that
   * rows and columns are not in the same order.
   */
  private void clearDiagonal() {
    double longest = 0;
    double shortest = CLOSED;
    for (int from = 0; from < values.length; from++) {
      for (int to = 0; to < values.length; to++) {
        longest =
            from != to && values[from][to] < CLOSED ? Math.max(longest, values[from][to]) : longest;
        shortest =
            from != to && values[from][to] > 0 ? Math.min(shortest, values[from][to]) : shortest;
      }
    }
    double first = values[0][0];
    boolean uniform =
        IntStream.range(0, values.length).allMatch(site -> values[site][site] == first);
    for (int site = 0; site < values.length; site++) {
      double own = values[site][site];
      // A formula for the distance over the Earth may leave a trace of rounding.
      if (own > longest * 1e-4
          && own <= longest
          && !(uniform && ((own == longest && shortest < own) || isFiller(own)))) {
        throw file.error(
            lines[site],
            "the "
                + noun()
                + " from "
                + sites.quote(site)
                + " to itself must be 0, not "
                + Decimals.brief(own)
                + "; are the rows in the order of the columns?");
      }
      values[site][site] = 0;
    }
    double largest = longest;
    if (uniform && first == longest && longest > 0) {
      int count = replace(value -> value == largest, CLOSED);
      warn(
          roads(count)
              + " given as "
              + Decimals.brief(first)
              + ", like the diagonal, and taken as closed");
    }
  }

  private static boolean isFiller(double value) {
    return Decimals.brief(value).matches("9{3,}|10{3,}");
  }

  /** Where every pair has a value in one direction at most, that value is for both. */
  private void mirrorTriangle() {
    LegTest isEmpty = (from, to) -> !(values[from][to] > 0);
    // Marks may as well close one way of each road, if each site can still be left.
    boolean ring =
        IntStream.range(0, values.length)
                .allMatch(from -> Arrays.stream(values[from]).anyMatch(value -> value > 0))
            && count((from, to) -> values[from][to] == MARK) > 0;
    if (ring
        || reader.missingRoads() == MissingRoads.CLOSED
        || count((from, to) -> !isEmpty.test(from, to) && !isEmpty.test(to, from)) > 0
        || count((from, to) -> !isEmpty.test(from, to)) == 0) {
      return;
    }
    boolean zeros = count((from, to) -> values[from][to] == 0 && values[to][from] > 0) > 0;
    for (int from = 0; from < values.length; from++) {
      for (int to = 0; to < values.length; to++) {
        if (isEmpty.test(from, to) && values[to][from] >= 0) {
          values[from][to] = values[to][from];
        }
      }
    }
    warn(
        (zeros
                ? "one triangle of the matrix is all 0"
                : "each pair of sites has a " + noun() + " in one direction only")
            + ", so it is mirrored: the way back is taken to be as long");
  }

  private void settleBlanks() {
    for (int from = 0; from < values.length; from++) {
      for (int to = 0; to < values.length; to++) {
        if (Double.isNaN(values[from][to])) {
          if (reader.missingRoads() == null) {
            int others = count((one, other) -> Double.isNaN(values[one][other])) - 1;
            throw file.error(
                lines[from],
                leg(from, to)
                    + " is missing"
                    + (others > 0 ? ", like " + others + " more" : "")
                    + "; write inf for a closed road, or pass --missing-roads closed, or --missing-roads mirror to take the way back");
          }
          boolean mirrors = reader.missingRoads() == MissingRoads.MIRROR && values[to][from] >= 0;
          values[from][to] = mirrors ? values[to][from] : CLOSED;
        }
      }
    }
  }

  /** Two sites on one spot are equally far from the rest. Any other 0 may stand for "unknown". */
  private void warnOfFreeLegs() {
    for (int from = 0; from < values.length; from++) {
      for (int to = 0; to < values.length; to++) {
        if (from != to && values[from][to] == 0 && !areOnOneSpot(from, to)) {
          warn(
              leg(from, to)
                  + " is 0, although the other legs set the two apart; it is driven for free, so write inf if the road is closed");
          return;
        }
      }
    }
  }

  private boolean areOnOneSpot(int one, int other) {
    // Three witnesses keep the check quadratic, and a tenth allows for rounding and one-way
    // streets.
    return values[other][one] <= 1
        && IntStream.range(0, Math.min(values.length, 5))
            .filter(site -> site != one && site != other)
            .limit(3)
            .allMatch(
                site ->
                    !(Math.abs(values[one][site] - values[other][site])
                        > 1 + 0.1 * values[one][site]));
  }

  private int count(LegTest test) {
    int count = 0;
    for (int from = 0; from < values.length; from++) {
      for (int to = 0; to < values.length; to++) {
        count += from != to && test.test(from, to) ? 1 : 0;
      }
    }
    return count;
  }

  private int replace(DoublePredicate which, double value) {
    int count = count((from, to) -> which.test(values[from][to]));
    for (int from = 0; count > 0 && from < values.length; from++) {
      double[] row = values[from];
      Arrays.setAll(row, to -> which.test(row[to]) ? value : row[to]);
    }
    return count;
  }

  private String leg(int from, int to) {
    return "the " + noun() + " from " + sites.quote(from) + " to " + sites.quote(to);
  }

  private static String roads(int count) {
    return count == 1 ? "1 leg is" : count + " legs are";
  }

  private void warn(String words) {
    reader.warnings().accept(file.note(0, words));
  }
}
