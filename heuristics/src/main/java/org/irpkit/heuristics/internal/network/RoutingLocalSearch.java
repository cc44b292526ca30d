package org.irpkit.heuristics.internal.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.heuristics.internal.network.state.Truck;
import org.irpkit.model.Deadline;

/** Bouvier et al.'s algorithm 4, on a feasible state without softness. */
public final class RoutingLocalSearch {
  private final NetworkState state;
  private final RoutingNeighbourhoods moves;
  private final Reach reach;
  private final Random random;
  private final Deadline deadline;

  /**
   * The pairs of routes that are tried.
   *
   * @param partners the most for each route
   * @param share of all pairs
   * @param mergeDays the furthest apart that two routes are merged
   */
  public record Reach(int partners, double share, int mergeDays) {}

  public RoutingLocalSearch(NetworkState state, Reach reach, Random random, Deadline deadline) {
    this.state = state;
    this.reach = reach;
    this.random = random;
    this.deadline = deadline;
    moves = new RoutingNeighbourhoods(state);
  }

  /** One iteration. */
  public void iterate() {
    searchPairs(false);
    untilNoImprovement(moves::deleteRoute);
    searchPairs(true);
    untilNoImprovement(moves::deleteRoute);
    searchPairs(true);
    untilNoImprovement(
        truck ->
            moves.reorder(truck)
                || moves.changeDay(truck, -1)
                || moves.changeDay(truck, 1)
                || moves.deleteRoute(truck));
  }

  private void searchPairs(boolean sameDepot) {
    List<Truck> trucks = new ArrayList<>(state.trucks());
    Collections.shuffle(trucks, random);
    for (Truck truck : trucks) {
      if (deadline.hasPassed()) {
        return;
      }
      if (sameDepot) {
        tryPartners(
            truck,
            true,
            0,
            other ->
                moves.merge(truck, other)
                    || moves.insert(truck, other)
                    || moves.swap(truck, other));
        tryPartners(truck, true, reach.mergeDays(), other -> moves.merge(truck, other));
      } else {
        tryPartners(
            truck,
            false,
            0,
            other ->
                moves.insert(truck, other)
                    || moves.swap(truck, other)
                    || moves.exchangeTails(truck, other));
      }
    }
  }

  private void tryPartners(Truck truck, boolean sameDepot, int days, Predicate<Truck> improves) {
    List<Truck> partners = new ArrayList<>();
    int last = truck.size() == 0 ? -1 : Math.min(state.tables.days - 1, truck.day() + days);
    for (int day = Math.max(0, truck.day() - days); day <= last; day++) {
      for (Truck other : state.trucksOn(day)) {
        if (other != truck && (other.depot() == truck.depot()) == sameDepot) {
          partners.add(other);
        }
      }
    }
    double sample = Math.min(reach.partners(), reach.share() * partners.size());
    for (int index = 0; index < sample && truck.size() > 0; index++) {
      Collections.swap(partners, index, index + random.nextInt(partners.size() - index));
      Truck other = partners.get(index);
      boolean improved = true;
      while (improved && truck.size() > 0 && other.size() > 0) {
        improved = improves.test(other);
      }
    }
  }

  private void untilNoImprovement(Predicate<Truck> improves) {
    for (boolean improved = true; improved; ) {
      improved = false;
      for (Truck truck : List.copyOf(state.trucks())) {
        improved |= !deadline.hasPassed() && improves.test(truck);
      }
    }
  }
}
