package org.irpkit.matheuristic.internal.twostage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.irpkit.heuristics.QuantityFlow;
import org.irpkit.heuristics.internal.genetic.Construction;
import org.irpkit.heuristics.internal.genetic.DayRouter;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.heuristics.internal.routing.Sequences;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.matheuristic.internal.step.MipSteps;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.cut.CoelhoLaporte;
import org.irpkit.model.formulation.ArcFilter;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.formulation.RirpFormulation;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;

/** Su et al., Algorithm 1: solve the RIRP, repair its tours, cut off its subtours, and repeat. */
public final class RelaxAndRepair {
  private static final String ORIGIN = "repair";
  private static final int CVRP_ITERATIONS = 20;

  private final Run run;
  private final FlatInstance problem;
  private final DayRouter router;
  private final Construction construction;
  private final QuantityFlow flow;
  private final Set<BitSet> repaired = new HashSet<>();

  public RelaxAndRepair(
      Run run, FlatInstance problem, DayRouter router, Construction construction) {
    this.run = run;
    this.problem = problem;
    this.router = router;
    this.construction = construction;
    flow = new QuantityFlow(run.instance);
  }

  /**
   * Offers each repaired plan to the run, and returns the number of MIPs solved.
   *
   * @param nearest how many near customers each customer has arcs to
   */
  public int solve(MipSolver solver, int nearest, int mostSolves, Deadline stage) {
    ArcFilter arcs = arcs(nearest);
    RirpFormulation model = new RirpFormulation(run.instance, arcs);
    CoelhoLaporte.all().addTo(model);
    int solves = 0;
    for (boolean open = true; open && solves < mostSolves && !stage.hasPassed(); solves++) {
      MipOptions options = MipOptions.DEFAULT.withSeed(run.options.seed());
      Optional<Plan> start = run.incumbent.plan().filter(plan -> drives(plan, arcs));
      if (start.isPresent()) {
        options = options.withStart(model.startFrom(start.get()));
      }
      MipResult result =
          MipSteps.solve(
              run, solver, model.mip(), stage, options, relaxed -> repair(model, relaxed));
      if (model.givesBounds() && Double.isFinite(result.bound())) {
        run.incumbent.offerSolverBound(result.bound(), 0);
      }
      List<Cut> cuts = result.hasSolution() ? model.cutsAgainst(result.solution()) : List.of();
      cuts.forEach(model::add);
      open = !cuts.isEmpty();
    }
    return solves;
  }

  /** Arcs to near customers, to the supplier, and along the routes that the run was given. */
  private ArcFilter arcs(int nearest) {
    BitSet[] joined = new BitSet[problem.customers + 1];
    Arrays.setAll(joined, site -> new BitSet());
    for (int customer = 1; customer <= problem.customers; customer++) {
      Arrays.stream(problem.geometry.neighbours[customer])
          .limit(nearest)
          .forEach(joined[customer]::set);
      joined[customer].set(Instance.SUPPLIER);
    }
    List<int[]> routes = new ArrayList<>();
    run.options
        .pool()
        .ifPresent(pool -> pool.routes().forEach(route -> routes.add(route.toArray())));
    run.incumbent
        .plan()
        .ifPresent(
            plan ->
                plan.routesByDay()
                    .forEach(day -> day.forEach(route -> routes.add(route.customers()))));
    for (int[] route : routes) {
      for (int position = 1; position < route.length; position++) {
        joined[route[position - 1]].set(route[position]);
      }
    }
    return (from, to) -> joined[from].get(to) || joined[to].get(from);
  }

  private static boolean drives(Plan plan, ArcFilter arcs) {
    return plan.routesByDay().stream()
        .flatMap(List::stream)
        .map(Route::customers)
        .allMatch(
            route ->
                IntStream.range(1, route.length)
                    .allMatch(at -> arcs.admits(route[at - 1], route[at])));
  }

  /** Routes each day's deliveries anew, as a TSP or a CVRP. */
  private void repair(RirpFormulation model, Assignment relaxed) {
    model.planFrom(relaxed).ifPresent(plan -> run.incumbent.offer(plan, ORIGIN, 0));
    long[][] quantity = new long[problem.days][problem.customers + 1];
    BitSet pattern = new BitSet();
    for (int day = 0; day < problem.days; day++) {
      for (int customer = 1; customer <= problem.customers; customer++) {
        double amount = relaxed.value(model.quantity(customer, day));
        quantity[day][customer] = Math.max(0, Math.round(amount));
        pattern.set(day * (problem.customers + 1) + customer, amount > 1e-4);
      }
    }
    if (!repaired.add(pattern)) {
      return;
    }
    List<List<Route>> days = new ArrayList<>();
    for (int day = 0; day < problem.days; day++) {
      int offset = day * (problem.customers + 1);
      int[] served = pattern.get(offset, offset + problem.customers + 1).stream().toArray();
      long[] today = quantity[day];
      Budget budget = run.deadline.slice(Double.POSITIVE_INFINITY).withIterations(CVRP_ITERATIONS);
      int[][] routes =
          router
              .solve(new int[][] {served}, today, budget, run.random)
              .orElseGet(() -> router.squeeze(served, today));
      days.add(Sequences.toRoutes(routes, today));
    }
    Plan routed = new Plan(days);
    flow.optimize(routed)
        .or(() -> construction.mend(routed))
        .ifPresent(plan -> run.incumbent.offer(plan, ORIGIN, 0));
  }
}
