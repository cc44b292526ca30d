package org.irpkit.instances.internal.matrix;

import java.util.Optional;
import java.util.function.Consumer;
import org.irpkit.instances.DecimalMark;
import org.irpkit.instances.MissingRoads;
import org.irpkit.instances.internal.FileLimits;
import org.irpkit.instances.internal.JsonValue;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.instances.internal.cells.Converter;
import org.irpkit.instances.internal.cells.Renames;
import org.jspecify.annotations.Nullable;

/**
 * Reads the legs between an instance's sites from a grid, a list of pairs or a routing service's
 * JSON. The result is in the model's order, with infinity for a closed road.
 */
public record MatrixReader(
    MatrixSites sites,
    Converter converter,
    Renames renames,
    @Nullable DecimalMark decimalMark,
    @Nullable MissingRoads missingRoads,
    Consumer<String> warnings) {

  /** What a matrix holds. */
  public enum Measure {
    DISTANCE,
    DURATION
  }

  /** Whether {@code --column} may give this name to a column of a list of pairs. */
  public static boolean knowsColumn(String stem) {
    return PairList.VOCABULARY.knows(stem);
  }

  public double[][] read(TextFile file, Measure measure) {
    Legs legs = legs(file, measure);
    if (JsonValue.isJson(file)) {
      new ServiceTable(this, file).read(legs);
      return legs.finish();
    }
    Table table = table(file);
    Optional<PairList> pairs = PairList.find(this, table);
    if (pairs.isPresent()) {
      pairs.get().read(legs);
    } else {
      new Grid(this, table).read(legs);
    }
    return legs.finish();
  }

  /** Whether a file of distances has the durations as well. */
  public boolean alsoHasDurations(TextFile file) {
    return JsonValue.isJson(file)
        ? new ServiceTable(this, file).hasDurations()
        : PairList.find(this, table(file)).filter(PairList::hasDurations).isPresent();
  }

  private Legs legs(TextFile file, Measure measure) {
    if (sites.size() > FileLimits.MATRIX_SITES) {
      throw file.error(
          "a matrix may have at most " + FileLimits.MATRIX_SITES + " sites; use coordinates");
    }
    return new Legs(this, file, measure);
  }

  private Table table(TextFile file) {
    Table table = Table.csv(file, decimalMark);
    return file.sheet().isEmpty() && table.top().stream().allMatch(row -> row.size() < 2)
        ? Table.words(file, decimalMark)
        : table;
  }
}
