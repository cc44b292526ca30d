package org.irpkit.matheuristic.bound;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;
import org.irpkit.model.Progress;
import org.irpkit.model.cut.CutFamilies;
import org.irpkit.model.cut.CutFamily;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.mip.MipSolver;

/**
 * Lower bounds by a cutting-plane loop, which can stop at any time with a valid bound. Immutable.
 * It runs on one thread, and an iteration of its budget is one LP.
 */
public final class CuttingPlanes {
  private final MipSolver solver;
  private final List<CutFamily> families;
  private final Consumer<Progress> listener;

  /** With {@link CutFamilies#all()}. */
  public CuttingPlanes(MipSolver solver) {
    this(solver, CutFamilies.all(), progress -> {});
  }

  private CuttingPlanes(MipSolver solver, List<CutFamily> families, Consumer<Progress> listener) {
    this.solver = solver;
    this.families = List.copyOf(families);
    this.listener = listener;
  }

  /** These families and no others. They join the loop in this order, so put the cheapest first. */
  public CuttingPlanes withFamilies(List<? extends CutFamily> value) {
    return new CuttingPlanes(solver, List.copyOf(value), listener);
  }

  /** Hears of each better bound. */
  public CuttingPlanes withListener(Consumer<Progress> value) {
    return new CuttingPlanes(solver, families, value);
  }

  /** On the {@link TwoIndexFormulation}. */
  public Bound bound(Instance instance, Budget budget) {
    Deadline deadline = budget.start();
    return bound(new TwoIndexFormulation(instance), deadline);
  }

  /**
   * On a formulation, with any rows that the caller has added. The formulation is left as it is.
   *
   * @throws org.irpkit.model.UnsupportedInstanceException if it is a restriction, such as path-flow
   *     over a pool
   */
  public Bound bound(Formulation model, Budget budget) {
    return bound(model, budget.start());
  }

  /**
   * Runs the loop as {@link #bound(Formulation, Budget)} does, and gives its last LP: the point,
   * the duals and the reduced costs. Without families that is the model's LP relaxation.
   *
   * @return empty if the LP is infeasible, or the budget ends before the first is solved
   */
  public Optional<LpSolution> solveLp(Formulation model, Budget budget) {
    try (CutLoop loop = new CutLoop(model, solver, families, budget.start())) {
      loop.run(Double.POSITIVE_INFINITY, value -> {});
      return loop.lastLp();
    }
  }

  private Bound bound(Formulation model, Deadline deadline) {
    try (CutLoop loop = new CutLoop(model, solver, families, deadline)) {
      loop.run(
          Double.POSITIVE_INFINITY,
          value ->
              listener.accept(
                  new Progress(
                      deadline.elapsedSeconds(),
                      loop.rounds(),
                      OptionalDouble.empty(),
                      OptionalDouble.of(value))));
      return loop.result();
    }
  }
}
