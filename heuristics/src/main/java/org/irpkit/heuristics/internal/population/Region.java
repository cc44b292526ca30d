package org.irpkit.heuristics.internal.population;

import java.util.Arrays;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;

/** Draws a part of the map. */
final class Region {
  // Its share of a customer's listed neighbours. Regions of 0.05 to 0.25 did 0.1 points worse in a
  // factorial experiment, and those of 0.4 to 0.9 no better.
  private static final double LEAST_SHARE = 0.2;
  private static final double MOST_SHARE = 0.6;

  private Region() {}

  /** A random customer and its nearest neighbours. */
  static int[] draw(FlatInstance problem, Dice dice) {
    int centre = 1 + dice.below(problem.customers);
    int[] neighbours = problem.geometry.neighbours[centre];
    int count =
        (int) (neighbours.length * (LEAST_SHARE + (MOST_SHARE - LEAST_SHARE) * dice.uniform()));
    int[] region = Arrays.copyOf(neighbours, count + 1);
    region[count] = centre;
    return region;
  }
}
