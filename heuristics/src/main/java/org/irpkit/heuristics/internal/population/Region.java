package org.irpkit.heuristics.internal.population;

import java.util.Arrays;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;

/** Draws a part of the map. */
final class Region {
  private Region() {}

  /** A random customer, and a share of its listed neighbours between two limits. */
  static int[] draw(FlatInstance problem, double leastShare, double mostShare, Dice dice) {
    int centre = 1 + dice.below(problem.customers);
    int[] neighbours = problem.geometry.neighbours[centre];
    int count =
        (int) (neighbours.length * (leastShare + (mostShare - leastShare) * dice.uniform()));
    int[] region = Arrays.copyOf(neighbours, count + 1);
    region[count] = centre;
    return region;
  }
}
