package org.irpkit.instances;

/** What it means that a matrix or a list of pairs leaves a leg out. */
public enum MissingRoads {
  /** The leg cannot be driven. */
  CLOSED,
  /** The leg is as long as the way back, and closed if that is missing too. */
  MIRROR
}
