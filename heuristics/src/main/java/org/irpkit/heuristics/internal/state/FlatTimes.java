package org.irpkit.heuristics.internal.state;

import java.util.Arrays;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;

/**
 * Travel times, service times and windows by node of {@link Geometry}. Never written after
 * construction. A closed road takes longer than the supplier is open, so it counts as lateness.
 */
public final class FlatTimes {
  /** Lateness up to this is rounding noise. It is well within the checker's usual tolerance. */
  private static final double NOISE = 1e-7;

  /** Stands for no limit, so that all arithmetic on times stays finite. */
  static final double NEVER = 1e300;

  /** Whether a stop can make a route less late, by more than rounding. */
  public final boolean hasShortcuts;

  final double[] service;
  final double[] opens;
  final double[] closes;
  final double noise;

  /** Distances where times are proportional to them, which spares a table. */
  private final double[][] table;

  private final double[][] transposed;
  private final double factor;

  FlatTimes(Instance instance, Geometry geometry) {
    int sites = instance.customers() + 1;
    int nodes = geometry.from.length;
    boolean limited = instance.hasTimeLimits();
    noise = Math.min(NOISE, instance.timeTolerance() / 2);
    service = new double[nodes];
    opens = new double[nodes];
    closes = new double[nodes];
    Arrays.setAll(service, node -> limited && node < sites ? instance.serviceTime(node) : 0);
    Arrays.setAll(opens, node -> instance.opens(node < sites ? node : 0));
    Arrays.setAll(closes, node -> Math.min(NEVER, instance.closes(node < sites ? node : 0)));
    Geometry.Legs legs = instance::travelTime;
    if (instance.uses(Feature.CLOSED_ROADS)) {
      double end = limited ? Math.min(closes[0], latestReturn(instance)) : 0;
      closes[0] = end;
      Arrays.fill(closes, sites, nodes, end);
      legs =
          (from, to) ->
              instance.isRoadClosed(from, to)
                  ? 2 * end + 1
                  : limited ? instance.travelTime(from, to) : 0;
    }
    boolean own = instance.uses(Feature.CLOSED_ROADS) || instance.hasDurationMatrix();
    Geometry.Legs forward = legs;
    table = own ? Geometry.table(sites, nodes, forward) : geometry.from;
    transposed =
        own ? Geometry.table(sites, nodes, (to, from) -> forward.between(from, to)) : geometry.into;
    factor = own ? 1 : 60 / instance.speed().orElse(60);
    hasShortcuts = own || instance.hasDistanceMatrix();
  }

  /** The minutes from one node to another. */
  public double travel(int from, int to) {
    return table[from][to] * factor;
  }

  /** The same, read from the row of the leg's end. */
  double travelInto(int to, int from) {
    return transposed[to][from] * factor;
  }

  /** No route over open roads that leaves at once is back later. */
  private static double latestReturn(Instance instance) {
    double opening = 0;
    double work = 0;
    for (int from = 0; from <= instance.customers(); from++) {
      double longest = 0;
      for (int to = 0; to <= instance.customers(); to++) {
        longest =
            instance.isRoadClosed(from, to)
                ? longest
                : Math.max(longest, instance.travelTime(from, to));
      }
      opening = Math.max(opening, instance.opens(from));
      work += longest + instance.serviceTime(from);
    }
    return opening + work;
  }
}
