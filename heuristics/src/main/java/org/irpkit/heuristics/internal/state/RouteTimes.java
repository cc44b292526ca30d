package org.irpkit.heuristics.internal.state;

import static org.irpkit.heuristics.internal.state.TimeSegment.positive;

import java.util.Arrays;

/**
 * The one evaluator of a solution's times. It keeps a {@link TimeSegment} for each head and tail of
 * each route, and so tells in O(1) how late a changed route would be. It works only when asked: a
 * changed route is walked once, however often it has changed. Routes are numbered day × vehicles +
 * vehicle.
 */
public final class RouteTimes {
  /** Entries of the memory of routes' lateness. A judgement: it fits the processor's cache. */
  private static final int REMEMBERED = 1 << 12;

  private final DayRoutes[] days;
  private final FlatFleet fleet;
  private final FlatTimes times;
  private final TimeSegment segment;

  /** By day and node: from the supplier through the node, and from the node to the supplier. */
  private final double[][] heads;

  private final double[][] tails;

  // By route.
  private final boolean[] hasHeads;
  private final boolean[] hasTails;
  private final boolean[] isPending;
  private final double[] lateness;

  /** The routes whose lateness is out of date. */
  private final int[] pending;

  // By a route's hash. Most changes are undone, and the route is then found here.
  private final long[] rememberedHash = new long[REMEMBERED];
  private final double[] rememberedLateness = new double[REMEMBERED];

  private int pendingCount;
  private int lateRoutes;
  private double total;

  RouteTimes(FlatInstance problem, FlatTimes times, DayRoutes[] days) {
    this.days = days;
    this.times = times;
    fleet = problem.fleet;
    segment = new TimeSegment(times);
    heads = new double[days.length][TimeSegment.SIZE * days[0].next.length];
    tails = new double[days.length][heads[0].length];
    int routes = days.length * fleet.vehicles;
    hasHeads = new boolean[routes];
    hasTails = new boolean[routes];
    isPending = new boolean[routes];
    lateness = new double[routes];
    pending = new int[routes];
  }

  /** The minutes by which all routes are late or too long. Exactly 0 if none is. */
  public double total() {
    while (pendingCount > 0) {
      int route = pending[--pendingCount];
      isPending[route] = false;
      double value = measure(route / fleet.vehicles, route % fleet.vehicles);
      lateRoutes += (value > 0 ? 1 : 0) - (lateness[route] > 0 ? 1 : 0);
      total = lateRoutes == 0 ? 0 : total + value - lateness[route];
      lateness[route] = value;
    }
    return total;
  }

  /** The same for one route. */
  public double of(int day, int vehicle) {
    int route = day * fleet.vehicles + vehicle;
    return isPending[route] ? measure(day, vehicle) : lateness[route];
  }

  /** Readies a route for {@link #withVisit} and {@link #joined}, until it changes. */
  public void prepare(int day, int vehicle) {
    int route = day * fleet.vehicles + vehicle;
    if (!hasHeads[route]) {
      walkForward(day, vehicle);
    }
    if (!hasTails[route]) {
      walkBackward(day, vehicle);
    }
  }

  /**
   * The lateness of a prepared route, if it visited a customer right after one of its nodes. These
   * are two joins of {@link TimeSegment}, written out because the search spends most time here.
   */
  public double withVisit(int day, int after, int customer) {
    DayRoutes routes = days[day];
    int next = routes.next[after];
    double[] head = heads[day];
    double[] tail = tails[day];
    int left = TimeSegment.SIZE * after;
    int right = TimeSegment.SIZE * next;
    double earliest = head[left + 2];
    double latest = head[left + 3];
    double offset = head[left] - head[left + 1] + times.travelInto(customer, after);
    double from = times.opens[customer] - offset;
    double until = times.closes[customer] - offset;
    double waiting = positive(from - latest);
    double late = positive(earliest - until);
    earliest += positive(from - earliest) - waiting;
    latest = Math.min(until, latest) + late;
    offset += times.service[customer] + waiting - late + times.travel(customer, next);
    double warp = head[left + 1] + late;
    double duration = offset + warp + positive(tail[right + 2] - offset - latest) + tail[right];
    double lateness =
        warp
            + positive(earliest + offset - tail[right + 3])
            + tail[right + 1]
            + positive(duration - fleet.maximumDuration[routes.route[after]]);
    return lateness > times.noise ? lateness : 0;
  }

  /** The time warp of one prepared route's head through a node, and another's tail from a node. */
  public double joined(int day, int last, int first) {
    segment.load(heads[day], last);
    segment.append(last, first, tails[day]);
    return segment.lateness(Double.POSITIVE_INFINITY);
  }

  void changed(int day, int vehicle) {
    int route = day * fleet.vehicles + vehicle;
    hasHeads[route] = false;
    hasTails[route] = false;
    if (!isPending[route]) {
      isPending[route] = true;
      pending[pendingCount++] = route;
    }
  }

  /** For a solution without routes. */
  void clear() {
    Arrays.fill(hasHeads, false);
    Arrays.fill(hasTails, false);
    Arrays.fill(isPending, false);
    Arrays.fill(lateness, 0);
    pendingCount = 0;
    lateRoutes = 0;
    total = 0;
  }

  /** A locked route is as the checker found it, perhaps only within the tolerance. */
  private double measure(int day, int vehicle) {
    DayRoutes routes = days[day];
    if (routes.size[vehicle] == 0 || routes.locked[vehicle]) {
      return 0;
    }
    long hash = routes.hash[vehicle];
    int entry = (int) (hash >>> 40) & (REMEMBERED - 1);
    if (rememberedHash[entry] != hash) {
      walkForward(day, vehicle);
      rememberedHash[entry] = hash;
      rememberedLateness[entry] = segment.lateness(fleet.maximumDuration[vehicle]);
    }
    return rememberedLateness[entry];
  }

  /** Leaves the whole route in the segment. */
  private void walkForward(int day, int vehicle) {
    int[] next = days[day].next;
    int depot = days[day].depot(vehicle);
    int node = depot;
    segment.start(depot);
    do {
      segment.store(heads[day], node);
      segment.append(node, next[node]);
      node = next[node];
    } while (node != depot);
    hasHeads[day * fleet.vehicles + vehicle] = true;
  }

  private void walkBackward(int day, int vehicle) {
    DayRoutes routes = days[day];
    int depot = routes.depot(vehicle);
    segment.start(depot);
    segment.store(tails[day], depot);
    for (int node = routes.previous[depot]; node != depot; node = routes.previous[node]) {
      segment.start(node);
      segment.append(node, routes.next[node], tails[day]);
      segment.store(tails[day], node);
    }
    hasTails[day * fleet.vehicles + vehicle] = true;
  }
}
