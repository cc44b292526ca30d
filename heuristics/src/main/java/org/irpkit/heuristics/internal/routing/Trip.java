package org.irpkit.heuristics.internal.routing;

import java.util.Arrays;
import org.irpkit.model.Instance;

/** A route under change, with the running sums that price a move in constant time. */
final class Trip {
  /** The supplier, the stops at 1 to {@link #size}, and the supplier again. */
  int[] sites = new int[2];

  int size;

  /** The quantity delivered up to and at each position. */
  long[] load = new long[2];

  /** What the legs up to each position cost more when driven backwards. */
  double[] reversal = new double[2];

  long overload;

  /** The number of the move that last changed the route. */
  int changed;

  private int[] draft = new int[2];
  private int drafted;

  /** Appends positions {@code from} to {@code to} of a route to this one's next version. */
  Trip append(Trip source, int from, int to) {
    for (int position = from; position <= to; position++) {
      append(source.sites[position]);
    }
    return this;
  }

  /** The same positions, from the last to the first. */
  Trip appendReversed(Trip source, int from, int to) {
    for (int position = to; position >= from; position--) {
      append(source.sites[position]);
    }
    return this;
  }

  void append(int customer) {
    if (drafted + 3 > draft.length) {
      draft = Arrays.copyOf(draft, 2 * draft.length);
    }
    draft[++drafted] = customer;
  }

  /** Makes what was appended the route. */
  void commit(Distances distances, long[] quantity, long capacity) {
    int[] old = sites;
    sites = draft;
    draft = old;
    size = drafted;
    drafted = 0;
    sites[size + 1] = Instance.SUPPLIER;
    if (load.length < sites.length) {
      load = new long[sites.length];
      reversal = new double[sites.length];
    }
    for (int position = 1; position <= size + 1; position++) {
      int from = sites[position - 1];
      int to = sites[position];
      load[position] = load[position - 1] + (position <= size ? quantity[to] : 0);
      if (!distances.isSymmetric()) {
        reversal[position] =
            reversal[position - 1] + distances.between(to, from) - distances.between(from, to);
      }
    }
    overload = Math.max(0, load[size] - capacity);
  }
}
