package org.irpkit.model.mip;

import java.util.Arrays;
import java.util.function.IntFunction;

/** An immutable linear expression: a constant plus terms, each variable in at most one term. */
public abstract sealed class Expression permits Variable, Sum {
  Expression() {}

  public static Expression of(double constant) {
    return builder().add(constant).build();
  }

  public static Expression sum(Iterable<? extends Expression> parts) {
    Builder sum = builder();
    parts.forEach(sum::add);
    return sum.build();
  }

  /** The sum of {@code part(index)} for {@code from <= index < to}. */
  public static Expression sum(int from, int to, IntFunction<? extends Expression> part) {
    Builder sum = builder();
    for (int index = from; index < to; index++) {
      sum.add(part.apply(index));
    }
    return sum.build();
  }

  /** For long sums: each {@link #plus} copies, and a builder does not. */
  public static Builder builder() {
    return new Builder();
  }

  /** The number of terms. They are in the order of their variables' indices. */
  public abstract int size();

  public abstract Variable variable(int term);

  public abstract double coefficient(int term);

  public abstract double constant();

  public final Expression plus(Expression other) {
    return builder().add(this).add(other).build();
  }

  public final Expression plus(double value) {
    return builder().add(this).add(value).build();
  }

  public final Expression minus(Expression other) {
    return builder().add(this).add(-1, other).build();
  }

  public final Expression minus(double value) {
    return plus(-value);
  }

  public final Expression times(double factor) {
    return builder().add(factor, this).build();
  }

  public final Constraint atMost(double value) {
    return between(Double.NEGATIVE_INFINITY, value);
  }

  public final Constraint atMost(Expression other) {
    return minus(other).atMost(0);
  }

  public final Constraint atLeast(double value) {
    return between(value, Double.POSITIVE_INFINITY);
  }

  public final Constraint atLeast(Expression other) {
    return minus(other).atLeast(0);
  }

  public final Constraint equalTo(double value) {
    return between(value, value);
  }

  public final Constraint equalTo(Expression other) {
    return minus(other).equalTo(0);
  }

  public final Constraint between(double lower, double upper) {
    return new Constraint(this, lower, upper);
  }

  /** Collects a sum in O(terms × log terms). */
  public static final class Builder {
    private Variable[] variables = new Variable[4];
    private double[] coefficients = new double[4];
    private int size;
    private double constant;

    private Builder() {}

    public Builder add(double value) {
      constant += value;
      return this;
    }

    public Builder add(Expression part) {
      return add(1, part);
    }

    public Builder add(double factor, Expression part) {
      if (size + part.size() > variables.length) {
        variables = Arrays.copyOf(variables, 2 * (size + part.size()));
        coefficients = Arrays.copyOf(coefficients, variables.length);
      }
      for (int term = 0; term < part.size(); term++) {
        variables[size] = part.variable(term);
        coefficients[size++] = factor * part.coefficient(term);
      }
      return add(factor * part.constant());
    }

    public Expression build() {
      return Sum.merge(variables, coefficients, size, constant);
    }
  }
}
