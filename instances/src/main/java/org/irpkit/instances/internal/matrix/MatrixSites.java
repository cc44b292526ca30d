package org.irpkit.instances.internal.matrix;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.irpkit.instances.internal.Names;
import org.irpkit.model.Point;
import org.irpkit.model.internal.Spelling;

/** The sites that a matrix is for, and the ways in which its labels may refer to them. */
public final class MatrixSites {
  /** For a label of some other site. */
  static final int OTHER = -1;

  private final List<String> names;
  private final List<Names> spellings;
  private final List<Integer> fileOrder;
  private final List<Optional<Point>> degrees;

  /**
   * All lists but {@code fileOrder} are in the model's order.
   *
   * @param ids a second name for each site, or empty
   * @param fileOrder the sites' numbers, in the order of the instance's file
   * @param degrees each site's longitude and latitude, or empty
   */
  public MatrixSites(
      List<String> names,
      List<String> ids,
      List<Integer> fileOrder,
      List<Optional<Point>> degrees) {
    this.names = names;
    this.spellings =
        ids.isEmpty() ? List.of(new Names(names)) : List.of(new Names(names), new Names(ids));
    this.fileOrder = fileOrder;
    this.degrees = degrees;
  }

  int size() {
    return names.size();
  }

  String quote(int site) {
    return Spelling.quote(names.get(site));
  }

  Optional<Point> degrees(int site) {
    return degrees.isEmpty() ? Optional.empty() : degrees.get(site);
  }

  /** The site for each position in a matrix without names. */
  int[] inFileOrder() {
    return fileOrder.stream().mapToInt(Integer::intValue).toArray();
  }

  boolean knows(String label) {
    return !label.isEmpty() && spellings.stream().anyMatch(spelling -> spelling.find(label) >= 0);
  }

  /** The site for each label, by names or by ids: whichever finds more. */
  int[] byName(List<String> labels) {
    return spellings.stream()
        .map(
            spelling ->
                labels.stream()
                    .mapToInt(label -> label.isEmpty() ? OTHER : spelling.find(label))
                    .toArray())
        .max(Comparator.comparingLong(MatrixSites::found))
        .orElseThrow();
  }

  boolean areAllAmong(List<String> labels) {
    return found(byName(labels)) == size();
  }

  /** The first site that is not among these, or -1. */
  int firstMissing(int[] sites) {
    boolean[] present = new boolean[size()];
    Arrays.stream(sites).filter(site -> site != OTHER).forEach(site -> present[site] = true);
    return IntStream.range(0, size()).filter(site -> !present[site]).findFirst().orElse(-1);
  }

  /** The end of a message about a site that no label names. */
  String misspelling(int site, List<String> labels) {
    return Spelling.closest(
            names.get(site), labels.stream().filter(label -> !knows(label)).toList())
        .map(typed -> "; is " + Spelling.quote(typed) + " misspelt?")
        .orElse("");
  }

  /** The position that a label such as 3, 3.0 or R's V3 gives, or -1. */
  static int position(String label) {
    return label.matches("(?i)(v|x|col|column ?)?\\d{1,6}(\\.0+)?")
        ? Integer.parseInt(label.replaceAll("^\\D+|\\.0+$", ""))
        : -1;
  }

  /** Whether the labels only count, from 0 or from 1, as pandas, R and spreadsheets do. */
  static boolean areCounters(List<String> labels) {
    int first = labels.isEmpty() ? -1 : position(labels.get(0));
    return (first == 0 || first == 1)
        && IntStream.range(0, labels.size())
            .allMatch(index -> position(labels.get(index)) == first + index);
  }

  private static long found(int[] sites) {
    return Arrays.stream(sites).filter(site -> site != OTHER).distinct().count();
  }
}
