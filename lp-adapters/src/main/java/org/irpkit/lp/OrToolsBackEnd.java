package org.irpkit.lp;

import com.google.ortools.linearsolver.MPSolver;
import org.irpkit.model.mip.MipSolver.Feature;

/** The solvers inside OR-Tools, and how each is told to leave Ctrl-C to the JVM. */
enum OrToolsBackEnd {
  SCIP("scip"),
  CBC("cbc"),
  CP_SAT("cp-sat"),
  GLOP("glop");

  final String label;

  OrToolsBackEnd(String label) {
    this.label = label;
  }

  boolean supports(Feature feature) {
    return switch (feature) {
      case INTEGER_VARIABLES -> this != GLOP;
      case CONTINUOUS_VARIABLES -> this != CP_SAT;
      case IMPROVING_SOLUTIONS -> false;
      case NODE_LIMIT -> this == SCIP;
    };
  }

  MPSolver create(long seed, long nodes, double relativeGap) {
    MPSolver solver = MPSolver.createSolver(name());
    int shift = Math.floorMod(seed, 1 << 30);
    String parameters =
        switch (this) {
          case SCIP ->
              "misc/catchctrlc = FALSE\nrandomization/randomseedshift = "
                  + shift
                  + "\nlimits/totalnodes = "
                  + nodes
                  + "\n";
          // OR-Tools does not pass the general gap parameter on to CP-SAT.
          case CP_SAT ->
              "catch_sigint_signal: false num_workers: 1 linearization_level: 2 mip_max_bound: 1e16 absolute_gap_limit: 1e-9 random_seed: "
                  + shift
                  + " relative_gap_limit: "
                  + relativeGap;
          case CBC, GLOP -> "";
        };
    solver.setSolverSpecificParametersAsString(parameters);
    return solver;
  }
}
