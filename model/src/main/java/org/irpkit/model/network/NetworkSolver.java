package org.irpkit.model.network;

import org.irpkit.model.Budget;
import org.irpkit.model.SolveOptions;

/** A method for networks. It keeps no state, so runs may overlap. */
public interface NetworkSolver {
  /**
   * Searches until the budget or the method ends. The result always has a plan, which is no worse
   * than sending nothing.
   *
   * @param options gives the seed, threads and listener; its single-depot plan and pool are unread
   * @param initial a plan to start from. If it is feasible, the result is no worse; if not, it is
   *     set aside with a note
   */
  NetworkResult solve(Network network, Budget budget, SolveOptions options, NetworkPlan initial);

  /** Solves with no initial plan. */
  default NetworkResult solve(Network network, Budget budget, SolveOptions options) {
    return solve(network, budget, options, NetworkPlan.EMPTY);
  }

  /** Solves with {@link SolveOptions#DEFAULT} and no initial plan. */
  default NetworkResult solve(Network network, Budget budget) {
    return solve(network, budget, SolveOptions.DEFAULT);
  }
}
