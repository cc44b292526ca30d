package org.irpkit.matheuristic.internal.pathflow;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A route on one day, with what removals and insertions can make of it. Its members are the
 * subsequences of one order that keep every stop which is not optional.
 *
 * @param order the route's own stops, with the guests at their places among them
 * @param optional the customers that a member may leave out, which include the guests
 * @param guests the customers that are not on the route itself
 */
record RouteFamily(int day, IntList order, BitSet optional, BitSet guests) {
  /** The family of one route alone. */
  static RouteFamily of(int day, int[] route) {
    return new RouteFamily(day, IntList.of(route), new BitSet(), new BitSet());
  }

  /** Whether these are the route's own stops, in their order. */
  boolean isOf(int[] route) {
    return Arrays.equals(order.intStream().filter(stop -> !guests.get(stop)).toArray(), route);
  }
}
