package org.irpkit.lp;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipSolverException;
import org.irpkit.model.mip.RowGenerator;
import org.irpkit.model.mip.Variable;
import org.jspecify.annotations.Nullable;

/** CBC, CP-SAT, GLOP, Gurobi and Xpress, through OR-Tools' {@code MPSolver}. */
final class OrToolsSolver extends NativeSolver {
  private final OrToolsBackEnd backEnd;

  OrToolsSolver(OrToolsBackEnd backEnd) {
    this.backEnd = backEnd;
  }

  @Override
  public String name() {
    return backEnd.label;
  }

  @Override
  public boolean supports(Feature feature) {
    return backEnd.supports(feature);
  }

  @Override
  public LinearProgram newLinearProgram() {
    if (!backEnd.isInstalledApart()) {
      return new GuardedProgram(GlopSimplex::new);
    }
    // A run that needs only LPs must not seem to have used a solver that is absent.
    if (libraries().await(Budget.seconds(Double.POSITIVE_INFINITY).start())) {
      backEnd.create(1, 0).delete();
    }
    return new GuardedProgram(HighsSimplex::new);
  }

  @Override
  NativeBundle libraries() {
    return NativeBundle.OR_TOOLS;
  }

  @Override
  OrToolsRun prepare(Mip mip, Deadline deadline, MipOptions options, @Nullable RowGenerator rows) {
    return new OrToolsRun(backEnd, toProto(mip, options), deadline, options);
  }

  private MPModelProto toProto(Mip mip, MipOptions options) {
    MPModelProto.Builder model =
        MPModelProto.newBuilder().setObjectiveOffset(mip.objective().constant());
    double[] costs = mip.costs();
    for (Variable variable : mip.variables()) {
      if (backEnd == OrToolsBackEnd.CP_SAT
          && costs[variable.index()] != 0
          && Double.isInfinite(
              costs[variable.index()] > 0 ? mip.lowerBound(variable) : mip.upperBound(variable))) {
        throw new MipSolverException(
            "cp-sat needs finite bounds, and " + variable + " has none; use highs");
      }
      model
          .addVariableBuilder()
          .setLowerBound(mip.lowerBound(variable))
          .setUpperBound(mip.upperBound(variable))
          .setObjectiveCoefficient(costs[variable.index()])
          .setIsInteger(mip.domain(variable) == Domain.INTEGER || backEnd == OrToolsBackEnd.CP_SAT);
    }
    mip.rows().forEach(row -> model.addConstraint(toProto(row.constraint())));
    Assignment start = options.start().orElse(null);
    if (start != null && backEnd == OrToolsBackEnd.CBC) {
      // OR-Tools passes no start to CBC, so a feasible one serves as a cutoff.
      double value = start.value(mip.objective());
      if (mip.firstViolation(start).isEmpty()) {
        model.addConstraint(toProto(mip.objective().atMost(value + 1e-5 * (1 + Math.abs(value)))));
      }
    } else if (start != null && mip.hasIntegers()) {
      for (Variable variable : mip.variables()) {
        model
            .getSolutionHintBuilder()
            .addVarIndex(variable.index())
            .addVarValue(start.value(variable));
      }
    }
    return model.build();
  }

  private static MPConstraintProto toProto(Constraint constraint) {
    MPConstraintProto.Builder row =
        MPConstraintProto.newBuilder()
            .setLowerBound(constraint.lower())
            .setUpperBound(constraint.upper());
    Expression terms = constraint.terms();
    for (int term = 0; term < terms.size(); term++) {
      row.addVarIndex(terms.variable(term).index()).addCoefficient(terms.coefficient(term));
    }
    return row.build();
  }
}
