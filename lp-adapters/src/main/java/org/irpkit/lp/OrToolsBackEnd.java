package org.irpkit.lp;

import com.google.ortools.linearsolver.MPSolver;
import org.irpkit.model.mip.MipSolver.Feature;
import org.irpkit.model.mip.MipSolverException;

/** The solvers that OR-Tools holds or loads, and the parameters that each needs. */
enum OrToolsBackEnd {
  CBC("cbc"),
  CP_SAT("cp-sat"),
  GLOP("glop"),
  GUROBI("gurobi"),
  XPRESS("xpress");

  final String label;

  OrToolsBackEnd(String label) {
    this.label = label;
  }

  boolean supports(Feature feature) {
    return switch (feature) {
      case INTEGER_VARIABLES -> this != GLOP;
      case CONTINUOUS_VARIABLES -> this != CP_SAT;
      case IMPROVING_SOLUTIONS, NODE_LIMIT -> false;
    };
  }

  /** Whether OR-Tools looks for the solver on the user's machine. */
  boolean isInstalledApart() {
    return this == GUROBI || this == XPRESS;
  }

  /** Throws {@link MipSolverException} if the solver is absent. The caller deletes it. */
  MPSolver create(long seed, double relativeGap) {
    MPSolver solver = MPSolver.createSolver(name());
    if (solver == null) {
      throw new MipSolverException(
          label
              + " is not installed, or has no valid licence: OR-Tools looks for it under "
              + (this == GUROBI ? "GUROBI_HOME" : "XPRESSDIR")
              + " and in its usual folders. highs, scip, cbc and cp-sat come with irpkit");
    }
    int shift = Math.floorMod(seed, 1 << 30);
    String parameters =
        switch (this) {
          // It must leave Ctrl-C to the JVM, and OR-Tools does not pass the general gap on to it.
          // Its presolve in floating point loses solutions whose large quantities only just fit.
          // Its bound gives up whatever the costs lose when they are scaled to whole numbers.
          case CP_SAT ->
              "catch_sigint_signal: false num_workers: 1 linearization_level: 2 mip_max_bound: 1e16 mip_presolve_level: 0 mip_max_activity_exponent: 60 absolute_gap_limit: 1e-9 random_seed: "
                  + shift
                  + " relative_gap_limit: "
                  + relativeGap;
          case GUROBI -> "Threads 1\nSeed " + shift;
          case XPRESS -> "THREADS 1 RANDOMSEED " + shift;
          case CBC, GLOP -> "";
        };
    solver.setSolverSpecificParametersAsString(parameters);
    return solver;
  }
}
