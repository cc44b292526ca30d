package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;

/** Removes strings of stops from one day, and puts them back greedily with the same quantities. */
final class DayRuin {
  /** 5 and 6 did no better in factorial experiments. */
  private static final int MOST_STRINGS = 3;

  private final Solution solution;
  private final FlatInstance problem;
  private final SearchPrices prices;
  private final Dice dice;
  private final LoadShift loadShift;
  private final Strings strings;
  private final CheapestPlace place;
  private final int[] removed;
  private final double[] keys;

  /** By customer, while it is out. */
  private final long[] quantities;

  DayRuin(Solution solution, SearchPrices prices, Dice dice, LoadShift loadShift, RuinSizes sizes) {
    this.loadShift = loadShift;
    this.solution = solution;
    this.prices = prices;
    this.dice = dice;
    problem = solution.problem;
    strings = new Strings(problem, dice);
    removed = new int[sizes.stops()];
    keys = new double[removed.length];
    place = new CheapestPlace(problem, prices, removed.length);
    quantities = new long[problem.customers + 1];
  }

  /** Makes the move, and tells whether the energy is then at most {@code limit}. */
  boolean apply(int day, int seed, double limit) {
    DayRoutes routes = solution.days[day];
    int count =
        strings.pick(
            routes,
            seed,
            1 + dice.below(MOST_STRINGS),
            2 + dice.below(removed.length - 1),
            removed);
    long overload = solution.overload();
    double outstanding = 0;
    place.forgetGaps();
    for (int index = 0; index < count; index++) {
      int customer = removed[index];
      quantities[customer] = routes.quantity[customer];
      outstanding += stockCost(day, customer);
      place.noteGap(routes.previous[customer]);
      solution.remove(day, customer);
    }
    order(count);
    for (int index = 0; index < count; index++) {
      int customer = removed[index];
      long quantity = quantities[customer];
      solution.insert(day, customer, place.find(routes, customer, quantity), quantity);
      outstanding -= stockCost(day, customer);
      if (loadShift.energyWithin(overload) + outstanding > limit) {
        return false;
      }
    }
    return loadShift.rescue(removed, count, day, day + 1, overload, limit);
  }

  private double stockCost(int day, int customer) {
    return (problem.deliveryPrice(customer, day) - prices.reward) * (double) quantities[customer];
  }

  /**
   * At random, the largest first, the farthest first or the nearest first, with the odds 4:4:2:1 of
   * the paper that {@link Strings} names.
   */
  private void order(int count) {
    dice.shuffle(removed, count);
    int rule = dice.below(11);
    if (rule < 4) {
      return;
    }
    double[] fromSupplier = problem.geometry.from[0];
    for (int index = 0; index < count; index++) {
      int customer = removed[index];
      double key =
          rule < 8
              ? (double) -quantities[customer]
              : rule < 10 ? -fromSupplier[customer] : fromSupplier[customer];
      int rank = index;
      for (; rank > 0 && keys[rank - 1] > key; rank--) {
        keys[rank] = keys[rank - 1];
        removed[rank] = removed[rank - 1];
      }
      keys[rank] = key;
      removed[rank] = customer;
    }
  }
}
