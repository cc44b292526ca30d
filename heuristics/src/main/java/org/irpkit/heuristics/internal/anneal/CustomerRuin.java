package org.irpkit.heuristics.internal.anneal;

import java.util.Arrays;
import org.irpkit.heuristics.internal.schedule.Reinsertion;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Shortage;

/** Removes a few related customers from all days, and puts each back by DS in random order. */
final class CustomerRuin {
  private static final int MOST_CUSTOMERS = 5;
  private static final int SURCHARGED_CUSTOMERS = 2;
  private static final double STRING_SHARE = 0.5;
  private static final double SKIP_CHANCE = 0.2;
  private static final double STRANGER_CHANCE = 0.3;

  private final Solution solution;
  private final FlatInstance problem;
  private final SearchPrices prices;
  private final Reinsertion reinsertion;
  private final Dice dice;
  private final Distortion distortion;
  private final LoadShift loadShift;
  private final Strings strings;
  private final int[] removed = new int[MOST_CUSTOMERS + 1];

  /** By customer: the least holding cost that any schedule adds. */
  private final double[] leastHolding;

  CustomerRuin(
      Solution solution,
      SearchPrices prices,
      Reinsertion reinsertion,
      Dice dice,
      Distortion distortion,
      LoadShift loadShift) {
    this.distortion = distortion;
    this.loadShift = loadShift;
    this.solution = solution;
    this.prices = prices;
    this.reinsertion = reinsertion;
    this.dice = dice;
    problem = solution.problem;
    strings = new Strings(problem, dice);
    leastHolding = new double[problem.customers + 1];
    for (int customer = 1; customer <= problem.customers; customer++) {
      double rate = problem.holdingRate[customer];
      leastHolding[customer] =
          rate
              * Arrays.stream(rate >= 0 ? problem.required[customer] : problem.room[customer])
                  .asDoubleStream()
                  .sum();
    }
  }

  /** Makes the move, and tells whether the energy is then at most {@code limit}. */
  boolean apply(int day, int seed, double limit) {
    int count = pick(day, seed);
    dice.shuffle(removed, count);
    long overload = solution.overload();
    distortion.distortDetours();
    double outstanding = 0;
    for (int index = 0; index < count; index++) {
      reinsertion.remove(removed[index]);
      outstanding += leastCost(removed[index]);
    }
    boolean promising = true;
    for (int index = 0; index < count; index++) {
      if (index == SURCHARGED_CUSTOMERS) {
        reinsertion.seeTrueDetours();
      }
      if (promising) {
        outstanding -= leastCost(removed[index]);
        promising =
            reinsertion.reinsert(removed[index])
                && (problem.shortage != Shortage.FORBIDDEN
                    || loadShift.energyWithin(overload) + outstanding <= limit);
      } else {
        reinsertion.abandon(removed[index]);
      }
    }
    reinsertion.seeTrueDetours();
    return promising && loadShift.rescue(removed, count, overload, limit);
  }

  private double leastCost(int customer) {
    return leastHolding[customer]
        - prices.reward * (double) problem.room[customer][problem.days - 1];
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
