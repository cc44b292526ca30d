package org.irpkit.heuristics.internal.population;

import java.util.Arrays;
import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Solution;

/** Gives a child some routes of its other parent, in place of its own. */
final class Crossover {
  private final Solution child;
  private final FlatInstance problem;
  private final RouteCopier copier;
  private final Dice dice;
  private final int[] stops;
  private final boolean[] inRegion;

  Crossover(Solution child, Dice dice) {
    this.child = child;
    this.dice = dice;
    problem = child.problem;
    copier = new RouteCopier(child);
    stops = new int[problem.customers];
    inRegion = new boolean[problem.customers + 1];
  }

  /** Takes all routes of a block of days. */
  void takeDays(Solution mate) {
    int length = 1 + dice.below(Math.max(1, problem.days - 1));
    int first = dice.below(problem.days - length + 1);
    for (int day = first; day < first + length; day++) {
      for (int vehicle = 0; vehicle < problem.vehicles; vehicle++) {
        copier.close(day, vehicle);
      }
      for (int vehicle = 0; vehicle < problem.vehicles; vehicle++) {
        copier.copy(mate.days[day], vehicle, day);
      }
    }
  }

  /** Takes the routes of all days that have at least half of their stops in a region. */
  void takeRegion(Solution mate) {
    Arrays.fill(inRegion, false);
    for (int customer : Region.draw(problem, dice)) {
      inRegion[customer] = true;
    }
    for (int day = 0; day < problem.days; day++) {
      for (int vehicle = 0; vehicle < problem.vehicles; vehicle++) {
        if (liesInRegion(child.days[day], vehicle)) {
          copier.close(day, vehicle);
        }
      }
      for (int vehicle = 0; vehicle < problem.vehicles; vehicle++) {
        if (liesInRegion(mate.days[day], vehicle)) {
          copier.copy(mate.days[day], vehicle, day);
        }
      }
    }
  }

  private boolean liesInRegion(DayRoutes routes, int vehicle) {
    int count = routes.customers(vehicle, stops);
    int inside = 0;
    for (int index = 0; index < count; index++) {
      inside += inRegion[stops[index]] ? 1 : 0;
    }
    return count > 0 && 2 * inside >= count;
  }
}
