package org.irpkit.heuristics.internal.anneal;

/** A change to one day's routes that is priced before it is made, and so is never undone. */
interface DayMove {
  /** Makes the first change around a customer that adds less than {@code allowance}, if any. */
  boolean apply(int day, int customer, double allowance);
}
