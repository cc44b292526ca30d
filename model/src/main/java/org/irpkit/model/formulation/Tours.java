package org.irpkit.model.formulation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.irpkit.model.Instance;
import org.irpkit.model.mip.Assignment;

/**
 * A day of a whole solution: its routes in driving order, and its cycles that miss the supplier.
 */
record Tours(List<int[]> routes, List<int[]> subtours) {
  static Tours trace(int customers, List<Leg> legs, boolean directed, Assignment solution) {
    List<IntArrayList> next = Stream.generate(IntArrayList::new).limit(customers + 1L).toList();
    for (Leg leg : legs) {
      for (long trip = Math.round(solution.value(leg.variable())); trip > 0; trip--) {
        next.get(leg.from()).add(leg.to());
        if (!directed) {
          next.get(leg.to()).add(leg.from());
        }
      }
    }
    Tours tours = new Tours(new ArrayList<>(), new ArrayList<>());
    for (int first = 0; first <= customers; first++) {
      while (!next.get(first).isEmpty()) {
        (first == Instance.SUPPLIER ? tours.routes : tours.subtours)
            .add(walk(next, first, directed));
      }
    }
    return tours;
  }

  /** Follows and removes trips until it is back at its start. */
  private static int[] walk(List<IntArrayList> next, int first, boolean directed) {
    IntArrayList customers = new IntArrayList();
    int site = first;
    do {
      if (site != Instance.SUPPLIER) {
        customers.add(site);
      }
      if (next.get(site).isEmpty()) {
        throw new IllegalArgumentException(
            "the solution is not whole: no trip leaves site " + site);
      }
      int following = next.get(site).popInt();
      if (!directed) {
        next.get(following).rem(site);
      }
      site = following;
    } while (site != first);
    return customers.toIntArray();
  }

  static BitSet toSet(int[] customers) {
    BitSet set = new BitSet();
    Arrays.stream(customers).forEach(set::set);
    return set;
  }
}
