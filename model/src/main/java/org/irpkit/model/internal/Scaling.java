package org.irpkit.model.internal;

import java.util.Arrays;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.Row;
import org.irpkit.model.mip.Variable;

/**
 * The units in which a solver sees a model's columns and rows; {@link CostScale} has the
 * objective's. Solvers' tolerances are absolute, 10⁻⁶ to 10⁻⁹, so they mean nothing beside numbers
 * near 10¹⁰ or 10⁻⁶.
 *
 * <p>A continuous variable is {@code origin + unit · column}, and a row is multiplied by a factor.
 * Units and factors are powers of two and origins are whole, so whole data loses no digit. A model
 * that is sound as it stands is left alone.
 */
public final class Scaling {
  /**
   * The size to which a column's range, and a row's largest term, is brought from above. A solver's
   * 10⁻⁷ is then 10⁻¹⁰ of it, and rounding errors are still a million times smaller.
   */
  private static final double TARGET = 0x1p10;

  // A judgement, not tuned: wide enough to leave the public benchmarks' models as they are.
  private static final double LEAST_SOUND = 0x1p-7;
  private static final double LARGEST_SOUND_RANGE = 0x1p18;
  private static final double LARGEST_SOUND_TERM = 0x1p22;

  /** A range below this is the allowance for rounding that {@link Ranges} makes. */
  private static final double PINNED = 1e-13;

  private final Ranges ranges;
  private final double[] origin;
  private final double[] unit;

  /** How far each variable can lie from its origin. */
  private final double[] reach;

  private final boolean whole;
  private final boolean identity;

  /**
   * Chooses the units.
   *
   * @param whole whether the solver has only integers, so that columns and rows keep their units
   */
  public Scaling(Mip mip, boolean whole) {
    this.whole = whole;
    ranges = new Ranges(mip);
    origin = new double[mip.variables().size()];
    unit = new double[origin.length];
    reach = new double[origin.length];
    Arrays.fill(unit, 1);
    measure(mip);
    if (!isSound(mip)) {
      ranges.tighten(mip);
      measure(mip);
    }
    identity = isSound(mip);
    if (!identity) {
      mip.variables().stream()
          .filter(variable -> mip.domain(variable) != Domain.INTEGER)
          .forEach(this::shift);
      measure(mip);
      for (Variable variable : mip.variables()) {
        double size = reach[variable.index()];
        if (!whole && mip.domain(variable) != Domain.INTEGER && size > 0) {
          unit[variable.index()] = 1 / factorFor(size);
        }
      }
    }
  }

  /** Whether columns and rows are left as they are. */
  public boolean isIdentity() {
    return identity;
  }

  public Ranges ranges() {
    return ranges;
  }

  public double origin(Variable variable) {
    return origin[variable.index()];
  }

  public double unit(Variable variable) {
    return unit[variable.index()];
  }

  /** A variable's value as its column's. */
  public double scaled(Variable variable, double value) {
    return (value - origin(variable)) / unit(variable);
  }

  /** A column's value as its variable's. */
  public double original(Variable variable, double value) {
    return origin(variable) + unit(variable) * value;
  }

  /** The column's lower bound. A column that was shifted starts at its origin. */
  public double lowerBound(Mip mip, Variable variable) {
    return origin(variable) > 0
        ? Math.max(0, scaled(variable, mip.lowerBound(variable)))
        : scaled(variable, mip.lowerBound(variable));
  }

  public double upperBound(Mip mip, Variable variable) {
    return scaled(variable, mip.upperBound(variable));
  }

  /** What an expression's terms come to where all columns are 0. */
  public double atOrigin(Expression terms) {
    double total = 0;
    for (int term = 0; term < terms.size(); term++) {
      total += terms.coefficient(term) * origin(terms.variable(term));
    }
    return total;
  }

  /** The factor of a row with these terms. It may be one that the model does not have yet. */
  public double rowFactor(Expression terms) {
    double largest = largestTerm(terms);
    return largest == 0 || (isSoundTerm(largest) && identity) || (whole && largest >= 1)
        ? 1
        : factorFor(largest);
  }

  /** The sum of the sizes of an expression's terms at a point, measured from the origins. */
  double magnitude(Expression terms, Assignment point) {
    double total = 0;
    for (int term = 0; term < terms.size(); term++) {
      Variable variable = terms.variable(term);
      total += Math.abs(terms.coefficient(term) * (point.value(variable) - origin(variable)));
    }
    return total;
  }

  /** The size that a term can reach. */
  double size(Expression terms, int term) {
    return Math.abs(terms.coefficient(term)) * reach[terms.variable(term).index()];
  }

  /** The power of two that brings a size to between 1 and twice the target. */
  private static double factorFor(double size) {
    int exponent = Math.getExponent(size);
    return Math.scalb(1.0, Math.max(0, Math.min(Math.getExponent(TARGET), exponent)) - exponent);
  }

  private void shift(Variable variable) {
    double lower = ranges.lower(variable);
    double upper = ranges.upper(variable);
    double nearest = lower > 0 ? Math.floor(lower) : upper < 0 ? Math.ceil(upper) : 0;
    if (Math.abs(nearest) > Math.max(TARGET, 4 * (upper - lower))) {
      origin[variable.index()] = nearest;
    }
  }

  private void measure(Mip mip) {
    boolean[] open = new boolean[reach.length];
    boolean anyOpen = false;
    for (Variable variable : mip.variables()) {
      double size =
          Math.max(
              Math.abs(ranges.lower(variable) - origin(variable)),
              Math.abs(ranges.upper(variable) - origin(variable)));
      if (mip.domain(variable) == Domain.INTEGER) {
        // A row must still tell an integer from the next, however large they get.
        size = Math.max(1, Math.min(Double.isFinite(size) ? size : 1, TARGET));
      }
      // A variable that the rows pin down has a range of mere rounding errors.
      boolean pinned = ranges.upper(variable) < mip.upperBound(variable) && size < PINNED;
      size = mip.domain(variable) == Domain.IMPLIED_INTEGER || pinned ? Math.max(1, size) : size;
      open[variable.index()] = Double.isInfinite(size);
      anyOpen |= open[variable.index()];
      reach[variable.index()] = Double.isFinite(size) ? size : 0;
    }
    if (anyOpen) {
      guessFromRows(mip, open);
    }
  }

  /** A variable without a bound is as large as it must be to balance the rest of a row. */
  private void guessFromRows(Mip mip, boolean[] open) {
    double[] guess = new double[reach.length];
    for (Row row : mip.rows()) {
      Constraint constraint = row.constraint();
      Expression terms = constraint.terms();
      double side = Double.isFinite(constraint.lower()) ? constraint.lower() : constraint.upper();
      double rest = Math.max(largestTerm(terms), Math.abs(side - atOrigin(terms)));
      for (int term = 0; term < terms.size(); term++) {
        int index = terms.variable(term).index();
        guess[index] = Math.max(guess[index], rest / Math.abs(terms.coefficient(term)));
      }
    }
    for (int index = 0; index < reach.length; index++) {
      reach[index] = !open[index] ? reach[index] : guess[index] > 0 ? guess[index] : 1;
    }
  }

  private boolean isSound(Mip mip) {
    return Arrays.stream(reach)
            .allMatch(size -> size == 0 || (size >= LEAST_SOUND && size <= LARGEST_SOUND_RANGE))
        && mip.rows().stream()
            .mapToDouble(row -> largestTerm(row.constraint().terms()))
            .allMatch(largest -> largest == 0 || isSoundTerm(largest));
  }

  private static boolean isSoundTerm(double size) {
    return size >= LEAST_SOUND && size <= LARGEST_SOUND_TERM;
  }

  private double largestTerm(Expression terms) {
    double largest = 0;
    for (int term = 0; term < terms.size(); term++) {
      largest = Math.max(largest, size(terms, term));
    }
    return largest;
  }
}
