package org.irpkit.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.irpkit.model.internal.Drivable;

/**
 * A bounded set of routes without quantities. It holds each set of customers once, in the cheapest
 * order seen; where roads or times limit orders, in the cheapest that most vehicle types can drive.
 * When it is full, the route that was offered longest ago goes. Thread-safe.
 */
public final class RoutePool {
  /** How many routes a pool holds unless told otherwise. */
  public static final int DEFAULT_CAPACITY = 500;

  private final Instance instance;
  private final int capacity;
  private final Map<BitSet, Entry> entries = new LinkedHashMap<>();

  /** A route: its customers in order, its routing cost, and the generator that found it. */
  public record Entry(List<Integer> customers, double cost, String origin) {
    /** Copies the list. */
    public Entry {
      customers = List.copyOf(customers);
    }

    /** The customers in order, as {@link RoutePool#add} takes them. */
    public int[] toArray() {
      return customers.stream().mapToInt(Integer::intValue).toArray();
    }
  }

  public RoutePool(Instance instance) {
    this(instance, DEFAULT_CAPACITY);
  }

  public RoutePool(Instance instance, int capacity) {
    if (capacity < 1) {
      throw new IllegalArgumentException("a pool must hold at least one route, not " + capacity);
    }
    this.instance = instance;
    this.capacity = capacity;
  }

  /** Offers each route of a plan. */
  public void addAll(Plan plan, String origin) {
    plan.routesByDay().forEach(routes -> routes.forEach(route -> add(route.customers(), origin)));
  }

  /** Offers each route of another pool, with its origin. */
  public void addAll(RoutePool other) {
    other.routes().forEach(route -> add(route.toArray(), route.origin()));
  }

  /** Offers a route. An empty one is ignored. */
  public synchronized void add(int[] customers, String origin) {
    BitSet key = new BitSet();
    double cost = 0;
    int previous = Instance.SUPPLIER;
    for (int customer : customers) {
      if (customer < 1 || customer > instance.customers() || key.get(customer)) {
        throw new IllegalArgumentException(
            "customer " + customer + " is unknown or on the route twice");
      }
      key.set(customer);
      cost += instance.distance(previous, customer);
      previous = customer;
    }
    if (key.isEmpty()) {
      return;
    }
    cost += instance.distance(previous, Instance.SUPPLIER);
    Entry known = entries.remove(key);
    entries.put(
        key,
        known != null && isAsGood(known, customers, cost)
            ? known
            : new Entry(Arrays.stream(customers).boxed().toList(), cost, origin));
    if (entries.size() > capacity) {
      entries.remove(entries.keySet().iterator().next());
    }
  }

  private boolean isAsGood(Entry known, int[] customers, double cost) {
    long lead =
        instance.hasTimeLimits() || instance.uses(Feature.CLOSED_ROADS)
            ? typesFor(known.toArray()) - typesFor(customers)
            : 0;
    return lead == 0 ? known.cost() <= cost : lead > 0;
  }

  private long typesFor(int[] customers) {
    return IntStream.range(0, instance.vehicleTypes().size())
        .filter(type -> Drivable.route(instance, customers, type))
        .count();
  }

  /** A snapshot, from the route offered longest ago to the latest. */
  public synchronized List<Entry> routes() {
    return List.copyOf(entries.values());
  }

  public synchronized int size() {
    return entries.size();
  }

  public int capacity() {
    return capacity;
  }
}
