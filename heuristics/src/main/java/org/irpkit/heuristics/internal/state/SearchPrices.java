package org.irpkit.heuristics.internal.state;

/** The prices that a search adds to the instance's own, and changes as it goes. */
public final class SearchPrices {
  /** Per unit of overload or of supplier overdraft. Infinity makes both limits hard. */
  public double excess;

  /** Per unit delivered: the ratio r in Dinkelbach's {@code routing − r × quantity}, else 0. */
  public double reward;

  public SearchPrices(double excess) {
    this.excess = excess;
  }
}
