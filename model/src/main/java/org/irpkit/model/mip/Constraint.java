package org.irpkit.model.mip;

/** {@code lower <= terms <= upper}. A missing side is infinite. The terms have no constant. */
public record Constraint(Expression terms, double lower, double upper) {
  /** Moves the expression's constant to the sides. */
  public Constraint {
    if (!(lower <= upper)
        || lower == Double.POSITIVE_INFINITY
        || upper == Double.NEGATIVE_INFINITY
        || (Double.isInfinite(lower) && Double.isInfinite(upper))) {
      throw new IllegalArgumentException("a row cannot lie between " + lower + " and " + upper);
    }
    double constant = terms.constant();
    if (constant != 0) {
      terms = terms.minus(constant);
      lower -= constant;
      upper -= constant;
    }
  }

  /** How far the point lies outside; negative where it has slack. */
  public double violation(Assignment point) {
    double value = point.value(terms);
    return Math.max(lower - value, value - upper);
  }
}
