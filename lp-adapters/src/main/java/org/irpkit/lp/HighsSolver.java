package org.irpkit.lp;

import com.sun.jna.Pointer;
import java.util.Arrays;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipStatus;
import org.irpkit.model.mip.Row;
import org.irpkit.model.mip.RowGenerator;
import org.irpkit.model.mip.Variable;
import org.jspecify.annotations.Nullable;

/** HiGHS, through its C API. */
final class HighsSolver extends NativeSolver {
  @Override
  public String name() {
    return "highs";
  }

  @Override
  public boolean supports(Feature feature) {
    return true;
  }

  @Override
  public LinearProgram newLinearProgram() {
    return new GuardedProgram(HighsSimplex::new);
  }

  @Override
  NativeBundle libraries() {
    return NativeBundle.HIGHS;
  }

  @Override
  NativeRun prepare(Mip mip, Deadline deadline, MipOptions options, @Nullable RowGenerator rows) {
    HighsModel model = new HighsModel();
    try {
      model.setOption("output_flag", options.verbose());
      model.setOption("mip_rel_gap", options.relativeGap());
      model.setOption("mip_abs_gap", 1e-9);
      model.setOption("random_seed", Math.floorMod(options.seed(), Integer.MAX_VALUE));
      model.setOption(
          "mip_max_nodes", (int) Math.min(deadline.budget().iterationLimit(), Integer.MAX_VALUE));
      load(mip, model);
      if (mip.hasIntegers() && options.start().isPresent()) {
        HighsLibrary.setSolution(
            model.flushed(), options.start().get().toArray(mip), null, null, null);
      }
      model.setOption("time_limit", Math.min(deadline.remainingSeconds(), 1e9));
      return new Run(model, mip.variables().size(), mip.hasIntegers(), options.verbose());
    } catch (RuntimeException failure) {
      model.close();
      throw failure;
    }
  }

  private static void load(Mip mip, HighsModel model) {
    double[] costs = mip.costs();
    int[] integer = new int[costs.length];
    for (Variable variable : mip.variables()) {
      integer[variable.index()] = mip.domain(variable) == Domain.INTEGER ? 1 : 0;
      model.addColumn(
          costs[variable.index()],
          mip.lowerBound(variable),
          mip.upperBound(variable),
          new int[0],
          new double[0]);
    }
    for (Row row : mip.rows()) {
      Expression terms = row.constraint().terms();
      int[] columns = new int[terms.size()];
      double[] coefficients = new double[terms.size()];
      Arrays.setAll(columns, term -> terms.variable(term).index());
      Arrays.setAll(coefficients, terms::coefficient);
      model.addRow(row.constraint().lower(), row.constraint().upper(), columns, coefficients);
    }
    HighsLibrary.changeObjectiveOffset(model.flushed(), mip.objective().constant());
    if (mip.hasIntegers()) {
      HighsModel.check(
          HighsLibrary.changeColsIntegralityByRange(model.flushed(), 0, costs.length - 1, integer),
          "the integer variables");
    }
  }

  private static final class Run extends NativeRun {
    private final HighsModel model;
    private final int columns;
    private final boolean integer;
    private final boolean verbose;
    private volatile boolean interrupted;

    Run(HighsModel model, int columns, boolean integer, boolean verbose) {
      this.verbose = verbose;
      this.model = model;
      this.columns = columns;
      this.integer = integer;
    }

    @Override
    Ending solve() {
      Runnable unmute = verbose ? () -> {} : NativeOutput.mute();
      try (model) {
        int status =
            integer
                ? model.run(
                    this::hear, HighsLibrary.ON_MIP_INTERRUPT, HighsLibrary.ON_IMPROVING_SOLUTION)
                : model.run(
                    this::hear, HighsLibrary.ON_SIMPLEX_INTERRUPT, HighsLibrary.ON_IPM_INTERRUPT);
        long[] nodes = {0};
        HighsLibrary.getInt64InfoValue(model.flushed(), "mip_node_count", nodes);
        reportNodes(Math.max(0, nodes[0]));
        return switch (status) {
          case HighsLibrary.MODEL_OPTIMAL ->
              new Ending(
                  MipStatus.OPTIMAL, model.values(), integer ? bound() : Double.POSITIVE_INFINITY);
          case HighsLibrary.MODEL_INFEASIBLE, HighsLibrary.MODEL_UNBOUNDED_OR_INFEASIBLE ->
              new Ending(MipStatus.INFEASIBLE, Double.POSITIVE_INFINITY);
          case HighsLibrary.MODEL_UNBOUNDED ->
              new Ending(MipStatus.UNBOUNDED, Double.NEGATIVE_INFINITY);
          default -> stopped(status);
        };
      } finally {
        unmute.run();
      }
    }

    private Ending stopped(int status) {
      // After a failure HiGHS leaves its bound at 0, which proves nothing.
      double bound = integer && HighsLibrary.isLimit(status) ? bound() : Double.NEGATIVE_INFINITY;
      return model.intInfo("primal_solution_status") == HighsLibrary.SOLUTION_FEASIBLE
          ? new Ending(MipStatus.FEASIBLE, model.values(), bound)
          : new Ending(MipStatus.UNKNOWN, bound);
    }

    private double bound() {
      double[] bound = {Double.NEGATIVE_INFINITY};
      HighsLibrary.getDoubleInfoValue(model.flushed(), "mip_dual_bound", bound);
      return bound[0];
    }

    @SuppressWarnings("UnusedVariable") // The signature is that of HiGHS's callback.
    private void hear(int type, Pointer message, Pointer output, Pointer input, Pointer user) {
      if (type == HighsLibrary.ON_IMPROVING_SOLUTION) {
        reportSolution(
            HighsLibrary.getCallbackDataOutItem(output, "mip_solution").getDoubleArray(0, columns));
      } else {
        input.setInt(0, interrupted ? 1 : 0);
      }
      if (type == HighsLibrary.ON_MIP_INTERRUPT) {
        reportBound(HighsLibrary.getCallbackDataOutItem(output, "mip_dual_bound").getDouble(0));
        reportNodes(HighsLibrary.getCallbackDataOutItem(output, "mip_node_count").getLong(0));
      }
    }

    @Override
    void interrupt() {
      interrupted = true;
    }
  }
}
