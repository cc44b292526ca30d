package org.irpkit.heuristics.internal.ratio;

import org.irpkit.heuristics.internal.routing.Distances;
import org.irpkit.heuristics.internal.routing.Sequences;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.model.Deadline;

/**
 * The local search of ILS-LR: insert a visit, remove one, do both for one customer, or swap the
 * visits of two near customers. The customers of a move receive as much as fits at each visit. Only
 * customers near a change are tried again.
 */
final class VisitMoves {
  private static final int NONE = Deliveries.NONE;

  /** The near customers with which a visit may swap days. A judgement. */
  private static final int NEIGHBOURS = 10;

  private static final double RELATIVE_GAIN = 1e-10;

  private final FlatInstance problem;
  private final Distances distances;
  private final Dice random;
  private final int swapPartners;
  private final int[] pending;
  private final boolean[] isPending;
  private final long[] firstQuantities;
  private final long[] secondQuantities;
  private final double[][] detours;
  private int pendingCount;
  private double penalty;

  VisitMoves(FlatInstance problem, Distances distances, Dice random, boolean allSwaps) {
    swapPartners = allSwaps ? Integer.MAX_VALUE : NEIGHBOURS;
    this.problem = problem;
    this.distances = distances;
    this.random = random;
    pending = new int[problem.customers + 1];
    isPending = new boolean[problem.customers + 1];
    firstQuantities = new long[problem.days];
    secondQuantities = new long[problem.days];
    detours = new double[problem.days][problem.vehicles];
  }

  /** Has the next descent try a customer. */
  void wake(int customer) {
    if (!isPending[customer]) {
      isPending[customer] = true;
      pending[pendingCount++] = customer;
    }
  }

  /** Makes improving moves until no waiting customer has one. */
  void descend(Deliveries solution, double price, Deadline deadline) {
    penalty = price;
    while (pendingCount > 0 && !deadline.hasPassed()) {
      int index = random.below(pendingCount);
      int customer = pending[index];
      pending[index] = pending[--pendingCount];
      isPending[customer] = false;
      if (!insertOrRemove(solution, customer)) {
        swap(solution, customer);
      }
    }
  }

  /** Drops the visit on one day and adds one on another; either day may be {@code NONE}. */
  void move(Deliveries solution, int customer, int from, int to, int vehicle) {
    solution.unload(customer);
    if (from != NONE) {
      int index = solution.vehicle[customer][from];
      int[] route = solution.routes[from][index];
      solution.setRoute(from, index, Sequences.without(route, Sequences.indexOf(route, customer)));
      solution.vehicle[customer][from] = NONE;
    }
    if (to != NONE) {
      int[] route = Sequences.withCheapest(distances, solution.routes[to][vehicle], customer);
      solution.setRoute(to, vehicle, route);
      solution.vehicle[customer][to] = vehicle;
    }
    solution.fill(customer);
    wakeAround(customer);
  }

  /** Makes the best move of one customer, if it improves. */
  private boolean insertOrRemove(Deliveries solution, int customer) {
    int[] vehicle = solution.vehicle[customer];
    findDetours(solution, customer);
    double best = solution.value(penalty) * (1 - RELATIVE_GAIN);
    boolean found = false;
    int bestFrom = NONE;
    int bestTo = NONE;
    int bestVehicle = NONE;
    setAside(solution, customer, firstQuantities);
    for (int from = NONE; from < problem.days; from++) {
      if (from != NONE && vehicle[from] == NONE) {
        continue;
      }
      double saving = from == NONE ? 0 : -replacement(solution, from, customer, NONE);
      int left = assign(vehicle, from, NONE);
      for (int to = NONE; to < problem.days; to++) {
        int choices = to == NONE ? 1 : vehicle[to] == NONE ? problem.vehicles : 0;
        for (int index = 0; index < choices; index++) {
          double detour = to == NONE ? 0 : detours[to][index];
          if (detour == Double.POSITIVE_INFINITY) {
            continue;
          }
          assign(vehicle, to, index);
          solution.fill(customer);
          double value = solution.valueWith(detour - saving, penalty);
          solution.unload(customer);
          assign(vehicle, to, NONE);
          if (value < best) {
            best = value;
            found = true;
            bestFrom = from;
            bestTo = to;
            bestVehicle = index;
          }
        }
      }
      assign(vehicle, from, left);
    }
    putBack(solution, customer, firstQuantities);
    if (found) {
      move(solution, customer, bestFrom, bestTo, bestVehicle);
    }
    return found;
  }

  /** Infinite for the customer's own route, and for a route that another beats in cost and room. */
  private void findDetours(Deliveries solution, int customer) {
    for (int day = 0; day < problem.days; day++) {
      double[] detour = detours[day];
      for (int index = 0; index < problem.vehicles; index++) {
        int[] route = solution.routes[day][index];
        detour[index] =
            index == solution.vehicle[customer][day]
                ? Double.POSITIVE_INFINITY
                : Sequences.leastDetour(distances, route, customer);
        for (int other = 0; other < index && detour[index] < Double.POSITIVE_INFINITY; other++) {
          long moreRoom = solution.spare(day, other) - solution.spare(day, index);
          if (detour[other] <= detour[index] && moreRoom >= 0) {
            detour[index] = Double.POSITIVE_INFINITY;
          } else if (detour[other] >= detour[index] && moreRoom <= 0) {
            detour[other] = Double.POSITIVE_INFINITY;
          }
        }
      }
    }
  }

  /** Makes the first improving swap with a neighbour. */
  private void swap(Deliveries solution, int customer) {
    int[] near = problem.geometry.neighbours[customer];
    int[] mine = solution.vehicle[customer];
    for (int rank = 0; rank < Math.min(swapPartners, near.length); rank++) {
      int[] theirs = solution.vehicle[near[rank]];
      for (int day = 0; day < problem.days; day++) {
        for (int other = 0; mine[day] != NONE && other < problem.days; other++) {
          boolean possible =
              day == other ? mine[day] != theirs[day] : mine[other] == NONE && theirs[day] == NONE;
          if (possible
              && theirs[other] != NONE
              && trySwap(solution, customer, day, near[rank], other)) {
            return;
          }
        }
      }
    }
  }

  private boolean trySwap(Deliveries solution, int first, int firstDay, int second, int secondDay) {
    double target = solution.value(penalty) * (1 - RELATIVE_GAIN);
    double change =
        replacement(solution, firstDay, first, second)
            + replacement(solution, secondDay, second, first);
    setAside(solution, first, firstQuantities);
    setAside(solution, second, secondQuantities);
    exchange(solution.vehicle[first], firstDay, solution.vehicle[second], secondDay);
    solution.fill(first);
    solution.fill(second);
    if (solution.valueWith(change, penalty) < target) {
      replace(solution, firstDay, first, second);
      replace(solution, secondDay, second, first);
      wakeAround(first);
      wakeAround(second);
      return true;
    }
    solution.unload(first);
    solution.unload(second);
    exchange(solution.vehicle[first], secondDay, solution.vehicle[second], firstDay);
    putBack(solution, first, firstQuantities);
    putBack(solution, second, secondQuantities);
    return false;
  }

  /** The change in length when another customer, or nobody, takes the place of a visit. */
  private double replacement(Deliveries solution, int day, int leaving, int coming) {
    int[] route = solution.routes[day][solution.vehicle[leaving][day]];
    int position = Sequences.indexOf(route, leaving);
    int before = Sequences.at(route, position - 1);
    int after = Sequences.at(route, position + 1);
    return (coming == NONE ? 0 : distances.detour(before, coming, after))
        - distances.detour(before, leaving, after);
  }

  private static void replace(Deliveries solution, int day, int leaving, int coming) {
    int index = solution.vehicle[coming][day];
    int[] route = solution.routes[day][index].clone();
    route[Sequences.indexOf(route, leaving)] = coming;
    solution.setRoute(day, index, route);
  }

  private static void exchange(int[] first, int firstDay, int[] second, int secondDay) {
    int firstVehicle = assign(first, firstDay, NONE);
    first[secondDay] = assign(second, secondDay, NONE);
    second[firstDay] = firstVehicle;
  }

  /** Sets the vehicle of a day, if there is a day, and returns the one it had. */
  private static int assign(int[] vehicle, int day, int index) {
    if (day == NONE) {
      return NONE;
    }
    int old = vehicle[day];
    vehicle[day] = index;
    return old;
  }

  private void setAside(Deliveries solution, int customer, long[] into) {
    System.arraycopy(solution.quantity[customer], 0, into, 0, problem.days);
    solution.unload(customer);
  }

  private void putBack(Deliveries solution, int customer, long[] quantities) {
    for (int day = 0; day < problem.days; day++) {
      if (quantities[day] > 0) {
        solution.add(customer, day, quantities[day]);
      }
    }
    solution.recount(customer);
  }

  private void wakeAround(int customer) {
    wake(customer);
    int[] near = problem.geometry.neighbours[customer];
    for (int rank = 0; rank < Math.min(NEIGHBOURS / 2, near.length); rank++) {
      wake(near[rank]);
    }
  }
}
