package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;

/**
 * Picks runs of consecutive stops from routes that pass near one customer, after Christiaens and
 * Vanden Berghe, "Slack Induction by String Removals for Vehicle Routing Problems".
 */
final class Strings {
  /** How far from the customer a string may start. A judgement. */
  private static final int NEIGHBOURS = 40;

  private final FlatInstance problem;
  private final Dice dice;
  private final int[] takenRoutes = new int[8];

  Strings(FlatInstance problem, Dice dice) {
    this.problem = problem;
    this.dice = dice;
  }

  /** Writes at most {@code wanted} customers from at most so many routes, and returns the count. */
  int pick(DayRoutes routes, int seed, int strings, int wanted, int[] into) {
    int[] neighbours = problem.geometry.neighbours[seed];
    int limit = Math.min(neighbours.length, NEIGHBOURS);
    int count = 0;
    int taken = 0;
    for (int rank = -1; rank < limit && taken < strings && count < wanted; rank++) {
      int customer = rank < 0 ? seed : neighbours[rank];
      int vehicle = routes.route[customer];
      if (vehicle == DayRoutes.NONE || routes.locked[vehicle] || isTaken(vehicle, taken)) {
        continue;
      }
      takenRoutes[taken++] = vehicle;
      int left = wanted - count;
      int length = Math.min(routes.size[vehicle], taken == strings ? left : 1 + dice.below(left));
      int node = customer;
      for (int back = dice.below(length);
          back > 0 && routes.isCustomer(routes.previous[node]);
          back--) {
        node = routes.previous[node];
      }
      for (; length > 0 && routes.isCustomer(node); length--) {
        into[count++] = node;
        node = routes.next[node];
      }
    }
    return count;
  }

  private boolean isTaken(int vehicle, int taken) {
    for (int index = 0; index < taken; index++) {
      if (takenRoutes[index] == vehicle) {
        return true;
      }
    }
    return false;
  }
}
