package org.irpkit.matheuristic.internal.master;

/** An objective over a master's variables. The array is never changed. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in hot loops.
public record LinearCosts(double[] byVariable, double constant) {
  static LinearCosts of(MasterRow row, int variables) {
    double[] costs = new double[variables];
    for (int term = 0; term < row.variables.length; term++) {
      costs[row.variables[term]] = row.coefficients[term];
    }
    return new LinearCosts(costs, row.constant);
  }

  public LinearCosts minus(double factor, LinearCosts other) {
    double[] costs = byVariable.clone();
    for (int variable = 0; variable < costs.length; variable++) {
      costs[variable] -= factor * other.byVariable[variable];
    }
    return new LinearCosts(costs, constant - factor * other.constant);
  }

  public double at(MasterPoint point) {
    double total = constant;
    for (int variable = 0; variable < byVariable.length; variable++) {
      total += byVariable[variable] * point.values[variable];
    }
    return total;
  }
}
