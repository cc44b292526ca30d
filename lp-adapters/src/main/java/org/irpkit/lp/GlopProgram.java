package org.irpkit.lp;

import java.util.ArrayList;
import java.util.List;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipStatus;
import org.irpkit.model.mip.Variable;

/** A linear program that GLOP solves from scratch each time. It holds no native memory. */
final class GlopProgram implements LinearProgram {
  private final Mip columns = new Mip();
  private final List<Double> costs = new ArrayList<>();
  private final List<OpenRow> rows = new ArrayList<>();
  private double[] values = {};
  private double[] duals = {};

  private record OpenRow(Expression.Builder terms, double lower, double upper) {}

  @Override
  public int addColumn(double cost, double lower, double upper, int[] indices, double[] entries) {
    Variable column = columns.addContinuous("x" + costs.size(), lower, upper);
    costs.add(cost);
    for (int entry = 0; entry < indices.length; entry++) {
      rows.get(indices[entry]).terms().add(entries[entry], column);
    }
    return column.index();
  }

  @Override
  public int addRow(double lower, double upper, int[] indices, double[] entries) {
    Expression.Builder terms = Expression.builder();
    for (int entry = 0; entry < indices.length; entry++) {
      terms.add(entries[entry], columns.variables().get(indices[entry]));
    }
    rows.add(new OpenRow(terms, lower, upper));
    return rows.size() - 1;
  }

  @Override
  public void removeRows(int[] indices) {
    for (int position = indices.length - 1; position >= 0; position--) {
      rows.remove(indices[position]);
    }
  }

  @Override
  public void setCost(int column, double cost) {
    costs.set(column, cost);
  }

  @Override
  public void setBounds(int column, double lower, double upper) {
    columns.setBounds(columns.variables().get(column), lower, upper);
  }

  @Override
  public MipStatus solve(Budget budget) {
    Deadline deadline = budget.start();
    Mip mip = columns.copy();
    mip.minimize(
        Expression.sum(
            0, costs.size(), column -> mip.variables().get(column).times(costs.get(column))));
    rows.forEach(row -> mip.addRow(row.terms().build().between(row.lower(), row.upper())));
    OrToolsSolver glop = new OrToolsSolver(OrToolsBackEnd.GLOP);
    OrToolsRun run = glop.prepare(mip, deadline, MipOptions.DEFAULT);
    MipResult result = glop.settle(mip, deadline, run.await(mip, deadline, MipOptions.DEFAULT));
    if (result.status() != MipStatus.OPTIMAL) {
      return result.hasSolution() ? MipStatus.UNKNOWN : result.status();
    }
    values = result.solution().toArray(mip);
    duals = run.duals();
    return MipStatus.OPTIMAL;
  }

  @Override
  public double[] values() {
    return values.clone();
  }

  @Override
  public double[] duals() {
    return duals.clone();
  }

  @Override
  public void close() {}
}
