package org.irpkit.model.internal;

import java.util.OptionalLong;
import org.irpkit.model.Instance;
import org.irpkit.model.Shortage;

/**
 * What bounds a customer's intake: the total that it has received, or lost, since the start. The
 * intake must reach {@link #due} by the end of a day, and a delivery cannot take it beyond {@link
 * #room}. Both rise with the day. Search, formulations, cuts and diagnosis all count from here; the
 * checker does not.
 */
public final class CumulativeNeed {
  private final Instance instance;
  private final int customer;
  private final long[] consumed;

  public CumulativeNeed(Instance instance, int customer) {
    this.instance = instance;
    this.customer = customer;
    consumed = new long[instance.days() + 1];
    for (int day = 0; day < instance.days(); day++) {
      consumed[day + 1] = consumed[day] + instance.demand(customer, day);
    }
  }

  /** The demand before a day, which may be the one after the last. */
  public long consumedBefore(int day) {
    return consumed[day];
  }

  /** The intake that leaves the minimum level at the end of the day. It may be negative. */
  public long due(int day) {
    return consumed[day + 1] + instance.minimumLevel(customer) - instance.initialLevel(customer);
  }

  /** The same, but on the last day the intake that leaves the ending level, if that is higher. */
  public long dueWithEnding(int day) {
    long extra = instance.endingLevel(customer).orElse(0) - instance.minimumLevel(customer);
    return due(day) + (day == instance.days() - 1 ? Math.max(0, extra) : 0);
  }

  /** The intake below which a plan is infeasible under the shortage rule; at least 0. */
  public long required(int day) {
    long least = instance.variant().shortage() == Shortage.FORBIDDEN ? Math.max(0, due(day)) : 0;
    OptionalLong ending = instance.endingLevel(customer);
    return day == instance.days() - 1 && ending.isPresent()
        ? Math.max(least, consumed[day + 1] + ending.getAsLong() - instance.initialLevel(customer))
        : least;
  }

  /** The intake at which the day's delivery fills the tank. */
  public long room(int day) {
    return consumed[day] + instance.maximumLevel(customer) - instance.initialLevel(customer);
  }

  /** The greatest intake at the end of the day; 0 for day -1. */
  public long greatest(int day) {
    return day < 0 ? 0 : Math.max(room(day), due(day));
  }
}
