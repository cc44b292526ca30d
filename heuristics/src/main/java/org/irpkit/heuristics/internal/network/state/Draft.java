package org.irpkit.heuristics.internal.network.state;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A route as a {@link Revision} would have it. Editing it leaves the state as it is. */
public final class Draft {
  private final FlatNetwork tables;
  final int[] customers;
  final int[] arrivals;

  /** The visit whose cargo each stop takes along, if any. */
  final @Nullable Visit[] sources;

  @Nullable Truck truck;
  int depot;
  int day;
  int size;
  double cost;

  private final int[] order;
  private final int[] bestOrder;
  private double bestCost;

  Draft(FlatNetwork tables) {
    this.tables = tables;
    int room = 2 * tables.maximumStops + 1;
    customers = new int[room];
    arrivals = new int[room];
    sources = new Visit[room];
    order = new int[room];
    bestOrder = new int[room];
  }

  public int size() {
    return size;
  }

  public int depot() {
    return depot;
  }

  public int day() {
    return day;
  }

  public int customer(int position) {
    return customers[position];
  }

  /** Known once the revision has been priced. */
  public int arrival(int position) {
    return arrivals[position];
  }

  /** Known once the revision has been applied. */
  public Truck truck() {
    return Objects.requireNonNull(truck);
  }

  public Draft leave(int fromDepot, int onDay) {
    depot = fromDepot;
    day = onDay;
    return this;
  }

  /** The customer's position, or -1. */
  public int find(int customer) {
    int position = size - 1;
    while (position >= 0 && customers[position] != customer) {
      position--;
    }
    return position;
  }

  public void remove(int position) {
    size--;
    for (int index = position; index < size; index++) {
      customers[index] = customers[index + 1];
      sources[index] = sources[index + 1];
    }
  }

  public void truncate(int stops) {
    size = stops;
  }

  /** Adds a stop that takes a visit's cargo along, or has none. */
  public void insert(int position, int customer, @Nullable Visit source) {
    for (int index = size++; index > position; index--) {
      customers[index] = customers[index - 1];
      sources[index] = sources[index - 1];
    }
    customers[position] = customer;
    sources[position] = source;
  }

  public void relocate(int from, int to) {
    int customer = customers[from];
    Visit source = sources[from];
    remove(from);
    insert(to, customer, source);
  }

  public void swap(int first, int second) {
    int customer = customers[first];
    Visit source = sources[first];
    customers[first] = customers[second];
    sources[first] = sources[second];
    customers[second] = customer;
    sources[second] = source;
  }

  /** Reverses the stops from one position to another, both included. */
  public void reverse(int first, int last) {
    for (int offset = 0; first + offset < last - offset; offset++) {
      swap(first + offset, last - offset);
    }
  }

  /** Where a further stop adds least to the routing cost. */
  public int cheapestPosition(int customer) {
    int best = size;
    double least = detour(customer, size);
    for (int position = 0; position < size; position++) {
      double detour = detour(customer, position);
      if (detour < least) {
        least = detour;
        best = position;
      }
    }
    return best;
  }

  /** The least that a further stop adds to the routing cost. */
  public double detour(int customer) {
    return detour(customer, cheapestPosition(customer));
  }

  private double detour(int customer, int position) {
    int from = position == 0 ? depot : customers[position - 1];
    double there = tables.legCost(from, customer);
    return position == size
        ? there
        : there
            + tables.legCost(customer, customers[position])
            - tables.legCost(from, customers[position]);
  }

  /**
   * Puts the stops in the cheapest order, or if they are many, reinserts each where it is cheapest.
   */
  public void shorten() {
    if (size > 5) {
      for (int position = 0; position < size; position++) {
        int customer = customers[position];
        Visit source = sources[position];
        remove(position);
        insert(cheapestPosition(customer), customer, source);
      }
    } else if (size > 1) {
      bestCost = Double.POSITIVE_INFINITY;
      extend(0, 0, depot, 0);
      for (int position = 0; position < size - 1; position++) {
        swap(position, find(bestOrder[position]));
      }
    }
  }

  private void extend(int placed, int taken, int from, double sum) {
    if (placed == size) {
      bestCost = sum;
      System.arraycopy(order, 0, bestOrder, 0, size);
      return;
    }
    for (int next = 0; next < size; next++) {
      if ((taken >> next & 1) == 0) {
        double longer = sum + tables.legCost(from, customers[next]);
        if (longer < bestCost) {
          order[placed] = customers[next];
          extend(placed + 1, taken | 1 << next, customers[next], longer);
        }
      }
    }
  }

  /** Works out the cost and the arrival days, and tells whether the route is admissible. */
  boolean price() {
    cost = size == 0 ? 0 : tables.vehicleCost;
    long ticks = 0;
    for (int position = 0, from = depot; position < size; from = customers[position++]) {
      cost += tables.legCost(from, customers[position]);
      ticks += tables.legTicks(from, customers[position]);
      arrivals[position] = day + tables.delay(ticks);
    }
    return size == 0
        || (size <= tables.maximumStops && day >= 0 && arrivals[size - 1] < tables.days);
  }
}
