package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.schedule.Reinsertion;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Shortage;

/**
 * Removes a few related customers from a window of days or from all, and puts each back by DS in
 * random order. A window makes the step quicker, and likelier to be accepted.
 */
final class CustomerRuin {
  /** 3, 7 and 8 did no better in factorial experiments. */
  private static final int MOST_CUSTOMERS = 5;

  /** In days. Windows of 2 to 10 days gained about as much per second on 2,000 customers. */
  private static final int LONGEST_WINDOW = 5;

  /**
   * This over the horizon is the share of steps on all days, which thus take about half of the
   * time. A judgement.
   */
  private static final double WHOLE_HORIZON_DAYS = 3;

  // A judgement each.
  private static final int SURCHARGED_CUSTOMERS = 2;
  private static final double STRING_SHARE = 0.5;
  private static final double SKIP_CHANCE = 0.2;
  private static final double STRANGER_CHANCE = 0.3;

  private final Solution solution;
  private final FlatInstance problem;
  private final Reinsertion reinsertion;
  private final Dice dice;
  private final Distortion distortion;
  private final LoadShift loadShift;
  private final Strings strings;
  private final int[] removed = new int[MOST_CUSTOMERS + 1];

  /** For each of them, the least that its deliveries will add. */
  private final double[] leastCost = new double[removed.length];

  private final double windowShare;
  private final int longestWindow;

  CustomerRuin(
      Solution solution,
      Reinsertion reinsertion,
      Dice dice,
      Distortion distortion,
      LoadShift loadShift) {
    this.distortion = distortion;
    this.loadShift = loadShift;
    this.solution = solution;
    this.reinsertion = reinsertion;
    this.dice = dice;
    problem = solution.problem;
    strings = new Strings(problem, dice);
    windowShare = reinsertion.allowsWindows() ? 1 - WHOLE_HORIZON_DAYS / problem.days : 0;
    longestWindow = Math.min(LONGEST_WINDOW, problem.days - 1);
  }

  /** Makes the move, and tells whether the energy is then at most {@code limit}. */
  boolean apply(int day, int seed, double limit) {
    int count = pick(day, seed);
    dice.shuffle(removed, count);
    long overload = solution.overload();
    int length = dice.chance(windowShare) ? 2 + dice.below(longestWindow - 1) : problem.days;
    int first = Math.max(0, Math.min(problem.days - length, day - dice.below(length)));
    int end = first + length;
    reinsertion.focus(first, end);
    distortion.distortDetours(first, end);
    double outstanding = 0;
    for (int index = 0; index < count; index++) {
      reinsertion.remove(removed[index]);
      leastCost[index] = reinsertion.leastStockCost(removed[index]);
      outstanding += leastCost[index];
    }
    boolean promising = true;
    for (int index = 0; index < count; index++) {
      if (index == SURCHARGED_CUSTOMERS) {
        reinsertion.seeTrueDetours();
      }
      if (promising) {
        outstanding -= leastCost[index];
        promising =
            reinsertion.reinsert(removed[index])
                && (problem.shortage != Shortage.FORBIDDEN
                    || loadShift.energyWithin(overload) + outstanding <= limit);
      } else {
        reinsertion.abandon(removed[index]);
      }
    }
    reinsertion.seeTrueDetours();
    reinsertion.focus(0, problem.days);
    return promising && loadShift.rescue(removed, count, first, end, overload, limit);
  }

  private int pick(int day, int seed) {
    int wanted = 1 + dice.below(MOST_CUSTOMERS);
    int count =
        dice.chance(STRING_SHARE)
            ? strings.pick(solution.days[day], seed, 1 + dice.below(3), wanted, removed)
            : 0;
    if (count == 0) {
      int[] neighbours = problem.geometry.neighbours[seed];
      removed[count++] = seed;
      for (int rank = 0; rank < neighbours.length && count < wanted; rank++) {
        if (!dice.chance(SKIP_CHANCE)) {
          removed[count++] = neighbours[rank];
        }
      }
    }
    // Customers compete for a scarce supplier's stock however far apart they are.
    return problem.supplierMayBind && dice.chance(STRANGER_CHANCE) ? withStranger(count) : count;
  }

  private int withStranger(int count) {
    int stranger = 1 + dice.below(problem.customers);
    for (int index = 0; index < count; index++) {
      if (removed[index] == stranger) {
        return count;
      }
    }
    removed[count] = stranger;
    return count + 1;
  }
}
