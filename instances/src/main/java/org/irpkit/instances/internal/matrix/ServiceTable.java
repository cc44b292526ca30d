package org.irpkit.instances.internal.matrix;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.irpkit.instances.internal.JsonValue;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.instances.internal.cells.Amount;
import org.irpkit.instances.internal.cells.Unit;
import org.irpkit.model.Metric;
import org.irpkit.model.Point;
import org.irpkit.model.internal.Spelling;

/**
 * The answer of OSRM's table service: {@code distances} in metres and {@code durations} in seconds,
 * with null where there is no route. The sites are in the order of the instance's file. A bare list
 * of rows is read too, in the instance's own units.
 */
final class ServiceTable {
  /** How far a waypoint may be moved to its road before it looks like another site, in km. */
  private static final double SNAP = 1;

  private final MatrixReader reader;
  private final MatrixSites sites;
  private final TextFile file;
  private final JsonValue root;

  ServiceTable(MatrixReader reader, TextFile file) {
    this.reader = reader;
    this.sites = reader.sites();
    this.file = file;
    this.root = JsonValue.parse(file);
  }

  boolean hasDurations() {
    return !root.isList() && root.find("durations").isPresent();
  }

  void read(Legs legs) {
    if (root.isList()) {
      fill(legs, root, BigDecimal.ONE);
      return;
    }
    Optional<String> code = root.find("code").map(JsonValue::text);
    if (code.isPresent() && !code.get().equalsIgnoreCase("ok")) {
      throw file.error(
          "the routing service answered "
              + Spelling.quote(code.get())
              + root.find("message").map(text -> ": " + Spelling.quote(text.text())).orElse(""));
    }
    JsonValue rows =
        root.find(legs.noun() + "s")
            .orElseThrow(
                () ->
                    file.error(
                        "the JSON has no list '"
                            + legs.noun()
                            + "s', as OSRM's table has; ask for it with annotations=distance,duration"
                            + (hasDurations() ? ", or pass this file as --durations" : "")));
    if (code.isEmpty() && root.find("sources").isEmpty()) {
      fill(legs, rows, BigDecimal.ONE);
      return;
    }
    if (legs.measure() == MatrixReader.Measure.DURATION) {
      fill(legs, rows, BigDecimal.valueOf(60));
    } else {
      Unit.Measure unit = lengthUnit();
      boolean metres = unit.symbol().equals("m");
      reader.converter().chooseLengthUnit(unit);
      fill(legs, rows, BigDecimal.valueOf(metres ? 1000 : 1));
      if (metres) {
        reader.warnings().accept(file.note(0, "distances in m are converted to km"));
      }
    }
    root.find("sources").ifPresent(this::requireSameOrder);
    root.find("destinations").ifPresent(this::requireSameOrder);
  }

  /** Metres, unless the answer repeats a query that asked for other units. */
  private Unit.Measure lengthUnit() {
    Optional<JsonValue> stated =
        root.find("metadata")
            .flatMap(data -> data.find("query"))
            .flatMap(query -> query.find("units"));
    Unit unit = Unit.parse(stated.map(JsonValue::text).orElse("m"));
    if (unit.of() == null || !List.of("m", "km", "mi").contains(unit.of().symbol())) {
      throw stated.orElseThrow().error("must be m, km or mi");
    }
    return Objects.requireNonNull(unit.of());
  }

  private void fill(Legs legs, JsonValue matrix, BigDecimal over) {
    int[] order = sites.inFileOrder();
    List<JsonValue> rows = matrix.items();
    for (int from = 0; from < Math.max(1, rows.size()); from++) {
      List<JsonValue> row = rows.isEmpty() ? List.of() : rows.get(from).items();
      if (rows.size() != order.length || row.size() != order.length) {
        throw file.error(
            matrix.line(),
            "the matrix is "
                + rows.size()
                + " by "
                + row.size()
                + ", but there are "
                + order.length
                + " sites, the supplier included");
      }
      for (int to = 0; to < order.length; to++) {
        JsonValue cell = row.get(to);
        double value =
            cell.isNull() ? Legs.CLOSED : Amount.scale(cell.number(), BigDecimal.ONE, over);
        legs.set(order[from], order[to], value, cell.line());
      }
    }
  }

  /** The answer has no names, so only its waypoints can show that it was asked in another order. */
  private void requireSameOrder(JsonValue waypoints) {
    int[] order = sites.inFileOrder();
    List<JsonValue> points = waypoints.items();
    for (int index = 0; index < Math.min(order.length, points.size()); index++) {
      JsonValue waypoint = points.get(index);
      double[] at =
          waypoint.isNull()
              ? new double[0]
              : waypoint.find("location").map(JsonValue::numbers).orElse(new double[0]);
      if (at.length < 2 || sites.degrees(order[index]).isEmpty()) {
        continue;
      }
      Point point = new Point(at[0], at[1]);
      double away = kilometres(order[index], point);
      if (away > SNAP) {
        int other =
            IntStream.range(0, order.length)
                .filter(site -> kilometres(site, point) < Math.min(SNAP, away / 10))
                .findFirst()
                .orElse(-1);
        String place =
            "waypoint "
                + (index + 1)
                + " lies "
                + Math.round(away)
                + " km from "
                + sites.quote(order[index]);
        if (other >= 0) {
          throw file.error(
              waypoint.line(),
              place
                  + ", at "
                  + sites.quote(other)
                  + "; ask for the table in the order of the sites");
        }
        if (away > 10 * SNAP) {
          reader
              .warnings()
              .accept(file.note(waypoint.line(), place + "; OSRM takes the longitude first"));
          return;
        }
      }
    }
  }

  private double kilometres(int site, Point point) {
    return sites
        .degrees(site)
        .map(own -> Metric.GREAT_CIRCLE.between(own, point))
        .orElse(Double.POSITIVE_INFINITY);
  }
}
