package org.irpkit.matheuristic.internal.pricing;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.irpkit.matheuristic.plugin.PricingProblem;

/**
 * A day's pricing problem in flat arrays. A customer's options are its profitable lots, the best
 * for each unit first, summed up: option 0 delivers nothing, option 1 the best lot, and so on.
 */
public final class DayPrices implements PricingProblem {
  /** A label holds one bit for each subset-row cut of its day. */
  public static final int MOST_SUBSET_ROWS = Long.SIZE;

  final int sites;
  final long capacity;
  final boolean symmetric;
  final double routeCost;

  /** At {@code from * sites + to}. */
  final double[] legs;

  /** A customer's options lie from its entry to the next one's. */
  final int[] firstOption;

  /** By site, the subset-row cuts that count it, and those that stay in mind while it is served. */
  final long[] counted;

  final long[] remembered;

  private final int day;
  private final double[] penalties = new double[MOST_SUBSET_ROWS];
  private final LongArrayList loads = new LongArrayList();
  private final DoubleArrayList costs = new DoubleArrayList();
  private final DoubleArrayList slopes = new DoubleArrayList();
  private final IntArrayList lots = new IntArrayList();
  private int described;
  private int subsetRows;
  private long largestLot;
  private double steepestSlope;

  /** Keeps the array of leg costs. Then describe each customer in turn. */
  public DayPrices(
      int day, int sites, long capacity, boolean symmetric, double routeCost, double[] legs) {
    this.day = day;
    this.sites = sites;
    this.capacity = capacity;
    this.symmetric = symmetric;
    this.routeCost = routeCost;
    this.legs = legs;
    firstOption = new int[sites + 1];
    counted = new long[sites];
    remembered = new long[sites];
  }

  /** Starts the next customer, from 1. */
  public void addCustomer(double visitCost) {
    described++;
    addOption(0, visitCost, 0, -1);
  }

  /** Offers a lot to the last customer. Lots must come in the order of their costs for a step. */
  public void addLot(int lot, long size, double stepCost) {
    long load = loads.topLong();
    long taken = Math.min(size, capacity - load);
    if (stepCost < 0 && taken > 0) {
      addOption(load + taken, costs.topDouble() + stepCost * (double) taken, stepCost, lot);
      largestLot = Math.max(largestLot, taken);
      steepestSlope = Math.max(steepestSlope, -stepCost);
    }
  }

  /**
   * Charges a route for every second stop among the members. The count starts afresh at each stop
   * outside the memory. A cut beyond {@link #MOST_SUBSET_ROWS} is not charged, which only lowers
   * the bound.
   */
  public void addSubsetRow(boolean[] members, boolean[] memory, double penalty) {
    if (subsetRows < MOST_SUBSET_ROWS) {
      for (int site = 1; site < sites; site++) {
        counted[site] |= members[site] ? 1L << subsetRows : 0;
        remembered[site] |= members[site] || memory[site] ? 1L << subsetRows : 0;
      }
      penalties[subsetRows++] = penalty;
    }
  }

  private void addOption(long load, double cost, double slope, int lot) {
    loads.add(load);
    costs.add(cost);
    slopes.add(slope);
    lots.add(lot);
    firstOption[described + 1] = loads.size();
  }

  long[] optionLoads() {
    return loads.elements();
  }

  double[] optionCosts() {
    return costs.elements();
  }

  double[] optionSlopes() {
    return slopes.elements();
  }

  long largestLot() {
    return largestLot;
  }

  /** The most that a full load can gain. */
  double greatestGain() {
    return steepestSlope * (double) capacity;
  }

  /** The sum of the penalties of the cuts in a mask. */
  double penalty(long cuts) {
    double total = 0;
    for (long rest = cuts; rest != 0; rest &= rest - 1) {
      total += penalties[Long.numberOfTrailingZeros(rest)];
    }
    return total;
  }

  @Override
  public int day() {
    return day;
  }

  @Override
  public int customers() {
    return sites - 1;
  }

  @Override
  public long capacity() {
    return capacity;
  }

  @Override
  public double routeCost() {
    return routeCost;
  }

  @Override
  public double legCost(int from, int to) {
    return legs[from * sites + to];
  }

  @Override
  public double stopCost(int customer, long quantity) {
    long[] load = loads.elements();
    int option = firstOption[customer];
    int last = firstOption[customer + 1] - 1;
    while (option < last && load[option + 1] <= quantity) {
      option++;
    }
    double whole = costs.elements()[option];
    return option == last
        ? whole
        : whole + slopes.elements()[option + 1] * (double) (quantity - load[option]);
  }

  @Override
  public double reducedCost(int[] customers) {
    return load(customers).reducedCost();
  }

  /** Fills a route with the most profitable units first, which is optimal. */
  public PricedRoute load(int[] customers) {
    double total = routeCost;
    int previous = 0;
    long odd = 0;
    int[] next = new int[customers.length];
    for (int stop = 0; stop < customers.length; stop++) {
      int customer = customers[stop];
      odd &= remembered[customer];
      total += legCost(previous, customer) + costs.getDouble(firstOption[customer]);
      total += penalty(odd & counted[customer]);
      odd ^= counted[customer];
      next[stop] = firstOption[customer] + 1;
      previous = customer;
    }
    total += legCost(previous, 0);
    long[] quantities = new long[customers.length];
    IntArrayList takenLots = new IntArrayList();
    LongArrayList amounts = new LongArrayList();
    long room = capacity;
    for (int stop = bestStop(customers, next); stop >= 0 && room > 0; ) {
      int option = next[stop]++;
      long amount = Math.min(room, loads.getLong(option) - loads.getLong(option - 1));
      room -= amount;
      total += slopes.getDouble(option) * (double) amount;
      quantities[stop] += amount;
      takenLots.add(lots.getInt(option));
      amounts.add(amount);
      stop = bestStop(customers, next);
    }
    return new PricedRoute(
        day,
        Arrays.copyOf(customers, customers.length),
        quantities,
        takenLots.toIntArray(),
        amounts.toLongArray(),
        total);
  }

  private int bestStop(int[] customers, int[] next) {
    int best = -1;
    double steepest = 0;
    for (int stop = 0; stop < customers.length; stop++) {
      if (next[stop] < firstOption[customers[stop] + 1]
          && slopes.getDouble(next[stop]) < steepest) {
        steepest = slopes.getDouble(next[stop]);
        best = stop;
      }
    }
    return best;
  }
}
