package org.irpkit.model.internal;

import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.Variable;

/**
 * Bounds that hold in every solution of a model's LP: the stated ones, and for continuous variables
 * what single rows imply. A stock's stated bound may be 10¹² where deliveries move it by tens.
 */
public final class Ranges {
  /** A judgement: rows come in the order of their days, so one pass already follows a stock. */
  private static final int PASSES = 3;

  private final double[] lower;
  private final double[] upper;

  /** The stated bounds. */
  Ranges(Mip mip) {
    lower = mip.variables().stream().mapToDouble(mip::lowerBound).toArray();
    upper = mip.variables().stream().mapToDouble(mip::upperBound).toArray();
  }

  public double lower(Variable variable) {
    return lower[variable.index()];
  }

  public double upper(Variable variable) {
    return upper[variable.index()];
  }

  /** Takes O(coefficients). */
  void tighten(Mip mip) {
    for (int pass = 0; pass < PASSES; pass++) {
      mip.rows().forEach(row -> tighten(mip, row.constraint()));
    }
  }

  private void tighten(Mip mip, Constraint row) {
    tighten(mip, row.terms(), 1, row.upper());
    tighten(mip, row.terms(), -1, -row.lower());
  }

  /** By {@code sign · terms ≤ side}. */
  private void tighten(Mip mip, Expression terms, int sign, double side) {
    double least = 0;
    double magnitude = Math.abs(side);
    int unbounded = 0;
    for (int term = 0; term < terms.size(); term++) {
      double part = least(terms, term, sign);
      unbounded += Double.isFinite(part) ? 0 : 1;
      least += Double.isFinite(part) ? part : 0;
      magnitude += Double.isFinite(part) ? Math.abs(part) : 0;
    }
    if (Double.isInfinite(side) || unbounded > 1) {
      return;
    }
    double room = side - least + (terms.size() + 2) * Math.ulp(magnitude);
    for (int term = 0; term < terms.size(); term++) {
      double part = least(terms, term, sign);
      if (mip.domain(terms.variable(term)) != Domain.INTEGER
          && (unbounded == 0 || Double.isInfinite(part))) {
        int index = terms.variable(term).index();
        double coefficient = sign * terms.coefficient(term);
        double limit = (room + (unbounded == 0 ? part : 0)) / coefficient;
        if (coefficient > 0) {
          upper[index] = Math.max(lower[index], Math.min(upper[index], limit));
        } else {
          lower[index] = Math.min(upper[index], Math.max(lower[index], limit));
        }
      }
    }
  }

  private double least(Expression terms, int term, int sign) {
    double coefficient = sign * terms.coefficient(term);
    return coefficient * (coefficient > 0 ? lower : upper)[terms.variable(term).index()];
  }
}
