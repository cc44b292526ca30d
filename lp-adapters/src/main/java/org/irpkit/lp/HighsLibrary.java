package org.irpkit.lp;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The C API of the HiGHS 1.12 that OR-Tools ships, by JNA direct mapping. A method {@code run} is
 * the function {@code Highs_run}. OR-Tools' own wrapper is not used: it loses the incumbent at a
 * time limit.
 */
final class HighsLibrary {
  static final int ERROR = -1;
  static final int SOLUTION_FEASIBLE = 2;

  static final int MODEL_OPTIMAL = 7;
  static final int MODEL_INFEASIBLE = 8;
  static final int MODEL_UNBOUNDED_OR_INFEASIBLE = 9;
  static final int MODEL_UNBOUNDED = 10;
  static final int MODEL_ITERATION_LIMIT = 14;

  static final int BASIC = 1;
  static final int NONBASIC = 4;

  static final int DUAL_SIMPLEX = 1;
  static final int PRIMAL_SIMPLEX = 4;

  static final int ON_SIMPLEX_INTERRUPT = 1;
  static final int ON_IPM_INTERRUPT = 2;
  static final int ON_IMPROVING_SOLUTION = 4;
  static final int ON_MIP_INTERRUPT = 6;

  private HighsLibrary() {}

  /** The first field of {@code input} is the flag that interrupts the solve. */
  interface Listener extends Callback {
    void invoke(int type, Pointer message, Pointer output, Pointer input, Pointer user);
  }

  /** Called by {@link NativeBundle#HIGHS}. */
  static void register(Path file) {
    Native.register(HighsLibrary.class, NativeFolder.open(file, "Highs_"));
  }

  /** Whether a model status says that a time limit, node limit or interrupt ended the solve. */
  static boolean isLimit(int status) {
    return status == 13 || status == 16 || status == 17;
  }

  static native Pointer create();

  static native void destroy(Pointer highs);

  static native int run(Pointer highs);

  static native int clearSolver(Pointer highs);

  static native int setStringOptionValue(Pointer highs, String option, String value);

  static native int setBoolOptionValue(Pointer highs, String option, int value);

  static native int setIntOptionValue(Pointer highs, String option, int value);

  static native int setDoubleOptionValue(Pointer highs, String option, double value);

  static native double getRunTime(Pointer highs);

  static native int addCols(
      Pointer highs,
      int count,
      double[] costs,
      double[] lower,
      double[] upper,
      int entries,
      int[] starts,
      int[] rows,
      double[] values);

  static native int addRows(
      Pointer highs,
      int count,
      double[] lower,
      double[] upper,
      int entries,
      int[] starts,
      int[] columns,
      double[] values);

  static native int deleteRowsBySet(Pointer highs, int count, int[] rows);

  static native int deleteColsBySet(Pointer highs, int count, int[] columns);

  static native int changeColsCostBySet(Pointer highs, int count, int[] columns, double[] costs);

  static native int changeColsBoundsBySet(
      Pointer highs, int count, int[] columns, double[] lower, double[] upper);

  static native int changeRowsBoundsBySet(
      Pointer highs, int count, int[] rows, double[] lower, double[] upper);

  static native int getBasis(Pointer highs, int[] columns, int[] rows);

  static native int setBasis(Pointer highs, int[] columns, int[] rows);

  static native int getDualRay(Pointer highs, int[] known, double @Nullable [] ray);

  static native int changeColsIntegralityByRange(Pointer highs, int first, int last, int[] integer);

  static native int changeObjectiveOffset(Pointer highs, double offset);

  static native int setSolution(
      Pointer highs,
      double[] values,
      double @Nullable [] activities,
      double @Nullable [] reducedCosts,
      double @Nullable [] duals);

  static native int getSolution(
      Pointer highs,
      double @Nullable [] values,
      double @Nullable [] reducedCosts,
      double @Nullable [] activities,
      double @Nullable [] duals);

  static native int getModelStatus(Pointer highs);

  static native int getIntInfoValue(Pointer highs, String name, int[] value);

  static native int getInt64InfoValue(Pointer highs, String name, long[] value);

  static native int getDoubleInfoValue(Pointer highs, String name, double[] value);

  static native int setCallback(Pointer highs, Listener listener, @Nullable Pointer user);

  static native int startCallback(Pointer highs, int type);

  static native int stopCallback(Pointer highs, int type);

  static native Pointer getCallbackDataOutItem(Pointer output, String name);
}
