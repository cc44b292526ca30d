package org.irpkit.matheuristic.bound;

import java.util.stream.IntStream;
import org.irpkit.matheuristic.internal.master.RouteMaster;
import org.irpkit.model.Instance;
import org.irpkit.model.formulation.TwoIndexFormulation;

/**
 * Judges whether the route master is worth its time. The limits come from runs of both masters on
 * the quick set, the proof set and the pallets.
 */
final class RouteOutlook {
  /** Stops on a route, from which on cuts leave routes little to add on a small instance. */
  private static final double LONG_ROUTE = 8;

  /** Up to so many stops the route tree wins. Beyond, only if its gap is this much narrower. */
  private static final double SHORT_ROUTE = 3.2;

  private static final double GAP_RATIO = 1.45;

  /** The seconds until the route root overtakes the compact one: for (n T)^1.5, and each stop. */
  private static final double BASE_SECONDS = 1.5e-4;

  private static final double STOP_SECONDS = 2.8e-5;

  private final boolean fits;
  private final double stops;
  private final double size;

  RouteOutlook(TwoIndexFormulation model) {
    Instance instance = model.instance();
    fits = RouteMaster.fits(instance);
    double delivery =
        IntStream.rangeClosed(1, instance.customers())
            .mapToLong(customer -> model.deliveryLimit(customer, instance.days() - 1))
            .average()
            .orElseThrow();
    stops = Math.min(instance.customers(), (double) model.loadLimit() / Math.max(1, delivery));
    size = (double) instance.customers() * instance.days();
  }

  /** Whether the route master's root is likely to beat the compact one in this time. */
  boolean rootPays(double seconds) {
    return fits && size * Math.sqrt(size) * (BASE_SECONDS + STOP_SECONDS * stops) <= seconds;
  }

  /** Whether a compact root that cuts have solved quickly leaves routes little to add. */
  boolean hasLongRoutes() {
    return stops > LONG_ROUTE;
  }

  /** Whether the compact tree, whose nodes are several times faster, makes up for its wider gap. */
  boolean suitsCompactTree(double compactGap, double routeGap) {
    return stops > SHORT_ROUTE && compactGap < GAP_RATIO * routeGap;
  }
}
