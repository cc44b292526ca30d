package org.irpkit.lp.internal;

import org.irpkit.lp.MipSolvers;
import org.irpkit.model.internal.MipSolverSource;
import org.irpkit.model.mip.MipSolver;

/** Offers the front door HiGHS, which is also the command's default. */
public final class HighsSource implements MipSolverSource {
  @Override
  public MipSolver defaultSolver() {
    return MipSolvers.highs();
  }
}
