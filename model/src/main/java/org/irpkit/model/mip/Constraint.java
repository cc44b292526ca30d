package org.irpkit.model.mip;

/** {@code lower <= terms <= upper}. A missing side is infinite. The terms have no constant. */
public record Constraint(Expression terms, double lower, double upper) {
  /** The share of a sum's terms that rounding may have cost it. */
  static final double ROUNDING = 1e-14;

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

  /**
   * Whether the point lies outside by more than 10⁻⁶, times the largest coefficient if that is
   * below 1, plus the sum's rounding errors.
   */
  public boolean isViolatedBy(Assignment point) {
    double violation = violation(point);
    if (!(violation > 0)) {
      return false;
    }
    double largest = terms.size() == 0 ? 1 : 0;
    double magnitude = 0;
    for (int term = 0; term < terms.size(); term++) {
      largest = Math.max(largest, Math.abs(terms.coefficient(term)));
      magnitude += Math.abs(terms.coefficient(term) * point.value(terms.variable(term)));
    }
    return violation > 1e-6 * Math.min(1, largest) + ROUNDING * magnitude;
  }
}
