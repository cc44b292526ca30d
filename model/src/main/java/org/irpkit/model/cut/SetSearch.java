package org.irpkit.model.cut;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A tabu search for the sets of a violated {@link RoundedCapacity} cut. Its state is a mask of days
 * for each customer, and a move flips one or two of a customer's days. Each run aims at a number of
 * vehicles k: it shortens the borders while it keeps the lots just above k − 1 loads. A step takes
 * O(n) and allocates nothing.
 */
final class SetSearch {
  /** Moves without a better score that end a run. A judgement. */
  private static final int PATIENCE = 40;

  /** The tabu tenure is drawn from a range of at most so many moves. A judgement. */
  private static final int TENURE = 8;

  /** A load short of the target costs a run between 1 and this many vehicles. A judgement. */
  private static final double GREATEST_PULL = 3;

  /** What a load beyond the target is worth, in vehicles. A judgement. */
  private static final double SURPLUS_WORTH = 0.1;

  private final SupportGraph[] graphs;
  private final SplittableRandom random;
  private final int sites;
  private final int days;
  private final double price;

  /**
   * By customer and mask, in vehicle loads: the lots' size, their slack, and size less priced
   * slack.
   */
  private final double[][] size;

  private final double[][] slack;
  private final double[][] gain;

  /** One step, in vehicle loads. */
  private final double step;

  /** Each customer's moves. Days on which it is not visited are left out. */
  private final int[][] flips;

  private final int[] visitedDays;
  private final int[] masks;

  /** By customer and day, what a flip adds to the vehicles that enter the day's set; then a 0. */
  private final double[][] change;

  private final int[] tabuUntil;
  private double entries;
  private double totalSize;
  private double totalSlack;

  /** A result: each customer's days, the cut's k, and its violation in vehicles. */
  static final class Sets {
    private final int[] masks;
    private final int vehicles;
    private final double violation;

    private Sets(int[] masks, int vehicles, double violation) {
      this.masks = masks;
      this.vehicles = vehicles;
      this.violation = violation;
    }

    int[] masks() {
      return masks;
    }

    int vehicles() {
      return vehicles;
    }

    double violation() {
      return violation;
    }

    /** The share of the customer-days in either that are in both. */
    double overlap(Sets other) {
      int both = 0;
      int either = 0;
      for (int customer = 1; customer < masks.length; customer++) {
        both += Integer.bitCount(masks[customer] & other.masks[customer]);
        either += Integer.bitCount(masks[customer] | other.masks[customer]);
      }
      return (double) both / either;
    }
  }

  SetSearch(
      SupportGraph[] graphs,
      List<Lots> lots,
      double price,
      long capacity,
      SplittableRandom random) {
    this.graphs = graphs;
    this.random = random;
    this.price = price;
    sites = graphs[0].sites;
    days = graphs.length;
    step = 1.0 / capacity;
    size = new double[sites][1 << days];
    slack = new double[sites][1 << days];
    gain = new double[sites][1 << days];
    flips = new int[sites][0];
    visitedDays = new int[sites];
    for (int customer = 1; customer < sites; customer++) {
      tabulate(customer, lots.get(customer - 1));
    }
    masks = new int[sites];
    change = new double[sites][days + 1];
    tabuUntil = new int[sites];
  }

  /** Grows a set over a random window of days, from a random customer, and improves it. */
  Sets fromScratch() {
    clear();
    int first = random.nextInt(days);
    int last = random.nextInt(days);
    int window = (2 << Math.max(first, last)) - (1 << Math.min(first, last));
    double available = 0;
    for (int customer = 1; customer < sites; customer++) {
      available += gain[customer][window & visitedDays[customer]];
    }
    int vehicles = 1 + random.nextInt(Math.max(1, (int) Math.ceil(available)));
    if (random.nextInt(4) == 0) {
      for (int customer = 1; customer < sites; customer++) {
        flip(customer, window & visitedDays[customer]);
      }
      return improve(Math.max(vehicles, (int) Math.ceil(available) - random.nextInt(3)));
    }
    int next = 1 + random.nextInt(sites - 1);
    while (next > 0) {
      flip(next, window & visitedDays[next]);
      next =
          totalSize - price * totalSlack > vehicles - 1 && totalSize > 0
              ? 0
              : cheapestAddition(window);
    }
    return improve(vehicles);
  }

  /** Improves sets that were found at an earlier point. */
  Sets from(Sets earlier) {
    clear();
    for (int customer = 1; customer < sites; customer++) {
      flip(customer, earlier.masks[customer] & visitedDays[customer]);
    }
    int shift = random.nextInt(3) == 0 ? 2 * random.nextInt(2) - 1 : 0;
    return improve(Math.max(1, earlier.vehicles + shift));
  }

  private int cheapestAddition(int window) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int customer = 1; customer < sites; customer++) {
      int mask = window & visitedDays[customer];
      if (masks[customer] == 0 && mask != 0) {
        double cost = -gain[customer][mask];
        for (int rest = mask; rest != 0; rest &= rest - 1) {
          cost += change[customer][Integer.numberOfTrailingZeros(rest)];
        }
        if (cost < least) {
          least = cost;
          best = customer;
        }
      }
    }
    return best;
  }

  private Sets improve(int vehicles) {
    Arrays.fill(tabuUntil, 0);
    int[] best = masks.clone();
    double most = violation();
    int bestVehicles = (int) vehicles();
    double bestScore = Double.NEGATIVE_INFINITY;
    double pull = random.nextDouble(1, GREATEST_PULL);
    int tenure = 2 + random.nextInt(Math.min(TENURE, 1 + sites / 3));
    for (int move = 1, limit = PATIENCE; move <= limit; move++) {
      double score = moveBest(move, vehicles - 1 + step / 2, pull, tenure);
      if (score > bestScore + 1e-6) {
        bestScore = score;
        limit = move + PATIENCE;
      }
      if (violation() > most + 1e-9) {
        most = violation();
        bestVehicles = (int) vehicles();
        System.arraycopy(masks, 0, best, 0, sites);
      }
    }
    return new Sets(best, bestVehicles, most);
  }

  /** Makes the best move that is not tabu, and returns the score that it leads to. */
  private double moveBest(int move, double target, double pull, int tenure) {
    double surplus = totalSize - price * totalSlack - target;
    double best = Double.NEGATIVE_INFINITY;
    int bestCustomer = 0;
    int bestFlip = 0;
    for (int customer = 1; customer < sites; customer++) {
      if (tabuUntil[customer] > move) {
        continue;
      }
      double[] gains = gain[customer];
      double[] changes = change[customer];
      int mask = masks[customer];
      double base = surplus - gains[mask];
      for (int flip : flips[customer]) {
        double above = base + gains[mask ^ flip];
        int second = Math.min(days, Integer.numberOfTrailingZeros(flip & (flip - 1)));
        double score =
            above * (above < 0 ? pull : SURPLUS_WORTH)
                - changes[Integer.numberOfTrailingZeros(flip)]
                - changes[second];
        if (score > best) {
          best = score;
          bestCustomer = customer;
          bestFlip = flip;
        }
      }
    }
    best -= entries;
    flip(bestCustomer, bestFlip);
    tabuUntil[bestCustomer] = move + 1 + tenure / 2 + random.nextInt(tenure);
    return best;
  }

  private double vehicles() {
    return Math.ceil(totalSize - step / 2);
  }

  private double violation() {
    double vehicles = vehicles();
    return vehicles < 1 ? -1 : vehicles - entries - totalSlack / (totalSize - vehicles + 1);
  }

  private void flip(int customer, int flip) {
    int mask = masks[customer];
    totalSize += size[customer][mask ^ flip] - size[customer][mask];
    totalSlack += slack[customer][mask ^ flip] - slack[customer][mask];
    masks[customer] ^= flip;
    for (int rest = flip; rest != 0; rest &= rest - 1) {
      int day = Integer.numberOfTrailingZeros(rest);
      entries += change[customer][day];
      change[customer][day] = -change[customer][day];
      SupportGraph graph = graphs[day];
      for (int arc : graph.arcs[customer]) {
        int other = graph.head[arc];
        boolean together = ((masks[other] ^ masks[customer]) >> day & 1) == 0;
        change[other][day] += together ? graph.weight[arc] : -graph.weight[arc];
      }
    }
  }

  private void clear() {
    Arrays.fill(masks, 0);
    entries = 0;
    totalSize = 0;
    totalSlack = 0;
    for (int customer = 1; customer < sites; customer++) {
      for (int day = 0; day < days; day++) {
        change[customer][day] = graphs[day].visit[customer];
      }
    }
  }

  private void tabulate(int customer, Lots lots) {
    int[] visited =
        IntStream.range(0, days)
            .filter(day -> graphs[day].isVisited(customer))
            .map(day -> 1 << day)
            .toArray();
    visitedDays[customer] = Arrays.stream(visited).sum();
    flips[customer] =
        IntStream.concat(
                Arrays.stream(visited),
                IntStream.range(1, visited.length).map(next -> visited[next - 1] | visited[next]))
            .toArray();
    for (int mask = visitedDays[customer]; mask > 0; mask = (mask - 1) & visitedDays[customer]) {
      lots.choose(mask, price);
      size[customer][mask] = (double) lots.size * step;
      slack[customer][mask] = lots.slack * step;
      gain[customer][mask] = size[customer][mask] - price * slack[customer][mask];
    }
  }
}
