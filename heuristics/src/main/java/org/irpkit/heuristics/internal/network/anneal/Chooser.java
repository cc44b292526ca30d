package org.irpkit.heuristics.internal.network.anneal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.network.state.CustomerVisits;
import org.irpkit.heuristics.internal.network.state.Draft;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.heuristics.internal.network.state.Truck;
import org.irpkit.heuristics.internal.network.state.Visit;
import org.irpkit.heuristics.internal.state.Dice;
import org.jspecify.annotations.Nullable;

/** Draws trucks, customers and depots at random, with a bias towards those that fit together. */
final class Chooser {
  /** Random draws for a choice, or a small multiple, before it is given up. A judgement. */
  private static final int TRIES = 8;

  /** The rivals of which the best is chosen. A judgement. */
  private static final int TOURNAMENT = 5;

  private final NetworkState state;
  private final FlatNetwork tables;
  private final Geography geography;
  private final Dice dice;
  private final boolean[] isOwn;
  private int[] customers = {};

  Chooser(NetworkState state, Geography geography, Dice dice) {
    this.state = state;
    this.geography = geography;
    this.dice = dice;
    tables = state.tables;
    isOwn = new boolean[tables.sites];
  }

  /** Confines the choice to some customers, and freezes every truck that also stops elsewhere. */
  void confineTo(int[] own) {
    customers = own;
    Arrays.fill(isOwn, false);
    Arrays.stream(own).forEach(customer -> isOwn[customer] = true);
    state.freeze(
        truck ->
            IntStream.range(0, truck.size())
                .anyMatch(position -> !isOwn[truck.stop(position).customer()]));
  }

  int customer() {
    return customers[dice.below(customers.length)];
  }

  /** Any visit on any truck that may change. */
  @Nullable Visit visit() {
    List<Truck> trucks = state.trucks();
    for (int tries = trucks.isEmpty() ? 0 : 4 * TRIES; tries > 0; tries--) {
      Truck truck = trucks.get(dice.below(trucks.size()));
      if (!truck.isFrozen()) {
        return truck.stop(dice.below(truck.size()));
      }
    }
    return null;
  }

  /** A customer near another, or that one itself. */
  int neighbour(int customer) {
    int[] neighbours = geography.neighbours[customer];
    int neighbour = neighbours[skewed(neighbours.length)];
    return isOwn[neighbour] ? neighbour : customer;
  }

  /** A customer that is near a draft's stop or on its way, and not yet in it; or -1. */
  int customerFor(Draft draft, int near) {
    boolean onTheWay = dice.below(3) == 0;
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int tries = onTheWay ? 2 * TRIES : TRIES; tries > 0; tries--) {
      int customer = onTheWay ? customer() : neighbour(near);
      if (draft.find(customer) < 0 && (tries == 1 || geography.serves(draft.depot(), customer))) {
        if (!onTheWay) {
          return customer;
        }
        double detour = draft.detour(customer);
        if (detour < least) {
          least = detour;
          best = customer;
        }
      }
    }
    return best;
  }

  /** A depot for a customer, most likely a near one. */
  int depot(int customer) {
    int[] suppliers = geography.suppliers[customer];
    return suppliers.length == 0 ? dice.below(tables.depots) : suppliers[skewed(suppliers.length)];
  }

  /** A number of days that is most often small, and as often negative as positive. */
  int dayShift() {
    int size = dice.below(16) == 0 ? dice.below(8) : dice.below(3);
    return dice.below(2) == 0 ? size : -size;
  }

  /** A visit to a customer that arrives about a day, on a truck that may change. */
  @Nullable Visit visitAbout(int customer, int day) {
    CustomerVisits timetable = state.timetable(customer);
    int index = timetable.countBefore(day + dice.below(2)) - dice.below(2);
    if (timetable.size() == 0) {
      return null;
    }
    Visit visit = timetable.visit(Math.max(0, Math.min(timetable.size() - 1, index)));
    return visit.truck().isFrozen() ? null : visit;
  }

  /** Another truck that could take a visit: one that serves a neighbour, or one that passes by. */
  @Nullable Truck partner(Visit visit) {
    int customer = visit.customer();
    boolean passing = dice.below(2) == 0;
    Truck best = null;
    double least = Double.POSITIVE_INFINITY;
    int rivals = passing ? TOURNAMENT : 2;
    for (int tries = 3 * TRIES; tries > 0 && rivals > 0; tries--) {
      Truck truck =
          passing
              ? truckOn(visit.day() + dayShift())
              : truckAt(neighbour(customer), visit.arrival() + dayShift() / 2);
      if (truck != null
          && truck != visit.truck()
          && (truck.depot() == visit.depot()
              || (dice.below(2) == 0 && geography.serves(truck.depot(), customer)))) {
        rivals--;
        double detour = detour(truck, customer);
        if (detour < least) {
          least = detour;
          best = truck;
        }
      }
    }
    return best;
  }

  private @Nullable Truck truckOn(int day) {
    if (day < 0 || day >= tables.days || state.trucksOn(day).isEmpty()) {
      return null;
    }
    Truck truck = state.trucksOn(day).get(dice.below(state.trucksOn(day).size()));
    return truck.isFrozen() ? null : truck;
  }

  private @Nullable Truck truckAt(int customer, int day) {
    Visit visit = visitAbout(customer, day);
    return visit == null || Math.abs(visit.arrival() - day) > 2 + dice.below(6)
        ? null
        : visit.truck();
  }

  private double detour(Truck truck, int customer) {
    int from = truck.depot();
    double least = Double.POSITIVE_INFINITY;
    for (int position = 0; position < truck.size(); position++) {
      int to = truck.stop(position).customer();
      least =
          Math.min(
              least,
              tables.legCost(from, customer)
                  + tables.legCost(customer, to)
                  - tables.legCost(from, to));
      from = to;
    }
    return Math.min(least, tables.legCost(from, customer));
  }

  private int skewed(int count) {
    return Math.min(dice.below(count), dice.below(count));
  }
}
