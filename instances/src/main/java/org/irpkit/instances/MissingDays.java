package org.irpkit.instances;

/** What it means that a table by day leaves a day out. A site's blank day is 0 under both. */
public enum MissingDays {
  /** The day is part of the plan, and nothing is used on it. */
  ZERO,
  /** The plan goes straight on to the next day that the table has. */
  SKIP
}
