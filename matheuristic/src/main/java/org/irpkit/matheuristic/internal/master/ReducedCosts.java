package org.irpkit.matheuristic.internal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The objective with a master's rows moved into it at given multipliers. By weak duality, its least
 * value over all columns is a bound for any multipliers, so no bound rests on the LP solver.
 */
public final class ReducedCosts {
  /**
   * A bound gives up this share of the sizes of all that it sums: 128 times the precision of a
   * double, far more than such sums lose.
   */
  private static final double ROUNDING = 0x1p-46;

  final double[] byVariable;

  /** By day, the subset rows with a price, the dearest first. */
  final List<List<Penalty>> penalties;

  private double constant;
  private double magnitude;

  /** What a route pays each time that a subset row counts it. */
  record Penalty(SubsetRow subsetRow, double price) {}

  ReducedCosts(ModelIndex index, LinearCosts costs, List<RowSlot> rows, double[] multipliers) {
    byVariable = costs.byVariable().clone();
    constant = costs.constant();
    magnitude = Math.abs(constant);
    penalties = Stream.<List<Penalty>>generate(ArrayList::new).limit(index.days).toList();
    List<List<Border>> borders =
        Stream.<List<Border>>generate(ArrayList::new).limit(index.days).toList();
    List<List<Double>> prices =
        Stream.<List<Double>>generate(ArrayList::new).limit(index.days).toList();
    for (int place = 0; place < multipliers.length; place++) {
      RowSlot slot = rows.get(place);
      MasterRow row = slot.row;
      double multiplier = multipliers[place];
      double side = multiplier > 0 ? slot.lower : slot.upper;
      if (multiplier == 0 || !Double.isFinite(side)) {
        continue;
      }
      constant += multiplier * (side - row.constant);
      magnitude += Math.abs(multiplier) * (Math.abs(side) + row.reach);
      for (int term = 0; term < row.variables.length; term++) {
        byVariable[row.variables[term]] -= multiplier * row.coefficients[term];
      }
      for (Border border : row.borders) {
        borders.get(border.day).add(border);
        prices.get(border.day).add(multiplier * border.weight);
      }
      for (SubsetRow subsetRow : row.subsetRows) {
        penalties.get(subsetRow.day).add(new Penalty(subsetRow, multiplier));
      }
    }
    double[] inside = new double[index.sites * index.sites];
    for (int day = 0; day < index.days; day++) {
      penalties.get(day).sort((one, other) -> Double.compare(other.price(), one.price()));
      if (!borders.get(day).isEmpty()) {
        chargeBorders(index, day, borders.get(day), prices.get(day), inside);
      }
    }
  }

  /** A trip crosses a border once for each end in the set, less twice if both are. */
  private void chargeBorders(
      ModelIndex index, int day, List<Border> borders, List<Double> prices, double[] inside) {
    int sites = index.sites;
    double[] ends = new double[sites];
    Arrays.fill(inside, 0);
    for (int place = 0; place < borders.size(); place++) {
      int[] members = borders.get(place).members;
      double price = prices.get(place);
      for (int one = 0; one < members.length; one++) {
        ends[members[one]] += borders.get(place).inside ? 0 : price;
        for (int other = one + 1; other < members.length; other++) {
          inside[members[one] * sites + members[other]] += price;
        }
      }
    }
    for (int from = 0; from < sites; from++) {
      for (int to = index.symmetric ? from + 1 : 0; to < sites; to++) {
        int trip = index.trip[day][from * sites + to];
        if (trip != ModelIndex.NONE) {
          byVariable[trip] -=
              ends[from] + ends[to] - 2 * inside[Math.min(from, to) * sites + Math.max(from, to)];
        }
      }
    }
  }

  public double of(Column column) {
    double total = column.dot(byVariable);
    if (column.route != null) {
      for (Penalty penalty : penalties.get(column.day)) {
        total -= penalty.price() * penalty.subsetRow().coefficient(column.path);
      }
    }
    return total;
  }

  /**
   * The Lagrangian value, made safe against rounding.
   *
   * @param columns the least that the columns can add
   * @param size the sum of the sizes of that sum's parts
   */
  public double valueWith(double columns, double size) {
    return constant + columns - ROUNDING * (magnitude + size);
  }
}
