package org.irpkit.model.internal;

import java.util.Arrays;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.Timetable;

/** Which legs and routes the rules allow, whatever is delivered on them. */
public final class Drivable {
  private Drivable() {}

  /**
   * False if the road is closed, or even the earliest start at one end is too late at the other.
   */
  public static boolean leg(Instance instance, int from, int to) {
    return !instance.isRoadClosed(from, to)
        && (Double.isInfinite(instance.closes(to))
            || instance.opens(from) + instance.serviceTime(from) + instance.travelTime(from, to)
                <= instance.closes(to) + instance.timeTolerance());
  }

  /** Whether a type may visit these customers in this order, over open roads and in time. */
  public static boolean route(Instance instance, int[] customers, int type) {
    int previous = Instance.SUPPLIER;
    for (int customer : customers) {
      if (!instance.admits(customer, type) || instance.isRoadClosed(previous, customer)) {
        return false;
      }
      previous = customer;
    }
    return !instance.isRoadClosed(previous, Instance.SUPPLIER)
        && (!instance.hasTimeLimits() || isOnTime(instance, customers, type));
  }

  private static boolean isOnTime(Instance instance, int[] customers, int type) {
    Route route =
        new Route(
            Arrays.stream(customers).mapToObj(customer -> new Stop(customer, 0)).toList(), type);
    return Timetable.of(instance, route).isFeasible();
  }
}
