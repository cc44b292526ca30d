package org.irpkit.model.diagnosis;

import java.util.HashMap;
import java.util.Map;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;

/** The days on which a customer can be visited, and what its locked visits bring. */
final class Calendar {
  static final long FREE = -1;

  private final Instance instance;

  /** By customer and day. */
  private final Map<Integer, Map<Integer, Long>> locked = new HashMap<>();

  Calendar(Instance instance) {
    this.instance = instance;
    for (int day = 0; day < instance.days(); day++) {
      for (Route route : instance.lockedRoutes(day)) {
        for (Stop stop : route.stops()) {
          locked
              .computeIfAbsent(stop.customer(), customer -> new HashMap<>())
              .put(day, stop.quantity());
        }
      }
    }
  }

  boolean isClosed(int customer, int day) {
    return instance.isClosed(customer, day) || instance.isClosed(Instance.SUPPLIER, day);
  }

  boolean hasLock(int customer) {
    return locked.containsKey(customer);
  }

  /** The quantity of a locked visit, or {@link #FREE}. */
  long locked(int customer, int day) {
    return locked.getOrDefault(customer, Map.of()).getOrDefault(day, FREE);
  }

  /** The most that a day can bring, by a vehicle of the given capacity unless it is locked. */
  long most(int customer, int day, long capacity) {
    long given = locked(customer, day);
    return given != FREE
        ? given
        : day < instance.lockedDays() || isClosed(customer, day) ? 0 : capacity;
  }
}
