package org.irpkit.heuristics.internal.genetic;

import java.util.Arrays;
import org.irpkit.heuristics.internal.routing.Sequences;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.model.Deadline;

/**
 * Breeds one day's routes for fixed quantities: order crossover on the giant tours, Split, then
 * route moves. Two individuals differ in the customers whose neighbours on the route differ.
 */
final class CvrpBreeder implements GeneticOperators {
  private final DayRouter router;
  private final int[] customers;
  private final long[] quantity;
  private final Deadline deadline;
  private final Dice random;

  CvrpBreeder(DayRouter router, int[] customers, long[] quantity, Deadline deadline, Dice random) {
    this.router = router;
    this.customers = customers;
    this.quantity = quantity;
    this.deadline = deadline;
    this.random = random;
  }

  @Override
  public double initialPenalty() {
    long largest = Arrays.stream(quantity).max().orElse(0);
    return (router.distances.longest() + 1e-6) / Math.max(1, largest);
  }

  @Override
  public Individual random(double penalty) {
    int[] tour = customers.clone();
    random.shuffle(tour, tour.length);
    return improve(router.split(tour, quantity, penalty), penalty);
  }

  @Override
  public Individual cross(Individual first, Individual second, double penalty) {
    int size = customers.length;
    int[] one = Sequences.join(first.routes[0]);
    int[] other = Sequences.join(second.routes[0]);
    int[] child = new int[size];
    boolean[] taken = new boolean[quantity.length];
    int start = random.below(size);
    int end = start + 1 + random.below(size);
    for (int index = start; index < end; index++) {
      child[index % size] = one[index % size];
      taken[one[index % size]] = true;
    }
    for (int from = end, to = end; to < start + size; from++) {
      if (!taken[other[from % size]]) {
        child[to++ % size] = other[from % size];
      }
    }
    return improve(router.split(child, quantity, penalty), penalty);
  }

  @Override
  public Individual educate(Individual individual, double penalty) {
    return improve(individual.routes[0], penalty);
  }

  private Individual improve(int[][] routes, double penalty) {
    return evaluate(router.moves.improve(routes, quantity, penalty, deadline, random));
  }

  Individual evaluate(int[][] routes) {
    long[] adjacent = new long[quantity.length];
    double length = 0;
    long excess = 0;
    for (int[] route : routes) {
      length += router.distances.length(route);
      excess += Math.max(0, Sequences.load(route, quantity) - router.capacity);
      for (int position = 0; position < route.length; position++) {
        long before = Sequences.at(route, position - 1);
        long after = Sequences.at(route, position + 1);
        adjacent[route[position]] = Math.min(before, after) << 32 | Math.max(before, after);
      }
    }
    return new Individual(
        new int[][][] {routes}, new long[][] {quantity}, adjacent, length, 1, excess);
  }
}
