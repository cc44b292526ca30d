package org.irpkit.heuristics.internal.routing;

import java.util.Arrays;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.model.Deadline;

/**
 * Route improvement for one day, after Vidal et al., "A hybrid genetic algorithm for multidepot and
 * periodic vehicle routing problems". Its nine moves relocate or swap up to two consecutive stops,
 * or are 2-opt and the two kinds of 2-opt*. They are tried between near neighbours in random order,
 * and the first that improves is made. Overload is allowed at a price. A trial takes constant time,
 * with asymmetric distances too. Not thread-safe.
 */
public final class RouteMoves {
  private final Distances distances;
  private final long capacity;
  private final double tolerance;
  private final Trip[] trips;
  private final int[] tripOf;
  private final int[] positionOf;
  private final int[][] near;
  private final int[] lastTried;
  private long[] quantity = {};
  private double penalty;
  private int moves;

  /** Each stop is tried against so many of the day's nearest stops. */
  public RouteMoves(Distances distances, int vehicles, long capacity, int neighbours) {
    this.distances = distances;
    this.capacity = capacity;
    tolerance = distances.tolerance();
    int sites = distances.sites();
    trips = new Trip[Math.min(vehicles, sites - 1)];
    Arrays.setAll(trips, index -> new Trip());
    tripOf = new int[sites];
    positionOf = new int[sites];
    near = new int[sites][Math.min(neighbours, sites)];
    lastTried = new int[sites];
  }

  /**
   * Descends to a local optimum, or until the deadline, and returns the routes that have a stop.
   *
   * @param quantities by customer
   * @param price of a unit of overload; finite
   */
  public int[][] improve(
      int[][] routes, long[] quantities, double price, Deadline deadline, Dice random) {
    quantity = quantities;
    penalty = price;
    moves = 1;
    Arrays.fill(positionOf, -1);
    for (int index = 0; index < trips.length; index++) {
      for (int position = 0; index < routes.length && position < routes[index].length; position++) {
        trips[index].append(routes[index][position]);
      }
      commit(index);
    }
    int[] stops = Sequences.join(routes);
    random.shuffle(stops, stops.length);
    int neighbours = 0;
    for (int stop : stops) {
      if (deadline.hasPassed()) {
        return routes;
      }
      neighbours = distances.nearest(stop, positionOf, near[stop]);
      lastTried[stop] = 0;
    }
    // An empty route is offered from the second pass on, so that the fleet does not grow early.
    for (int pass = 0, before = 0; (pass < 2 || moves > before) && !deadline.hasPassed(); pass++) {
      before = moves;
      for (int stop : stops) {
        tryNeighbours(stop, neighbours);
        if (pass > 0) {
          tryEmptyRoute(stop);
        }
      }
    }
    return Arrays.stream(trips)
        .filter(trip -> trip.size > 0)
        .map(trip -> Arrays.copyOfRange(trip.sites, 1, trip.size + 1))
        .toArray(int[][]::new);
  }

  private void tryNeighbours(int stop, int neighbours) {
    int tried = lastTried[stop];
    lastTried[stop] = moves;
    for (int rank = 0; rank < neighbours; rank++) {
      int other = near[stop][rank];
      int second = tripOf[other];
      if (Math.max(trips[tripOf[stop]].changed, trips[second].changed) > tried
          && !tryMoves(tripOf[stop], positionOf[stop], second, positionOf[other])
          && positionOf[other] == 1) {
        tryMoves(tripOf[stop], positionOf[stop], second, 0);
      }
    }
  }

  private void tryEmptyRoute(int stop) {
    for (int index = 0; index < trips.length; index++) {
      if (trips[index].size == 0) {
        tryMoves(tripOf[stop], positionOf[stop], index, 0);
        return;
      }
    }
  }

  /** Tries position i of one route with position j of another or the same; j may be 0. */
  private boolean tryMoves(int first, int i, int second, int j) {
    boolean pair = i < trips[first].size;
    return exchange(first, i, 1, false, second, j + 1, 0)
        || (pair && exchange(first, i, 2, false, second, j + 1, 0))
        || (pair && exchange(first, i, 2, true, second, j + 1, 0))
        || (j > 0 && exchange(first, i, 1, false, second, j, 1))
        || (j > 0 && pair && exchange(first, i, 2, false, second, j, 1))
        || (j > 0 && j < trips[second].size && pair && exchange(first, i, 2, false, second, j, 2))
        || (first == second
            ? twoOpt(first, Math.min(i, j), Math.max(i, j))
            : joinHeads(first, i, second, j) || swapTails(first, i, second, j));
  }

  /**
   * Exchanges m stops from position i, perhaps reversed, with n stops, or none, from position j.
   */
  private boolean exchange(int first, int i, int m, boolean reversed, int second, int j, int n) {
    if (first == second && j + n >= i && j <= i + m) {
      return false;
    }
    Trip a = trips[first];
    Trip b = trips[second];
    int beforeA = a.sites[i - 1];
    int headA = a.sites[i];
    int tailA = a.sites[i + m - 1];
    int afterA = a.sites[i + m];
    int beforeB = b.sites[j - 1];
    int headB = b.sites[j];
    int afterB = b.sites[j + n];
    double change =
        (reversed
                ? links(beforeB, tailA, headA, afterB) + a.reversal[i + m - 1] - a.reversal[i]
                : links(beforeB, headA, tailA, afterB))
            - links(beforeA, headA, tailA, afterA);
    if (n == 0) {
      change += leg(beforeA, afterA) - leg(beforeB, afterB);
    } else {
      int tailB = b.sites[j + n - 1];
      change += links(beforeA, headB, tailB, afterA) - links(beforeB, headB, tailB, afterB);
    }
    long shift = a.load[i + m - 1] - a.load[i - 1] - (b.load[j + n - 1] - b.load[j - 1]);
    if (!pays(change, a, b, first == second ? 0 : shift)) {
      return false;
    }
    applyExchange(a, i, m, reversed, b, j, n);
    return commit(first, second);
  }

  private static void applyExchange(Trip a, int i, int m, boolean reversed, Trip b, int j, int n) {
    if (a != b || i < j) {
      a.append(a, 1, i - 1).append(b, j, j + n - 1).append(a, i + m, a == b ? j - 1 : a.size);
    }
    if (a != b || j < i) {
      b.append(b, 1, j - 1);
    }
    if (reversed) {
      b.appendReversed(a, i, i + m - 1);
    } else {
      b.append(a, i, i + m - 1);
    }
    if (a == b && j < i) {
      a.append(a, j + n, i - 1).append(a, j, j + n - 1).append(a, i + m, a.size);
    } else {
      b.append(b, j + n, b.size);
    }
  }

  private boolean twoOpt(int index, int i, int j) {
    Trip a = trips[index];
    if (j <= i + 1 || crossing(a, i, a, j) + a.reversal[j] - a.reversal[i + 1] >= -tolerance) {
      return false;
    }
    a.append(a, 1, i).appendReversed(a, i + 1, j).append(a, j + 1, a.size);
    return commit(index, index);
  }

  /** The 2-opt* that joins the two heads into one route, and the two tails into the other. */
  private boolean joinHeads(int first, int i, int second, int j) {
    Trip a = trips[first];
    Trip b = trips[second];
    double change =
        crossing(a, i, b, j) + b.reversal[j] + a.reversal[a.size + 1] - a.reversal[i + 1];
    if (!pays(change, a, b, a.load[a.size] - a.load[i] - b.load[j])) {
      return false;
    }
    a.append(a, 1, i).appendReversed(b, 1, j);
    b.appendReversed(a, i + 1, a.size).append(b, j + 1, b.size);
    return commit(first, second);
  }

  private boolean swapTails(int first, int i, int second, int j) {
    Trip a = trips[first];
    Trip b = trips[second];
    double change =
        leg(a.sites[i], b.sites[j + 1])
            + leg(b.sites[j], a.sites[i + 1])
            - leg(a.sites[i], a.sites[i + 1])
            - leg(b.sites[j], b.sites[j + 1]);
    if (!pays(change, a, b, a.load[a.size] - a.load[i] - (b.load[b.size] - b.load[j]))) {
      return false;
    }
    a.append(a, 1, i).append(b, j + 1, b.size);
    b.append(b, 1, j).append(a, i + 1, a.size);
    return commit(first, second);
  }

  /** The change in length when two positions are joined, and so are their successors. */
  private double crossing(Trip a, int i, Trip b, int j) {
    return leg(a.sites[i], b.sites[j])
        + leg(a.sites[i + 1], b.sites[j + 1])
        - leg(a.sites[i], a.sites[i + 1])
        - leg(b.sites[j], b.sites[j + 1]);
  }

  /** Whether a move improves that changes the length, and shifts a quantity from a to b. */
  private boolean pays(double change, Trip a, Trip b, long shift) {
    long overload =
        Math.max(0, a.load[a.size] - shift - capacity)
            + Math.max(0, b.load[b.size] + shift - capacity);
    return change + penalty * (overload - a.overload - b.overload) < -tolerance;
  }

  private boolean commit(int first, int second) {
    moves++;
    commit(first);
    if (second != first) {
      commit(second);
    }
    return true;
  }

  private void commit(int index) {
    Trip trip = trips[index];
    trip.commit(distances, quantity, capacity);
    trip.changed = moves;
    for (int position = 1; position <= trip.size; position++) {
      tripOf[trip.sites[position]] = index;
      positionOf[trip.sites[position]] = position;
    }
  }

  /** The two legs that link a segment from head to tail between two sites. */
  private double links(int before, int head, int tail, int after) {
    return leg(before, head) + leg(tail, after);
  }

  private double leg(int from, int to) {
    return distances.between(from, to);
  }
}
