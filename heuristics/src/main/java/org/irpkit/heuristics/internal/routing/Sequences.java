package org.irpkit.heuristics.internal.routing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;

/** Small operations on routes held as arrays of customers, without the supplier. */
public final class Sequences {
  private Sequences() {}

  /** The numbers from {@code from} up to {@code to}, exclusive, in random order. */
  public static int[] shuffled(int from, int to, Dice random) {
    int[] values = IntStream.range(from, to).toArray();
    random.shuffle(values, values.length);
    return values;
  }

  /** The routes one after the other: a giant tour. */
  public static int[] join(int[][] routes) {
    return Arrays.stream(routes).flatMapToInt(Arrays::stream).toArray();
  }

  /** The position of a customer, or -1. */
  public static int indexOf(int[] route, int customer) {
    for (int position = 0; position < route.length; position++) {
      if (route[position] == customer) {
        return position;
      }
    }
    return -1;
  }

  public static int[] without(int[] route, int position) {
    int[] shorter = Arrays.copyOf(route, route.length - 1);
    System.arraycopy(route, position + 1, shorter, position, shorter.length - position);
    return shorter;
  }

  public static int[] with(int[] route, int position, int customer) {
    int[] longer = Arrays.copyOf(route, route.length + 1);
    System.arraycopy(route, position, longer, position + 1, route.length - position);
    longer[position] = customer;
    return longer;
  }

  /** The site at a position; the supplier before the first stop and after the last. */
  public static int at(int[] route, int position) {
    return position < 0 || position >= route.length ? Instance.SUPPLIER : route[position];
  }

  /** What the route saves without the stop at a position. */
  public static double saving(Distances distances, int[] route, int position) {
    return distances.detour(at(route, position - 1), route[position], at(route, position + 1));
  }

  /** What a new stop at a position adds to the route. */
  private static double detour(Distances distances, int[] route, int position, int customer) {
    return distances.detour(at(route, position - 1), customer, at(route, position));
  }

  /** The position at which a new stop adds least. */
  private static int cheapestPosition(Distances distances, int[] route, int customer) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int position = 0; position <= route.length; position++) {
      double detour = detour(distances, route, position, customer);
      if (detour < least) {
        least = detour;
        best = position;
      }
    }
    return best;
  }

  /** What a new stop adds at its cheapest position. */
  public static double leastDetour(Distances distances, int[] route, int customer) {
    return detour(distances, route, cheapestPosition(distances, route, customer), customer);
  }

  public static int[] withCheapest(Distances distances, int[] route, int customer) {
    return with(route, cheapestPosition(distances, route, customer), customer);
  }

  /** The sum of the quantities, which are indexed by customer. */
  public static long load(int[] route, long[] quantity) {
    long load = 0;
    for (int customer : route) {
      load += quantity[customer];
    }
    return load;
  }

  /** The routes that have a stop, with the quantities, which are indexed by customer. */
  public static List<Route> toRoutes(int[][] routes, long[] quantity) {
    return Arrays.stream(routes)
        .filter(route -> route.length > 0)
        .map(route -> Arrays.stream(route).mapToObj(at -> new Stop(at, quantity[at])).toList())
        .map(Route::new)
        .toList();
  }

  /** Each route's customers. */
  public static int[][] customers(List<Route> routes) {
    return routes.stream().map(Route::customers).toArray(int[][]::new);
  }

  /** Refuses a customer that is unknown or listed twice. */
  public static void requireDistinct(int[] customers, int sites) {
    boolean[] seen = new boolean[sites];
    for (int customer : customers) {
      if (customer < 1 || customer >= sites) {
        throw new IllegalArgumentException(
            "there is no customer " + customer + "; they count from 1 to " + (sites - 1));
      }
      if (seen[customer]) {
        throw new IllegalArgumentException("customer " + customer + " is listed twice");
      }
      seen[customer] = true;
    }
  }

  /** A day's quantities, indexed by customer. Refuses stops that no day could hold. */
  public static long[] quantities(List<Route> routes, int sites) {
    requireDistinct(join(customers(routes)), sites);
    long[] quantity = new long[sites];
    for (Stop stop : routes.stream().flatMap(route -> route.stops().stream()).toList()) {
      if (stop.quantity() < 0) {
        throw new IllegalArgumentException(
            "customer " + stop.customer() + " has the negative quantity " + stop.quantity());
      }
      quantity[stop.customer()] = stop.quantity();
    }
    return quantity;
  }
}
