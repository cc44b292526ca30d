package org.irpkit.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.LinearProgram.Basis;

/** HiGHS's simplex on a warm basis. Changes are collected, and passed on in one call a kind. */
final class HighsSimplex implements Simplex {
  /**
   * Pivots times the program's size that may pass without a look at the cancellation: a few tenths
   * of a second. Counting pivots, not seconds, keeps the solver's path reproducible.
   */
  private static final double UNWATCHED_WORK = 1e8;

  /** With fewer pivots in that much work, a call into Java is nothing beside a pivot. */
  private static final int SHORTEST_SLICE = 500;

  private final ProgramData data;
  private final HighsModel model = new HighsModel();
  private final BitSet costs = new BitSet();
  private final BitSet bounds = new BitSet();
  private final BitSet sides = new BitSet();
  private boolean primalFeasible;
  private long pivots;

  /** HiGHS's status of each column and row. */
  private static final class Statuses implements Basis {
    final int[] columns;
    final int[] rows;

    Statuses(int[] columns, int[] rows) {
      this.columns = columns;
      this.rows = rows;
    }
  }

  HighsSimplex(ProgramData data) {
    this.data = data;
    model.setOption("presolve", "off");
    // Devex: steepest-edge weights would be computed afresh after each change of rows.
    model.setOption("simplex_dual_edge_weight_strategy", 1);
  }

  @Override
  public Ending solve(Deadline deadline, long pivotLimit) {
    flush();
    pivots = 0;
    if (deadline.hasPassed()) {
      return Ending.UNKNOWN;
    }
    int status = run(deadline, pivotLimit);
    if (primalFeasible && status == HighsLibrary.MODEL_INFEASIBLE) {
      // Only the dual simplex leaves a ray.
      primalFeasible = false;
      status = run(deadline, pivotLimit);
    }
    primalFeasible =
        status == HighsLibrary.MODEL_OPTIMAL
            || (primalFeasible && status == HighsLibrary.MODEL_ITERATION_LIMIT);
    return switch (status) {
      case HighsLibrary.MODEL_OPTIMAL -> Ending.OPTIMAL;
      case HighsLibrary.MODEL_INFEASIBLE -> Ending.INFEASIBLE;
      case HighsLibrary.MODEL_UNBOUNDED -> Ending.UNBOUNDED;
      case HighsLibrary.MODEL_ITERATION_LIMIT -> Ending.PIVOT_LIMIT;
      default -> Ending.UNKNOWN;
    };
  }

  /** Most solves end within one slice, in which HiGHS never calls back. */
  private int run(Deadline deadline, long pivotLimit) {
    model.setOption(
        "simplex_strategy",
        primalFeasible ? HighsLibrary.PRIMAL_SIMPLEX : HighsLibrary.DUAL_SIMPLEX);
    // HiGHS's clock adds up all runs.
    model.setOption(
        "time_limit", HighsLibrary.getRunTime(model.flushed()) + deadline.remainingSeconds());
    long slice = (long) (UNWATCHED_WORK / (data.entries() + 20.0 * data.rows() + 1000));
    if (slice >= Math.min(SHORTEST_SLICE, pivotLimit - pivots)) {
      limitPivots(Math.min(slice, pivotLimit - pivots));
      int status = counted(model.run());
      if (status != HighsLibrary.MODEL_ITERATION_LIMIT || pivots >= pivotLimit) {
        return status;
      }
    }
    limitPivots(pivotLimit - pivots);
    return counted(
        model.run(
            (type, message, output, input, user) -> input.setInt(0, deadline.hasPassed() ? 1 : 0),
            HighsLibrary.ON_SIMPLEX_INTERRUPT));
  }

  private void limitPivots(long limit) {
    model.setOption(
        "simplex_iteration_limit", (int) Math.max(0, Math.min(limit, Integer.MAX_VALUE)));
  }

  private int counted(int status) {
    pivots += Math.max(0, model.intInfo("simplex_iteration_count"));
    return status;
  }

  @Override
  public long pivots() {
    return pivots;
  }

  @Override
  public double[] values() {
    return model.values();
  }

  @Override
  public double[] duals() {
    return model.duals();
  }

  @Override
  public double[] ray(Deadline deadline) {
    int[] known = new int[1];
    // Asked for a ray that it does not have, HiGHS would solve again under other costs.
    HighsLibrary.getDualRay(model.flushed(), known, null);
    double[] ray = new double[data.rows()];
    if (known[0] != 0) {
      HighsLibrary.getDualRay(model.flushed(), known, ray);
    }
    return ray;
  }

  @Override
  public void forget() {
    HighsLibrary.clearSolver(model.flushed());
    primalFeasible = false;
  }

  @Override
  public Basis basis() {
    flush();
    Statuses basis = slackBasis();
    HighsLibrary.getBasis(model.flushed(), basis.columns, basis.rows);
    return basis;
  }

  @Override
  public void restore(Basis basis) {
    flush();
    Statuses saved = (Statuses) basis;
    Statuses whole = slackBasis();
    System.arraycopy(saved.columns, 0, whole.columns, 0, saved.columns.length);
    System.arraycopy(saved.rows, 0, whole.rows, 0, saved.rows.length);
    primalFeasible = false;
    if (data.entries() > 0
        && HighsLibrary.setBasis(model.flushed(), whole.columns, whole.rows)
            == HighsLibrary.ERROR) {
      forget();
    }
  }

  @Override
  public BitSet basics() {
    Statuses basis = (Statuses) basis();
    BitSet basics = new BitSet();
    for (int row = 0; row < basis.rows.length; row++) {
      basics.set(row, basis.rows[row] == HighsLibrary.BASIC);
    }
    for (int column = 0; column < basis.columns.length; column++) {
      basics.set(basis.rows.length + column, basis.columns[column] == HighsLibrary.BASIC);
    }
    return basics;
  }

  @Override
  public void startFrom(BitSet basics) {
    Statuses basis = slackBasis();
    Arrays.setAll(basis.rows, row -> basics.get(row) ? HighsLibrary.BASIC : HighsLibrary.NONBASIC);
    Arrays.setAll(
        basis.columns,
        column ->
            basics.get(basis.rows.length + column) ? HighsLibrary.BASIC : HighsLibrary.NONBASIC);
    restore(basis);
  }

  private Statuses slackBasis() {
    Statuses basis = new Statuses(new int[data.columns()], new int[data.rows()]);
    Arrays.fill(basis.columns, HighsLibrary.NONBASIC);
    Arrays.fill(basis.rows, HighsLibrary.BASIC);
    return basis;
  }

  @Override
  public void addColumn(double cost, double lower, double upper, int[] rows, double[] values) {
    model.addColumn(cost, lower, upper, rows, values);
  }

  @Override
  public void addRow(double lower, double upper, int[] columns, double[] values) {
    model.addRow(lower, upper, columns, values);
    primalFeasible = false;
  }

  @Override
  public void removeRows(int[] rows) {
    flush();
    model.removeRows(rows);
    primalFeasible = false;
  }

  @Override
  public void removeColumns(int[] columns) {
    flush();
    model.removeColumns(columns);
  }

  @Override
  public void costChanged(int column) {
    costs.set(column);
  }

  @Override
  public void boundsChanged(int column) {
    bounds.set(column);
    primalFeasible = false;
  }

  @Override
  public void sidesChanged(int row) {
    sides.set(row);
    primalFeasible = false;
  }

  @Override
  public void close() {
    model.close();
  }

  private void flush() {
    if (!costs.isEmpty()) {
      int[] changed = drain(costs);
      HighsModel.check(
          HighsLibrary.changeColsCostBySet(
              model.flushed(),
              changed.length,
              changed,
              gather(changed, column -> data.column(column).cost)),
          "a cost");
    }
    if (!bounds.isEmpty()) {
      int[] changed = drain(bounds);
      HighsModel.check(
          HighsLibrary.changeColsBoundsBySet(
              model.flushed(),
              changed.length,
              changed,
              gather(changed, column -> data.column(column).bounds.lower),
              gather(changed, column -> data.column(column).bounds.upper)),
          "a bound");
    }
    if (!sides.isEmpty()) {
      int[] changed = drain(sides);
      HighsModel.check(
          HighsLibrary.changeRowsBoundsBySet(
              model.flushed(),
              changed.length,
              changed,
              gather(changed, row -> data.sides(row).lower),
              gather(changed, row -> data.sides(row).upper)),
          "a row's side");
    }
  }

  private static int[] drain(BitSet changed) {
    int[] indices = changed.stream().toArray();
    changed.clear();
    return indices;
  }

  private static double[] gather(int[] indices, IntToDoubleFunction value) {
    return Arrays.stream(indices).mapToDouble(value).toArray();
  }
}
