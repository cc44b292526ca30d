package org.irpkit.heuristics.internal.schedule;

/** The undominated ways to visit one customer on one day, by rising detour and spare capacity. */
public final class InsertionOptions {
  public int count;
  public final double[] detour;
  public final double[] spare;

  /** The node that the visit would follow. */
  public final int[] after;

  InsertionOptions(int vehicles) {
    detour = new double[vehicles + 1];
    spare = new double[vehicles + 1];
    after = new int[vehicles + 1];
  }

  /** Adds an option, unless another is as cheap for every quantity; drops those it dominates. */
  void offer(double newDetour, double newSpare, int newAfter, double overloadPrice) {
    int place = 0;
    for (; place < count && detour[place] <= newDetour; place++) {
      if (newSpare <= spare[place]
          || detour[place] + overloadPrice * (newSpare - spare[place]) <= newDetour) {
        return;
      }
    }
    int kept = place;
    for (int other = place; other < count; other++) {
      if (spare[other] > newSpare
          && newDetour + overloadPrice * (spare[other] - newSpare) > detour[other]) {
        move(other, kept++);
      }
    }
    count = kept + 1;
    for (int other = kept; other > place; other--) {
      move(other - 1, other);
    }
    detour[place] = newDetour;
    spare[place] = newSpare;
    after[place] = newAfter;
  }

  /** Adds an option that is known to be undominated, and to belong last. */
  void append(double newDetour, double newSpare, int newAfter) {
    detour[count] = newDetour;
    spare[count] = newSpare;
    after[count++] = newAfter;
  }

  /** Multiplies every detour by a positive factor, and then adds an amount. */
  void distort(double factor, double amount) {
    for (int option = 0; option < count; option++) {
      detour[option] = factor * detour[option] + amount;
    }
  }

  private void move(int from, int to) {
    detour[to] = detour[from];
    spare[to] = spare[from];
    after[to] = after[from];
  }

  /** The cost of delivering a quantity by an option. */
  double cost(int option, double quantity, double overloadPrice) {
    double over = quantity - spare[option];
    return over > 0 ? detour[option] + overloadPrice * over : detour[option];
  }

  /** The cheapest option for a quantity. There must be at least one option. */
  public int cheapest(double quantity, double overloadPrice) {
    int best = 0;
    for (int option = 1; option < count; option++) {
      if (cost(option, quantity, overloadPrice) < cost(best, quantity, overloadPrice)) {
        best = option;
      }
    }
    return best;
  }

  /** The cost of delivering nothing. An empty stop can shorten a route, and is then made. */
  double idleCost() {
    return count > 0 && detour[0] < 0 ? detour[0] : 0;
  }
}
