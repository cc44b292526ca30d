package org.irpkit.matheuristic.internal.pricing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.irpkit.model.Instance;

/**
 * The memory of ng-routes, after Baldacci, Mingozzi and Roberti, "New Route Relaxation and Pricing
 * Strategies for the Vehicle Routing Problem". A route may return to a customer only after a stop
 * that does not remember it. Immutable.
 *
 * <p>A label's memory is one {@code long} at any number of customers: each has a bit, and two share
 * a bit only if no stop remembers both.
 */
public final class Neighbourhoods {
  /** By customer, its bit. */
  final long[] bit;

  /** At {@code from * sites + to}: the bits that survive the leg, and the bit that bars it. */
  final long[] kept;

  final long[] barred;

  /** By customer, those that it remembers, itself among them. */
  private final BitSet[] sets;

  private Neighbourhoods(BitSet[] sets, long[] bit) {
    this.sets = sets;
    this.bit = bit;
    int sites = sets.length;
    kept = new long[sites * sites];
    barred = new long[sites * sites];
    for (int from = 1; from < sites; from++) {
      int[] members = sets[from].stream().toArray();
      for (int to = 1; to < sites; to++) {
        for (int member : members) {
          kept[from * sites + to] |= member != to && sets[to].get(member) ? bit[member] : 0;
        }
        barred[from * sites + to] = sets[from].get(to) ? bit[to] : 0;
      }
    }
  }

  /** Each customer remembers its nearest others, or fewer if the bits run out. */
  public static Neighbourhoods nearest(Instance instance, int others) {
    BitSet[] sets = new BitSet[instance.customers() + 1];
    Arrays.setAll(sets, site -> new BitSet());
    for (int site = 1; site < sets.length; site++) {
      int customer = site;
      sets[site].set(site);
      IntStream.range(1, sets.length)
          .filter(other -> other != customer)
          .boxed()
          .sorted(
              Comparator.comparingDouble(
                  other -> instance.distance(customer, other) + instance.distance(other, customer)))
          .limit(others)
          .forEach(sets[site]::set);
    }
    long[] bits = colour(sets);
    return bits.length > 0 ? new Neighbourhoods(sets, bits) : nearest(instance, others / 2);
  }

  /** Whether labelling can build the route. */
  public boolean admits(int[] customers) {
    long memory = 0;
    for (int stop = 1; stop < customers.length; stop++) {
      int leg = customers[stop - 1] * sets.length + customers[stop];
      memory |= bit[customers[stop - 1]];
      if ((memory & barred[leg]) != 0) {
        return false;
      }
      memory &= kept[leg];
    }
    return true;
  }

  /**
   * Neighbourhoods that bar the cycles of these routes, as far as no customer has to remember more
   * than so many others. Returns this object if nothing changes.
   */
  public Neighbourhoods barring(List<int[]> routes, int mostOthers) {
    BitSet[] grown = Arrays.stream(sets).map(set -> (BitSet) set.clone()).toArray(BitSet[]::new);
    for (int[] route : routes) {
      IntBinaryOperator sizeWith =
          (stop, customer) ->
              grown[route[stop]].cardinality() - (grown[route[stop]].get(customer) ? 1 : 0);
      for (int end = 2; end < route.length; end++) {
        int customer = route[end];
        int start = end - 1;
        while (start >= 0 && route[start] != customer) {
          start--;
        }
        if (start >= 0
            && IntStream.range(start + 1, end)
                .allMatch(stop -> sizeWith.applyAsInt(stop, customer) <= mostOthers)) {
          IntStream.range(start + 1, end).forEach(stop -> grown[route[stop]].set(customer));
        }
      }
    }
    long[] bits = Arrays.equals(grown, sets) ? new long[0] : colour(grown);
    return bits.length > 0 ? new Neighbourhoods(grown, bits) : this;
  }

  /** Greedy. Empty if 64 bits are too few. */
  private static long[] colour(BitSet[] sets) {
    long[] bits = new long[sets.length];
    long[] used = new long[sets.length];
    for (int customer = 1; customer < sets.length; customer++) {
      long taken = 0;
      for (int site = 1; site < sets.length; site++) {
        taken |= sets[site].get(customer) ? used[site] : 0;
      }
      if (taken == -1) {
        return new long[0];
      }
      bits[customer] = Long.lowestOneBit(~taken);
      for (int site = 1; site < sets.length; site++) {
        used[site] |= sets[site].get(customer) ? bits[customer] : 0;
      }
    }
    return bits;
  }
}
