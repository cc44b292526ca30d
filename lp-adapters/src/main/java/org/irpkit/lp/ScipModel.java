package org.irpkit.lp;

import static org.irpkit.lp.ScipLibrary.clamped;
import static org.irpkit.lp.ScipLibrary.require;

import java.util.Arrays;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.Variable;

/** One native SCIP object with a model in it. It trusts its arguments. */
final class ScipModel implements AutoCloseable {
  final long scip;

  /** The handles of the model's variables, by index. */
  final long[] variables;

  private int rows;

  ScipModel(int size) {
    long[] created = {0};
    require(ScipLibrary.create(created));
    scip = created[0];
    variables = new long[size];
  }

  void set(String parameter, boolean value) {
    require(ScipLibrary.setBoolParam(scip, parameter, value ? 1 : 0));
  }

  void set(String parameter, int value) {
    require(ScipLibrary.setIntParam(scip, parameter, value));
  }

  void set(String parameter, long value) {
    require(ScipLibrary.setLongintParam(scip, parameter, value));
  }

  void set(String parameter, double value) {
    require(ScipLibrary.setRealParam(scip, parameter, value));
  }

  void load(Mip mip) {
    require(ScipLibrary.createProbBasic(scip, "irpkit"));
    double[] costs = mip.costs();
    long[] created = {0};
    for (Variable variable : mip.variables()) {
      double lower = clamped(mip.lowerBound(variable));
      double upper = clamped(mip.upperBound(variable));
      int whole = lower == 0 && upper == 1 ? ScipLibrary.BINARY : ScipLibrary.INTEGER;
      int type = mip.domain(variable) == Domain.INTEGER ? whole : ScipLibrary.CONTINUOUS;
      require(
          ScipLibrary.createVarBasic(
              scip, created, variable.name(), lower, upper, costs[variable.index()], type));
      variables[variable.index()] = created[0];
      require(ScipLibrary.addVar(scip, created[0]));
      // The problem holds the variable from here on.
      require(ScipLibrary.releaseVar(scip, created));
    }
    require(ScipLibrary.addOrigObjoffset(scip, mip.objective().constant()));
    mip.rows().forEach(row -> addConstraint(row.constraint()));
  }

  /** Before or during the solve. */
  void addConstraint(Constraint row) {
    long[] created = {0};
    require(
        ScipLibrary.createConsBasicLinear(
            scip,
            created,
            "row" + rows++,
            row.terms().size(),
            handles(row.terms()),
            coefficients(row.terms()),
            clamped(row.lower()),
            clamped(row.upper())));
    require(ScipLibrary.addCons(scip, created[0]));
    require(ScipLibrary.releaseCons(scip, created));
  }

  /** SCIP checks it, and drops it if it is infeasible. */
  void addStart(Mip mip, Assignment start) {
    long[] solution = {0};
    require(ScipLibrary.createOrigSol(scip, solution, 0));
    require(
        ScipLibrary.setSolVals(scip, solution[0], variables.length, variables, start.toArray(mip)));
    require(ScipLibrary.addSolFree(scip, solution, new int[1]));
  }

  /** The values in a solution, or for the handle 0 at the current node. */
  double[] values(long solution) {
    double[] values = new double[variables.length];
    require(ScipLibrary.getSolVals(scip, solution, values.length, variables, values));
    return values;
  }

  double bound() {
    double bound = ScipLibrary.getDualbound(scip);
    return Math.abs(bound) < ScipLibrary.INFINITY ? bound : Double.NEGATIVE_INFINITY;
  }

  long[] handles(Expression terms) {
    long[] handles = new long[terms.size()];
    Arrays.setAll(handles, term -> variables[terms.variable(term).index()]);
    return handles;
  }

  static double[] coefficients(Expression terms) {
    double[] coefficients = new double[terms.size()];
    Arrays.setAll(coefficients, terms::coefficient);
    return coefficients;
  }

  @Override
  public void close() {
    ScipLibrary.free(new long[] {scip});
  }
}
