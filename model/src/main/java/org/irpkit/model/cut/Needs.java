package org.irpkit.model.cut;

import org.irpkit.model.Instance;

/**
 * What bounds a customer's position: the total that it has received, or lost, since the start. The
 * position must reach {@link #due} by the end of a day, and a delivery cannot take it beyond {@link
 * #room}. Both rise with the day.
 */
final class Needs {
  private final Instance instance;
  private final int customer;
  private final long[] consumed;

  Needs(Instance instance, int customer) {
    this.instance = instance;
    this.customer = customer;
    consumed = new long[instance.days() + 1];
    for (int day = 0; day < instance.days(); day++) {
      consumed[day + 1] = consumed[day] + instance.demand(customer, day);
    }
  }

  /** The position that leaves the minimum level at the end of the day. It may be negative. */
  long due(int day) {
    return consumed[day + 1] + instance.minimumLevel(customer) - instance.initialLevel(customer);
  }

  /** The same, but on the last day the position that leaves the ending level, if that is higher. */
  long dueWithEnding(int day) {
    long extra = instance.endingLevel(customer).orElse(0) - instance.minimumLevel(customer);
    return due(day) + (day == instance.days() - 1 ? Math.max(0, extra) : 0);
  }

  /** The position at which the day's delivery fills the tank. */
  long room(int day) {
    return consumed[day] + instance.maximumLevel(customer) - instance.initialLevel(customer);
  }

  /** The greatest position at the end of the day; 0 for day -1. */
  long greatest(int day) {
    return day < 0 ? 0 : Math.max(room(day), due(day));
  }
}
