package org.irpkit.matheuristic.internal.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.irpkit.model.Instance;

/** Groups of customers that lie together, by agglomeration with average linkage. Takes O(n³). */
final class Clusters {
  private Clusters() {}

  /**
   * A group of at least two customers, and not all.
   *
   * @param isolation the least distance from it to a site outside
   */
  record Cluster(BitSet members, double isolation) {}

  static List<Cluster> of(Instance instance) {
    int sites = instance.customers() + 1;
    BitSet[] groups = new BitSet[sites];
    double[][] apart = new double[sites][sites];
    List<Integer> left = new ArrayList<>();
    for (int one = 1; one < sites; one++) {
      groups[one] = new BitSet();
      groups[one].set(one);
      left.add(one);
      for (int other = 1; other < sites; other++) {
        apart[one][other] = instance.distance(one, other) + instance.distance(other, one);
      }
    }
    List<Cluster> clusters = new ArrayList<>();
    while (left.size() > 2) {
      int kept = left.get(0);
      int gone = left.get(1);
      for (int one : left) {
        for (int other : left) {
          if (one < other && apart[one][other] < apart[kept][gone]) {
            kept = one;
            gone = other;
          }
        }
      }
      double share =
          (double) groups[gone].cardinality()
              / (groups[kept].cardinality() + groups[gone].cardinality());
      left.remove(Integer.valueOf(gone));
      for (int other : left) {
        apart[kept][other] = (1 - share) * apart[kept][other] + share * apart[gone][other];
        apart[other][kept] = apart[kept][other];
      }
      groups[kept].or(groups[gone]);
      clusters.add(new Cluster((BitSet) groups[kept].clone(), isolation(instance, groups[kept])));
    }
    return clusters;
  }

  private static double isolation(Instance instance, BitSet members) {
    double least = Double.POSITIVE_INFINITY;
    for (int inside : members.stream().toArray()) {
      for (int site = members.nextClearBit(0);
          site <= instance.customers();
          site = members.nextClearBit(site + 1)) {
        least = Math.min(least, instance.distance(site, inside));
      }
    }
    return least;
  }
}
