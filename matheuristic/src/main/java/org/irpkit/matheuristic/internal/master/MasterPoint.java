package org.irpkit.matheuristic.internal.master;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A solution of a master's LP, as its columns and as the variables that they add up to. */
public final class MasterPoint {
  private static final double EPSILON = 1e-9;

  /** By variable. Those that no column holds are 0. */
  final double[] values;

  private final List<List<Weighted>> byDay;

  /** By day, the trips in use: their ends at {@code 2k} and {@code 2k + 1}, and their values. */
  private final int[][] ends;

  private final double[][] trips;

  /** A column with its value. */
  public record Weighted(Column column, double weight) {}

  MasterPoint(ModelIndex index, int variables, List<Column> columns, double[] weights) {
    values = new double[variables];
    byDay = Stream.<List<Weighted>>generate(ArrayList::new).limit(index.days).toList();
    for (int place = 0; place < weights.length; place++) {
      Column column = columns.get(place);
      if (Math.abs(weights[place]) > EPSILON) {
        for (int entry = 0; entry < column.variables.length; entry++) {
          values[column.variables[entry]] += weights[place] * column.values[entry];
        }
        if (column.isPriced()) {
          byDay.get(column.day).add(new Weighted(column, weights[place]));
        }
      }
    }
    ends = new int[index.days][];
    trips = new double[index.days][];
    for (int day = 0; day < index.days; day++) {
      int[] used =
          byDay.get(day).stream()
              .flatMapToInt(part -> IntStream.of(part.column().variables))
              .filter(index::isTrip)
              .distinct()
              .toArray();
      ends[day] = new int[2 * used.length];
      trips[day] = new double[used.length];
      for (int trip = 0; trip < used.length; trip++) {
        ends[day][2 * trip] = index.tripFrom[used[trip]];
        ends[day][2 * trip + 1] = index.tripTo[used[trip]];
        trips[day][trip] = values[used[trip]];
      }
    }
  }

  /** The day's routes or trips that are in use. */
  public List<Weighted> columns(int day) {
    return byDay.get(day);
  }

  double weigh(Border border) {
    int[] sites = ends[border.day];
    double[] weights = trips[border.day];
    double total = 0;
    for (int trip = 0; trip < weights.length; trip++) {
      total += weights[trip] * border.coefficient(sites[2 * trip], sites[2 * trip + 1]);
    }
    return total;
  }

  double weigh(SubsetRow subsetRow) {
    double total = 0;
    for (Weighted part : byDay.get(subsetRow.day)) {
      total += part.weight() * subsetRow.coefficient(part.column().path);
    }
    return total;
  }
}
