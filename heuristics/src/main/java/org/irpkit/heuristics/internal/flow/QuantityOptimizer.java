package org.irpkit.heuristics.internal.flow;

import java.util.function.BooleanSupplier;
import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Instance;
import org.irpkit.model.Shortage;

/**
 * Sets a solution's quantities to the cheapest for its routes. Stock flows from the supplier's days
 * through the routes into the customers' chains of visits, and what is left ends in a sink.
 */
public final class QuantityOptimizer {
  private static final long UNLIMITED = MinCostFlow.UNLIMITED;

  private final Solution solution;
  private final FlatInstance problem;
  private final MinCostFlow network = new MinCostFlow();
  private final int[][] deliveryArcs;
  private final int[][] routeNodes;
  private final BooleanSupplier stop;

  /** Nodes 0 to days − 1 are the supplier's. */
  private final int sink;

  /** Whether some visit's minimum delivery cannot fit its tank. */
  private boolean tooLarge;

  public QuantityOptimizer(Solution solution) {
    this(solution, () -> false);
  }

  /** An optimizer that gives up on a large network once {@code stop} says so. */
  public QuantityOptimizer(Solution solution, BooleanSupplier stop) {
    this.solution = solution;
    this.stop = stop;
    problem = solution.problem;
    deliveryArcs = new int[problem.days][problem.customers + 1];
    routeNodes = new int[problem.days][problem.vehicles];
    sink = problem.days;
  }

  /**
   * Changes the quantities, without committing. Overload is allowed at the excess price; the
   * supplier's limits, minimum deliveries and locked quantities are hard.
   *
   * @return false if no quantities serve every customer; the caller then rolls back
   */
  public boolean optimize(SearchPrices prices) {
    if (problem.orderUpTo) {
      fillTanks();
    } else if (!solveNetwork(prices)) {
      return false;
    }
    solution.settleAll();
    for (int customer = 1; customer <= problem.customers; customer++) {
      if (!solution.isServed(customer)) {
        return false;
      }
    }
    return prices.excess < Double.POSITIVE_INFINITY
        ? solution.excess() == solution.overload()
        : solution.excess() == 0;
  }

  /**
   * After {@link #optimize}, unless under order-up-to: the dual price of one more unit on a route,
   * supplier stock included.
   */
  public double loadPrice(int day, int vehicle) {
    return network.potential(solution.days[day].size[vehicle] > 0 ? routeNodes[day][vehicle] : day)
        - network.potential(sink);
  }

  /** Under order-up-to, the visits leave no choice. */
  private void fillTanks() {
    for (int customer = 1; customer <= problem.customers; customer++) {
      long intake = 0;
      for (int day = 0; day < problem.days; day++) {
        if (solution.days[day].isMovable(customer)) {
          solution.setQuantity(day, customer, problem.room[customer][day] - intake);
        }
        intake += solution.days[day].quantity[customer];
        if (problem.shortage == Shortage.LOST_SALES) {
          intake = Math.max(intake, problem.need[customer][day]);
        }
      }
    }
  }

  private boolean solveNetwork(SearchPrices prices) {
    network.reset(problem.days + 1);
    tooLarge = false;
    for (int day = 0; day < problem.days; day++) {
      addSupplierDay(day, prices.excess);
    }
    for (int customer = 1; customer <= problem.customers; customer++) {
      if (problem.shortage != Shortage.FORBIDDEN) {
        addDays(customer);
      } else if (!addVisits(customer, prices.reward)) {
        return false;
      }
    }
    if (tooLarge || !network.solve(stop)) {
      return false;
    }
    for (int day = 0; day < problem.days; day++) {
      DayRoutes routes = solution.days[day];
      for (int customer = 1; customer <= problem.customers; customer++) {
        if (routes.visits(customer)) {
          long quantity = least(customer, day) + network.flow(deliveryArcs[day][customer]);
          if (routes.quantity[customer] != quantity) {
            solution.setQuantity(day, customer, quantity);
          }
        }
      }
    }
    return true;
  }

  private void addSupplierDay(int day, double overloadPrice) {
    demand(day, (day == 0 ? 0 : problem.supply[day - 1]) - problem.supply[day]);
    network.addArc(
        day, day + 1, problem.ceiling == FlatInstance.NO_CEILING ? UNLIMITED : problem.ceiling, 0);
    for (int vehicle = 0; vehicle < problem.vehicles; vehicle++) {
      if (solution.days[day].size[vehicle] > 0) {
        routeNodes[day][vehicle] = network.addNode();
        network.addArc(day, routeNodes[day][vehicle], problem.fleet.capacity[vehicle], 0);
        if (overloadPrice < Double.POSITIVE_INFINITY) {
          network.addArc(day, routeNodes[day][vehicle], UNLIMITED, overloadPrice);
        }
      }
    }
  }

  /** A node for each visit, which must bring what lasts until the next and may bring more. */
  private boolean addVisits(int customer, double reward) {
    long[] required = problem.required[customer];
    int day = nextVisit(customer, 0);
    if (day > 0 && required[day - 1] > 0) {
      return false;
    }
    long covered = 0;
    int node = day < problem.days ? network.addNode() : sink;
    while (day < problem.days) {
      int following = nextVisit(customer, day + 1);
      int followingNode = following < problem.days ? network.addNode() : sink;
      long least = required[following - 1];
      if (least > problem.room[customer][day]) {
        return false;
      }
      addDelivery(day, customer, node, problem.deliveryPrice(customer, day) - reward);
      demand(node, least - covered);
      network.addArc(node, followingNode, problem.room[customer][day] - least, 0);
      covered = least;
      day = following;
      node = followingNode;
    }
    return true;
  }

  /** Two nodes for each day, before and after the tank's limit, with arcs for what is short. */
  private void addDays(int customer) {
    long[] need = problem.need[customer];
    int last = problem.days - 1;
    double price = problem.shortageCost[customer];
    boolean lost = problem.shortage == Shortage.LOST_SALES;
    long ending = problem.required[customer][last] - need[last];
    long initial =
        problem.instance.initialLevel(customer) - problem.instance.minimumLevel(customer);
    long tank = problem.room[customer][0] + initial;
    int morning = network.addNode();
    demand(morning, -initial);
    for (int day = 0; day <= last; day++) {
      int evening = network.addNode();
      int following = day == last ? sink : network.addNode();
      if (solution.days[day].visits(customer)) {
        addDelivery(
            day, customer, morning, -problem.holdingCost[Instance.SUPPLIER] * (problem.days - day));
      }
      network.addArc(morning, evening, tank, 0);
      demand(
          evening,
          problem.instance.demand(customer, day) + (day == last ? Math.max(0, ending) : 0));
      network.addArc(evening, following, tank, problem.holdingCost[customer]);
      if (!lost) {
        network.addArc(evening, morning, UNLIMITED, 0);
        network.addArc(following, evening, day == last ? Math.max(0, -ending) : UNLIMITED, price);
      } else if (ending <= 0 || nextVisit(customer, day + 1) <= last) {
        // No sale is lost while the initial stock lasts.
        long exposed = Math.min(problem.instance.demand(customer, day), Math.max(0, need[day]));
        network.addArc(sink, evening, exposed, price);
      }
      morning = following;
    }
  }

  private void addDelivery(int day, int customer, int node, double price) {
    int route = routeNodes[day][solution.days[day].route[customer]];
    // The least quantity is sent outright, and the arc carries the rest.
    long least = least(customer, day);
    long more = solution.days[day].isMovable(customer) ? problem.room[customer][day] - least : 0;
    tooLarge |= more < 0;
    network.addSupply(route, -least);
    network.addSupply(node, least);
    deliveryArcs[day][customer] = network.addArc(route, node, Math.max(0, more), price);
  }

  private long least(int customer, int day) {
    return problem.ruled ? problem.visits.least(customer, day) : 0;
  }

  private void demand(int node, long amount) {
    network.addSupply(node, -amount);
    network.addSupply(sink, amount);
  }

  private int nextVisit(int customer, int from) {
    int day = from;
    while (day < problem.days && !solution.days[day].visits(customer)) {
      day++;
    }
    return day;
  }
}
