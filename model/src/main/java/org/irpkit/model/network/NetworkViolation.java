package org.irpkit.model.network;

import org.irpkit.model.Violation;

/**
 * One broken rule. Day and route count from 0 here and from 1 in the message; the route is an index
 * into the plan's list. Each number is {@link Violation#NONE} where it does not apply.
 */
public record NetworkViolation(
    Kind kind, int day, int route, int site, int commodity, String message) {
  /** The rules. */
  public enum Kind {
    HORIZON,
    UNKNOWN_SITE,
    UNKNOWN_COMMODITY,
    STOP_COUNT,
    REPEATED_VISIT,
    NEGATIVE_QUANTITY,
    UNHANDLED_COMMODITY,
    VEHICLE_LENGTH,
    DEPOT_STOCK
  }
}
