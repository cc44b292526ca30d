package org.irpkit.heuristics.internal.anneal;

import org.irpkit.heuristics.internal.schedule.Reinsertion;
import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.Solution;

/** Removes strings of stops from one day, and puts them back greedily with the same quantities. */
final class DayRuin {
  private static final int MOST_STOPS = 15;

  private final Solution solution;
  private final Reinsertion reinsertion;
  private final Dice dice;
  private final LoadShift loadShift;
  private final Strings strings;
  private final int[] removed = new int[MOST_STOPS];
  private final long[] quantities = new long[MOST_STOPS];

  DayRuin(Solution solution, Reinsertion reinsertion, Dice dice, LoadShift loadShift) {
    this.loadShift = loadShift;
    this.solution = solution;
    this.reinsertion = reinsertion;
    this.dice = dice;
    strings = new Strings(solution.problem, dice);
  }

  /** Makes the move, and tells whether the energy is then at most {@code limit}. */
  boolean apply(int day, int seed, double limit) {
    DayRoutes routes = solution.days[day];
    int count =
        strings.pick(routes, seed, 1 + dice.below(3), 2 + dice.below(MOST_STOPS - 1), removed);
    dice.shuffle(removed, count);
    long overload = solution.overload();
    for (int index = 0; index < count; index++) {
      quantities[index] = routes.quantity[removed[index]];
      solution.remove(day, removed[index]);
    }
    for (int index = 0; index < count; index++) {
      reinsertion.insertVisit(day, removed[index], quantities[index]);
    }
    return loadShift.rescue(removed, count, overload, limit);
  }
}
