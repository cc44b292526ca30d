package org.irpkit.matheuristic;

import org.irpkit.heuristics.PopulationAnnealing;
import org.irpkit.matheuristic.bound.ExactSolver;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Solver;
import org.irpkit.model.Status;
import org.irpkit.model.UnsupportedInstanceException;
import org.irpkit.model.internal.EmptyStops;
import org.irpkit.model.internal.Incumbent;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.mip.MipSolverException;

/**
 * The method {@code auto}: {@link PopulationAnnealing}, which cannot know when it is done. So a
 * small instance first gets an attempt at a proof, and the run ends early if that succeeds.
 */
final class DefaultMethod implements Solver {
  private static final int MOST_CUSTOMER_DAYS = 36;

  /** A shorter run would spend too much of its time on loading the MIP solver. */
  private static final double LEAST_SECONDS = 5;

  private static final double PROOF_SHARE = 0.5;

  private final Solver search = new PopulationAnnealing();
  private final Solver exact;

  DefaultMethod(MipSolver mipSolver) {
    exact = new ExactSolver(mipSolver);
  }

  @Override
  public Result solve(Instance instance, Budget budget, SolveOptions options) {
    // An iteration limit asks for a reproducible run, and a pool for all the routes of a search.
    if ((long) instance.customers() * instance.days() > MOST_CUSTOMER_DAYS
        || budget.timeLimit() < LEAST_SECONDS
        || budget.hasIterationLimit()
        || options.pool().isPresent()) {
      return search.solve(instance, budget, options);
    }
    Deadline deadline = budget.start();
    Incumbent incumbent = new Incumbent(instance, deadline, options);
    try {
      Result proof =
          EmptyStops.dropped(
              instance,
              exact.solve(instance, deadline.slice(PROOF_SHARE * budget.timeLimit()), options));
      if (proof.status() == Status.OPTIMAL
          || proof.status() == Status.INFEASIBLE
          || deadline.hasPassed()) {
        return proof;
      }
      if (proof.hasPlan()) {
        incumbent.offer(proof.plan(), "auto", 0);
      }
      proof.lowerBound().ifPresent(bound -> incumbent.raiseBound(bound, 0));
      Result.Builder result = searchOn(instance, deadline, options, incumbent);
      proof.notes().forEach(result::note);
      return result.build();
    } catch (UnsupportedInstanceException noProof) {
      return search.solve(instance, deadline.slice(Double.POSITIVE_INFINITY), options);
    } catch (MipSolverException failure) {
      return searchOn(instance, deadline, options, incumbent)
          .note("The search ran without an attempt at a proof: " + failure.getMessage())
          .build();
    }
  }

  private Result.Builder searchOn(
      Instance instance, Deadline deadline, SolveOptions options, Incumbent incumbent) {
    SolveOptions rest =
        incumbent.plan().map(options::withInitial).orElse(options).withListener(progress -> {});
    Result found = search.solve(instance, deadline.slice(Double.POSITIVE_INFINITY), rest);
    if (found.hasPlan()) {
      incumbent.offer(found.plan(), "auto", found.iterations());
    }
    Result.Builder result = incumbent.result(found.iterations());
    found.notes().forEach(result::note);
    return result;
  }
}
