package org.irpkit.lp;

import java.util.List;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.internal.Resolving;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.RowGenerator;
import org.jspecify.annotations.Nullable;

/** SCIP, through its C API. It asks for lazy rows and user cuts within one search tree. */
final class ScipSolver extends NativeSolver {
  ScipSolver(@Nullable RowGenerator generator) {
    super(generator);
  }

  @Override
  public String name() {
    return "scip";
  }

  @Override
  public boolean supports(Feature feature) {
    return true;
  }

  @Override
  public MipResult solve(Mip mip, RowGenerator rows, Budget budget, MipOptions options) {
    RowGenerator shared = new OneAtATime(rows);
    return new Resolving(new ScipSolver(shared), mip, shared, budget, options).result();
  }

  @Override
  public LinearProgram newLinearProgram() {
    return new GuardedProgram(HighsSimplex::new);
  }

  @Override
  NativeBundle libraries() {
    return NativeBundle.SCIP;
  }

  @Override
  NativeRun prepare(Mip mip, Deadline deadline, MipOptions options, @Nullable RowGenerator rows) {
    return new ScipRun(mip, deadline, options, rows);
  }

  /** The caller's thread checks the solutions that it hears of while SCIP's thread searches on. */
  private record OneAtATime(RowGenerator rows) implements RowGenerator {
    @Override
    public synchronized List<Constraint> lazyRows(Assignment whole) {
      return rows.lazyRows(whole);
    }

    @Override
    public synchronized List<Constraint> userCuts(Assignment point, int depth, Deadline deadline) {
      return rows.userCuts(point, depth, deadline);
    }

    @Override
    public boolean keepsSymmetry() {
      return rows.keepsSymmetry();
    }
  }
}
