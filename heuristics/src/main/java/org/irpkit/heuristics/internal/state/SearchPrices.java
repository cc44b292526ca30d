package org.irpkit.heuristics.internal.state;

/** The prices that a search adds to the instance's own, and changes as it goes. */
public final class SearchPrices {
  /** Per unit of overload, or beyond the supplier's limits. Infinity makes them hard. */
  public double excess;

  /** Per minute by which a route is late or too long. Infinity makes time a hard limit. */
  public double lateness;

  /** Per unit delivered: the ratio r in Dinkelbach's {@code routing − r × quantity}, else 0. */
  public double reward;

  public SearchPrices(double excess) {
    this.excess = excess;
    lateness = excess;
  }
}
