package org.irpkit.model.internal;

import java.util.function.Function;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.Variable;

/** A model in a solver's units, with the ways there and back. Columns and rows keep their order. */
public final class ScaledMip {
  /** Solvers take 10²⁰ for infinity, so a constant beyond this stays outside the model. */
  private static final double LARGEST_CONSTANT = 0x1p40;

  private final Mip original;
  private final Scaling scaling;
  private final Mip mip;
  private final double factor;
  private final double withheld;

  /** For a solver. */
  public ScaledMip(Mip original, Scaling scaling, CostScale costs) {
    this(original, scaling, costs, Variable::name, false);
  }

  private ScaledMip(
      Mip original,
      Scaling scaling,
      CostScale costs,
      Function<Variable, String> names,
      boolean faithful) {
    this.original = original;
    this.scaling = scaling;
    factor = costs.factor();
    if (scaling.isIdentity() && costs.isIdentity()) {
      mip = original;
      withheld = 0;
      return;
    }
    mip = scaling.isIdentity() ? original.copy() : new Mip();
    if (!scaling.isIdentity()) {
      for (Variable variable : original.variables()) {
        mip.addVariable(
            names.apply(variable),
            scaling.unit(variable) == 1 ? original.domain(variable) : Domain.CONTINUOUS,
            scaling.lowerBound(original, variable),
            scaling.upperBound(original, variable));
      }
      original.rows().forEach(row -> mip.addRow(row.name(), scaled(row.constraint())));
    }
    Expression objective = original.objective();
    double constant = objective.constant() + scaling.atOrigin(objective);
    double passed =
        faithful
            ? factor * constant
            : Math.max(-LARGEST_CONSTANT, Math.min(LARGEST_CONSTANT, factor * constant));
    withheld = constant - passed / factor;
    Expression.Builder sum = Expression.builder().add(passed);
    for (int term = 0; term < objective.size(); term++) {
      Variable variable = objective.variable(term);
      double cost = objective.coefficient(term);
      sum.add(
          faithful ? cost * scaling.unit(variable) * factor : costs.scaled(variable, cost),
          column(variable));
    }
    mip.minimize(sum.build());
  }

  /** For a file: its objective is exactly the original's times the factor. */
  public static ScaledMip forFile(Mip original, Scaling scaling, CostScale costs) {
    return new ScaledMip(original, scaling, costs, variable -> nameInFile(scaling, variable), true);
  }

  /** A column whose values are not its variable's does not bear the variable's name. */
  public static String nameInFile(Scaling scaling, Variable variable) {
    return scaling.unit(variable) == 1 && scaling.origin(variable) == 0
        ? variable.name()
        : variable.name() + "_scaled";
  }

  public Mip mip() {
    return mip;
  }

  /** A row over the original's variables, as one over the columns. */
  public Constraint scaled(Constraint row) {
    Expression terms = row.terms();
    double rowFactor = scaling.rowFactor(terms);
    if (scaling.isIdentity() && rowFactor == 1) {
      return row;
    }
    Expression.Builder sum = Expression.builder();
    for (int term = 0; term < terms.size(); term++) {
      Variable variable = terms.variable(term);
      sum.add(rowFactor * scaling.unit(variable) * terms.coefficient(term), column(variable));
    }
    double shift = scaling.atOrigin(terms);
    return sum.build()
        .between(rowFactor * (row.lower() - shift), rowFactor * (row.upper() - shift));
  }

  public Assignment scaled(Assignment point) {
    return new Assignment(
        original.variables().stream()
            .mapToDouble(variable -> scaling.scaled(variable, point.value(variable)))
            .toArray());
  }

  public Assignment original(Assignment point) {
    return new Assignment(
        original.variables().stream()
            .mapToDouble(variable -> scaling.original(variable, point.value(variable)))
            .toArray());
  }

  /** A value of the scaled objective as one of the original's. */
  public double original(double objective) {
    return objective / factor + withheld;
  }

  private Variable column(Variable variable) {
    return mip.variables().get(variable.index());
  }
}
