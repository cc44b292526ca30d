package org.irpkit.matheuristic;

import org.irpkit.heuristics.PopulationAnnealing;
import org.irpkit.model.Budget;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;

/** The front door: solves a single-depot instance by the default method. */
public final class Irp {
  private Irp() {}

  /** Solves on one thread with seed 1. See {@link PopulationAnnealing}. */
  public static Result solve(Instance instance, Budget budget) {
    return solve(instance, budget, SolveOptions.DEFAULT);
  }

  /** Solves with a seed, threads, an initial plan, a pool or a listener. */
  public static Result solve(Instance instance, Budget budget, SolveOptions options) {
    return new PopulationAnnealing().solve(instance, budget, options);
  }
}
