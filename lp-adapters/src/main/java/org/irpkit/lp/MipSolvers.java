package org.irpkit.lp;

import java.util.List;
import java.util.stream.Stream;
import org.irpkit.model.mip.MipSolver;

/** The back ends. Creating one loads nothing; its native code is loaded when it first solves. */
public final class MipSolvers {
  private MipSolvers() {}

  /** The default, and the only back end with every feature. */
  public static MipSolver highs() {
    return new HighsSolver();
  }

  public static MipSolver scip() {
    return new OrToolsSolver(OrToolsBackEnd.SCIP);
  }

  /** CBC cannot be interrupted: a cancelled solve returns, but computes on until its time limit. */
  public static MipSolver cbc() {
    return new OrToolsSolver(OrToolsBackEnd.CBC);
  }

  /** For models whose variables are all integer or implied integer. */
  public static MipSolver cpSat() {
    return new OrToolsSolver(OrToolsBackEnd.CP_SAT);
  }

  /** For LPs only. It also solves the linear programs of SCIP, CBC and CP-SAT. */
  public static MipSolver glop() {
    return new OrToolsSolver(OrToolsBackEnd.GLOP);
  }

  /** The names that {@link #named} takes, the default first. */
  public static List<String> names() {
    return all().map(MipSolver::name).toList();
  }

  /** Throws {@link IllegalArgumentException}, listing the names, if there is no such back end. */
  public static MipSolver named(String name) {
    return all()
        .filter(solver -> solver.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no MIP solver '"
                        + name
                        + "'; choose from "
                        + String.join(", ", names())));
  }

  private static Stream<MipSolver> all() {
    return Stream.of(highs(), scip(), cbc(), cpSat(), glop());
  }
}
