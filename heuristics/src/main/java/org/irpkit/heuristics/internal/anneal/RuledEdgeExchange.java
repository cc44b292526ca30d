package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatFleet;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.RouteTimes;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Feature;

/**
 * {@link EdgeExchange} under rules. Most trials end in constant time, on distance and time warp. A
 * promising one drafts its routes in full, and may also have them trade vehicles.
 */
final class RuledEdgeExchange implements DayMove {
  /** As in {@link EdgeExchange}. */
  private static final int NEIGHBOURS = 12;

  /** Windows seldom allow stops to be turned round, and it takes long to see. A judgement. */
  private static final double WINDOWED_REVERSAL_CHANCE = 0.15;

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Solution solution;
  private final FlatInstance problem;
  private final FlatFleet fleet;
  private final SearchPrices prices;
  private final Dice dice;
  private final RouteDraft one;
  private final RouteDraft two;
  private final RouteDraft former;

  /** Whether a part of a route is as long when it is turned round. */
  private final boolean symmetric;

  private final boolean hasWindows;

  RuledEdgeExchange(Solution solution, SearchPrices prices, Dice dice) {
    this.solution = solution;
    this.prices = prices;
    this.dice = dice;
    problem = solution.problem;
    fleet = problem.fleet;
    one = new RouteDraft(solution, prices);
    two = new RouteDraft(solution, prices);
    former = new RouteDraft(solution, prices);
    symmetric = problem.geometry.symmetric;
    hasWindows = problem.instance.uses(Feature.TIME_WINDOWS);
  }

  @Override
  public boolean apply(int day, int customer, double allowance) {
    DayRoutes routes = solution.days[day];
    if (!routes.isMovable(customer)) {
      return false;
    }
    int[] neighbours = problem.geometry.neighbours[customer];
    boolean backward = dice.below(2) == 0;
    boolean reverses = symmetric && (!hasWindows || dice.chance(WINDOWED_REVERSAL_CHANCE));
    int first = backward ? routes.previous[customer] : customer;
    for (int rank = 0; rank < Math.min(NEIGHBOURS, neighbours.length); rank++) {
      int other = neighbours[rank];
      if (!routes.isMovable(other)) {
        continue;
      }
      int alike = backward ? routes.previous[other] : other;
      int opposite = backward ? other : routes.previous[other];
      boolean made =
          routes.route[other] == routes.route[customer]
              ? reverses && reverse(day, first, alike, allowance)
              : (reverses && joinHeads(day, first, alike, allowance))
                  || swapTails(day, first, opposite, allowance);
      if (made) {
        return true;
      }
    }
    return false;
  }

  /** Turns round the stops between two nodes of one route. */
  private boolean reverse(int day, int first, int second, double allowance) {
    DayRoutes routes = solution.days[day];
    int vehicle = routes.route[first];
    if (routes.next[first] == second
        || routes.next[second] == first
        || addedByJoining(routes, first, second) >= allowance) {
      return false;
    }
    int depot = routes.depot(vehicle);
    int start = depot;
    while (start != first && start != second) {
      start = routes.next[start];
    }
    int end = start == first ? second : first;
    addHead(one.clear(), routes, start)
        .addBackward(routes, end, start)
        .addForward(routes, routes.next[end], depot);
    double limit = former.copy(routes, vehicle).cost(vehicle, INFINITY) + allowance;
    if (one.cost(vehicle, limit) >= limit) {
      return false;
    }
    one.lift(day);
    one.place(day, vehicle);
    return true;
  }

  private boolean joinHeads(int day, int first, int second, double allowance) {
    DayRoutes routes = solution.days[day];
    if (addedByJoining(routes, first, second) >= allowance + hope(day, first, second)) {
      return false;
    }
    addHead(one.clear(), routes, first).addBackward(routes, second, DayRoutes.NONE);
    two.clear()
        .addBackward(routes, routes.previous[routes.depot(routes.route[first])], first)
        .addForward(routes, routes.next[second], DayRoutes.NONE);
    return replace(day, routes.route[first], routes.route[second], allowance);
  }

  private boolean swapTails(int day, int first, int second, double allowance) {
    DayRoutes routes = solution.days[day];
    double[][] distance = problem.geometry.from;
    double room =
        allowance
            + hope(day, first, second)
            - added(
                routes,
                first,
                second,
                distance[first][routes.next[second]] + distance[second][routes.next[first]]);
    RouteTimes times = solution.times;
    if (room > 0 && times != null) {
      times.prepare(day, routes.route[first]);
      times.prepare(day, routes.route[second]);
      room -=
          prices.lateness
              * (times.joined(day, first, routes.next[second])
                  + times.joined(day, second, routes.next[first]));
    }
    if (room <= 0) {
      return false;
    }
    addHead(one.clear(), routes, first).addForward(routes, routes.next[second], DayRoutes.NONE);
    addHead(two.clear(), routes, second).addForward(routes, routes.next[first], DayRoutes.NONE);
    return replace(day, routes.route[first], routes.route[second], allowance);
  }

  private static RouteDraft addHead(RouteDraft draft, DayRoutes routes, int last) {
    return draft.addForward(
        routes, routes.next[routes.depot(routes.route[last])], routes.next[last]);
  }

  /** About what new legs cost, less the two that leave these nodes. */
  private double added(DayRoutes routes, int first, int second, double newLegs) {
    return fleet.distanceCost[routes.route[first]]
        * (newLegs - routes.leg[first] - routes.leg[second]);
  }

  /** The same for joining two nodes, and their successors. */
  private double addedByJoining(DayRoutes routes, int first, int second) {
    double[][] distance = problem.geometry.from;
    return added(
        routes,
        first,
        second,
        distance[first][second] + distance[routes.next[first]][routes.next[second]]);
  }

  /** The penalties of two nodes' routes, which an exchange might save. */
  private double hope(int day, int first, int second) {
    DayRoutes routes = solution.days[day];
    return penalty(day, routes.route[first]) + penalty(day, routes.route[second]);
  }

  private double penalty(int day, int vehicle) {
    double overload =
        prices.excess
            * (double)
                Solution.positivePart(solution.days[day].load[vehicle] - fleet.capacity[vehicle]);
    return solution.times == null
        ? overload
        : overload + prices.lateness * solution.times.of(day, vehicle);
  }

  /** Puts the two drafts on the two vehicles, in the cheaper way, if that is cheap enough. */
  private boolean replace(int day, int left, int right, double allowance) {
    DayRoutes routes = solution.days[day];
    double limit =
        allowance
            + former.copy(routes, left).cost(left, INFINITY)
            + former.copy(routes, right).cost(right, INFINITY);
    double straight = cost(left, right, limit);
    double crossed = fleet.type[left] == fleet.type[right] ? INFINITY : cost(right, left, limit);
    if (Math.min(straight, crossed) >= limit) {
      return false;
    }
    one.lift(day);
    two.lift(day);
    one.place(day, straight <= crossed ? left : right);
    two.place(day, straight <= crossed ? right : left);
    return true;
  }

  private double cost(int forOne, int forTwo, double limit) {
    double second = two.cost(forTwo, 0);
    double first = one.cost(forOne, limit - second);
    return first + two.cost(forTwo, limit - first);
  }
}
