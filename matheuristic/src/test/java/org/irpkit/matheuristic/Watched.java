package org.irpkit.matheuristic;

import java.util.function.BiConsumer;
import org.irpkit.lp.MipSolvers;
import org.irpkit.model.Budget;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;

/** HiGHS, which first shows a test each MIP and its budget. */
public record Watched(BiConsumer<Mip, Budget> onSolve) implements MipSolver {
  @Override
  public String name() {
    return "watched";
  }

  @Override
  public boolean supports(Feature feature) {
    return MipSolvers.highs().supports(feature);
  }

  @Override
  public MipResult solve(Mip mip, Budget budget, MipOptions options) {
    onSolve.accept(mip, budget);
    return MipSolvers.highs().solve(mip, budget, options);
  }

  @Override
  public LinearProgram newLinearProgram() {
    return MipSolvers.highs().newLinearProgram();
  }
}
