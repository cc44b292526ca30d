package org.irpkit.heuristics.internal.population;

import java.util.Arrays;
import org.irpkit.heuristics.internal.anneal.Scales;
import org.irpkit.heuristics.internal.schedule.Reinsertion;
import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Solution;

/**
 * Turns one parent into a child: with a block of days or a region's routes from the other parent,
 * or with a route closed, opened or moved to another day. These change how many routes a day
 * carries, which annealing cannot. DS then repairs each customer whose deliveries match neither
 * parent.
 */
final class Recombination {
  /**
   * The children that take a block of days. This share and the next are from a factorial experiment
   * on DIMACS instances outside the quick set.
   */
  private static final double DAYS_SHARE = 0.5;

  /** The children that take a region's routes. */
  private static final double REGION_SHARE = 0.2;

  /**
   * The most that is added to a day that lost a route, lest the repair open it again. A judgement.
   */
  private static final double SURCHARGE = 6;

  private final Solution child;
  private final Solution donor;
  private final FlatInstance problem;
  private final Reinsertion reinsertion;
  private final Dice dice;
  private final double surcharge;
  private final long[][] inherited;
  private final int[] stops;
  private final int[] buffer;
  private final boolean[] inRegion;

  Recombination(Solution child, Reinsertion reinsertion, Scales scales, Dice dice) {
    surcharge = SURCHARGE * scales.temperature;
    this.child = child;
    this.reinsertion = reinsertion;
    this.dice = dice;
    problem = child.problem;
    donor = new Solution(problem);
    inherited = new long[problem.days][problem.customers + 1];
    stops = new int[problem.customers];
    buffer = new int[problem.customers];
    inRegion = new boolean[problem.customers + 1];
  }

  void breed(Member parent, Member mate) {
    parent.snapshot().restore(child);
    mate.snapshot().restore(donor);
    for (int day = 0; day < problem.days; day++) {
      for (int customer = 1; customer <= problem.customers; customer++) {
        inherited[day][customer] = delivery(child, day, customer);
      }
    }
    double choice = parent.equals(mate) ? 1 : dice.uniform();
    if (choice < DAYS_SHARE) {
      takeDays();
    } else if (choice < DAYS_SHARE + REGION_SHARE) {
      takeRegion();
    } else {
      changeRoute();
    }
    repair();
    reinsertion.seeTrueDetours();
  }

  private void takeDays() {
    int length = 1 + dice.below(Math.max(1, problem.days - 1));
    int first = dice.below(problem.days - length + 1);
    for (int day = first; day < first + length; day++) {
      for (int vehicle = 0; vehicle < problem.vehicles; vehicle++) {
        close(day, vehicle);
      }
      for (int vehicle = 0; vehicle < problem.vehicles; vehicle++) {
        copy(donor.days[day], vehicle, day);
      }
    }
  }

  private void takeRegion() {
    int seed = 1 + dice.below(problem.customers);
    int[] neighbours = problem.geometry.neighbours[seed];
    Arrays.fill(inRegion, false);
    inRegion[seed] = true;
    for (int rank = (int) (neighbours.length * (0.2 + 0.4 * dice.uniform())) - 1;
        rank >= 0;
        rank--) {
      inRegion[neighbours[rank]] = true;
    }
    for (int day = 0; day < problem.days; day++) {
      for (int vehicle = 0; vehicle < problem.vehicles; vehicle++) {
        if (regionShare(child.days[day], vehicle) >= 0.5) {
          close(day, vehicle);
        }
      }
      for (int vehicle = 0; vehicle < problem.vehicles; vehicle++) {
        if (regionShare(donor.days[day], vehicle) >= 0.5) {
          copy(donor.days[day], vehicle, day);
        }
      }
    }
  }

  private double regionShare(DayRoutes routes, int vehicle) {
    int count = routes.customers(vehicle, buffer);
    int inside = 0;
    for (int index = 0; index < count; index++) {
      inside += inRegion[buffer[index]] ? 1 : 0;
    }
    return (double) inside / Math.max(1, count);
  }

  private void changeRoute() {
    for (int attempt = 0; attempt < 50; attempt++) {
      int day = dice.below(problem.days);
      int vehicle = dice.below(problem.vehicles);
      if (problem.ruled) {
        // Such a fleet may have far more vehicles than routes.
        vehicle = child.days[day].route[1 + dice.below(problem.customers)];
      }
      if (vehicle == DayRoutes.NONE || child.days[day].size[vehicle] == 0) {
        continue;
      }
      int kind = problem.days == 1 ? 0 : dice.below(3);
      int other = kind == 1 ? dice.below(problem.days) : day + (dice.chance(0.5) ? 1 : -1);
      if (kind != 0 && (other == day || other < 0 || other == problem.days)) {
        continue;
      }
      if (kind != 0) {
        copy(child.days[day], vehicle, other);
      }
      if (kind != 1) {
        close(day, vehicle);
        reinsertion.surcharge(day, surcharge * dice.uniform());
      }
      return;
    }
  }

  private void close(int day, int vehicle) {
    if (child.days[day].locked[vehicle]) {
      return;
    }
    for (int index = child.days[day].customers(vehicle, buffer) - 1; index >= 0; index--) {
      child.remove(day, buffer[index]);
    }
  }

  /**
   * Adds a route to a day. If no vehicle of its type is free, the route that it leaves shortest
   * gives way.
   */
  private void copy(DayRoutes source, int vehicle, int day) {
    DayRoutes routes = child.days[day];
    int count = 0;
    for (int node = source.next[source.depot(vehicle)];
        source.isCustomer(node);
        node = source.next[node]) {
      if (problem.visits.open[node][day]) {
        stops[count++] = node;
      }
    }
    int type = problem.fleet.type[vehicle];
    int lightest = problem.fleet.first[type];
    int end = problem.fleet.first[type + 1];
    // Locked routes have the first vehicles of their types.
    while (lightest < end && routes.locked[lightest]) {
      lightest++;
    }
    if (count == 0 || lightest == end) {
      return;
    }
    for (int index = 0; index < count; index++) {
      if (routes.visits(stops[index])) {
        child.remove(day, stops[index]);
      }
    }
    for (int other = lightest + 1; other < end; other++) {
      lightest = routes.size[other] < routes.size[lightest] ? other : lightest;
    }
    close(day, lightest);
    for (int index = count - 1; index >= 0; index--) {
      child.insert(day, stops[index], routes.depot(lightest), source.quantity[stops[index]]);
    }
  }

  private void repair() {
    int count = 0;
    for (int customer = 1; customer <= problem.customers; customer++) {
      boolean likeParent = true;
      boolean likeMate = true;
      for (int day = 0; day < problem.days; day++) {
        likeParent &= delivery(child, day, customer) == inherited[day][customer];
        likeMate &= delivery(child, day, customer) == delivery(donor, day, customer);
      }
      child.settle(customer);
      if (!likeParent && !likeMate) {
        buffer[count++] = customer;
      }
    }

    dice.shuffle(buffer, count);
    for (int index = 0; index < count; index++) {
      reinsertion.reschedule(buffer[index]);
      child.commit();
    }
  }

  /** The quantity, or -1 without a visit. */
  private static long delivery(Solution solution, int day, int customer) {
    return solution.days[day].visits(customer) ? solution.days[day].quantity[customer] : -1;
  }
}
