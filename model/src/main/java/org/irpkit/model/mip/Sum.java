package org.irpkit.model.mip;

import java.util.Arrays;

/** An expression other than a single variable. */
final class Sum extends Expression {
  private final Variable[] variables;
  private final double[] coefficients;
  private final double constant;

  private Sum(Variable[] variables, double[] coefficients, double constant) {
    this.variables = variables;
    this.coefficients = coefficients;
    this.constant = constant;
  }

  /** Sorts the first {@code size} terms, joins those of one variable, and drops zeros. */
  static Sum merge(Variable[] variables, double[] coefficients, int size, double constant) {
    long[] order = new long[size];
    Arrays.setAll(order, term -> (long) variables[term].index() << Integer.SIZE | term);
    Arrays.sort(order);
    Variable[] kept = new Variable[size];
    double[] totals = new double[size];
    int count = 0;
    for (int next = 0; next < size; ) {
      Variable variable = variables[(int) order[next]];
      double total = 0;
      while (next < size && variables[(int) order[next]] == variable) {
        total += coefficients[(int) order[next++]];
      }
      if (total != 0) {
        kept[count] = variable;
        totals[count++] = finite(total);
      }
    }
    return new Sum(Arrays.copyOf(kept, count), Arrays.copyOf(totals, count), finite(constant));
  }

  private static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("an expression cannot hold the number " + value);
    }
    return value;
  }

  @Override
  public int size() {
    return variables.length;
  }

  @Override
  public Variable variable(int term) {
    return variables[term];
  }

  @Override
  public double coefficient(int term) {
    return coefficients[term];
  }

  @Override
  public double constant() {
    return constant;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int term = 0; term < size(); term++) {
      text.append(coefficients[term]).append(' ').append(variables[term]).append(" + ");
    }
    return text.append(constant).toString();
  }
}
