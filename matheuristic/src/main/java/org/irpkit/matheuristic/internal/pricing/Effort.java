package org.irpkit.matheuristic.internal.pricing;

/**
 * How much of the search for routes a pass of pricing leaves out. Each effort costs about five
 * times the one before, as tuned on the quick set. Dropping labels that gain little found far
 * better routes in a given time than keeping a fixed number of labels.
 */
public enum Effort {
  QUICK(0.5, 8),
  WIDE(0.1, 16),
  /** Leaves out nothing, so that the pass gives a bound. */
  EXACT(0, Integer.MAX_VALUE);

  /** What a label must save over the others to be kept, in typical short legs. */
  final double leastGain;

  /** How many of the cheapest legs from each customer are followed. */
  final int successors;

  Effort(double leastGain, int successors) {
    this.leastGain = leastGain;
    this.successors = successors;
  }

  /** The next greater effort, or this if it is the greatest. */
  public Effort next() {
    return this == QUICK ? WIDE : EXACT;
  }
}
