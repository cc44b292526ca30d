package org.irpkit.model;

/**
 * One broken rule. Day and route count from 0 here and from 1 in the message; each of day, route
 * and customer is {@link #NONE} where it does not apply.
 */
public record Violation(Kind kind, int day, int route, int customer, String message) {
  /** Stands for a day, route or customer that plays no part. */
  public static final int NONE = -1;

  /** The rules. */
  public enum Kind {
    HORIZON,
    FLEET_SIZE,
    UNKNOWN_CUSTOMER,
    NEGATIVE_QUANTITY,
    REPEATED_VISIT,
    VEHICLE_CAPACITY,
    MAXIMUM_LEVEL,
    MINIMUM_LEVEL,
    ENDING_LEVEL,
    ORDER_UP_TO,
    SUPPLIER_STOCK,
    UNDEFINED_RATIO,
    UNKNOWN_VEHICLE_TYPE,
    BARRED_VEHICLE_TYPE,
    TIME_WINDOW,
    MAXIMUM_DURATION,
    CLOSED_DAY,
    CLOSED_ROAD,
    MINIMUM_DELIVERY,
    SUPPLIER_MAXIMUM_LEVEL,
    LOCKED_ROUTE
  }
}
