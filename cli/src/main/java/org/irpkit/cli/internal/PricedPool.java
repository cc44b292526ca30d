package org.irpkit.cli.internal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.irpkit.heuristics.PopulationAnnealing;
import org.irpkit.matheuristic.bound.BranchCutAndPrice;
import org.irpkit.matheuristic.bound.RouteSolution;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Solver;
import org.irpkit.model.Status;
import org.irpkit.model.internal.Incumbent;
import org.irpkit.model.mip.MipSolver;

/**
 * {@code irp pool --method pricing}: the routes of the route master's LP. Those of a plan from a
 * short search join them, so that a model over the pool has a solution.
 */
final class PricedPool implements Solver {
  static final String NAME = "pricing";

  /** The search's share of the time, or its iterations under an iteration limit; judgements. */
  private static final double SEARCH_SHARE = 0.1;

  private static final long SEARCH_ITERATIONS = 10_000;

  private final MipSolver solver;

  PricedPool(MipSolver solver) {
    this.solver = solver;
  }

  @Override
  public Result solve(Instance instance, Budget budget, SolveOptions options) {
    Deadline deadline = budget.start();
    Incumbent incumbent = new Incumbent(instance, deadline, options);
    Budget brief =
        budget.hasIterationLimit()
            ? budget.withIterations(SEARCH_ITERATIONS)
            : deadline.slice(SEARCH_SHARE * budget.timeLimit());
    SolveOptions bare =
        SolveOptions.DEFAULT.withSeed(options.seed()).withThreads(options.threads());
    Result found =
        new PopulationAnnealing()
            .solve(instance, brief, options.initial().map(bare::withInitial).orElse(bare));
    if (found.status() == Status.INFEASIBLE) {
      return found;
    }
    if (found.hasPlan()) {
      incumbent.offer(found.plan(), "auto", 0);
    }
    RouteSolution lp =
        new BranchCutAndPrice(solver)
            .relax(instance, budget.withSeconds(deadline.remainingSeconds()), bare);
    incumbent.raiseBound(lp.bound().value(), lp.bound().rounds());
    // A full pool drops what came first.
    lp.routes().stream()
        .sorted(Comparator.comparingDouble(RouteSolution.WeightedRoute::weight))
        .map(route -> IntStream.of(route.route().customers()).distinct().toArray())
        .forEach(route -> options.pool().ifPresent(pool -> pool.add(route, NAME)));
    Result.Builder result = incumbent.result(lp.bound().rounds());
    if (!lp.bound().converged()) {
      result.note("The route LP had not converged, so the pool holds its last routes.");
    }
    return result.build();
  }
}
