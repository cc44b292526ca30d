package org.irpkit.matheuristic.internal.step;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipStatus;
import org.irpkit.model.mip.Row;
import org.irpkit.model.mip.Variable;

/**
 * A MIP's relaxation in a linear program, without the variables that bounds and rows of one free
 * variable fix. In a regional model those are most. Columns, rows and costs are scaled by powers of
 * two, because the solver's tolerances are absolute.
 */
final class ReducedProgram {
  /** The largest cost after scaling, so that the smallest stay above the solver's 10⁻⁷. */
  private static final double LARGEST_COST = 1024;

  private static final int FIXED = -1;

  private final Mip mip;
  private final LinearProgram program;
  private final double[] lower;
  private final double[] upper;
  private final int[] column;

  /** By variable: the value for which a 1 in its column stands. */
  private final double[] unit;

  /** The program must be empty, and the MIP's bounds and rows must not contradict each other. */
  ReducedProgram(Mip mip, LinearProgram program) {
    this.mip = mip;
    this.program = program;
    lower = mip.variables().stream().mapToDouble(mip::lowerBound).toArray();
    upper = mip.variables().stream().mapToDouble(mip::upperBound).toArray();
    column = new int[lower.length];
    unit = new double[lower.length];
    List<Constraint> rows = new ArrayList<>(mip.rows().stream().map(Row::constraint).toList());
    for (boolean shrinking = true; shrinking; ) {
      shrinking = rows.removeIf(this::absorb);
    }
    addColumns();
    rows.forEach(this::add);
  }

  /** The integer variables that are not fixed. */
  List<Variable> integers() {
    return mip.variables().stream()
        .filter(variable -> column[variable.index()] != FIXED)
        .filter(variable -> mip.domain(variable) == Domain.INTEGER)
        .toList();
  }

  /** Confines one of the {@link #integers} further than the MIP does, or releases it. */
  void confine(Variable variable, double least, double most) {
    int index = variable.index();
    program.setBounds(column[index], Math.max(lower[index], least), Math.min(upper[index], most));
  }

  void add(Constraint row) {
    IntArrayList columns = new IntArrayList();
    DoubleArrayList coefficients = new DoubleArrayList();
    double fixed = 0;
    double largest = 0;
    Expression terms = row.terms();
    for (int term = 0; term < terms.size(); term++) {
      int index = terms.variable(term).index();
      if (column[index] == FIXED) {
        fixed += terms.coefficient(term) * lower[index];
      } else {
        columns.add(column[index]);
        coefficients.add(terms.coefficient(term) * unit[index]);
        largest = Math.max(largest, Math.abs(coefficients.topDouble()));
      }
    }
    double scale = powerOfTwo(largest);
    program.addRow(
        (row.lower() - fixed) / scale,
        (row.upper() - fixed) / scale,
        columns.toIntArray(),
        coefficients.doubleStream().map(value -> value / scale).toArray());
  }

  /** The optimum in the MIP's variables. Empty if there is none, or the time is up. */
  Optional<Assignment> solve(Deadline deadline) {
    if (program.solve(deadline.slice(Double.POSITIVE_INFINITY)) != MipStatus.OPTIMAL) {
      return Optional.empty();
    }
    double[] columns = program.values();
    double[] values = lower.clone();
    for (int index = 0; index < values.length; index++) {
      if (column[index] != FIXED) {
        values[index] = columns[column[index]] * unit[index];
      }
    }
    return Optional.of(new Assignment(values));
  }

  private void addColumns() {
    double[] costs = mip.costs();
    double largest = 0;
    for (Variable variable : mip.variables()) {
      int index = variable.index();
      unit[index] =
          mip.domain(variable) == Domain.INTEGER ? 1 : powerOfTwo(upper[index] - lower[index]);
      if (lower[index] < upper[index]) {
        largest = Math.max(largest, Math.abs(costs[index] * unit[index]));
      }
    }
    double scale = powerOfTwo(largest / LARGEST_COST);
    for (int index = 0; index < costs.length; index++) {
      column[index] =
          lower[index] < upper[index]
              ? program.addColumn(
                  costs[index] * unit[index] / scale,
                  lower[index] / unit[index],
                  upper[index] / unit[index],
                  new int[0],
                  new double[0])
              : FIXED;
    }
  }

  /** Turns a row with at most one free variable into that variable's bounds. */
  private boolean absorb(Constraint row) {
    Expression terms = row.terms();
    int free = -1;
    double fixed = 0;
    for (int term = 0; term < terms.size(); term++) {
      int index = terms.variable(term).index();
      if (lower[index] == upper[index]) {
        fixed += terms.coefficient(term) * lower[index];
      } else if (free >= 0) {
        return false;
      } else {
        free = term;
      }
    }
    if (free >= 0) {
      double one = (row.lower() - fixed) / terms.coefficient(free);
      double other = (row.upper() - fixed) / terms.coefficient(free);
      tighten(terms.variable(free), Math.min(one, other), Math.max(one, other));
    }
    return true;
  }

  private void tighten(Variable variable, double least, double most) {
    boolean whole = mip.domain(variable) == Domain.INTEGER;
    int index = variable.index();
    lower[index] =
        Math.min(upper[index], Math.max(lower[index], whole ? Math.ceil(least - 1e-12) : least));
    upper[index] =
        Math.max(lower[index], Math.min(upper[index], whole ? Math.floor(most + 1e-12) : most));
  }

  private static double powerOfTwo(double size) {
    return size > 0 && Double.isFinite(size) ? Math.scalb(1.0, Math.getExponent(size)) : 1;
  }
}
