package org.irpkit.model;

/** The largest instance that can be built. Within these limits no sum of quantities overflows. */
public final class Limits {
  public static final int CUSTOMERS = 10_000;
  public static final int DAYS = 1_000;

  /** Customers times days. */
  public static final int CUSTOMER_DAYS = 1_000_000;

  public static final int VEHICLES = 100_000;
  public static final int VEHICLE_TYPES = 1_000;

  /** Any one level, demand, capacity or delivery, in quantity steps. */
  public static final long QUANTITY = 1_000_000_000_000L;

  public static final int QUANTITY_DECIMALS = 6;

  /** Any one distance, coordinate, price or time. */
  public static final long COST = 1_000_000_000_000L;

  private Limits() {}
}
