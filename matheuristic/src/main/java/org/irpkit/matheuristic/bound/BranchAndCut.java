package org.irpkit.matheuristic.bound;

import java.util.List;
import java.util.stream.Stream;
import org.irpkit.heuristics.PopulationAnnealing;
import org.irpkit.model.Budget;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Solver;
import org.irpkit.model.cut.CutFamilies;
import org.irpkit.model.cut.CutFamily;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.mip.MipSolver;

/**
 * Solves any formulation exactly, with the caller's own variables, rows, objective and cut
 * families. A heuristic's plan is the start if it obeys them, a cutting-plane loop bounds the root,
 * and the MIP solver branches, with subtour and capacity rows as lazy rows. SCIP does that in one
 * tree; other back ends solve again for each violated solution.
 *
 * <p>A family of the caller's is separated at LP points and at every whole solution. So it may hold
 * valid inequalities, or rows that define the problem and are too many to list.
 *
 * <p>Immutable. An iteration is one LP at the root, or one node. The time is exponential at worst.
 */
public final class BranchAndCut {
  private final MipSolver solver;
  private final List<CutFamily> families;
  private final Solver heuristic;

  /** With {@link CutFamilies#all()}. */
  public BranchAndCut(MipSolver solver) {
    this(solver, CutFamilies.all(), new PopulationAnnealing());
  }

  private BranchAndCut(MipSolver solver, List<CutFamily> families, Solver heuristic) {
    this.solver = solver;
    this.families = families;
    this.heuristic = heuristic;
  }

  /** These families and no others. Without any, the solve is still exact. */
  public BranchAndCut withFamilies(List<? extends CutFamily> value) {
    return new BranchAndCut(solver, List.copyOf(value), heuristic);
  }

  /** One more family, after those so far. */
  public BranchAndCut plusFamily(CutFamily family) {
    return withFamilies(Stream.concat(families.stream(), Stream.of(family)).toList());
  }

  /** The method that looks for a first plan. */
  public BranchAndCut withHeuristic(Solver value) {
    return new BranchAndCut(solver, families, value);
  }

  public BranchAndCutResult solve(Formulation model, Budget budget) {
    return solve(model, budget, SolveOptions.DEFAULT);
  }

  /**
   * Solves with a seed, an initial plan or a listener, and leaves the formulation as it is. Under
   * the logistic ratio the objective is that ratio, whatever the model's own.
   */
  public BranchAndCutResult solve(Formulation model, Budget budget, SolveOptions options) {
    return new FormulationProof(model, solver, families, budget.start(), options).result(heuristic);
  }
}
