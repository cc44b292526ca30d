package org.irpkit.heuristics.internal.schedule;

import org.irpkit.heuristics.internal.state.SearchPrices;

/** A dynamic program that chooses one customer's days and quantities. */
interface ScheduleProgram {
  /** Fills in the cheapest schedule, and tells whether there is one. */
  boolean solve(int customer, CustomerSchedule schedule, SearchPrices prices);
}
