package org.irpkit.model;

/** A method for the single-depot problem. It keeps no state, so runs may overlap. */
public interface Solver {
  /**
   * Searches until the budget ends or the answer is proven.
   *
   * @throws UnsupportedInstanceException if the method cannot serve this instance or variant
   */
  Result solve(Instance instance, Budget budget, SolveOptions options);

  /** Solves with {@link SolveOptions#DEFAULT}. */
  default Result solve(Instance instance, Budget budget) {
    return solve(instance, budget, SolveOptions.DEFAULT);
  }
}
