package org.irpkit.model.internal;

import org.irpkit.model.mip.MipSolver;

/** The service by which the front door finds a MIP solver without depending on its module. */
public interface MipSolverSource {
  /** Loads no native code. */
  MipSolver defaultSolver();
}
