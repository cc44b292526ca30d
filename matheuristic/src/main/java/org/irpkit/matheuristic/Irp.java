package org.irpkit.matheuristic;

import java.util.ServiceLoader;
import org.irpkit.heuristics.PopulationAnnealing;
import org.irpkit.heuristics.network.NetworkAnnealing;
import org.irpkit.model.Budget;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.internal.MipSolverSource;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkResult;

/** The front door: solves a problem as the command's method {@code auto} does. */
public final class Irp {
  private Irp() {}

  /** Solves on one thread with seed 1. */
  public static Result solve(Instance instance, Budget budget) {
    return solve(instance, budget, SolveOptions.DEFAULT);
  }

  /**
   * Solves with a seed, threads, an initial plan, a pool or a listener, by {@link
   * PopulationAnnealing}. If {@code irpkit-lp-adapters} is on the class path, a tiny instance first
   * gets an attempt at a proof with HiGHS, and the run ends early if that succeeds.
   */
  public static Result solve(Instance instance, Budget budget, SolveOptions options) {
    return ServiceLoader.load(MipSolverSource.class, Irp.class.getClassLoader())
        .findFirst()
        .map(source -> solve(instance, budget, options, source.defaultSolver()))
        .orElseGet(() -> new PopulationAnnealing().solve(instance, budget, options));
  }

  /** The same, with a MIP solver of the caller's choice for the proof. */
  public static Result solve(
      Instance instance, Budget budget, SolveOptions options, MipSolver mipSolver) {
    return new DefaultMethod(mipSolver).solve(instance, budget, options);
  }

  /** Solves a network on one thread with seed 1. {@link NetworkAnnealing} takes other options. */
  public static NetworkResult solve(Network network, Budget budget) {
    return new NetworkAnnealing().solve(network, budget);
  }
}
