package org.irpkit.model;

/** A visit that leaves a quantity, in steps. It may be zero: such a stop can shorten a route. */
public record Stop(int customer, long quantity) {
  /** Keeps quantities in a range where their sums cannot overflow. */
  public Stop {
    if (quantity < -Limits.QUANTITY || quantity > Limits.QUANTITY) {
      throw new IllegalArgumentException(
          "the quantity " + quantity + " is beyond the limit of " + Limits.QUANTITY);
    }
  }
}
