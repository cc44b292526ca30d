package org.irpkit.model.mip;

import java.util.Arrays;

/** A value for each variable: a solution or a MIP start. Variables that were never set are 0. */
public final class Assignment {
  private double[] values;

  public Assignment() {
    values = new double[0];
  }

  /** Copies values that are given by {@link Variable#index()}. */
  public Assignment(double[] values) {
    this.values = values.clone();
  }

  public Assignment set(Variable variable, double value) {
    if (variable.index() >= values.length) {
      values = Arrays.copyOf(values, 2 * variable.index() + 1);
    }
    values[variable.index()] = value;
    return this;
  }

  public double value(Expression expression) {
    double total = expression.constant();
    for (int term = 0; term < expression.size(); term++) {
      int index = expression.variable(term).index();
      total += index < values.length ? expression.coefficient(term) * values[index] : 0;
    }
    return total;
  }

  /** The values of a model's variables, by index. */
  public double[] toArray(Mip mip) {
    return Arrays.copyOf(values, mip.variables().size());
  }
}
