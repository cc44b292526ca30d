package org.irpkit.instances.internal.matrix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.cells.Columns;
import org.irpkit.instances.internal.cells.Heading;
import org.irpkit.instances.internal.cells.TableField;
import org.irpkit.instances.internal.cells.Unit;
import org.irpkit.instances.internal.cells.Vocabulary;
import org.irpkit.model.Limits;
import org.jspecify.annotations.Nullable;

/** A row for each pair of sites, as routing services and databases give it. */
final class PairList {
  /** The columns of such a list. */
  enum PairColumn implements TableField<PairColumn> {
    FROM(
        "origin, source, from site, from name, origin name, source name",
        "from id, origin id, source id, from node, from index, origin index, start vid, input id,"
            + " from location, orig, src, start, site 1, node 1, site a, i, von, de"),
    TO(
        "destination, target, to site, to name, destination name, target name",
        "to id, destination id, target id, to node, to index, destination index, end vid,"
            + " to location, dest, dst, end, site 2, node 2, site b, j, nach, vers, a"),
    DISTANCE(
        "dist, road distance, driving distance, travel distance, total distance, distanz, entfernung",
        "length, cost, agg cost, total cost"),
    DURATION("travel time, driving time, drive time, total time, duree, dauer, fahrzeit", "time");

    private final String synonyms;
    private final String lastResorts;

    PairColumn(String synonyms, String lastResorts) {
      this.synonyms = synonyms;
      this.lastResorts = lastResorts;
    }

    @Override
    public List<String> synonyms() {
      return TableField.split(synonyms);
    }

    @Override
    public List<String> lastResorts() {
      return TableField.split(lastResorts);
    }

    @Override
    public PairColumn withUnit(Unit unit) {
      return this;
    }
  }

  static final Vocabulary<PairColumn> VOCABULARY = new Vocabulary<>(PairColumn.values());

  private final MatrixSites sites;
  private final Table table;
  private final Iterable<TableRow> rows;
  private final @Nullable Columns<PairColumn> columns;
  private final int from;
  private final int to;

  private PairList(
      MatrixSites sites,
      Table table,
      Iterable<TableRow> rows,
      @Nullable Columns<PairColumn> columns) {
    this.sites = sites;
    this.table = table;
    this.rows = rows;
    this.columns = columns;
    boolean headed = columns != null && columns.has(PairColumn.FROM) && columns.has(PairColumn.TO);
    from = columns != null && headed ? columns.position(PairColumn.FROM) : 0;
    to = columns != null && headed ? columns.position(PairColumn.TO) : 1;
  }

  /** The table as pairs, if its headings or its first rows say that it is such a list. */
  static Optional<PairList> find(MatrixReader reader, Table table) {
    MatrixSites sites = reader.sites();
    List<TableRow> top = table.top();
    for (TableRow row : top) {
      List<PairColumn> named =
          IntStream.range(0, Math.min(row.size(), 50))
              .filter(cell -> !row.isNumber(cell) && !sites.knows(row.name(cell)))
              .mapToObj(
                  cell ->
                      reader
                          .renames()
                          .of(row, cell, VOCABULARY::knows)
                          .map(Heading::stem)
                          .orElse(row.text(cell)))
              .flatMap(stem -> VOCABULARY.column(stem).stream())
              .toList();
      if (named.containsAll(List.of(PairColumn.FROM, PairColumn.TO)) && row.filled() > 2) {
        return Optional.of(headed(reader, table, row));
      }
    }
    List<TableRow> full = top.stream().filter(row -> row.filled() > 1).toList();
    if (full.isEmpty()) {
      return Optional.empty();
    }
    boolean hasHeader = full.get(0).size() > 2 && !Legs.isEntry(full.get(0), 2);
    List<TableRow> data = full.subList(hasHeader ? 1 : 0, full.size());
    boolean byWords =
        data.stream().allMatch(row -> !Legs.isEntry(row, 0) && !Legs.isEntry(row, 1))
            && data.stream().anyMatch(row -> sites.knows(row.name(0)) && sites.knows(row.name(1)));
    // Three columns of numbers are a grid only if that is all the sites.
    boolean byNumbers =
        data.stream().allMatch(row -> row.size() == 3 && row.isNumber(0) && row.isNumber(1))
            && (data.size() > 4 || (data.size() > 3 && sites.size() > 3));
    if (!(byWords || byNumbers) || (hasHeader && sites.areAllAmong(full.get(0).cells()))) {
      return Optional.empty();
    }
    if (hasHeader) {
      return Optional.of(headed(reader, table, full.get(0)));
    }
    int index = top.indexOf(full.get(0));
    return Optional.of(
        new PairList(
            sites, table, index == 0 ? table.rows() : table.rowsBelow(top.get(index - 1)), null));
  }

  private static PairList headed(MatrixReader reader, Table table, TableRow header) {
    Columns<PairColumn> columns =
        new Columns<>(table.headerAt(header), VOCABULARY, reader.renames(), stem -> false);
    return new PairList(reader.sites(), table, columns.rows(), columns);
  }

  boolean hasDurations() {
    return !candidates(PairColumn.DURATION, Unit.Kind.TIME).isEmpty()
        && !candidates(PairColumn.DISTANCE, Unit.Kind.LENGTH).isEmpty();
  }

  void read(Legs legs) {
    int value = valueColumn(legs);
    Heading heading =
        columns == null ? new Heading(legs.noun(), legs.noun(), Unit.NONE) : heading(value);
    Map<String, Integer> site = sitesByLabel();
    for (TableRow row : rows) {
      if (columns != null) {
        columns.requireFits(row);
      } else if (row.size() > 3) {
        throw row.error(
            "the row has more than three cells; add a header such as from, to, distance");
      }
      int origin = site.getOrDefault(row.name(from), MatrixSites.OTHER);
      int destination = site.getOrDefault(row.name(to), MatrixSites.OTHER);
      if (origin != MatrixSites.OTHER
          && destination != MatrixSites.OTHER
          && origin != destination) {
        double earlier = legs.get(origin, destination);
        legs.set(origin, destination, legs.entry(row, value, heading), row.line());
        if (!Double.isNaN(earlier) && earlier != legs.get(origin, destination)) {
          throw row.error(
              "an earlier row gives "
                  + Decimals.brief(earlier)
                  + " from "
                  + sites.quote(origin)
                  + " to "
                  + sites.quote(destination));
        }
      }
    }
    // An origin has many rows, so no one line is at fault for a leg that is missing.
    IntStream.range(0, sites.size()).forEach(origin -> legs.setLine(origin, 0));
  }

  private int valueColumn(Legs legs) {
    if (columns == null) {
      return 2;
    }
    boolean distances = legs.measure() == MatrixReader.Measure.DISTANCE;
    List<Integer> lengths = candidates(PairColumn.DISTANCE, Unit.Kind.LENGTH);
    List<Integer> times = candidates(PairColumn.DURATION, Unit.Kind.TIME);
    List<Integer> found = distances ? lengths : times;
    if (found.isEmpty()) {
      found =
          Stream.concat(columns.unknown().stream(), distances ? times.stream() : Stream.empty())
              .filter(column -> column != from && column != to && !lengths.contains(column))
              .distinct()
              .toList();
    }
    if (found.size() != 1) {
      throw columns.lacks(Map.of(legs.noun(), "of each pair"));
    }
    return found.get(0);
  }

  /** The column of this name, or else those that have such a unit, as "km" and "road_km" do. */
  private List<Integer> candidates(PairColumn column, Unit.Kind kind) {
    if (columns == null) {
      return List.of();
    }
    List<Integer> byUnit =
        columns.unknown().stream().filter(position -> heading(position).unit().is(kind)).toList();
    return columns.has(column) && (byUnit.isEmpty() || !columns.isGuessed(column))
        ? List.of(columns.position(column))
        : byUnit;
  }

  private Heading heading(int position) {
    Heading heading = Objects.requireNonNull(columns).heading(position);
    Unit alone = Unit.parse(heading.stem());
    return alone.isUnderstood()
        ? new Heading(heading.text(), heading.stem(), heading.unit().or(alone))
        : heading;
  }

  /** By their names, or else by their positions in the instance's file, from 0 or from 1. */
  private Map<String, Integer> sitesByLabel() {
    Set<String> seen = new LinkedHashSet<>();
    for (TableRow row : rows) {
      seen.add(row.name(from));
      seen.add(row.name(to));
      if (seen.size() > 10 * Limits.CUSTOMERS) {
        throw row.error(
            "the list names more than the limit of " + 10 * Limits.CUSTOMERS + " sites");
      }
    }
    seen.remove("");
    List<String> labels = new ArrayList<>(seen);
    int[] found = sites.byName(labels);
    int missing = sites.firstMissing(found);
    if (missing >= 0) {
      labels.sort(Comparator.comparingInt(MatrixSites::position));
      if (!MatrixSites.areCounters(labels)) {
        throw table
            .file()
            .error("no pair has " + sites.quote(missing) + sites.misspelling(missing, labels));
      }
      if (labels.size() != sites.size()) {
        throw table
            .file()
            .error(
                "the pairs number "
                    + labels.size()
                    + " sites, but there are "
                    + sites.size()
                    + ", the supplier included");
      }
      found = sites.inFileOrder();
    }
    Map<String, Integer> site = new HashMap<>();
    for (int index = 0; index < found.length; index++) {
      site.put(labels.get(index), found[index]);
    }
    return site;
  }
}
