package org.irpkit.lp;

import com.google.ortools.linearsolver.MPModelProto;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipStatus;

/** Solves a linear program by GLOP, from scratch each time. It holds no native memory. */
final class GlopSimplex implements Simplex {
  private final ProgramData data;
  private double[] values = {};
  private double[] duals = {};
  private boolean plain;

  GlopSimplex(ProgramData data) {
    this.data = data;
  }

  @Override
  public Ending solve(Deadline deadline, long pivotLimit) {
    MipStatus status = run(model(true), deadline);
    if (status == MipStatus.INFEASIBLE || status == MipStatus.UNBOUNDED) {
      // Presolve confuses the two. A solve without objective tells them apart.
      MipStatus feasibility = run(model(false), deadline);
      status = feasibility == MipStatus.OPTIMAL && canFall() ? MipStatus.UNBOUNDED : feasibility;
      status = status == MipStatus.OPTIMAL ? MipStatus.UNKNOWN : status;
    }
    plain = false;
    return switch (status) {
      case OPTIMAL -> Ending.OPTIMAL;
      case INFEASIBLE -> Ending.INFEASIBLE;
      case UNBOUNDED -> Ending.UNBOUNDED;
      case FEASIBLE, UNKNOWN -> Ending.UNKNOWN;
    };
  }

  /** OR-Tools does not hand out GLOP's ray. The duals of the least total violation are one. */
  @Override
  public double[] ray(Deadline deadline) {
    MPModelProto.Builder model = model(false);
    for (int row = 0; row < data.rows(); row++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        model.getConstraintBuilder(row).addVarIndex(model.getVariableCount()).addCoefficient(sign);
        model.addVariableBuilder().setLowerBound(0).setObjectiveCoefficient(1);
      }
    }
    return run(model, deadline) == MipStatus.OPTIMAL ? duals : new double[0];
  }

  @Override
  public void forget() {
    plain = true;
  }

  @Override
  public double[] values() {
    return values.clone();
  }

  @Override
  public double[] duals() {
    return duals.clone();
  }

  private boolean canFall() {
    for (int index = 0; index < data.columns(); index++) {
      ProgramData.Column column = data.column(index);
      if (column.cost != 0
          && Double.isInfinite(column.cost > 0 ? column.bounds.lower : column.bounds.upper)) {
        return true;
      }
    }
    return false;
  }

  private MipStatus run(MPModelProto.Builder model, Deadline deadline) {
    if (!NativeBundle.OR_TOOLS.await(deadline)) {
      return MipStatus.UNKNOWN;
    }
    OrToolsRun run =
        new OrToolsRun(OrToolsBackEnd.GLOP, model.build(), deadline, MipOptions.DEFAULT);
    if (plain) {
      run.skipPresolve();
    }
    NativeRun.Ending ending = run.await(deadline, solution -> {});
    values = ending.values();
    duals = run.duals();
    return ending.status();
  }

  private MPModelProto.Builder model(boolean withCosts) {
    MPModelProto.Builder model = MPModelProto.newBuilder();
    for (int row = 0; row < data.rows(); row++) {
      model
          .addConstraintBuilder()
          .setLowerBound(data.sides(row).lower)
          .setUpperBound(data.sides(row).upper);
    }
    for (int index = 0; index < data.columns(); index++) {
      ProgramData.Column column = data.column(index);
      model
          .addVariableBuilder()
          .setLowerBound(column.bounds.lower)
          .setUpperBound(column.bounds.upper)
          .setObjectiveCoefficient(withCosts ? column.cost : 0);
      for (int entry = 0; entry < column.rows.size(); entry++) {
        model
            .getConstraintBuilder(column.rows.getInt(entry))
            .addVarIndex(index)
            .addCoefficient(column.values.getDouble(entry));
      }
    }
    return model;
  }
}
