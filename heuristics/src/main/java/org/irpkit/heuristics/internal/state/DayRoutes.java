package org.irpkit.heuristics.internal.state;

import java.util.Arrays;

/**
 * One day's routes as circular, doubly linked lists over the nodes of {@link Geometry}. Route k
 * starts and ends at node {@link #depot(int) depot(k)}. Read the arrays freely, but change them
 * only through {@link Solution}.
 */
public final class DayRoutes {
  /** The route of a customer that is not visited. */
  public static final int NONE = -1;

  public final int[] next;
  public final int[] previous;

  /** By node. */
  public final int[] route;

  /** By node: the cost of the leg that leaves it. */
  public final double[] leg;

  /** By node; 0 where there is no visit. */
  public final long[] quantity;

  /** By route. */
  public final long[] load;

  /** By route: its number of stops. */
  public final int[] size;

  /** By route: a hash of its legs, so that what is known of a route survives an undone change. */
  public final long[] hash;

  /** By route: whether it is given. No move may change it. */
  public final boolean[] locked;

  private final double[][] distance;
  private final long[] keys;
  private final int firstDepot;

  /** One bit for each route without a stop. */
  private final long[] idle;

  int stops;
  long shipped;

  DayRoutes(FlatInstance problem) {
    firstDepot = problem.customers + 1;
    int nodes = firstDepot + problem.vehicles;
    next = new int[nodes];
    previous = new int[nodes];
    route = new int[nodes];
    leg = new double[nodes];
    quantity = new long[nodes];
    load = new long[problem.vehicles];
    size = new int[problem.vehicles];
    hash = new long[problem.vehicles];
    locked = new boolean[problem.vehicles];
    idle = new long[(problem.vehicles + 63) / 64];
    distance = problem.geometry.from;
    keys = problem.nodeKeys;
    clear();
  }

  public int depot(int vehicle) {
    return firstDepot + vehicle;
  }

  public boolean isCustomer(int node) {
    return node < firstDepot;
  }

  public boolean visits(int customer) {
    return route[customer] != NONE;
  }

  /** The number of visits on this day. */
  public int stops() {
    return stops;
  }

  /** The quantity delivered on this day. */
  public long shipped() {
    return shipped;
  }

  /** The first vehicle without a stop, or {@link #NONE}. */
  public int idleVehicle() {
    for (int word = 0; word < idle.length; word++) {
      if (idle[word] != 0) {
        return word * 64 + Long.numberOfTrailingZeros(idle[word]);
      }
    }
    return NONE;
  }

  /** The first vehicle of a type without a stop, or {@link #NONE}. */
  public int idleVehicle(FlatFleet fleet, int type) {
    int vehicle = nextVehicle(fleet.first[type], 0);
    return vehicle < fleet.first[type + 1] ? vehicle : NONE;
  }

  /** The first vehicle from this one on that has a stop, or {@link #NONE}. */
  public int nextDriven(int vehicle) {
    return nextVehicle(vehicle, -1);
  }

  /** Finds the next idle bit that is set, after flipping them by a mask. */
  private int nextVehicle(int from, long flip) {
    long mask = -1L << from;
    for (int word = from >> 6; word < idle.length; word++) {
      long bits = (idle[word] ^ flip) & mask;
      if (bits != 0) {
        int vehicle = word * 64 + Long.numberOfTrailingZeros(bits);
        return vehicle < size.length ? vehicle : NONE;
      }
      mask = -1;
    }
    return NONE;
  }

  /** Whether a customer has a visit that a move may change. */
  public boolean isMovable(int customer) {
    return visits(customer) && !locked[route[customer]];
  }

  /** Writes a route's customers in order, and returns how many there are. */
  public int customers(int vehicle, int[] into) {
    int count = 0;
    for (int node = next[depot(vehicle)]; isCustomer(node); node = next[node]) {
      into[count++] = node;
    }
    return count;
  }

  void clear() {
    Arrays.fill(route, NONE);
    Arrays.fill(quantity, 0);
    for (int vehicle = 0; vehicle < load.length; vehicle++) {
      int depot = depot(vehicle);
      next[depot] = depot;
      previous[depot] = depot;
      route[depot] = vehicle;
      leg[depot] = 0;
      load[vehicle] = 0;
      size[vehicle] = 0;
      hash[vehicle] = key(depot, depot);
      idle[vehicle >> 6] |= 1L << vehicle;
    }
    stops = 0;
    shipped = 0;
  }

  /** Returns the added distance. */
  double link(int customer, int after) {
    int before = next[after];
    int vehicle = route[after];
    double replaced = leg[after];
    next[after] = customer;
    previous[customer] = after;
    next[customer] = before;
    previous[before] = customer;
    route[customer] = vehicle;
    leg[after] = distance[after][customer];
    leg[customer] = distance[customer][before];
    hash[vehicle] += key(after, customer) + key(customer, before) - key(after, before);
    size[vehicle]++;
    idle[vehicle >> 6] &= ~(1L << vehicle);
    stops++;
    return leg[after] + leg[customer] - replaced;
  }

  /** Returns the added distance, which is rarely positive. */
  double unlink(int customer) {
    int after = previous[customer];
    int before = next[customer];
    int vehicle = route[customer];
    double replaced = leg[after] + leg[customer];
    next[after] = before;
    previous[before] = after;
    route[customer] = NONE;
    leg[after] = distance[after][before];
    hash[vehicle] -= key(after, customer) + key(customer, before) - key(after, before);
    if (--size[vehicle] == 0) {
      idle[vehicle >> 6] |= 1L << vehicle;
    }
    stops--;
    return leg[after] - replaced;
  }

  private long key(int from, int to) {
    return keys[from] * Long.rotateLeft(keys[to], 29);
  }
}
