package org.irpkit.heuristics;

import org.irpkit.heuristics.internal.population.Evolution;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Solver;
import org.irpkit.model.diagnosis.Diagnosis;
import org.irpkit.model.internal.EmptyStops;
import org.irpkit.model.internal.Incumbent;

/**
 * The default search, {@code auto}: a population of annealed ruin-and-recreate runs on the DS
 * operator, with quantities polished by minimum-cost flow. It serves every variant, and needs no
 * MIP solver. Its schedule adapts to the budget, so it has no parameters.
 *
 * <p>An iteration is one annealing step. A seed, a thread count and an iteration limit fix the
 * plan.
 */
public final class PopulationAnnealing implements Solver {
  @Override
  public Result solve(Instance instance, Budget budget, SolveOptions options) {
    Deadline deadline = budget.start();
    Incumbent incumbent = new Incumbent(instance, deadline, options);
    Diagnosis diagnosis = Diagnosis.of(instance);
    if (!diagnosis.reasons().isEmpty()) {
      Result.Builder result = incumbent.result(0);
      diagnosis.reasons().forEach(result::infeasible);
      diagnosis.advice().forEach(result::note);
      return result.build();
    }
    incumbent.offer(Plan.empty(instance.days()), "auto", 0);
    if (incumbent.objective() == 0) {
      return incumbent.result(0).lowerBound(0).build();
    }
    Result.Builder result = Evolution.run(instance, deadline, options, incumbent);
    if (incumbent.plan().isEmpty()) {
      result.note(
          "The search found no feasible plan within its budget. One may still exist: allow more time, or try the exact method.");
    }
    // The search tidies its own plans, but the best may still be the initial one.
    return EmptyStops.dropped(instance, result.build());
  }
}
