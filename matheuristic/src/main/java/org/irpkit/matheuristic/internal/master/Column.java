package org.irpkit.matheuristic.internal.master;

import org.irpkit.matheuristic.internal.pricing.PricedRoute;
import org.jspecify.annotations.Nullable;

/**
 * A column of a master, as what one unit of it adds to the model's variables: one variable in the
 * compact master, and a whole route in the other. An artificial column instead pays a price to
 * relax one row. Immutable, and equal only to itself.
 */
public final class Column {
  private static final int[] NO_INDICES = {};

  /** Bounds that no solution reaches. A proof of infeasibility can only be checked within a box. */
  private static final double MOST_OF_A_ROUTE = 2;

  private static final double MOST_ARTIFICIAL = 1e4;

  final int[] variables;
  final double[] values;

  /** The day and the sites of its legs; {@link ModelIndex#NONE} and empty if it has none. */
  final int day;

  final int[] path;
  final double lower;
  final double upper;
  final @Nullable PricedRoute route;

  /** For an artificial column: its row, its coefficient there, and its cost. */
  final @Nullable MasterRow relaxed;

  final double direction;
  final double price;

  private Column(
      int[] variables,
      double[] values,
      int day,
      int[] path,
      double lower,
      double upper,
      @Nullable PricedRoute route) {
    this.variables = variables;
    this.values = values;
    this.day = day;
    this.path = path;
    this.lower = lower;
    this.upper = upper;
    this.route = route;
    relaxed = null;
    direction = 0;
    price = 0;
  }

  /** An artificial column. */
  Column(MasterRow relaxed, double direction, double price) {
    this.relaxed = relaxed;
    this.direction = direction;
    this.price = price;
    variables = NO_INDICES;
    values = new double[0];
    day = ModelIndex.NONE;
    path = NO_INDICES;
    lower = 0;
    upper = MOST_ARTIFICIAL;
    route = null;
  }

  static Column ofVariable(ModelIndex index, int variable) {
    double unit = index.unit[variable];
    return new Column(
        new int[] {variable},
        new double[] {unit},
        index.tripDay[variable],
        index.isTrip(variable)
            ? new int[] {index.tripFrom[variable], index.tripTo[variable]}
            : NO_INDICES,
        index.lower[variable] / unit,
        index.upper[variable] / unit,
        null);
  }

  /** A lot is a variable after the model's own, whose value is the share that arrives. */
  static Column ofRoute(ModelIndex index, PricedRoute route, LotTable lots) {
    int stops = route.customers().length;
    int day = route.day();
    int[] path = new int[stops + 2];
    System.arraycopy(route.customers(), 0, path, 1, stops);
    int[] variables = new int[3 * stops + 2 + route.lots().length];
    double[] values = new double[variables.length];
    int entry = 0;
    variables[entry] = index.routes[day];
    values[entry++] = 1;
    for (int stop = 0; stop <= stops; stop++) {
      variables[entry] = index.trip[day][path[stop] * index.sites + path[stop + 1]];
      values[entry++] = 1;
    }
    for (int stop = 0; stop < stops; stop++) {
      variables[entry] = index.visit[day][path[stop + 1]];
      values[entry++] = 1;
      variables[entry] = index.quantity[day][path[stop + 1]];
      values[entry++] = (double) route.quantities()[stop];
    }
    for (int taken = 0; taken < route.lots().length; taken++) {
      int lot = route.lots()[taken];
      variables[entry] = index.variables + lot;
      values[entry++] = (double) route.amounts()[taken] / (double) lots.all().get(lot).size();
    }
    return new Column(variables, values, day, path, 0, MOST_OF_A_ROUTE, route);
  }

  public @Nullable PricedRoute route() {
    return route;
  }

  /** Whether pricing can bring it back, so that it may leave the LP. */
  boolean isPriced() {
    return path.length > 0;
  }

  double dot(double[] byVariable) {
    double total = 0;
    for (int entry = 0; entry < variables.length; entry++) {
      total += values[entry] * byVariable[variables[entry]];
    }
    return total;
  }
}
