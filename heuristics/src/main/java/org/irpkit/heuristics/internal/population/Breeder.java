package org.irpkit.heuristics.internal.population;

import org.irpkit.heuristics.internal.anneal.Scales;
import org.irpkit.heuristics.internal.schedule.Reinsertion;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Solution;

/**
 * Turns a parent into a child by one {@link Variation} to whole routes, which annealing cannot
 * make. DS then repairs each customer whose deliveries match neither parent.
 */
final class Breeder {
  private final Solution child;
  private final Solution parent;
  private final Solution mate;
  private final FlatInstance problem;
  private final Reinsertion reinsertion;
  private final Crossover crossover;
  private final Mutation mutation;
  private final Dice dice;
  private final int[] broken;

  Breeder(Solution child, Reinsertion reinsertion, Scales scales, Dice dice) {
    this.child = child;
    this.reinsertion = reinsertion;
    this.dice = dice;
    problem = child.problem;
    parent = new Solution(problem);
    mate = new Solution(problem);
    crossover = new Crossover(child, dice);
    mutation = new Mutation(child, reinsertion, scales, dice);
    broken = new int[problem.customers];
  }

  void breed(Member first, Member second, Variation variation) {
    first.snapshot().restore(child);
    first.snapshot().restore(parent);
    if (variation.needsMate()) {
      second.snapshot().restore(mate);
    }
    switch (variation) {
      case TAKE_DAYS -> crossover.takeDays(mate);
      case TAKE_REGION -> crossover.takeRegion(mate);
      case CLOSE_ROUTE -> mutation.closeRoute();
      case OPEN_ROUTE -> mutation.openRoute();
      case MOVE_ROUTE -> mutation.moveRoute();
      case SWAP_ROUTES -> mutation.swapRoutes(parent);
      case REBUILD_REGION -> mutation.rebuildRegion();
    }
    if (variation != Variation.REBUILD_REGION) {
      repair(variation.needsMate());
    }
    reinsertion.seeTrueDetours();
  }

  private void repair(boolean hasMate) {
    int count = 0;
    for (int customer = 1; customer <= problem.customers; customer++) {
      child.settle(customer);
      if (!takesAfter(parent, customer) && !(hasMate && takesAfter(mate, customer))) {
        broken[count++] = customer;
      }
    }
    dice.shuffle(broken, count);
    for (int index = 0; index < count; index++) {
      reinsertion.reschedule(broken[index]);
      child.commit();
    }
  }

  private boolean takesAfter(Solution other, int customer) {
    for (int day = 0; day < problem.days; day++) {
      if (child.days[day].visits(customer) != other.days[day].visits(customer)
          || child.days[day].quantity[customer] != other.days[day].quantity[customer]) {
        return false;
      }
    }
    return true;
  }
}
