package org.irpkit.matheuristic.internal.pricing;

import java.util.Arrays;

/**
 * Heuristic pricing by local search on a route: it drops, adds and swaps customers, and reverses
 * stretches. Started from each route of the LP's solution, it gives many different columns where
 * labelling gives a few like ones. Moves are ranked at the route's price of capacity, and the best
 * are then priced exactly. Subset rows are left out. For one thread; a move allocates nothing.
 */
public final class RouteDescent {
  /** Moves for one route, and insertions tried for one move; judgements, not tuned. */
  private static final int MOST_MOVES = 8;

  private static final int TRIED = 3;

  private final DayPrices prices;
  private final long[] loads;
  private final double[] costs;
  private final double[] slopes;
  private final double least;
  private final int[] next;
  private final boolean[] onRoute;
  private final int[] promising = new int[TRIED];
  private final double[] promise = new double[TRIED];

  /** Paths with the supplier at both ends. */
  private int[] route;

  private int[] trial;
  private int[] best;
  private int stops;
  private int bestStops;
  private double bestCost;

  /** What one more step of capacity would gain on the path that was priced last. */
  private double capacityPrice;

  /**
   * @param least the least gain that counts
   */
  public RouteDescent(DayPrices prices, double least) {
    this.prices = prices;
    this.least = least;
    loads = prices.optionLoads();
    costs = prices.optionCosts();
    slopes = prices.optionSlopes();
    next = new int[prices.sites + 2];
    onRoute = new boolean[prices.sites];
    route = new int[prices.sites + 2];
    trial = new int[prices.sites + 2];
    best = new int[prices.sites + 2];
  }

  /** A route without cycles that is near to this one. Empty unless it seems to pay. */
  public int[] from(int[] customers) {
    Arrays.fill(onRoute, false);
    stops = 0;
    for (int customer : customers) {
      if (!onRoute[customer]) {
        onRoute[customer] = true;
        route[++stops] = customer;
      }
    }
    route[stops + 1] = 0;
    double cost = price(route, stops);
    for (int move = 0; move < MOST_MOVES && cost < Double.POSITIVE_INFINITY; move++) {
      bestCost = cost - least;
      bestStops = 0;
      tryMoves();
      if (bestStops == 0) {
        break;
      }
      int[] old = route;
      route = best;
      best = old;
      stops = bestStops;
      cost = price(route, stops);
    }
    return cost < -least ? Arrays.copyOfRange(route, 1, stops + 1) : new int[0];
  }

  private void tryMoves() {
    double price = capacityPrice;
    Arrays.fill(onRoute, false);
    int worst = 0;
    int second = 0;
    double worstSaving = Double.NEGATIVE_INFINITY;
    double secondSaving = Double.NEGATIVE_INFINITY;
    for (int stop = 1; stop <= stops; stop++) {
      onRoute[route[stop]] = true;
      double saving =
          detour(route[stop - 1], route[stop], route[stop + 1]) + stopCost(route[stop], price);
      if (saving > worstSaving) {
        second = worst;
        secondSaving = worstSaving;
        worst = stop;
        worstSaving = saving;
      } else if (saving > secondSaving) {
        second = stop;
        secondSaving = saving;
      }
    }
    rankInsertions(price);
    if (worstSaving > 0) {
      tryChange(worst, 0);
    }
    for (int rank = 0; rank < TRIED && promise[rank] < Double.POSITIVE_INFINITY; rank++) {
      if (promise[rank] < 0) {
        tryChange(0, promising[rank]);
      }
      if (promise[rank] < worstSaving) {
        tryChange(worst, promising[rank]);
      }
      if (promise[rank] < secondSaving) {
        tryChange(second, promising[rank]);
      }
    }
    if (bestStops == 0 && prices.symmetric) {
      tryReversals();
    }
  }

  private void rankInsertions(double price) {
    Arrays.fill(promise, Double.POSITIVE_INFINITY);
    for (int customer = 1; customer < prices.sites; customer++) {
      if (onRoute[customer]) {
        continue;
      }
      int place = cheapestPlace(route, stops, customer);
      double cost = detour(route[place], customer, route[place + 1]) + stopCost(customer, price);
      for (int rank = TRIED - 1; rank >= 0 && cost < promise[rank]; rank--) {
        if (rank + 1 < TRIED) {
          promise[rank + 1] = promise[rank];
          promising[rank + 1] = promising[rank];
        }
        promise[rank] = cost;
        promising[rank] = customer;
      }
    }
  }

  /** Drops the stop and adds the customer. Either may be 0, for none. */
  private void tryChange(int dropped, int added) {
    int length = 0;
    for (int stop = 1; stop <= stops; stop++) {
      if (stop != dropped) {
        trial[++length] = route[stop];
      }
    }
    trial[length + 1] = 0;
    if (added != 0) {
      int place = cheapestPlace(trial, length, added);
      System.arraycopy(trial, place + 1, trial, place + 2, length + 1 - place);
      trial[place + 1] = added;
      length++;
    }
    keepIfBest(length);
  }

  private void tryReversals() {
    for (int first = 1; first < stops; first++) {
      for (int last = first + 1; last <= stops; last++) {
        double added =
            prices.legCost(route[first - 1], route[last])
                + prices.legCost(route[first], route[last + 1]);
        double gone =
            prices.legCost(route[first - 1], route[first])
                + prices.legCost(route[last], route[last + 1]);
        if (added < gone - least) {
          for (int stop = 1; stop <= stops + 1; stop++) {
            trial[stop] = route[stop < first || stop > last ? stop : first + last - stop];
          }
          keepIfBest(stops);
          return;
        }
      }
    }
  }

  private void keepIfBest(int length) {
    double cost = price(trial, length);
    if (cost < bestCost) {
      int[] old = best;
      best = trial;
      trial = old;
      bestStops = length;
      bestCost = cost;
    }
  }

  private int cheapestPlace(int[] path, int length, int customer) {
    int cheapest = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int place = 0; place <= length; place++) {
      double detour = detour(path[place], customer, path[place + 1]);
      if (detour < lowest) {
        lowest = detour;
        cheapest = place;
      }
    }
    return cheapest;
  }

  private double detour(int from, int via, int to) {
    return prices.legCost(from, via) + prices.legCost(via, to) - prices.legCost(from, to);
  }

  /** The least cost of a stop if each step of its load has this price. */
  private double stopCost(int customer, double price) {
    int option = prices.firstOption[customer];
    while (option + 1 < prices.firstOption[customer + 1] && slopes[option + 1] < -price) {
      option++;
    }
    return costs[option] + price * (double) loads[option];
  }

  /** Takes all lots, and then gives back the least profitable units until the load fits. */
  private double price(int[] path, int length) {
    double total = prices.routeCost + prices.legCost(path[length], 0);
    long excess = -prices.capacity;
    for (int stop = 1; stop <= length; stop++) {
      next[stop] = prices.firstOption[path[stop] + 1] - 1;
      total += prices.legCost(path[stop - 1], path[stop]) + costs[next[stop]];
      excess += loads[next[stop]];
    }
    capacityPrice = 0;
    while (excess > 0) {
      int flattest = 0;
      double slope = Double.NEGATIVE_INFINITY;
      for (int stop = 1; stop <= length; stop++) {
        if (loads[next[stop]] > 0 && slopes[next[stop]] > slope) {
          slope = slopes[next[stop]];
          flattest = stop;
        }
      }
      long amount = Math.min(excess, loads[next[flattest]] - loads[next[flattest] - 1]);
      next[flattest]--;
      excess -= amount;
      total -= slope * (double) amount;
      capacityPrice = -slope;
    }
    return total;
  }
}
