package org.irpkit.lp;

import java.util.Arrays;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.mip.Row;
import org.irpkit.model.mip.Variable;

/** Solves a model's LP as a {@link LinearProgram}, which calls it infeasible only with a proof. */
final class CheckedLp {
  private CheckedLp() {}

  static MipResult solve(MipSolver solver, Mip mip, Deadline deadline) {
    try (LinearProgram lp = solver.newLinearProgram()) {
      double[] costs = mip.costs();
      for (Variable variable : mip.variables()) {
        lp.addColumn(
            costs[variable.index()],
            mip.lowerBound(variable),
            mip.upperBound(variable),
            new int[0],
            new double[0]);
      }
      for (Row row : mip.rows()) {
        Expression terms = row.constraint().terms();
        int[] columns = new int[terms.size()];
        double[] coefficients = new double[terms.size()];
        Arrays.setAll(columns, term -> terms.variable(term).index());
        Arrays.setAll(coefficients, terms::coefficient);
        lp.addRow(row.constraint().lower(), row.constraint().upper(), columns, coefficients);
      }
      return switch (lp.solve(deadline.slice(Double.POSITIVE_INFINITY))) {
        case OPTIMAL ->
            MipResult.of(mip, new Assignment(lp.values()), true, Double.POSITIVE_INFINITY);
        case INFEASIBLE -> MipResult.infeasible();
        case UNBOUNDED -> MipResult.unbounded();
        case FEASIBLE, UNKNOWN -> MipResult.unknown(Double.NEGATIVE_INFINITY);
      };
    }
  }
}
