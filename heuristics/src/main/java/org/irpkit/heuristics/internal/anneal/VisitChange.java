package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.flow.QuantityOptimizer;
import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;

/**
 * Adds, drops or moves a few visits blindly, and lets the flow choose all quantities. DS never
 * proposes a visit that pays only if others give up stock or capacity; this move does. A flow takes
 * too long for it to serve any but small instances.
 */
final class VisitChange {
  private static final int MOST_CUSTOMER_DAYS = 60;
  private static final double EFFORT = 2;
  private static final double HIGHEST_SHARE = 0.15;
  private static final int MOST_CHANGES = 3;

  /** The share of the steps that make this move. */
  final double share;

  private final Solution solution;
  private final FlatInstance problem;
  private final SearchPrices prices;
  private final QuantityOptimizer quantities;
  private final Dice dice;

  VisitChange(Solution solution, SearchPrices prices, Dice dice) {
    this.solution = solution;
    this.prices = prices;
    this.dice = dice;
    problem = solution.problem;
    quantities = new QuantityOptimizer(solution);
    int size = problem.customers * problem.days;
    share = size > MOST_CUSTOMER_DAYS ? 0 : Math.min(HIGHEST_SHARE, EFFORT / size);
  }

  /** Makes the move, and tells whether the energy is then at most {@code limit}. */
  boolean apply(double limit) {
    for (int left = 1 + dice.below(MOST_CHANGES); left > 0; left--) {
      int day = dice.below(problem.days);
      int customer = 1 + dice.below(problem.customers);
      if (solution.days[day].isMovable(customer)) {
        solution.remove(day, customer);
        day = dice.below(problem.days);
        if (solution.days[day].visits(customer) || dice.chance(0.2)) {
          continue;
        }
      }
      insert(day, customer);
    }
    return quantities.optimize(prices) && solution.energy(prices) <= limit;
  }

  /** At the best place of another customer's route, or else of any route. */
  private void insert(int day, int customer) {
    DayRoutes routes = solution.days[day];
    int vehicle = routes.route[1 + dice.below(problem.customers)];
    vehicle =
        vehicle == DayRoutes.NONE || (problem.fleet.types > 1 && dice.chance(0.5))
            ? dice.below(problem.vehicles)
            : vehicle;
    if (!problem.visits.open[customer][day]
        || routes.locked[vehicle]
        || !problem.fleet.admits(customer, vehicle)) {
      return;
    }
    int depot = routes.depot(vehicle);
    int best = depot;
    for (int node = routes.next[depot]; node != depot; node = routes.next[node]) {
      best = detour(routes, node, customer) < detour(routes, best, customer) ? node : best;
    }
    // The shortest place may be late.
    for (int moves =
            solution.times == null ? 0 : dice.below(2) * dice.below(routes.size[vehicle] + 1);
        moves > 0;
        moves--) {
      best = routes.next[best];
    }
    solution.insert(day, customer, best, 0);
  }

  private double detour(DayRoutes routes, int after, int customer) {
    double[][] distance = problem.geometry.from;
    return distance[after][customer] + distance[customer][routes.next[after]] - routes.leg[after];
  }
}
