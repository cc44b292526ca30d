package org.irpkit.matheuristic.internal.pathflow;

import java.util.List;
import java.util.Optional;
import org.irpkit.model.Deadline;
import org.irpkit.model.Plan;
import org.irpkit.model.RoutePool;
import org.irpkit.model.cut.CoelhoLaporte;
import org.irpkit.model.formulation.PathFlowFormulation;
import org.irpkit.model.mip.MipOptions;

/** Vadseth et al.'s scheme as published: a few models, in which any route may run on any day. */
public final class LargeModels {
  /** Their table 3: the seconds for each customer in the first solve, and in each later one. */
  private static final double FIRST_SECONDS = 2;

  private static final double LATER_SECONDS = 1.5;

  /** The first temperature of an annealing, in mean costs of a leg. A judgement, not tuned. */
  private static final double WARM = 0.5;

  private final PathFlowRun steps;

  public LargeModels(PathFlowRun steps) {
    this.steps = steps;
  }

  /** Solves the first model and so many more. Too short a budget shortens all of them alike. */
  public void search(int laterSolves) {
    List<int[][]> splits = steps.tuning.splits().split(steps.run, steps.tools, false);
    RoutePool routes = steps.firstRoutes(splits);
    Plan everyDay = GiantTourRoutes.everyDay(steps.run.instance, splits);
    double scale =
        Math.min(
            steps.run.instance.customers(),
            steps.run.deadline.remainingSeconds() / (FIRST_SECONDS + LATER_SECONDS * laterSolves));
    solve(routes, everyDay, FIRST_SECONDS * scale);
    // The paper's method has no answer if its first model finds none.
    steps.construct(routes);
    while (steps.best().isPresent() && steps.iterations() <= laterSolves && !steps.isSpent()) {
      Traced last = steps.best().orElseThrow();
      Traced rerouted = steps.reroute(last);
      RoutePool updated = steps.routesOf(last);
      updated.addAll(steps.routesOf(rerouted));
      steps.addChanges(updated, List.of(last.plan(), rerouted.plan()));
      solve(updated, rerouted.plan(), LATER_SECONDS * scale);
    }
  }

  private void solve(RoutePool routes, Plan hint, double seconds) {
    Deadline deadline = steps.run.share(seconds).start();
    steps.anneal(routes, hint, WARM, seconds);
    steps.contributions.credit("mip_" + (steps.iterations() + 1), () -> solve(routes, deadline));
    steps.countIteration();
  }

  private Optional<Traced> solve(RoutePool routes, Deadline deadline) {
    PathFlowFormulation model = new PathFlowFormulation(steps.run.instance, routes);
    CoelhoLaporte.all().addTo(model);
    Optional<Traced> start = steps.best();
    MipOptions options = steps.nextSolve();
    if (start.isEmpty()) {
      return steps.solve(model, options, routes, deadline);
    }
    steps.aimBelow(start.get(), model);
    options = options.withStart(model.startFrom(start.get().plan()));
    return Optional.of(steps.better(start.get(), steps.solve(model, options, routes, deadline)));
  }
}
