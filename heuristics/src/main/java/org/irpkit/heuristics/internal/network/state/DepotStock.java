package org.irpkit.heuristics.internal.network.state;

import java.util.Arrays;

/**
 * One commodity at one depot. A change takes O(days); the cost of sending one unit more, less,
 * earlier or later then takes O(1).
 *
 * <p>When it is soft, a night's cost is the augmented Lagrangian of the true one: the kinks at an
 * empty stock and at the free capacity are rounded off, and a price for each night keeps the level
 * right on average. A customer can then take a scarce unit at its market price, and leave it to a
 * later step to find who should give it up.
 *
 * <p>When n threads change copies of it at once, each pays an n-th of what n times its change would
 * cost. The cost is convex, so together they pay at least the true change. Otherwise all would mend
 * the same imbalance, and the stock would swing ever wider.
 */
public final class DepotStock extends Undoable {
  private final StepLedger journal;
  private final int[] free;
  private final double excessCost;
  private final double barrier;
  private final double[] prices;
  private final double[] offsets;

  /** The cost of a squared unit, doubled. Zero stands for the true costs and a hard limit. */
  private double stiffness;

  /** The units above the free capacity over which the slope climbs to the excess cost. */
  private double ramp;

  /** The threads that change it at once. */
  private double sharers = 1;

  private int[] levels;
  private int[] savedLevels;

  /** For each day: the cost of holding one unit more, and one less, from that night on. */
  private double[] margins;

  private double[] savedMargins;
  private double cost;
  private double savedCost;
  private int overdrawn;
  private int savedOverdrawn;

  DepotStock(StepLedger journal, FlatNetwork.Series series, double barrier) {
    this.journal = journal;
    this.barrier = barrier;
    free = series.free;
    excessCost = series.excessCost;
    levels = series.flow.clone();
    levels[0] += series.initial;
    Arrays.parallelPrefix(levels, Integer::sum);
    savedLevels = levels.clone();
    prices = new double[levels.length];
    offsets = new double[levels.length];
    margins = new double[2 * levels.length];
    savedMargins = margins.clone();
    refresh();
  }

  /** The stock in the evening of a day. */
  public int level(int day) {
    return levels[day];
  }

  /** The change in cost if one more unit leaves on a day. */
  public double costOfSending(int day) {
    return margins[2 * day + 1];
  }

  /** The change in cost if a unit that leaves on a day stays. */
  public double costOfKeeping(int day) {
    return margins[2 * day];
  }

  /** The change in cost if a unit leaves on another day. */
  public double costOfShift(int from, int to) {
    return from < to
        ? margins[2 * from] - margins[2 * to]
        : margins[2 * to + 1] - margins[2 * from + 1];
  }

  void send(int day, int units) {
    shift(levels.length, day, units);
  }

  void shift(int from, int to, int units) {
    if (from != to) {
      journal.touch(this);
      int change = from < to ? units : -units;
      for (int day = Math.min(from, to); day < Math.max(from, to); day++) {
        levels[day] += change;
      }
      refresh();
    }
  }

  /** Moves each night's price a share of the way to the slope of that night's cost. */
  void adaptPrices(double share) {
    for (int day = 0; stiffness > 0 && day < levels.length; day++) {
      double level = sharers * levels[day] + offsets[day];
      double slope =
          stiffness * (Math.min(level, 0) + Math.min(ramp, Math.max(0, level - free[day])));
      prices[day] += share * (slope - prices[day]);
    }
  }

  void copyPrices(DepotStock other) {
    System.arraycopy(other.prices, 0, prices, 0, prices.length);
  }

  /** Cannot be undone. */
  void soften(double value, int threads) {
    sharers = threads;
    stiffness = value;
    ramp = value == 0 ? 0 : excessCost / value;
    for (int day = 0; day < levels.length; day++) {
      offsets[day] = (value == 0 ? 0 : prices[day] / value) - (sharers - 1) * levels[day];
    }
    refresh();
  }

  private void refresh() {
    double total = 0;
    double more = 0;
    double less = 0;
    double share = 1 / sharers;
    int signs = 0;
    for (int day = levels.length - 1; day >= 0; day--) {
      signs |= levels[day];
      double level = sharers * levels[day] + offsets[day];
      double above = level - free[day];
      if (above >= ramp + sharers) {
        total += share * excessCost * (above - ramp / 2);
        more += excessCost;
        less -= excessCost;
      } else if (level < sharers || above > -sharers) {
        double night = nightCost(level, above);
        total += share * night;
        more += share * (nightCost(level + sharers, above + sharers) - night);
        less += share * (nightCost(level - sharers, above - sharers) - night);
      }
      margins[2 * day] = more;
      margins[2 * day + 1] = less;
    }
    journal.cost += total - cost;
    journal.violations += (signs >>> 31) - overdrawn;
    cost = total;
    overdrawn = signs >>> 31;
  }

  private double nightCost(double level, double above) {
    if (level < 0) {
      return stiffness == 0 ? -barrier * level : stiffness * level * level / 2;
    }
    if (above <= 0) {
      return 0;
    }
    return above >= ramp ? excessCost * (above - ramp / 2) : stiffness * above * above / 2;
  }

  @Override
  void save() {
    System.arraycopy(levels, 0, savedLevels, 0, levels.length);
    System.arraycopy(margins, 0, savedMargins, 0, margins.length);
    savedCost = cost;
    savedOverdrawn = overdrawn;
  }

  @Override
  void restore() {
    int[] spareLevels = levels;
    levels = savedLevels;
    savedLevels = spareLevels;
    double[] spareMargins = margins;
    margins = savedMargins;
    savedMargins = spareMargins;
    cost = savedCost;
    overdrawn = savedOverdrawn;
  }
}
