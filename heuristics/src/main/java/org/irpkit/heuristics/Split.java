package org.irpkit.heuristics;

import java.util.List;
import java.util.Optional;
import org.irpkit.heuristics.internal.routing.Distances;
import org.irpkit.heuristics.internal.routing.LinearSplit;
import org.irpkit.heuristics.internal.routing.Sequences;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;

/**
 * Cuts a giant tour into the cheapest routes that fit the vehicle, keeping its order. Vidal, "Split
 * algorithm in O(n) for the capacitated vehicle routing problem". Distances may be asymmetric and
 * need not obey the triangle inequality. Not thread-safe.
 *
 * <p>Both methods throw {@link IllegalArgumentException} for a negative quantity, and for a
 * customer that is unknown or listed twice.
 */
public final class Split {
  private final int sites;
  private final LinearSplit split;

  public Split(Instance instance) {
    Feature.require(Feature.VARIANTS, instance, "Split", "use the method auto");
    sites = instance.customers() + 1;
    split = new LinearSplit(new Distances(new FlatInstance(instance)), instance.vehicleCapacity());
  }

  /** With any number of vehicles, in O(n). Empty if one stop is more than a vehicle holds. */
  public Optional<List<Route>> split(List<Stop> giantTour) {
    return split(giantTour, Integer.MAX_VALUE);
  }

  /** With at most so many vehicles, in O(n × vehicles). Empty if they cannot carry the tour. */
  public Optional<List<Route>> split(List<Stop> giantTour, int vehicles) {
    if (vehicles < 0) {
      throw new IllegalArgumentException("a fleet cannot have " + vehicles + " vehicles");
    }
    Route tour = new Route(giantTour);
    long[] quantity = Sequences.quantities(List.of(tour), sites);
    return split
        .split(tour.customers(), quantity, vehicles, Double.POSITIVE_INFINITY)
        .map(routes -> Sequences.toRoutes(routes, quantity));
  }
}
