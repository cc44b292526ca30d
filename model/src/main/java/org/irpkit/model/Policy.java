package org.irpkit.model;

/** How much a visit may deliver. */
public enum Policy {
  /** Any quantity that fits in the tank, zero included. */
  MAXIMUM_LEVEL,
  /** Exactly what fills the tank, after clearing any backlog. */
  ORDER_UP_TO
}
