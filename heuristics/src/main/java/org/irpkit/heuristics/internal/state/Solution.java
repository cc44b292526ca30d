package org.irpkit.heuristics.internal.state;

import java.util.Arrays;
import org.irpkit.model.Route;
import org.irpkit.model.Shortage;
import org.irpkit.model.Stop;
import org.jspecify.annotations.Nullable;

/**
 * A plan under search, with its costs kept up to date in O(1) a change. Vehicles may be overloaded
 * and the supplier overdrawn; {@link #excess()} says by how much, and routes may be {@linkplain
 * #lateness() late}. No visit is on a closed day or by a barred type, and the locked routes are
 * always there. A customer's own limits are the caller's concern: see {@link #isServed}.
 *
 * <p>Changes are journalled until {@link #commit()} or {@link #rollBack()}.
 */
public final class Solution {
  /**
   * The routing cost is summed afresh once its changes add up to so many times itself. Its relative
   * error thus stays near 1e-9, even where huge legs come and go.
   */
  private static final double MOST_TURNOVER = 1e7;

  public final FlatInstance problem;
  public final DayRoutes[] days;

  /** Null where no route can be late. */
  public final @Nullable RouteTimes times;

  private final long[] capacity;
  private final UndoLog journal = new UndoLog();
  private final double[] shortageCosts;
  private double routing;

  /** Holding and shortage costs, less the problem's constant. */
  private double stockCost;

  private long overload;
  private long delivered;

  /** The sizes of the changes to {@link #routing} since it was last summed afresh. */
  private double turnover;

  private double committedTurnover;
  private double committedRouting;
  private double committedStockCost;

  /** A solution with only the locked routes. */
  public Solution(FlatInstance problem) {
    this.problem = problem;
    days = new DayRoutes[problem.days];
    Arrays.setAll(days, day -> new DayRoutes(problem));
    shortageCosts = new double[problem.customers + 1];
    capacity = problem.fleet.capacity;
    times = problem.times == null ? null : new RouteTimes(problem, problem.times, days);
    clear();
  }

  /** Removes every visit that is not locked, and commits. */
  public void clear() {
    for (DayRoutes routes : days) {
      routes.clear();
    }
    Arrays.fill(shortageCosts, 0);
    routing = 0;
    turnover = 0;
    stockCost = 0;
    overload = 0;
    delivered = 0;
    if (times != null) {
      times.clear();
    }
    if (problem.ruled) {
      addLockedRoutes();
    }
    settleAll();
    commit();
  }

  private void addLockedRoutes() {
    for (int day = 0; day < days.length; day++) {
      DayRoutes routes = days[day];
      for (Route route : problem.instance.lockedRoutes(day)) {
        int vehicle = routes.idleVehicle(problem.fleet, route.vehicleType());
        routes.locked[vehicle] = true;
        for (Stop stop : route.stops()) {
          insert(day, stop.customer(), routes.previous[routes.depot(vehicle)], stop.quantity());
        }
      }
    }
  }

  /** Visits a customer right after a node of the day's routes. */
  public void insert(int day, int customer, int after, long quantity) {
    journal.record(UndoLog.INSERTED, day, customer, 0, 0);
    double added = days[day].link(customer, after);
    turnover += Math.abs(added);
    routing += problem.ruled ? priced(day, days[day].route[customer], customer, added, 1) : added;
    refill(day, customer, quantity);
  }

  public void remove(int day, int customer) {
    DayRoutes routes = days[day];
    journal.record(
        UndoLog.REMOVED, day, customer, routes.previous[customer], routes.quantity[customer]);
    refill(day, customer, 0);
    int vehicle = routes.route[customer];
    double added = routes.unlink(customer);
    turnover += Math.abs(added);
    routing += problem.ruled ? priced(day, vehicle, customer, added, -1) : added;
  }

  /** Notes that a route has gained a stop or lost one, and returns what that adds to its cost. */
  private double priced(int day, int vehicle, int customer, double distance, int stops) {
    changed(day, vehicle);
    boolean onlyStop = days[day].size[vehicle] == (stops > 0 ? 1 : 0);
    return distance * problem.fleet.distanceCost[vehicle]
        + stops
            * (problem.visits.cost[customer] + (onlyStop ? problem.fleet.fixedCost[vehicle] : 0));
  }

  private void changed(int day, int vehicle) {
    if (times != null) {
      times.changed(day, vehicle);
    }
  }

  /** Removes all of a customer's visits. A locked one stays, but empty, until DS fills it again. */
  public void removeEverywhere(int customer) {
    for (int day = 0; day < days.length; day++) {
      if (!days[day].visits(customer)) {
        continue;
      }
      if (problem.ruled && !days[day].isMovable(customer)) {
        setQuantity(day, customer, 0);
      } else {
        remove(day, customer);
      }
    }
  }

  /** Changes the quantity of an existing visit. */
  public void setQuantity(int day, int customer, long quantity) {
    journal.record(UndoLog.REFILLED, day, customer, 0, days[day].quantity[customer]);
    refill(day, customer, quantity);
  }

  private void refill(int day, int customer, long quantity) {
    DayRoutes routes = days[day];
    long added = quantity - routes.quantity[customer];
    int vehicle = routes.route[customer];
    long over = routes.load[vehicle] - capacity[vehicle];
    overload += positivePart(over + added) - positivePart(over);
    routes.load[vehicle] += added;
    routes.quantity[customer] = quantity;
    routes.shipped += added;
    delivered += added;
    stockCost += problem.deliveryPrice(customer, day) * (double) added;
  }

  /** {@code max(0, value)} without a branch, which would be mispredicted half of the time. */
  public static long positivePart(long value) {
    return value & ~(value >> 63);
  }

  /** Prices a customer's shortages anew. Call it once its quantities have changed. */
  public void settle(int customer) {
    if (problem.shortage == Shortage.FORBIDDEN) {
      return;
    }

    double cost = 0;
    long intake = 0;
    for (int day = 0; day < days.length; day++) {
      intake += days[day].quantity[customer];
      long missing = positivePart(problem.need[customer][day] - intake);
      boolean lost = problem.shortage == Shortage.LOST_SALES;
      cost += (double) missing * problem.shortagePrice(customer, day);
      intake += lost ? missing : 0;
    }
    journal.record(
        UndoLog.SETTLED, 0, customer, 0, Double.doubleToRawLongBits(shortageCosts[customer]));
    stockCost += cost - shortageCosts[customer];
    shortageCosts[customer] = cost;
  }

  /** Whether a customer's deliveries ever fall short of its need. Takes O(days). */
  public boolean isShort(int customer) {
    long intake = 0;
    for (int day = 0; day < days.length; day++) {
      intake += days[day].quantity[customer];
      if (intake < problem.need[customer][day]) {
        return true;
      }
    }
    return false;
  }

  public void settleAll() {
    for (int customer = 1; customer <= problem.customers; customer++) {
      settle(customer);
    }
  }

  /**
   * Whether a customer's deliveries keep its levels, the policy and its minimum delivery. Takes
   * O(days).
   */
  public boolean isServed(int customer) {
    long intake = 0;
    for (int day = 0; day < days.length; day++) {
      intake += days[day].quantity[customer];
      long free = problem.room[customer][day] - intake;
      if (free < 0 || (problem.orderUpTo && free > 0 && days[day].visits(customer))) {
        return false;
      }
      if (problem.ruled
          && days[day].visits(customer)
          && days[day].quantity[customer] < problem.visits.least(customer, day)) {
        return false;
      }
      if (problem.shortage == Shortage.LOST_SALES) {
        intake = Math.max(intake, problem.need[customer][day]);
      }
      if (intake < problem.required[customer][day]) {
        return false;
      }
    }
    return true;
  }

  /** Makes the changes so far final. */
  public void commit() {
    journal.size = 0;
    if (turnover > MOST_TURNOVER * routing) {
      sumRouting();
    }
    committedTurnover = turnover;
    committedRouting = routing;
    committedStockCost = stockCost;
  }

  private void sumRouting() {
    routing = 0;
    turnover = 0;
    for (DayRoutes routes : days) {
      for (int vehicle = routes.nextDriven(0);
          vehicle != DayRoutes.NONE;
          vehicle = routes.nextDriven(vehicle + 1)) {
        int depot = routes.depot(vehicle);
        double length = routes.leg[depot];
        for (int node = routes.next[depot]; node != depot; node = routes.next[node]) {
          length += routes.leg[node];
          routing += problem.visits.cost[node];
        }
        routing += length * problem.fleet.distanceCost[vehicle] + problem.fleet.fixedCost[vehicle];
      }
    }
  }

  /** Undoes every change since the last commit. */
  public void rollBack() {
    for (int entry = journal.size - 1; entry >= 0; entry--) {
      int day = journal.day[entry];
      int customer = journal.customer[entry];
      switch (journal.kind[entry]) {
        case UndoLog.INSERTED -> {
          refill(day, customer, 0);
          changed(day, days[day].route[customer]);
          days[day].unlink(customer);
        }
        case UndoLog.REMOVED -> {
          days[day].link(customer, journal.after[entry]);
          changed(day, days[day].route[customer]);
          refill(day, customer, journal.value[entry]);
        }
        case UndoLog.REFILLED -> refill(day, customer, journal.value[entry]);
        default -> shortageCosts[customer] = Double.longBitsToDouble(journal.value[entry]);
      }
    }
    journal.size = 0;
    turnover = committedTurnover;
    routing = committedRouting;
    stockCost = committedStockCost;
  }

  public double routing() {
    return routing;
  }

  /** The quantity delivered over the horizon. */
  public long delivered() {
    return delivered;
  }

  /** Routing, holding and shortage costs; under the logistic ratio, routing alone. */
  public double cost() {
    return routing + stockCost + problem.constantCost;
  }

  /** The cost, or under the logistic ratio the routing cost per quantity step. */
  public double objective() {
    if (!problem.logisticRatio) {
      return cost();
    }
    return routing <= 0 ? 0 : routing / (double) delivered;
  }

  /** The loads above the vehicle capacity, summed over all routes. */
  public long overload() {
    return overload;
  }

  /**
   * The overload, plus the most by which the supplier is overdrawn on any day, plus its {@link
   * #overflow}.
   */
  public long excess() {
    long overdrawn = 0;
    if (problem.supplierMayBind) {
      long shipped = 0;
      for (int day = 0; day < days.length; day++) {
        shipped += days[day].shipped;
        overdrawn = Math.max(overdrawn, shipped - problem.supply[day]);
      }
    }
    return overload + overdrawn + overflow();
  }

  /** The supplier's stock above its maximum level, summed over the days. */
  public long overflow() {
    if (problem.ceiling == FlatInstance.NO_CEILING) {
      return 0;
    }
    long overflow = 0;
    long shipped = 0;
    for (int day = 0; day < days.length; day++) {
      shipped += days[day].shipped;
      overflow += positivePart(problem.supply[day] - shipped - problem.ceiling);
    }
    return overflow;
  }

  /** The minutes by which routes are late or too long. */
  public double lateness() {
    return times == null ? 0 : times.total();
  }

  /** Whether it keeps every limit that is not a customer's own. */
  public boolean isFeasible() {
    return excess() == 0 && lateness() == 0;
  }

  /** The lateness at its price. */
  public double latenessCost(SearchPrices prices) {
    double lateness = lateness();
    return lateness == 0 ? 0 : prices.lateness * lateness;
  }

  /** What a search minimises: the cost, with excess and lateness priced and deliveries rewarded. */
  public double energy(SearchPrices prices) {
    long excess = excess();
    return cost()
        - prices.reward * (double) delivered
        + (excess == 0 ? 0 : prices.excess * (double) excess)
        + latenessCost(prices);
  }
}
