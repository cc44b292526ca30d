package org.irpkit.model;

/**
 * The rules that checker, search and formulations all read from an instance.
 *
 * @param shortageFactor ρ: a unit short costs ρ times the customer's holding cost, unless the
 *     customer has a price of its own
 * @param chargesInitialStock whether holding cost is also paid on the initial stock, as in older
 *     papers; this adds a constant
 */
public record Variant(
    Objective objective,
    Shortage shortage,
    double shortageFactor,
    Policy policy,
    boolean chargesInitialStock) {
  /** The DIMACS problem: least cost, no shortage, maximum level, initial stock not charged. */
  public static final Variant STANDARD =
      new Variant(Objective.COST, Shortage.FORBIDDEN, 0, Policy.MAXIMUM_LEVEL, false);

  /** Refuses rules that contradict each other. */
  public Variant {
    if (!(shortageFactor >= 0 && shortageFactor <= Limits.COST)) {
      throw new IllegalArgumentException(
          "the shortage factor must be between 0 and " + Limits.COST + ", not " + shortageFactor);
    }
    if (objective == Objective.LOGISTIC_RATIO && shortage != Shortage.FORBIDDEN) {
      throw new IllegalArgumentException(
          "the logistic ratio has no price for shortages, so it cannot go with lost sales or backorders; use the cost objective");
    }
  }

  public Variant withObjective(Objective value) {
    return new Variant(value, shortage, shortageFactor, policy, chargesInitialStock);
  }

  public Variant withShortage(Shortage rule, double factor) {
    return new Variant(objective, rule, factor, policy, chargesInitialStock);
  }

  public Variant withPolicy(Policy value) {
    return new Variant(objective, shortage, shortageFactor, value, chargesInitialStock);
  }

  public Variant withInitialStockCharged(boolean value) {
    return new Variant(objective, shortage, shortageFactor, policy, value);
  }
}
