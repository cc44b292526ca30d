package org.irpkit.model.diagnosis;

import java.util.function.IntToLongFunction;
import org.irpkit.model.Instance;
import org.irpkit.model.Policy;
import org.irpkit.model.Shortage;
import org.irpkit.model.internal.CumulativeNeed;

/**
 * What one customer must receive, and can hold, if it has the vehicles and the supplier to itself.
 * No plan keeps its level higher than delivering as much as possible on every day does. Takes
 * O(days).
 */
final class CustomerNeeds {
  static final int NEVER = -1;

  private final Instance instance;
  private final int customer;

  /** By day: the most that a visit can bring. */
  private final IntToLongFunction capacity;

  private final Shortage shortage;
  private final boolean orderUpTo;

  /** By day: the most that can have been delivered, or lost, before it. */
  private final long[] mostBefore;

  /** By day: the least that must have been delivered, or lost, by its end. */
  private final long[] leastBy;

  /** By day: the most that can have been delivered, or lost, by its delivery. */
  private final long[] mostBy;

  private int failingDay = NEVER;
  private long levelOnFailing;

  /** As if every day were open. */
  CustomerNeeds(Instance instance, int customer, long capacity) {
    this(instance, customer, day -> capacity);
  }

  CustomerNeeds(Instance instance, int customer, IntToLongFunction capacity) {
    this.instance = instance;
    this.customer = customer;
    this.capacity = capacity;
    shortage = instance.variant().shortage();
    orderUpTo = instance.variant().policy() == Policy.ORDER_UP_TO;
    mostBefore = new long[instance.days()];
    leastBy = new long[instance.days()];
    mostBy = new long[instance.days()];
    deliverAsMuchAsPossible();
    if (shortage != Shortage.LOST_SALES) {
      bringForward();
    }
  }

  /** The first day on which no plan keeps the level high enough, or {@link #NEVER}. */
  int failingDay() {
    return failingDay;
  }

  /** The highest level possible at the end of the failing day. */
  long levelOnFailing() {
    return levelOnFailing;
  }

  /** The least level allowed at the end of a day, or {@link Long#MIN_VALUE}. */
  long floor(int day) {
    long minimum = instance.minimumLevel(customer);
    long ending =
        day == instance.days() - 1
            ? instance.endingLevel(customer).orElse(Long.MIN_VALUE)
            : Long.MIN_VALUE;
    return switch (shortage) {
      case FORBIDDEN -> Math.max(minimum, ending);
      case BACKORDERS -> ending;
      case LOST_SALES -> ending > minimum ? ending : Long.MIN_VALUE;
    };
  }

  /** No plan delivers more from the first day through this one. */
  long most(int day) {
    return mostBy[day];
  }

  /** The least that every plan delivers on the days from first to last. */
  long need(int first, int last) {
    long need = Math.max(0, leastBy[last] - mostBefore[first]);
    if (need > 0 && shortage == Shortage.LOST_SALES) {
      // A plan may lose all earlier demand, and only fill up for the ending level.
      return Math.min(
          need, instance.demand(customer, last) + floor(last) - instance.minimumLevel(customer));
    }
    return need;
  }

  private void deliverAsMuchAsPossible() {
    long initial = instance.initialLevel(customer);
    long level = initial;
    CumulativeNeed intake = new CumulativeNeed(instance, customer);
    for (int day = 0; day < instance.days(); day++) {
      mostBefore[day] = level + intake.consumedBefore(day) - initial;
      long room = instance.maximumLevel(customer) - level;
      long load = capacity.applyAsLong(day);
      long delivery = room <= load ? room : orderUpTo ? 0 : load;
      mostBy[day] = mostBefore[day] + delivery;
      level += delivery;
      level -= instance.demand(customer, day);

      if (shortage == Shortage.LOST_SALES) {
        level = Math.max(level, instance.minimumLevel(customer));
      }
      long floor = floor(day);
      leastBy[day] = floor == Long.MIN_VALUE ? 0 : intake.required(day);
      if (level < floor && failingDay == NEVER) {
        failingDay = day;
        levelOnFailing = level;
      }
    }
  }

  /** What a single visit cannot carry must come earlier. An order-up-to visit fills the tank. */
  private void bringForward() {
    for (int day = instance.days() - 2; day >= 0; day--) {
      leastBy[day] = Math.max(leastBy[day], leastBy[day + 1] - capacity.applyAsLong(day + 1));
    }
    long filled = instance.maximumLevel(customer) - instance.initialLevel(customer);
    int lastVisit = 0;
    for (int day = 0; orderUpTo && day < instance.days(); day++) {
      while (filled < leastBy[day] && lastVisit < day) {
        filled += instance.demand(customer, lastVisit++);
      }
      leastBy[day] = leastBy[day] > 0 ? Math.max(leastBy[day], filled) : 0;
    }
  }
}
