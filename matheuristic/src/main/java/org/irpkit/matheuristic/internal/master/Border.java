package org.irpkit.matheuristic.internal.master;

import java.util.BitSet;

/**
 * A row's coefficients on one day's trips, given by a set of customers. It weighs either the trips
 * that cross the set's border, or those inside it by minus twice as much. The two differ by twice
 * the set's visits, and the second is sparser for a small set.
 */
final class Border {
  final int day;
  final int[] members;
  final boolean[] isMember;
  final double weight;
  final boolean inside;

  Border(int day, BitSet customers, int sites, double weight, boolean inside) {
    this.day = day;
    this.weight = weight;
    this.inside = inside;
    members = customers.stream().toArray();
    isMember = new boolean[sites];
    for (int member : members) {
      isMember[member] = true;
    }
  }

  double coefficient(int from, int to) {
    if (inside) {
      return isMember[from] && isMember[to] ? -2 * weight : 0;
    }
    return isMember[from] != isMember[to] ? weight : 0;
  }

  /** The sum over the legs of a path of sites. */
  double coefficient(int[] path) {
    int legs = 0;
    boolean before = isMember[path[0]];
    for (int stop = 1; stop < path.length; stop++) {
      boolean now = isMember[path[stop]];
      legs += (inside ? before && now : before ^ now) ? 1 : 0;
      before = now;
    }
    return legs * (inside ? -2 * weight : weight);
  }
}
