package org.irpkit.model.network;

import org.irpkit.model.Limits;

/** The largest network that can be built. Within these limits no stock level overflows an int. */
public final class NetworkLimits {
  /** Depots and customers together. */
  public static final int SITES = 2_500;

  public static final int COMMODITIES = 1_000;

  /** Sites times commodities times days. */
  public static final int STOCK_DAYS = 10_000_000;

  /** Stops on one route. */
  public static final int STOPS = 50;

  /** Routes that a method opens at once, or that a Renault plan states. */
  public static final int ROUTES = 500_000;

  /** Any one quantity, and a commodity's whole supply or whole demand. */
  public static final int QUANTITY = 500_000_000;

  /** Any one length, in the user's unit, and any one duration, in hours. */
  public static final int MEASURE = 1_000_000;

  /** Lengths may have so many decimals, and durations are rounded to them. */
  public static final int DECIMALS = 6;

  private NetworkLimits() {}

  /**
   * Checks a network's dimensions, so that a reader can refuse before it allocates.
   *
   * @throws IllegalArgumentException if one is below 1 or beyond its limit
   */
  public static void checkSize(long days, long depots, long customers, long commodities) {
    checkCount("days", days, Limits.DAYS);
    checkCount("depots", depots, SITES);
    checkCount("customers", customers, SITES);
    checkCount("sites", depots + customers, SITES);
    checkCount("commodities", commodities, COMMODITIES);
    checkCount(
        "sites times commodities times days",
        (depots + customers) * commodities * days,
        STOCK_DAYS);
  }

  static void checkCount(String what, long count, int limit) {
    if (count < 1 || count > limit) {
      throw new IllegalArgumentException(
          "the number of " + what + " must be from 1 to " + limit + ", not " + count);
    }
  }
}
