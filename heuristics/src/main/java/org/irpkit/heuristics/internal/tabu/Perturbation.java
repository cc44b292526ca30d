package org.irpkit.heuristics.internal.tabu;

import java.util.Arrays;
import java.util.BitSet;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Solution;

/**
 * Random changes to the days of visits. They leave each tank a way to stay in stock where they can,
 * and the quantities to the flow, which may find that the vehicles cannot carry them.
 */
final class Perturbation {
  private static final int NONE = Change.NONE;

  /** A change is given up after so many draws. A judgement. */
  private static final int DRAWS_PER_CHANGE = 100;

  /** The chance that a region is all customers. A judgement. */
  private static final double EVERYWHERE = 0.3;

  private final Solution solution;
  private final FlatInstance problem;
  private final Dice random;

  /** By day, whether the customer in hand is to be visited. */
  private final boolean[] visited;

  Perturbation(Solution solution, Dice random) {
    this.solution = solution;
    this.random = random;
    problem = solution.problem;
    visited = new boolean[problem.days];
  }

  /** The paper's: 2-3 additions, 1-2 removals and 4-6 moves, each of another customer. */
  void scatter() {
    BitSet changed = new BitSet();
    changeAtRandom(2 + random.below(2), false, true, changed);
    changeAtRandom(1 + random.below(2), true, false, changed);
    changeAtRandom(4 + random.below(3), true, true, changed);
  }

  /**
   * Makes one change to all customers of a region: a day's visits are dropped, move to a near day,
   * or trade places with that day's; or the visits of a span of days slide by one. No single move
   * gets there, because a trip to a region pays off only with its last visit.
   */
  void shiftRegion() {
    int centre = 1 + random.below(problem.customers);
    int[] near = problem.geometry.neighbours[centre];
    double share = random.uniform();
    int size = random.chance(EVERYWHERE) ? near.length : (int) (near.length * share * share);
    int[] target = drawTargets();
    int vehicle = random.below(problem.vehicles);
    for (int rank = -1; rank < size; rank++) {
      int customer = rank < 0 ? centre : near[rank];
      Arrays.fill(visited, false);
      for (int day = 0; day < problem.days; day++) {
        if (solution.days[day].visits(customer) && target[day] != NONE) {
          visited[target[day]] = true;
        }
      }
      mend(customer, target);
      impose(customer, vehicle);
    }
  }

  /** By day, the day to which its visits go. */
  private int[] drawTargets() {
    int[] target = new int[problem.days];
    Arrays.setAll(target, day -> day);
    int from = random.below(problem.days);
    int direction = random.chance(0.5) ? 1 : -1;
    int to = Math.floorMod(from + direction * (1 + random.below(2)), problem.days);
    switch (random.below(4)) {
      case 0 -> target[from] = NONE;
      case 1 -> target[from] = to;
      case 2 -> {
        target[from] = to;
        target[to] = from;
      }
      default -> {
        for (int day = from, left = 2 + random.below(5);
            left > 0 && isDay(day);
            left--, day += direction) {
          target[day] = isDay(day + direction) ? day + direction : NONE;
        }
      }
    }
    return target;
  }

  /** Adds visits as late as possible until the tank never runs dry, sparing a day just emptied. */
  private void mend(int customer, int[] target) {
    for (int day = dryDay(customer); day != NONE && !visited[day]; day = dryDay(customer)) {
      int dry = day;
      boolean emptied = Arrays.stream(target).noneMatch(other -> other == dry);
      visited[emptied && day > 0 && !visited[day - 1] ? day - 1 : day] = true;
    }
  }

  private void impose(int customer, int vehicle) {
    for (int day = 0; day < problem.days; day++) {
      if (visited[day] != solution.days[day].visits(customer)) {
        new Change(customer, visited[day] ? NONE : day, visited[day] ? day : NONE, vehicle, 0)
            .applyTo(solution);
      }
    }
  }

  private void changeAtRandom(int count, boolean removes, boolean adds, BitSet changed) {
    for (int made = 0, draw = 0; made < count && draw < count * DRAWS_PER_CHANGE; draw++) {
      int customer = 1 + random.below(problem.customers);
      int from = removes ? random.below(problem.days) : NONE;
      int to = adds ? random.below(problem.days) : NONE;
      if (!changed.get(customer) && isPossible(customer, from, to)) {
        impose(customer, random.below(problem.vehicles));
        changed.set(customer);
        made++;
      }
    }
  }

  /** Drafts a change in {@link #visited}, and tells whether it is one that the tank can bear. */
  private boolean isPossible(int customer, int from, int to) {
    if ((from != NONE && !solution.days[from].visits(customer))
        || (to != NONE && solution.days[to].visits(customer))) {
      return false;
    }
    for (int day = 0; day < problem.days; day++) {
      visited[day] = day == to || (day != from && solution.days[day].visits(customer));
    }
    return dryDay(customer) == NONE;
  }

  /** The first day on which the customer runs short although each visit fills its tank. */
  private int dryDay(int customer) {
    long intake = 0;
    for (int day = 0; day < problem.days; day++) {
      intake = visited[day] ? problem.room[customer][day] : intake;
      if (intake < problem.required[customer][day]) {
        return day;
      }
    }
    return NONE;
  }

  private boolean isDay(int day) {
    return day >= 0 && day < problem.days;
  }
}
