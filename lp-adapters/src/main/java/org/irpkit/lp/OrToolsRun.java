package org.irpkit.lp;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.List;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipSolverException;
import org.irpkit.model.mip.MipStatus;

/** One solve by an {@code MPSolver}. */
final class OrToolsRun extends NativeRun {
  private final OrToolsBackEnd backEnd;
  private final MPSolver solver;
  private final Deadline deadline;
  private final double relativeGap;
  private boolean presolve = true;
  private boolean freed;
  private volatile double[] duals = {};

  OrToolsRun(OrToolsBackEnd backEnd, MPModelProto model, Deadline deadline, MipOptions options) {
    this.backEnd = backEnd;
    this.deadline = deadline;
    relativeGap = options.relativeGap();
    solver = backEnd.create(options.seed(), relativeGap);
    String error = solver.loadModelFromProto(model);
    if (!error.isEmpty()) {
      solver.delete();
      throw new MipSolverException(backEnd.label + " rejects the model: " + error);
    }
    if (model.hasSolutionHint()) {
      solver.setHint(solver.variables(), toArray(model.getSolutionHint().getVarValueList()));
    }
    if (options.verbose()) {
      solver.enableOutput();
    }
  }

  void skipPresolve() {
    presolve = false;
  }

  @Override
  Ending solve() {
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      if (solver.isMip()) {
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, relativeGap);
      }
      if (!presolve) {
        parameters.setIntegerParam(
            MPSolverParameters.IntegerParam.PRESOLVE,
            MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
      }
      if (backEnd != OrToolsBackEnd.CBC) {
        return solveWith(parameters);
      }
      // CBC's driver keeps its state in static variables.
      synchronized (OrToolsRun.class) {
        return solveWith(parameters);
      }
    } finally {
      parameters.delete();
      free();
    }
  }

  private Ending solveWith(MPSolverParameters parameters) {
    if (deadline.hasPassed()) {
      return new Ending(MipStatus.UNKNOWN, Double.NEGATIVE_INFINITY);
    }
    solver.setTimeLimit((long) Math.max(1, Math.min(1e12, 1000 * deadline.remainingSeconds())));
    MPSolver.ResultStatus status = solver.solve(parameters);
    // A solver that is stopped in presolve may call the model infeasible.
    boolean inTime = !deadline.hasPassed();
    return switch (status) {
      case OPTIMAL -> withSolution(MipStatus.OPTIMAL);
      case FEASIBLE -> withSolution(MipStatus.FEASIBLE);
      case INFEASIBLE ->
          new Ending(inTime ? MipStatus.INFEASIBLE : MipStatus.UNKNOWN, Double.NEGATIVE_INFINITY);
      case UNBOUNDED -> new Ending(MipStatus.UNBOUNDED, Double.NEGATIVE_INFINITY);
      case MODEL_INVALID -> throw new MipSolverException(backEnd.label + " rejects the model");
      default -> new Ending(MipStatus.UNKNOWN, Double.NEGATIVE_INFINITY);
    };
  }

  private Ending withSolution(MipStatus status) {
    MPSolutionResponse response = solver.createSolutionResponseProto();
    reportNodes(solver.isMip() ? Math.max(0, solver.nodes()) : 0);
    duals = toArray(response.getDualValueList());
    double bound =
        status == MipStatus.OPTIMAL ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    // CBC does not move its bound up when it proves optimality.
    if (solver.isMip() && !(backEnd == OrToolsBackEnd.CBC && status == MipStatus.OPTIMAL)) {
      bound = response.getBestObjectiveBound() > -1e19 ? response.getBestObjectiveBound() : bound;
    } else if (solver.isMip()) {
      bound = response.getObjectiveValue() - relativeGap * Math.abs(response.getObjectiveValue());
    }
    return new Ending(status, toArray(response.getVariableValueList()), bound);
  }

  /** The rows' duals, once GLOP has found an optimum. */
  double[] duals() {
    return duals;
  }

  @Override
  synchronized void interrupt() {
    if (!freed) {
      solver.interruptSolve();
    }
  }

  private synchronized void free() {
    freed = true;
    solver.delete();
  }

  private static double[] toArray(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
