package org.irpkit.matheuristic.internal.master;

import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.mip.Expression;
import org.jspecify.annotations.Nullable;

/**
 * A row of a master: {@code lower ≤ constant + terms + borders + subset rows ≤ upper}. Immutable,
 * and equal only to itself.
 */
public final class MasterRow {
  final int[] variables;
  final double[] coefficients;
  final Border[] borders;
  final SubsetRow[] subsetRows;
  final double constant;
  final double lower;
  final double upper;

  /** The most that the sizes of its parts add up to in a plan, which bounds rounding errors. */
  final double reach;

  private final String family;
  private final @Nullable Cut cut;

  private MasterRow(Builder builder, double scale, double lower, double upper) {
    ModelIndex index = builder.index;
    for (Cut.Border border : builder.borders) {
      if (builder.isSmall(border)) {
        border.customers().stream()
            .forEach(site -> builder.add(index.visit[border.day()][site], 2 * border.weight()));
      }
    }
    builder.terms.values().removeIf(coefficient -> coefficient == 0);
    variables = builder.terms.keySet().toIntArray();
    coefficients = builder.terms.values().doubleStream().map(value -> value * scale).toArray();
    borders =
        builder.borders.stream()
            .map(
                border ->
                    new Border(
                        border.day(),
                        border.customers(),
                        index.sites,
                        border.weight() * scale,
                        builder.isSmall(border)))
            .toArray(Border[]::new);
    subsetRows = builder.subsetRows.toArray(SubsetRow[]::new);
    constant = builder.constant * scale;
    this.lower = lower * scale;
    this.upper = upper * scale;
    family = builder.family;
    cut = builder.cut;
    double sum = Math.abs(constant) + index.sites * subsetRows.length;
    for (int term = 0; term < variables.length; term++) {
      int variable = variables[term];
      sum +=
          Math.abs(coefficients[term]) * (variable < index.variables ? index.upper[variable] : 1);
    }
    reach =
        sum + Arrays.stream(borders).mapToDouble(b -> 2 * Math.abs(b.weight) * index.sites).sum();
  }

  /** The name of the cut family that found it; empty for other rows. */
  public String family() {
    return family;
  }

  /** The cut in the model's own terms, if it came as one. */
  public @Nullable Cut cut() {
    return cut;
  }

  /** How far a point lies outside the row; negative where it has slack. */
  public double violation(MasterPoint point) {
    double value = value(point);
    return Math.max(lower - value, value - upper);
  }

  public double value(MasterPoint point) {
    double total = constant;
    for (int term = 0; term < variables.length; term++) {
      total += coefficients[term] * point.values[variables[term]];
    }
    for (Border border : borders) {
      total += point.weigh(border);
    }
    for (SubsetRow subsetRow : subsetRows) {
      total += point.weigh(subsetRow);
    }
    return total;
  }

  /** The part of a column's coefficient that does not come from the terms. */
  double onPath(Column column) {
    double total = 0;
    for (Border border : borders) {
      total += border.day == column.day ? border.coefficient(column.path) : 0;
    }
    for (SubsetRow subsetRow : subsetRows) {
      total += subsetRow.day == column.day ? subsetRow.coefficient(column.path) : 0;
    }
    return total;
  }

  /** Collects a row. */
  static final class Builder {
    /** How much a term may outweigh a border; a judgement, not tuned. */
    private static final double GREATEST_SPREAD = 100;

    private final ModelIndex index;
    private final Int2DoubleLinkedOpenHashMap terms = new Int2DoubleLinkedOpenHashMap();
    private final List<Cut.Border> borders = new ArrayList<>();
    private final List<SubsetRow> subsetRows = new ArrayList<>();
    private double constant;
    private boolean sparseBorders;
    private String family = "";
    private @Nullable Cut cut;

    Builder(ModelIndex index) {
      this.index = index;
    }

    Builder add(int variable, double coefficient) {
      terms.addTo(variable, coefficient);
      return this;
    }

    Builder add(double value) {
      constant += value;
      return this;
    }

    Builder add(Expression expression) {
      for (int term = 0; term < expression.size(); term++) {
        add(expression.variable(term).index(), expression.coefficient(term));
      }
      return add(expression.constant());
    }

    Builder add(SubsetRow subsetRow) {
      subsetRows.add(subsetRow);
      return this;
    }

    /** Takes a cut's borders, and keeps the cut. Its terms are added apart. */
    Builder bordersOf(Cut source, boolean sparse) {
      cut = source;
      sparseBorders = sparse;
      borders.addAll(source.borders());
      return this;
    }

    Builder family(String name) {
      family = name;
      return this;
    }

    /** The row as it is. */
    MasterRow between(double lower, double upper) {
      return new MasterRow(this, 1, lower, upper);
    }

    /** The row divided so that a violation of 1 is about one trip. */
    MasterRow scaledBetween(double lower, double upper) {
      double largest = 0;
      for (int variable : terms.keySet().toIntArray()) {
        largest = Math.max(largest, Math.abs(terms.get(variable)) * index.unit[variable]);
      }
      largest /= borders.isEmpty() ? 1 : GREATEST_SPREAD;
      for (Cut.Border border : borders) {
        largest = Math.max(largest, Math.abs(border.weight()));
      }
      // A power of two changes no digit.
      return new MasterRow(
          this, largest > 0 ? Math.scalb(1.0, -Math.getExponent(largest)) : 1, lower, upper);
    }

    private boolean isSmall(Cut.Border border) {
      BitSet customers = border.customers();
      return sparseBorders && 5 * customers.cardinality() < index.sites + 20;
    }
  }
}
