package org.irpkit.heuristics.internal.tabu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.irpkit.heuristics.internal.flow.QuantityOptimizer;
import org.irpkit.heuristics.internal.routing.HoldingBound;
import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Deadline;

/** The additions, removals, moves and swaps of visits, and the filter that keeps the elite. */
final class Neighbourhood {
  private static final int NONE = Change.NONE;

  /** The most days by which a visit moves. A judgement, for long horizons. */
  private static final int REACH = 7;

  /** Swaps pair up so many of the best moves in each direction between two days. A judgement. */
  private static final int SWAP_PARTNERS = 4;

  private final Solution solution;
  private final FlatInstance problem;
  private final TabuMemory memory;
  private final int eliteSize;
  private final double[][] loadPrice;
  private final double[] price;
  private final double[][] detour;
  private final boolean paper;
  private final int reach;
  private final int mostPartners;

  /** By two days, as {@link #partners(int, int)} finds them: the best moves, the best first. */
  private final List<List<Change>> partners;

  private final PriorityQueue<Move> elite =
      new PriorityQueue<>(Comparator.comparingDouble(Move::estimate).reversed());

  /** One change, or the two of a swap. */
  record Move(List<Change> changes, double estimate) {}

  /** With {@code paper}, it has all moves and swaps, and estimates only their routing cost. */
  Neighbourhood(Solution solution, TabuMemory memory, int eliteSize, boolean paper) {
    this.paper = paper;
    this.solution = solution;
    this.memory = memory;
    this.eliteSize = eliteSize;
    problem = solution.problem;
    loadPrice = new double[problem.days][problem.vehicles];
    detour = new double[problem.days][problem.vehicles];
    price = new double[problem.days];
    reach = paper ? problem.days : REACH;
    mostPartners = paper ? Integer.MAX_VALUE : SWAP_PARTNERS;
    partners =
        Stream.<List<Change>>generate(ArrayList::new)
            .limit(problem.days * (2L * reach + 1))
            .toList();
  }

  /** The most promising moves that are not tabu, the best first. The flow has just been solved. */
  List<Move> elite(QuantityOptimizer flow, Deadline deadline) {
    elite.clear();
    partners.forEach(List::clear);
    for (int day = 0; day < problem.days; day++) {
      for (int vehicle = 0; vehicle < problem.vehicles; vehicle++) {
        loadPrice[day][vehicle] = flow.loadPrice(day, vehicle);
      }
    }
    for (int customer = 1;
        customer <= problem.customers && (customer % 16 > 0 || !deadline.hasPassed());
        customer++) {
      offerChanges(customer);
    }
    for (int from = 0; from < problem.days; from++) {
      for (int to = from + 1; to < Math.min(problem.days, from + reach + 1); to++) {
        offerSwaps(from, to);
      }
    }
    return elite.stream().sorted(Comparator.comparingDouble(Move::estimate)).toList();
  }

  private void offerChanges(int customer) {
    for (int day = 0; day < problem.days; day++) {
      DayRoutes routes = solution.days[day];
      price[day] =
          routes.visits(customer)
              ? price(customer, day, routes.route[customer])
              : HoldingBound.ABSENT;
      for (int vehicle = 0; vehicle < problem.vehicles && !routes.visits(customer); vehicle++) {
        detour[day][vehicle] =
            Change.detour(
                solution,
                day,
                Change.cheapestPredecessor(solution, day, vehicle, customer),
                customer);
      }
    }
    double holding = holding(customer);
    offerAdditions(customer, NONE, -holding);
    for (int from = 0; from < problem.days; from++) {
      DayRoutes routes = solution.days[from];
      if (routes.visits(customer)) {
        int before = routes.previous[customer];
        double saving =
            routes.leg[before]
                + routes.leg[customer]
                - problem.geometry.from[before][routes.next[customer]];
        double kept = price[from];
        price[from] = HoldingBound.ABSENT;
        offer(customer, from, NONE, NONE, holding(customer) - holding - saving);
        offerAdditions(customer, from, -holding - saving);
        price[from] = kept;
      }
    }
  }

  private void offerAdditions(int customer, int from, double base) {
    int last = from == NONE ? problem.days - 1 : Math.min(problem.days - 1, from + reach);
    for (int to = Math.max(0, from - reach); to <= last; to++) {
      DayRoutes routes = solution.days[to];
      if (routes.visits(customer)) {
        continue;
      }
      for (int vehicle = 0; vehicle < problem.vehicles; vehicle++) {
        if (routes.size[vehicle] > 0 || vehicle == routes.idleVehicle()) {
          price[to] = price(customer, to, vehicle);
          offer(customer, from, to, vehicle, base + detour[to][vehicle] + holding(customer));
        }
      }
      price[to] = HoldingBound.ABSENT;
    }
  }

  private void offer(int customer, int from, int to, int vehicle, double estimate) {
    if (estimate == Double.POSITIVE_INFINITY) {
      return;
    }
    if (isPromising(estimate)) {
      admit(List.of(new Change(customer, from, to, vehicle, estimate)), estimate);
    }
    if (from != NONE && to != NONE) {
      List<Change> best = partners(from, to);
      int rank = best.size();
      while (rank > 0 && best.get(rank - 1).estimate() > estimate) {
        rank--;
      }
      if (rank < mostPartners) {
        best.add(rank, new Change(customer, from, to, vehicle, estimate));
      }
      if (best.size() > mostPartners) {
        best.remove(mostPartners);
      }
    }
  }

  private void offerSwaps(int from, int to) {
    for (Change forth : partners(from, to)) {
      for (Change back : partners(to, from)) {
        if (!isPromising(forth.estimate() + back.estimate())) {
          break;
        }
        admit(List.of(forth, back), forth.estimate() + back.estimate());
      }
    }
  }

  private List<Change> partners(int from, int to) {
    return partners.get(from * (2 * reach + 1) + to - from + reach);
  }

  /**
   * A bound on the customer's holding cost at {@link #price}. The paper's filter counts none. Both
   * are infinite where the tank would run dry, which the paper leaves to its LP to find.
   */
  private double holding(int customer) {
    double cost = HoldingBound.cost(problem, customer, price);
    return paper && cost < Double.POSITIVE_INFINITY ? 0 : cost;
  }

  private boolean isPromising(double estimate) {
    return elite.size() < eliteSize || estimate < elite.element().estimate();
  }

  private void admit(List<Change> changes, double estimate) {
    if (!memory.forbids(changes)) {
      elite.add(new Move(changes, estimate));
      if (elite.size() > eliteSize) {
        elite.remove();
      }
    }
  }

  private double price(int customer, int day, int vehicle) {
    return problem.deliveryPrice(customer, day) + loadPrice[day][vehicle];
  }
}
