package org.irpkit.lp;

import java.util.List;
import java.util.stream.Stream;
import org.irpkit.model.mip.MipSolver;

/** The back ends. Creating one loads nothing; its native code is loaded when it first solves. */
public final class MipSolvers {
  private MipSolvers() {}

  /** The default. */
  public static MipSolver highs() {
    return new HighsSolver();
  }

  /** The only back end that takes lazy rows and user cuts within one search tree. */
  public static MipSolver scip() {
    return new ScipSolver(null);
  }

  /** CBC cannot be interrupted: a cancelled solve returns, but computes on until its time limit. */
  public static MipSolver cbc() {
    return new OrToolsSolver(OrToolsBackEnd.CBC);
  }

  /** For models whose variables are all integer or implied integer. */
  public static MipSolver cpSat() {
    return new OrToolsSolver(OrToolsBackEnd.CP_SAT);
  }

  /** For LPs only. It also solves the linear programs of CBC and CP-SAT. */
  public static MipSolver glop() {
    return new OrToolsSolver(OrToolsBackEnd.GLOP);
  }

  /** The user's own Gurobi, which OR-Tools loads. If it is absent, a solve throws. Untested. */
  public static MipSolver gurobi() {
    return new OrToolsSolver(OrToolsBackEnd.GUROBI);
  }

  /** The user's own Xpress, likewise. */
  public static MipSolver xpress() {
    return new OrToolsSolver(OrToolsBackEnd.XPRESS);
  }

  /** The back ends that come with irpkit, the default first. */
  public static List<String> names() {
    return bundled().map(MipSolver::name).toList();
  }

  /**
   * One of {@link #names()}, {@code gurobi} or {@code xpress}.
   *
   * @throws IllegalArgumentException listing the names, if there is no such back end
   */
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
                        + String.join(", ", all().map(MipSolver::name).toList())));
  }

  private static Stream<MipSolver> all() {
    return Stream.concat(bundled(), Stream.of(gurobi(), xpress()));
  }

  private static Stream<MipSolver> bundled() {
    return Stream.of(highs(), scip(), cbc(), cpSat(), glop());
  }
}
