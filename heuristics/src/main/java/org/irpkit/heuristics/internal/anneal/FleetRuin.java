package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatFleet;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;

/**
 * {@link DayRuin} under rules. Greedy insertion never opens a dear route, nor changes a route's
 * vehicle, since that pays only after several stops. So this move may first do one of those at
 * random, and afterwards fits each route that it changed to its best vehicle.
 */
final class FleetRuin {
  /** As in {@link DayRuin}. */
  private static final int MOST_STRUNG = 15;

  /** Room for the stops that a smaller vehicle sheds too. */
  private static final int MOST_STOPS = 2 * MOST_STRUNG;

  // A judgement each.
  private static final double TRADE_CHANCE = 0.2;
  private static final double OPEN_CHANCE = 0.1;
  private static final double LARGEST_FIRST_CHANCE = 0.4;
  private static final int MOST_STRINGS = 4;

  private final Solution solution;
  private final FlatFleet fleet;
  private final SearchPrices prices;
  private final RuledPlace place;
  private final Dice dice;
  private final LoadShift loadShift;
  private final TypeChange typeChange;
  private final Strings strings;
  private final int[] removed = new int[MOST_STOPS];

  /** By customer, while it is out. */
  private final long[] quantities;

  /** The routes that lost or gained a stop. */
  private final int[] changed = new int[2 * MOST_STOPS + 2];

  /**
   * Whether a move that looks too dear may still be saved: by a change of vehicles at the end, or
   * by a later stop that bridges a closed road.
   */
  private final boolean mayRecover;

  /** What the stops that are out will cost wherever they go. */
  private double outstanding;

  private int count;
  private int changedCount;

  FleetRuin(
      Solution solution,
      SearchPrices prices,
      Dice dice,
      LoadShift loadShift,
      TypeChange typeChange) {
    this.solution = solution;
    this.prices = prices;
    place = new RuledPlace(solution, prices);
    fleet = solution.problem.fleet;
    Instance instance = solution.problem.instance;
    mayRecover =
        (fleet.types > 1 && instance.uses(Feature.VEHICLE_COSTS))
            || instance.uses(Feature.CLOSED_ROADS);
    this.dice = dice;
    this.loadShift = loadShift;
    this.typeChange = typeChange;
    strings = new Strings(solution.problem, dice);
    quantities = new long[solution.problem.customers + 1];
  }

  /** Makes the move, and tells whether the energy is then at most {@code limit}. */
  boolean apply(int day, int seed, double limit) {
    DayRoutes routes = solution.days[day];
    int picked =
        strings.pick(
            routes, seed, 1 + dice.below(MOST_STRINGS), 2 + dice.below(MOST_STRUNG - 1), removed);
    if (picked == 0) {
      return false;
    }
    long overload = solution.overload();
    count = 0;
    outstanding = 0;
    changedCount = 0;
    while (count < picked) {
      takeOut(day, removed[count]);
    }
    if (fleet.types > 1 && dice.chance(TRADE_CHANCE)) {
      trade(day, changed[0]);
    }
    order();
    for (int index = dice.chance(OPEN_CHANCE) && open(day, removed[0]) ? 1 : 0;
        index < count;
        index++) {
      int customer = removed[index];
      double room =
          mayRecover
              ? Double.POSITIVE_INFINITY
              : limit - loadShift.energyWithin(overload) - outstanding;
      place.begin(day, customer, quantities[customer], room);
      int after = place.find(changed, changedCount);
      if (after == DayRoutes.NONE) {
        return false;
      }
      putBack(day, customer, after);
    }
    for (int index = 0; fleet.types > 1 && index < changedCount; index++) {
      typeChange.fit(day, changed[index]);
    }
    return loadShift.rescue(removed, count, overload, limit);
  }

  private void takeOut(int day, int customer) {
    note(solution.days[day].route[customer]);
    quantities[customer] = solution.days[day].quantity[customer];
    removed[count++] = customer;
    outstanding += ownCost(day, customer);
    solution.remove(day, customer);
  }

  private void putBack(int day, int customer, int after) {
    solution.insert(day, customer, after, quantities[customer]);
    outstanding -= ownCost(day, customer);
    note(solution.days[day].route[customer]);
  }

  private double ownCost(int day, int customer) {
    return solution.problem.visits.cost[customer]
        + (solution.problem.deliveryPrice(customer, day) - prices.reward)
            * (double) quantities[customer];
  }

  private void note(int vehicle) {
    for (int index = 0; index < changedCount; index++) {
      if (changed[index] == vehicle) {
        return;
      }
    }
    changed[changedCount++] = vehicle;
  }

  private void trade(int day, int vehicle) {
    int partner = typeChange.partner(solution.days[day], vehicle);
    if (typeChange.trade(day, vehicle, partner, Double.POSITIVE_INFINITY)) {
      note(partner);
      shed(day, vehicle);
      shed(day, partner);
    }
  }

  /** Takes stops from one end of a route until the rest fits its vehicle. */
  private void shed(int day, int vehicle) {
    DayRoutes routes = solution.days[day];
    int[] end = dice.chance(0.5) ? routes.next : routes.previous;
    while (routes.load[vehicle] > fleet.capacity[vehicle] && count < MOST_STOPS) {
      takeOut(day, end[routes.depot(vehicle)]);
    }
  }

  /** At random, or the largest quantity first. */
  private void order() {
    dice.shuffle(removed, count);
    for (int index = dice.chance(LARGEST_FIRST_CHANCE) ? 1 : count; index < count; index++) {
      int customer = removed[index];
      int place = index;
      for (; place > 0 && quantities[removed[place - 1]] < quantities[customer]; place--) {
        removed[place] = removed[place - 1];
      }
      removed[place] = customer;
    }
  }

  /** Starts a route of a random type with a customer, if one is idle and admitted. */
  private boolean open(int day, int customer) {
    DayRoutes routes = solution.days[day];
    int idle = routes.idleVehicle(fleet, dice.below(fleet.types));
    if (idle == DayRoutes.NONE || !fleet.admits(customer, idle)) {
      return false;
    }
    putBack(day, customer, routes.depot(idle));
    return true;
  }
}
