package org.irpkit.heuristics.internal.population;

import org.irpkit.heuristics.internal.anneal.Scales;
import org.irpkit.heuristics.internal.schedule.Reinsertion;
import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Solution;

/**
 * Changes on which days a part of the map is served, in a child that is still a copy of its parent.
 * A change for which it finds no routes is left out.
 */
final class Mutation {
  /**
   * The most that is added to a day that lost a route, lest the repair open it again. In units of
   * temperature. A judgement.
   */
  private static final double CLOSING_SURCHARGE = 6;

  /** The same for each day, while a region is rebuilt. */
  private static final double REBUILDING_SURCHARGE = 2;

  /** That a visited neighbour's route is the one to swap with. A judgement. */
  private static final double PARTNER_CHANCE = 0.1;

  /** It did a little better than 1 in three factorial experiments. */
  private static final int CLOSING_DRAWS = 3;

  private static final int ATTEMPTS = 50;

  private final Solution child;
  private final FlatInstance problem;
  private final Reinsertion reinsertion;
  private final RouteCopier copier;
  private final Dice dice;
  private final double temperature;

  // The route that was drawn last, and a customer on it.
  private int day;
  private int vehicle;
  private int customer;

  Mutation(Solution child, Reinsertion reinsertion, Scales scales, Dice dice) {
    this.child = child;
    this.reinsertion = reinsertion;
    this.dice = dice;
    problem = child.problem;
    copier = new RouteCopier(child);
    temperature = scales.temperature;
  }

  /** Closes the lightest of a few routes. */
  void closeRoute() {
    if (!drawRoute()) {
      return;
    }
    for (int draw = 1; draw < CLOSING_DRAWS; draw++) {
      int lightDay = day;
      int light = vehicle;
      if (!drawRoute() || child.days[lightDay].load[light] < child.days[day].load[vehicle]) {
        day = lightDay;
        vehicle = light;
      }
    }
    closeForGood();
  }

  /** Repeats a route on another day. */
  void openRoute() {
    if (problem.days > 1 && drawRoute()) {
      int other = (day + 1 + dice.below(problem.days - 1)) % problem.days;
      copier.copy(child.days[day], vehicle, other);
    }
  }

  /** Drives a route a day earlier or later. */
  void moveRoute() {
    if (problem.days > 1 && drawRoute()) {
      copier.copy(child.days[day], vehicle, adjacentDay());
      closeForGood();
    }
  }

  /** Exchanges two routes of adjacent days that pass near each other. */
  void swapRoutes(Solution parent) {
    for (int attempt = 0; attempt < ATTEMPTS && problem.days > 1 && drawVisit(); attempt++) {
      int other = adjacentDay();
      for (int neighbour : problem.geometry.neighbours[customer]) {
        if (child.days[other].isMovable(neighbour) && dice.chance(PARTNER_CHANCE)) {
          int partner = child.days[other].route[neighbour];
          copier.close(day, vehicle);
          copier.close(other, partner);
          copier.copy(parent.days[day], vehicle, other);
          copier.copy(parent.days[other], partner, day);
          return;
        }
      }
    }
  }

  /** Plans a region afresh, while some days seem dear. It leaves every customer served. */
  void rebuildRegion() {
    int[] region = Region.draw(problem, dice);
    dice.shuffle(region, region.length);
    for (int each = 0; each < problem.days; each++) {
      reinsertion.surcharge(each, REBUILDING_SURCHARGE * temperature * dice.uniform());
    }
    for (int each : region) {
      reinsertion.remove(each);
    }
    for (int each : region) {
      reinsertion.reinsert(each);
      child.commit();
    }
  }

  private void closeForGood() {
    copier.close(day, vehicle);
    reinsertion.surcharge(day, CLOSING_SURCHARGE * temperature * dice.uniform());
  }

  private int adjacentDay() {
    boolean later = day == 0 || (day < problem.days - 1 && dice.chance(0.5));
    return later ? day + 1 : day - 1;
  }

  /** Gives short routes the same chance as long ones, unless rules allow many idle vehicles. */
  private boolean drawRoute() {
    if (problem.ruled) {
      return drawVisit();
    }
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      day = dice.below(problem.days);
      vehicle = dice.below(problem.vehicles);
      if (child.days[day].size[vehicle] > 0) {
        return true;
      }
    }
    return false;
  }

  private boolean drawVisit() {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      day = dice.below(problem.days);
      customer = 1 + dice.below(problem.customers);
      DayRoutes routes = child.days[day];
      if (routes.isMovable(customer)) {
        vehicle = routes.route[customer];
        return true;
      }
    }
    return false;
  }
}
