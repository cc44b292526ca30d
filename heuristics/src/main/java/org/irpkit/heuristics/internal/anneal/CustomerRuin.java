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
  /**
   * The steps in which DS delivers at the other end of what it may. It gained 0.06 and 0.12 points
   * in factorial experiments on loads of a few pallets and on DIMACS instances.
   */
  private static final double REVERSAL_CHANCE = 0.4;

  // A judgement each.
  private static final int SURCHARGED_CUSTOMERS = 2;
  private static final double STRING_SHARE = 0.5;
  private static final double SKIP_CHANCE = 0.3;
  private static final double STRANGER_CHANCE = 0.3;

  private final Solution solution;
  private final FlatInstance problem;
  private final Reinsertion reinsertion;
  private final Dice dice;
  private final Distortion distortion;
  private final LoadShift loadShift;
  private final Strings strings;
  private final int mostCustomers;
  private final int[] removed;

  /** For each of them, the least that its deliveries will add. */
  private final double[] leastCost;

  private final double windowShare;
  private final int longestWindow;

  CustomerRuin(
      Solution solution,
      Reinsertion reinsertion,
      Dice dice,
      Distortion distortion,
      LoadShift loadShift,
      RuinSizes sizes) {
    this.distortion = distortion;
    this.loadShift = loadShift;
    this.solution = solution;
    this.reinsertion = reinsertion;
    this.dice = dice;
    problem = solution.problem;
    strings = new Strings(problem, dice);
    mostCustomers = sizes.customers();
    removed = new int[mostCustomers + 1];
    leastCost = new double[removed.length];
    windowShare =
        reinsertion.allowsWindows() && problem.days > 2
            ? 1 - sizes.wholeHorizonDays() / problem.days
            : 0;
    longestWindow = Math.min(sizes.windowDays(), problem.days - 1);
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
    if (end < problem.days && dice.chance(REVERSAL_CHANCE)) {
      reinsertion.reverseHolding();
    }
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
    int wanted = 1 + dice.below(mostCustomers);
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
