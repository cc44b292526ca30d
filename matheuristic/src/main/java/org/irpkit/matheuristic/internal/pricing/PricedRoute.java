package org.irpkit.matheuristic.internal.pricing;

/**
 * A route with its delivery pattern. It may visit a customer twice. The arrays are never changed.
 *
 * @param quantities by stop
 * @param lots the lots that it serves, with what it brings of each in {@code amounts}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in hot loops.
public record PricedRoute(
    int day, int[] customers, long[] quantities, int[] lots, long[] amounts, double reducedCost) {}
