package org.irpkit.heuristics.internal.state;

import java.util.Arrays;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;

/** What limits or prices a customer's visits, as flat arrays. Never written after construction. */
public final class VisitRules {
  /** The locked quantity of a day without a locked visit. */
  public static final long FREE = -1;

  /** By customer and day: whether a search may add a visit. Not on closed or locked days. */
  public final boolean[][] open;

  /** By customer and day: the quantity of a locked visit, or {@link #FREE}. */
  public final long[][] locked;

  /** By customer: whether it has a locked visit. */
  public final boolean[] hasLock;

  /** By customer. */
  public final long[] minimumDelivery;

  /** By customer. */
  public final double[] cost;

  VisitRules(Instance instance) {
    int sites = instance.customers() + 1;
    open = new boolean[sites][instance.days()];
    locked = new long[sites][instance.days()];
    hasLock = new boolean[sites];
    minimumDelivery = new long[sites];
    cost = new double[sites];
    for (int customer = 1; customer < sites; customer++) {
      minimumDelivery[customer] = instance.minimumDelivery(customer);
      cost[customer] = instance.visitCost(customer);
      Arrays.fill(locked[customer], FREE);
      for (int day = instance.lockedDays(); day < instance.days(); day++) {
        open[customer][day] =
            !instance.isClosed(customer, day) && !instance.isClosed(Instance.SUPPLIER, day);
      }
    }
    for (int day = 0; day < instance.days(); day++) {
      for (Route route : instance.lockedRoutes(day)) {
        for (Stop stop : route.stops()) {
          open[stop.customer()][day] = false;
          locked[stop.customer()][day] = stop.quantity();
          hasLock[stop.customer()] = true;
        }
      }
    }
  }

  /** The least quantity of a visit. */
  public long least(int customer, int day) {
    return Math.max(minimumDelivery[customer], locked[customer][day]);
  }
}
