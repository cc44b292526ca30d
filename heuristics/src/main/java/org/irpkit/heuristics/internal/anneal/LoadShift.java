package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Shortage;

/**
 * Relieves an overloaded route without changing any route: one of its customers takes more on its
 * previous or next visit instead. If that route is full too, one of its customers does the same,
 * and so on. These are augmenting paths of the quantity flow, found breadth first. Routes are
 * numbered day × vehicles + vehicle.
 */
final class LoadShift {
  /** The routes that one search expands. 60 beat 6 and 20 in factorial experiments. */
  private static final int MOST_EXPANDED = 60;

  // Limits on the searches for one route, and on one search. A judgement each.
  private static final int MOST_PATHS = 8;
  private static final int MOST_STOPS = 1200;

  private final Solution solution;
  private final FlatInstance problem;
  private final SearchPrices prices;

  // By route: in which search it was reached, from where, by whom, with how much, at what price.
  private final long[] reachedIn;
  private final int[] source;
  private final int[] carrier;
  private final long[] amount;
  private final double[] cost;

  /** By route: the last rescue that found it to lead to no spare capacity. */
  private final long[] stuckIn;

  private final int[] queue;

  /** False where no quantity can move to another day. */
  private final boolean possible;

  private long search;
  private long rescue;
  private int queued;
  private int expanded;
  private int outlet;

  LoadShift(Solution solution, SearchPrices prices) {
    this.solution = solution;
    this.prices = prices;
    problem = solution.problem;
    possible = !problem.orderUpTo && problem.days > 1;
    int routes = problem.days * problem.vehicles;
    reachedIn = new long[routes];
    source = new int[routes];
    carrier = new int[routes];
    amount = new long[routes];
    cost = new double[routes];
    stuckIn = new long[routes];
    queue = new int[routes];
  }

  /**
   * Relieves the routes of the customers that a move has placed, where that can save the move.
   *
   * @param former the overload before the move, which is not expected to go
   * @return whether the energy is then at most {@code limit}
   */
  boolean rescue(int[] customers, int count, long former, double limit) {
    return rescue(customers, count, 0, problem.days, former, limit);
  }

  /** The same for a move that placed them only from a first day up to but without an end. */
  boolean rescue(int[] customers, int count, int first, int end, long former, double limit) {
    if (possible && solution.overload() > former && energyWithin(former) <= limit) {
      rescue++;
      long stuck = 0;
      for (int day = first; day < end; day++) {
        for (int index = 0; index < count; index++) {
          int vehicle = solution.days[day].route[customers[index]];
          long left = vehicle == DayRoutes.NONE ? 0 : relieve(day * problem.vehicles + vehicle);
          stuck += left;
          if (left > 0 && energyWithin(Math.max(stuck, former)) > limit) {
            return false;
          }
        }
      }
    }
    return solution.energy(prices) <= limit;
  }

  /**
   * The energy if all overload beyond the given amount, and the supplier's overflow, went at no
   * cost. Where neither can go, it is the energy itself.
   */
  double energyWithin(long overload) {
    if (!possible && !problem.ruled) {
      return solution.energy(prices);
    }
    return solution.energy(prices)
        - prices.excess
            * (double)
                (Solution.positivePart(solution.overload() - overload) + solution.overflow());
  }

  /** Moves away what a few short paths can, and returns the overload newly found to be stuck. */
  private long relieve(int start) {
    if (spare(start) >= 0 || stuckIn[start] == rescue) {
      return 0;
    }
    for (int path = 0; path < MOST_PATHS && spare(start) < 0 && findOutlet(start); path++) {
      long quantity = Math.min(amount[outlet], spare(outlet));
      for (int route = outlet; route != start; route = source[route]) {
        add(carrier[route], source[route], -quantity);
        add(carrier[route], route, quantity);
      }
    }
    long stuck = 0;
    for (int head = 0; spare(start) < 0 && head < (outlet < 0 ? expanded : 1); head++) {
      stuckIn[queue[head]] = rescue;
      stuck += Solution.positivePart(-spare(queue[head]));
    }
    return stuck;
  }

  private long spare(int route) {
    int vehicle = route % problem.vehicles;
    return problem.fleet.capacity[vehicle] - routes(route).load[vehicle];
  }

  private DayRoutes routes(int route) {
    return solution.days[route / problem.vehicles];
  }

  private void add(int customer, int route, long quantity) {
    solution.setQuantity(
        route / problem.vehicles, customer, routes(route).quantity[customer] + quantity);
  }

  private boolean findOutlet(int start) {
    reachedIn[start] = ++search;
    amount[start] = -spare(start);
    cost[start] = 0;
    carrier[start] = 0;
    queue[0] = start;
    queued = 1;
    outlet = -1;
    int stops = 0;
    for (expanded = 0; expanded < Math.min(queued, MOST_EXPANDED) && outlet < 0; expanded++) {
      int route = queue[expanded];
      DayRoutes routes = routes(route);
      int day = route / problem.vehicles;
      int customer = routes.next[routes.depot(route % problem.vehicles)];
      for (;
          routes.isCustomer(customer) && stops++ < MOST_STOPS;
          customer = routes.next[customer]) {
        if (routes.quantity[customer] > 0 && !carries(customer, route) && !isShort(customer)) {
          reachOtherVisits(route, day, customer);
        }
      }
    }
    return outlet >= 0;
  }

  private boolean carries(int customer, int route) {
    for (int link = route; carrier[link] != 0; link = source[link]) {
      if (carrier[link] == customer) {
        return true;
      }
    }
    return false;
  }

  /** A customer that is ever short is left alone: its levels are not linear in its deliveries. */
  private boolean isShort(int customer) {
    return problem.shortage != Shortage.FORBIDDEN && solution.isShort(customer);
  }

  private void reachOtherVisits(int route, int day, int customer) {
    DayRoutes[] days = solution.days;
    long quantity = days[day].quantity[customer];
    long movable = quantity - problem.visits.minimumDelivery[customer];
    long before = 0;
    int earlier = -1;
    for (int other = 0; other < day; other++) {
      before += days[other].quantity[customer];
      earlier = days[other].visits(customer) ? other : earlier;
    }
    if (earlier >= 0) {
      long room = problem.room[customer][earlier] - before;
      reach(route, customer, day, earlier, Math.min(movable, room));
    }
    int later = day + 1;
    while (later < days.length && !days[later].visits(customer)) {
      later++;
    }
    if (later < days.length) {
      long surplus = before + quantity - problem.need[customer][later - 1];
      reach(route, customer, day, later, Math.min(movable, surplus));
    }
  }

  private void reach(int from, int customer, int day, int otherDay, long movable) {
    if (movable <= 0) {
      return;
    }
    DayRoutes routes = solution.days[otherDay];
    int vehicle = routes.route[customer];
    int route = otherDay * problem.vehicles + vehicle;
    double total = cost[from] + problem.holdingRate[customer] * (day - otherDay);
    if (total >= prices.excess || stuckIn[route] == rescue || routes.locked[vehicle]) {
      return;
    }
    if (reachedIn[route] != search) {
      reachedIn[route] = search;
      queue[queued++] = route;
    } else if (route == queue[0] || source[route] != from || total >= cost[route]) {
      return;
    }
    source[route] = from;
    carrier[route] = customer;
    amount[route] = Math.min(amount[from], movable);
    cost[route] = total;
    if (routes.load[vehicle] < problem.fleet.capacity[vehicle]
        && (outlet < 0 || total < cost[outlet])) {
      outlet = route;
    }
  }
}
