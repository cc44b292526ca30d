package org.irpkit.model.internal;

import java.util.stream.IntStream;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The factor, a power of two, by which a solver sees an objective. What must lie well above its
 * tolerances is the cost of a good solution, and not each coefficient: a closed road at 10⁹ is
 * never driven. So the factor is taken from a solution where there is one, and the caller solves
 * again if it does not {@linkplain #suits suit} the answer.
 */
public final class CostScale {
  /**
   * What the terms of a solution's objective come to, in the solver's units. A reduced cost that is
   * off by 10⁻⁷, over a column's range of 10³, is then 10⁻⁹ of it. The other sizes here are
   * judgements around this one, not tuned.
   */
  private static final double TARGET = 0x1p17;

  private static final double LEAST_SUITED = 0x1p11;
  private static final double LARGEST_SUITED = 0x1p25;

  /** An objective is left alone down to this size, if no coefficient is near the tolerances. */
  private static final double LEAST_SOUND = 0x1p6;

  private static final double LEAST_SOUND_COST = 1e-4;

  /** A higher cost is lowered to this, which relaxes the model, so that its bounds still hold. */
  private static final double CEILING = 0x1p30;

  /** Before there is a solution: so many terms of the median size make one. */
  private static final int TYPICAL_TERMS = 16;

  private final Scaling scaling;
  private final Expression objective;
  private final double factor;
  private final boolean identity;

  /** For a model's objective, and a point that is like its solutions, if one is known. */
  public CostScale(Mip mip, Scaling scaling, @Nullable Assignment point) {
    this.scaling = scaling;
    objective = mip.objective();
    double magnitude = point == null ? 0 : magnitude(point);
    magnitude = magnitude > 0 && Double.isFinite(magnitude) ? magnitude : typical();
    double least = Double.POSITIVE_INFINITY;
    double largest = 0;
    double largestFirm = 0;
    for (int term = 0; term < objective.size(); term++) {
      Variable variable = objective.variable(term);
      double cost = objective.coefficient(term) * scaling.unit(variable);
      least = Math.min(least, Math.abs(cost));
      largest = Math.max(largest, Math.abs(cost));
      if (cost < 0 || scaling.lowerBound(mip, variable) < 0) {
        largestFirm = Math.max(largestFirm, Math.abs(cost));
      }
    }
    identity =
        magnitude == 0
            || (magnitude >= LEAST_SOUND
                && magnitude <= LARGEST_SUITED
                && least >= LEAST_SOUND_COST
                && largest <= CEILING);
    factor =
        identity
            ? 1
            : Math.scalb(
                1.0, Math.getExponent(Math.min(TARGET / magnitude, CEILING / largestFirm)));
  }

  /** Whether the objective is left as it is. */
  public boolean isIdentity() {
    return identity;
  }

  public double factor() {
    return factor;
  }

  /** The cost of a variable's column, given the variable's own. */
  public double scaled(Variable variable, double cost) {
    return Math.min(CEILING, cost * scaling.unit(variable) * factor);
  }

  /** Whether the solver saw a solution's true cost, and saw it clearly. */
  public boolean suits(Assignment solution) {
    return !isTooCoarseFor(solution) && factor * magnitude(solution) <= LARGEST_SUITED;
  }

  /** Whether the solver's tolerances matter beside a solution's cost. */
  public boolean isTooCoarseFor(Assignment solution) {
    double seen = factor * magnitude(solution);
    return seen > 0 && seen < (identity ? LEAST_SOUND : LEAST_SUITED);
  }

  /** A point that pays nothing is measured by the most that one variable could gain. */
  private double magnitude(Assignment point) {
    double paid = scaling.magnitude(objective, point);
    return paid != 0
        ? paid
        : IntStream.range(0, objective.size())
            .filter(
                term ->
                    objective.coefficient(term) < 0
                        || scaling.ranges().lower(objective.variable(term)) < 0)
            .mapToDouble(term -> scaling.size(objective, term))
            .max()
            .orElse(0);
  }

  private double typical() {
    double[] sizes =
        IntStream.range(0, objective.size())
            .mapToDouble(term -> scaling.size(objective, term))
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    return sizes.length == 0 ? 0 : Math.min(sizes.length, TYPICAL_TERMS) * sizes[sizes.length / 2];
  }
}
