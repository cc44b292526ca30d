package org.irpkit.heuristics;

import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.routing.Distances;
import org.irpkit.heuristics.internal.routing.Sequences;
import org.irpkit.heuristics.internal.routing.TourSearch;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.model.Budget;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;

/**
 * Solves travelling salesman problems over an instance's sites, by iterated 3-opt with neighbour
 * lists and double-bridge kicks. Distances may be asymmetric. An iteration is one kick; a run on m
 * sites ends after m³ of them at the latest. Takes O(n²) memory. Not thread-safe.
 */
public final class TourSolver {
  private final Distances distances;
  private final TourSearch search;

  public TourSolver(Instance instance) {
    Feature.require(Feature.VARIANTS, instance, "TourSolver", "use the method auto");
    distances = new Distances(new FlatInstance(instance));
    search = new TourSearch(distances);
  }

  /** A short cycle through all customers, without the supplier. */
  public int[] giantTour(Budget budget, long seed) {
    int[] customers = IntStream.range(1, distances.sites()).toArray();
    return search.improveCycle(customers, budget.iterationLimit(), budget.start(), new Dice(seed));
  }

  /**
   * A short order for a route from the supplier and back, no longer than the given one.
   *
   * @throws IllegalArgumentException if a customer is unknown or listed twice
   */
  public int[] route(int[] customers, Budget budget, long seed) {
    Sequences.requireDistinct(customers, distances.sites());
    return search.improveRoute(customers, budget.iterationLimit(), budget.start(), new Dice(seed));
  }
}
