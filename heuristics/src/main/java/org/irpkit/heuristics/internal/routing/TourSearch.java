package org.irpkit.heuristics.internal.routing;

import java.util.Arrays;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;

/**
 * Iterated 3-opt for the travelling salesman problem. A descent tries every sequential 2-opt and
 * 3-opt move, Or-opt among them, along neighbour lists, from the sites whose legs have changed. A
 * kick is a double bridge on three short adjacent segments. With asymmetric distances it makes only
 * the move that reverses nothing: the exchange of two segments. Not thread-safe.
 */
public final class TourSearch {
  /** The near sites that a move tries. A judgement. */
  private static final int NEIGHBOURS = 8;

  /** Keeps a kick local, so that its repair is quick. A judgement. */
  private static final int LONGEST_KICKED_SEGMENT = 30;

  private final Distances distances;
  private final double tolerance;
  private final int[] tour;
  private final int[] kept;
  private final int[] position;
  private final int[][] near;
  private final int[] pending;
  private final boolean[] isPending;
  private int pendingCount;
  private int size;
  private int nearCount;

  /** Whether "next" means the following position; a symmetric search looks both ways. */
  private boolean forward = true;

  public TourSearch(Distances distances) {
    this.distances = distances;
    tolerance = distances.tolerance();
    int sites = distances.sites();
    tour = new int[sites];
    kept = new int[sites];
    position = new int[sites];
    near = new int[sites][NEIGHBOURS];
    pending = new int[sites];
    isPending = new boolean[sites];
  }

  /** A route through the same customers that is no longer, after at most so many kicks. */
  public int[] improveRoute(int[] customers, long kicks, Deadline deadline, Dice random) {
    search(Sequences.with(customers, 0, Instance.SUPPLIER), kicks, deadline, random);
    int[] route = new int[customers.length];
    Arrays.setAll(route, index -> tour[(position[Instance.SUPPLIER] + 1 + index) % size]);
    return route;
  }

  /** A cycle through the same sites that is no longer, after at most so many kicks. */
  public int[] improveCycle(int[] sites, long kicks, Deadline deadline, Dice random) {
    search(sites, kicks, deadline, random);
    return Arrays.copyOf(tour, size);
  }

  private void search(int[] sites, long kicks, Deadline deadline, Dice random) {
    size = sites.length;
    Arrays.fill(position, -1);
    adopt(sites);
    if (size < 3) {
      return;
    }
    for (int site : sites) {
      if (deadline.hasPassed()) {
        return;
      }
      nearCount = distances.nearest(site, position, near[site]);
    }
    for (int site : sites) {
      wake(site);
    }
    descend();
    // Few sites have few tours, so more kicks than this only repeat themselves.
    long useful = size < 4 ? 0 : Math.min(kicks, (long) size * size * size);
    for (long kick = 0; kick < useful && !deadline.hasPassed(); kick++) {
      System.arraycopy(tour, 0, kept, 0, size);
      double added = kick(random);
      if (added - descend() > tolerance) {
        adopt(kept);
      }
    }
  }

  private void adopt(int[] sites) {
    for (int index = 0; index < size; index++) {
      place(index, sites[index]);
    }
  }

  /** Turns the segments B C D after a random site into D C B, and returns the length added. */
  private double kick(Dice random) {
    int longest = Math.min(LONGEST_KICKED_SEGMENT, (size - 1) / 3);
    int a = random.below(size);
    int b = a + 1 + random.below(longest);
    int c = b + 1 + random.below(longest);
    int d = c + 1 + random.below(longest);
    double added = relink(a, c + 1) + relink(d, b + 1) + relink(c, a + 1) + relink(b, d + 1);
    int to = copySegment(c, d, a);
    copySegment(a, b, copySegment(b, c, to));
    return added;
  }

  /** The change in length when the site at one old position leads to that at another. */
  private double relink(int from, int to) {
    int site = kept[from % size];
    wake(site);
    wake(kept[to % size]);
    return leg(site, kept[to % size]) - leg(site, kept[(from + 1) % size]);
  }

  private int copySegment(int after, int last, int toAfter) {
    int to = toAfter;
    for (int from = after + 1; from <= last; from++) {
      place(++to % size, kept[from % size]);
    }
    return to;
  }

  /** Makes improving moves until no waiting site has one, and returns the gain. */
  private double descend() {
    double total = 0;
    while (pendingCount > 0) {
      int site = pending[--pendingCount];
      isPending[site] = false;
      forward = true;
      double gain = improveFrom(site);
      if (gain == 0 && distances.isSymmetric()) {
        forward = false;
        gain = improveFrom(site);
      }
      total += gain;
    }
    return total;
  }

  /** Sites are named as by Lin and Kernighan: legs t1-t2, t3-t4 and t5-t6 leave the tour. */
  private double improveFrom(int t1) {
    int t2 = next(t1);
    for (int rank = 0; rank < nearCount; rank++) {
      int t3 = near[t2][rank];
      double open = leg(t1, t2) - leg(t3, t2);
      if (open > tolerance) {
        double gain = distances.isSymmetric() ? afterTwoOpt(t1, t2, t3, open) : 0;
        gain = gain > 0 ? gain : afterSubtour(t1, t2, t3, open);
        if (gain > 0) {
          return gain;
        }
      }
    }
    return 0;
  }

  /** With t4 before t3 the tour can close at once, or after a second 2-opt move. */
  private double afterTwoOpt(int t1, int t2, int t3, double open) {
    int t4 = previous(t3);
    if (t4 == t2) {
      return 0;
    }
    double second = open + leg(t4, t3);
    if (second - leg(t4, t1) > tolerance) {
      twoOpt(t1, t2, t4, t3);
      return second - leg(t4, t1);
    }
    for (int rank = 0; rank < nearCount && second - leg(t4, near[t4][rank]) > 0; rank++) {
      int t5 = near[t4][rank];
      int t6 = isBetween(t2, t5, t4) ? next(t5) : previous(t5);
      double gain = second - leg(t4, t5) + leg(t5, t6) - leg(t6, t1);
      if (gain > tolerance && t5 != t3 && t5 != t1 && t6 != t4) {
        twoOpt(t1, t2, t4, t3);
        twoOpt(t1, t4, t6, t5);
        return gain;
      }
    }
    return 0;
  }

  /** With t4 after t3, the sites from t2 to t3 form a subtour, which the third leg must open. */
  private double afterSubtour(int t1, int t2, int t3, double open) {
    int t4 = next(t3);
    double second = open + leg(t3, t4);
    for (int rank = 0; rank < nearCount; rank++) {
      int t5 = near[t4][rank];
      double third = second - leg(t5, t4);
      if (third <= 0 || !isBetween(t2, t5, t3)) {
        continue;
      }
      int t6 = next(t5);
      double gain = third + leg(t5, t6) - leg(t1, t6);
      if (t5 != t3 && gain > tolerance) {
        twoOpt(t1, t2, t3, t4);
        twoOpt(t1, t3, t6, t5);
        twoOpt(t3, t5, t2, t4);
        return gain;
      }
      t6 = previous(t5);
      gain = third + leg(t5, t6) - leg(t1, t6);
      if (t5 != t2 && gain > tolerance && distances.isSymmetric()) {
        twoOpt(t1, t2, t6, t5);
        twoOpt(t2, t5, t3, t4);
        return gain;
      }
    }
    return 0;
  }

  /** Replaces the legs a-b and c-d, which point the same way, by a-c and b-d. */
  private void twoOpt(int a, int b, int c, int d) {
    wake(a);
    wake(b);
    wake(c);
    wake(d);
    boolean ascending = after(position[a]) == position[b];
    int from = position[ascending ? b : c];
    int to = position[ascending ? c : b];
    int length = Math.floorMod(to - from, size) + 1;
    if (2 * length > size && distances.isSymmetric()) {
      reverse(after(to), before(from), size - length);
    } else {
      reverse(from, to, length);
    }
  }

  private void reverse(int from, int to, int length) {
    int left = from;
    int right = to;
    for (int swaps = length / 2; swaps > 0; swaps--) {
      int site = tour[left];
      place(left, tour[right]);
      place(right, site);
      left = after(left);
      right = before(right);
    }
  }

  private boolean isBetween(int first, int site, int last) {
    int from = position[forward ? first : last];
    int to = position[forward ? last : first];
    int at = position[site];
    return from <= to ? from <= at && at <= to : at >= from || at <= to;
  }

  private int next(int site) {
    return tour[forward ? after(position[site]) : before(position[site])];
  }

  private int previous(int site) {
    return tour[forward ? before(position[site]) : after(position[site])];
  }

  private int after(int index) {
    return index + 1 == size ? 0 : index + 1;
  }

  private int before(int index) {
    return (index == 0 ? size : index) - 1;
  }

  private double leg(int from, int to) {
    return distances.between(from, to);
  }

  private void place(int index, int site) {
    tour[index] = site;
    position[site] = index;
  }

  private void wake(int site) {
    if (!isPending[site]) {
      isPending[site] = true;
      pending[pendingCount++] = site;
    }
  }
}
