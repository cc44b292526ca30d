package org.irpkit.heuristics;

import java.util.List;
import java.util.Optional;
import org.irpkit.heuristics.internal.genetic.DayRouter;
import org.irpkit.heuristics.internal.routing.Sequences;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.model.Budget;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;

/**
 * Routes one day's deliveries with an instance's fleet, on the same hybrid genetic search as {@link
 * HybridGeneticSearch}. Distances may be asymmetric. An iteration is one child. Not thread-safe.
 *
 * <p>Both methods return nothing if they find no routes that fit the fleet. They throw {@link
 * IllegalArgumentException} for a negative quantity, and for a customer that is unknown or listed
 * twice.
 */
public final class CvrpSolver {
  private final int sites;
  private final DayRouter router;

  public CvrpSolver(Instance instance) {
    Feature.require(Feature.VARIANTS, instance, "CvrpSolver", "use the method auto");
    sites = instance.customers() + 1;
    router = new DayRouter(new FlatInstance(instance), DayRouter.NEIGHBOURS);
  }

  /** Short routes that make the given deliveries. */
  public Optional<List<Route>> solve(List<Stop> deliveries, Budget budget, long seed) {
    return improve(List.of(new Route(deliveries)), budget, seed);
  }

  /** Routes that make the same deliveries, and are no longer than the given ones if those fit. */
  public Optional<List<Route>> improve(List<Route> routes, Budget budget, long seed) {
    long[] quantity = Sequences.quantities(routes, sites);
    return router
        .solve(Sequences.customers(routes), quantity, budget, new Dice(seed))
        .map(found -> Sequences.toRoutes(found, quantity));
  }
}
