package org.irpkit.heuristics.internal.ratio;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.routing.Distances;
import org.irpkit.heuristics.internal.routing.Sequences;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.model.Plan;

/**
 * A mutable solution that respects vehicles, tanks and the supplier's stock, but may let customers
 * run short. Routes are replaced, never changed in place, so copies share them.
 */
final class Deliveries {
  static final int NONE = -1;
  private static final int[] EMPTY = {};

  private final FlatInstance problem;
  private final Distances distances;

  /** By day and vehicle. */
  final int[][][] routes;

  final long[][] load;

  /** By customer and day; {@link #NONE} without a visit. */
  final int[][] vehicle;

  final long[][] quantity;

  /** The quantity that leaves the supplier, by day. */
  private final long[] shipped;

  private final long[] shortage;
  private final long[] supply;
  double routing;
  long delivered;
  long totalShortage;

  /** Starts without any route. */
  Deliveries(FlatInstance problem, Distances distances) {
    this.problem = problem;
    this.distances = distances;
    routes = new int[problem.days][problem.vehicles][];
    load = new long[problem.days][problem.vehicles];
    vehicle = new int[problem.customers + 1][problem.days];
    quantity = new long[problem.customers + 1][problem.days];
    shipped = new long[problem.days];
    shortage = new long[problem.customers + 1];
    supply = new long[problem.days];
    Arrays.stream(routes).forEach(day -> Arrays.fill(day, EMPTY));
    for (int customer = 1; customer <= problem.customers; customer++) {
      Arrays.fill(vehicle[customer], NONE);
      recount(customer);
    }
  }

  void copy(Deliveries other) {
    for (int day = 0; day < problem.days; day++) {
      System.arraycopy(other.routes[day], 0, routes[day], 0, problem.vehicles);
      System.arraycopy(other.load[day], 0, load[day], 0, problem.vehicles);
    }
    for (int customer = 1; customer <= problem.customers; customer++) {
      System.arraycopy(other.vehicle[customer], 0, vehicle[customer], 0, problem.days);
      System.arraycopy(other.quantity[customer], 0, quantity[customer], 0, problem.days);
    }
    System.arraycopy(other.shipped, 0, shipped, 0, problem.days);
    System.arraycopy(other.shortage, 0, shortage, 0, problem.customers + 1);
    routing = other.routing;
    delivered = other.delivered;
    totalShortage = other.totalShortage;
  }

  /** The ratio, with the units short added to the routing cost at a price. */
  double value(double penalty) {
    return valueWith(0, penalty);
  }

  double valueWith(double extraRouting, double penalty) {
    // Half a unit keeps a solution that delivers nothing comparable.
    return (routing + extraRouting + penalty * totalShortage) / Math.max(0.5, (double) delivered);
  }

  boolean isFeasible() {
    return totalShortage == 0;
  }

  boolean isShort(int customer) {
    return shortage[customer] > 0;
  }

  /** Whether the deliveries up to a day are less than the customer must have by then. */
  boolean isShortBy(int customer, int day) {
    return Arrays.stream(quantity[customer], 0, day + 1).sum() < problem.required[customer][day];
  }

  long spare(int day, int index) {
    return problem.capacity - load[day][index];
  }

  /** Replaces a route. The caller keeps {@link #vehicle} in step. */
  void setRoute(int day, int index, int[] route) {
    routing += distances.length(route) - distances.length(routes[day][index]);
    routes[day][index] = route;
  }

  /** Replaces a day's routes by others that make the same deliveries. */
  void setRoutes(int day, int[][] replacement) {
    for (int index = 0; index < problem.vehicles; index++) {
      setRoute(day, index, index < replacement.length ? replacement[index] : EMPTY);
      load[day][index] = 0;
      for (int customer : routes[day][index]) {
        vehicle[customer][day] = index;
        load[day][index] += quantity[customer][day];
      }
    }
  }

  /** Changes the quantity of a visit. The caller then {@link #recount}s the customer. */
  void add(int customer, int day, long amount) {
    quantity[customer][day] += amount;
    load[day][vehicle[customer][day]] += amount;
    shipped[day] += amount;
    delivered += amount;
  }

  /** Takes back all that a customer receives, and leaves its visits. */
  void unload(int customer) {
    for (int day = 0; day < problem.days; day++) {
      if (quantity[customer][day] > 0) {
        add(customer, day, -quantity[customer][day]);
      }
    }
  }

  /** Gives an unloaded customer, at each visit, all that tank, vehicle and supplier allow. */
  void fill(int customer) {
    computeSupply();
    long intake = 0;
    long taken = 0;
    for (int day = 0; day < problem.days; day++) {
      if (vehicle[customer][day] != NONE) {
        long room =
            Math.min(problem.room[customer][day] - intake, spare(day, vehicle[customer][day]));
        long amount = Math.max(0, Math.min(room, supply[day] - taken));
        add(customer, day, amount);
        intake += amount;
        taken += amount;
      }
      intake = Math.max(intake, problem.required[customer][day]);
    }
    recount(customer);
  }

  /** What more may leave the supplier on a day, without leaving it short then or later. */
  long supply(int day) {
    computeSupply();
    return supply[day];
  }

  /** Brings a customer's shortage up to date. Demand that is not met counts as lost. */
  void recount(int customer) {
    long intake = 0;
    long lacking = 0;
    for (int day = 0; day < problem.days; day++) {
      intake += quantity[customer][day];
      lacking += Math.max(0, problem.required[customer][day] - intake);
      intake = Math.max(intake, problem.required[customer][day]);
    }
    totalShortage += lacking - shortage[customer];
    shortage[customer] = lacking;
  }

  /** One day's quantities, by customer. */
  long[] quantities(int day) {
    return Arrays.stream(quantity).mapToLong(byDay -> byDay[day]).toArray();
  }

  Plan toPlan() {
    return new Plan(
        IntStream.range(0, problem.days)
            .mapToObj(day -> Sequences.toRoutes(routes[day], quantities(day)))
            .toList());
  }

  private void computeSupply() {
    long gone = delivered;
    long least = Long.MAX_VALUE;
    for (int day = problem.days - 1; day >= 0; day--) {
      least = Math.min(least, problem.supply[day] - gone);
      supply[day] = least;
      gone -= shipped[day];
    }
  }
}
