package org.irpkit.model;

/** What a plan minimises. */
public enum Objective {
  /** Routing, holding and shortage costs together. */
  COST,
  /** Routing cost per unit delivered. A plan without any route has the ratio 0. */
  LOGISTIC_RATIO
}
