package org.irpkit.cli.internal;

import org.irpkit.lp.MipSolvers;
import org.irpkit.model.internal.Spelling;
import org.irpkit.model.mip.MipSolver;
import picocli.CommandLine.Option;

/** {@code --mip-solver}. */
public final class MipSolverOption {
  /** The solvers on offer. */
  public enum Name {
    HIGHS,
    SCIP,
    CBC,
    CP_SAT,
    GUROBI,
    XPRESS;

    /** It loads its native code only when it first solves. */
    public MipSolver solver() {
      return MipSolvers.named(Spelling.of(this));
    }
  }

  @Option(
      names = "--mip-solver",
      paramLabel = "SOLVER",
      description = "highs (default), scip, cbc or cp-sat; gurobi or xpress if you have them.")
  private Name name = Name.HIGHS;

  public MipSolver solver() {
    return name.solver();
  }

  public Name name() {
    return name;
  }
}
