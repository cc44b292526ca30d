package org.irpkit.lp;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import org.irpkit.model.mip.MipSolverException;
import org.jspecify.annotations.Nullable;

/**
 * The C API of the SCIP 10 that OR-Tools ships, by JNA direct mapping. A method {@code solve} is
 * the function {@code SCIPsolve}. OR-Tools' own wrapper is not used: in Java it has no callbacks.
 * Every platform of OR-Tools has 64-bit pointers, so a handle is a {@code long}, and an array of
 * one {@code long} is a pointer to a handle. The constants are those of SCIP's {@code type_*.h}.
 */
final class ScipLibrary {
  static final int OKAY = 1;
  static final double INFINITY = 1e20;

  static final int STATUS_OPTIMAL = 1;
  static final int STATUS_INFEASIBLE = 2;
  static final int STATUS_UNBOUNDED = 3;
  static final int STATUS_INFEASIBLE_OR_UNBOUNDED = 4;
  static final int STATUS_GAP_LIMIT = 25;

  static final int BINARY = 0;
  static final int INTEGER = 1;
  static final int CONTINUOUS = 3;

  static final int DID_NOT_RUN = 1;
  static final int DID_NOT_FIND = 3;
  static final int FEASIBLE = 4;
  static final int INFEASIBLE = 5;
  static final int CUTOFF = 7;
  static final int SEPARATED = 8;
  static final int CONSTRAINT_ADDED = 11;

  static final long DUAL_BOUND_IMPROVED = 0x1000000L;
  static final long BEST_SOLUTION_FOUND = 0x10000000L;

  private ScipLibrary() {}

  /** {@code SCIP_DECL_CONSENFOLP}. */
  interface EnforceLp extends Callback {
    int invoke(long scip, long handler, long all, int count, int useful, int refused, Pointer out);
  }

  /** {@code SCIP_DECL_CONSENFOPS}. */
  interface EnforcePseudo extends Callback {
    int invoke(
        long scip,
        long handler,
        long all,
        int count,
        int useful,
        int refused,
        int tooCheap,
        Pointer out);
  }

  /** {@code SCIP_DECL_CONSCHECK}. */
  interface Check extends Callback {
    int invoke(
        long scip,
        long handler,
        long all,
        int count,
        long solution,
        int integrality,
        int lpRows,
        int print,
        int completely,
        Pointer out);
  }

  /** {@code SCIP_DECL_CONSLOCK}. */
  interface LockVariables extends Callback {
    int invoke(long scip, long handler, long constraint, int type, int positive, int negative);
  }

  /** {@code SCIP_DECL_CONSSEPALP}. */
  interface SeparateLp extends Callback {
    int invoke(long scip, long handler, long all, int count, int useful, Pointer out);
  }

  /** {@code SCIP_DECL_EVENTEXEC}. */
  interface OnEvent extends Callback {
    int invoke(long scip, long handler, long event, long data);
  }

  /** Called by {@link NativeBundle#SCIP}. */
  static void register(Path file) {
    Native.register(ScipLibrary.class, NativeFolder.open(file, "SCIP"));
  }

  static void require(int code) {
    if (code != OKAY) {
      throw new MipSolverException(
          "scip failed with the code "
              + code
              + ": a number is out of its range, or memory ran out");
    }
  }

  static double clamped(double value) {
    return Math.max(-INFINITY, Math.min(INFINITY, value));
  }

  static native int create(long[] scip);

  static native int free(long[] scip);

  static native int includeDefaultPlugins(long scip);

  static native int createProbBasic(long scip, String name);

  static native void setMessagehdlrQuiet(long scip, int quiet);

  static native int setBoolParam(long scip, String name, int value);

  static native int setIntParam(long scip, String name, int value);

  static native int setLongintParam(long scip, String name, long value);

  static native int setRealParam(long scip, String name, double value);

  static native int createVarBasic(
      long scip, long[] variable, String name, double lower, double upper, double cost, int type);

  static native int addVar(long scip, long variable);

  static native int releaseVar(long scip, long[] variable);

  static native int addOrigObjoffset(long scip, double offset);

  static native int createConsBasicLinear(
      long scip,
      long[] constraint,
      String name,
      int count,
      long[] variables,
      double[] coefficients,
      double lower,
      double upper);

  static native int addCons(long scip, long constraint);

  static native int releaseCons(long scip, long[] constraint);

  static native int createOrigSol(long scip, long[] solution, long heuristic);

  static native int setSolVals(long scip, long solution, int count, long[] of, double[] values);

  static native int addSolFree(long scip, long[] solution, int[] stored);

  static native int transformProb(long scip);

  static native int solve(long scip);

  static native int interruptSolve(long scip);

  static native int getStatus(long scip);

  static native long getBestSol(long scip);

  static native int getSolVals(long scip, long solution, int count, long[] of, double[] values);

  static native double getDualbound(long scip);

  static native long getNTotalNodes(long scip);

  static native int getDepth(long scip);

  static native int includeEventhdlrBasic(
      long scip, long[] handler, String name, String description, OnEvent listener, long data);

  static native int catchEvent(long scip, long types, long handler, long data, long position);

  static native long eventGetType(long event);

  static native int includeConshdlrBasic(
      long scip,
      long[] handler,
      String name,
      String description,
      int enforcePriority,
      int checkPriority,
      int eagerFrequency,
      int needsConstraints,
      EnforceLp enforceLp,
      EnforcePseudo enforcePseudo,
      Check check,
      LockVariables lock,
      long data);

  static native int setConshdlrSepa(
      long scip,
      long handler,
      SeparateLp separateLp,
      @Nullable Pointer separateSolution,
      int frequency,
      int priority,
      int delayed);

  static native int addVarLocksType(long scip, long variable, int type, int down, int up);

  static native int createEmptyRowConshdlr(
      long scip,
      long[] row,
      long handler,
      String name,
      double lower,
      double upper,
      int local,
      int modifiable,
      int removable);

  static native int addVarsToRow(long scip, long row, int count, long[] of, double[] coefficients);

  static native int isCutEfficacious(long scip, long solution, long row);

  static native int addRow(long scip, long row, int forced, int[] infeasible);

  static native int addPoolCut(long scip, long row);

  static native int releaseRow(long scip, long[] row);
}
