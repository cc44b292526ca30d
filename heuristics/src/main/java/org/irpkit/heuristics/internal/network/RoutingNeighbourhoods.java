package org.irpkit.heuristics.internal.network;

import org.irpkit.heuristics.internal.network.state.Draft;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.heuristics.internal.network.state.Revision;
import org.irpkit.heuristics.internal.network.state.Truck;

/**
 * The twelve neighbourhoods of Bouvier et al.'s table 2. Each makes the first move that is feasible
 * and lowers the cost, stock included, and tells whether it found one. Stops keep their cargo.
 */
final class RoutingNeighbourhoods {
  private final NetworkState state;
  private final Revision revision;

  RoutingNeighbourhoods(NetworkState state) {
    this.state = state;
    revision = new Revision(state);
  }

  /** The three TSP neighbourhoods: relocate, swap and 2-opt. */
  boolean reorder(Truck truck) {
    for (int first = 0; first < truck.size(); first++) {
      for (int second = 0; second < truck.size(); second++) {
        if (first != second && second != first - 1) {
          start(truck).relocate(first, second);
          if (keepIfBetter()) {
            return true;
          }
        }
        if (first + 1 < second) {
          start(truck).swap(first, second);
          if (keepIfBetter()) {
            return true;
          }
        }
        if (first + 2 < second) {
          start(truck).reverse(first, second);
          if (keepIfBetter()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  boolean deleteRoute(Truck truck) {
    start(truck).truncate(0);
    return keepIfBetter();
  }

  boolean changeDay(Truck truck, int shift) {
    start(truck).leave(truck.depot(), truck.day() + shift);
    return keepIfBetter();
  }

  /** Insert, with one depot or two: a stop goes to the other route. */
  boolean insert(Truck giver, Truck taker) {
    for (int position = 0; position < giver.size(); position++) {
      if (taker.load() + giver.stop(position).load() <= state.tables.capacity) {
        start(giver).remove(position);
        revision.give(giver.stop(position), revision.edit(taker));
        if (keepIfBetter()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Swap, with one depot or two: the routes trade a stop. */
  boolean swap(Truck first, Truck second) {
    for (int own = 0; own < first.size(); own++) {
      for (int other = 0; other < second.size(); other++) {
        start(first).remove(own);
        revision.edit(second).remove(other);
        revision.give(first.stop(own), revision.edit(second));
        revision.give(second.stop(other), revision.edit(first));
        if (keepIfBetter()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Merge, on one day or across two: the taker makes all the stops. */
  boolean merge(Truck giver, Truck taker) {
    if (giver.load() + taker.load() > state.tables.capacity) {
      return false;
    }
    start(giver).truncate(0);
    Draft merged = revision.edit(taker);
    for (int position = 0; position < giver.size(); position++) {
      revision.give(giver.stop(position), merged);
    }
    return keepIfBetter();
  }

  /** 2-opt*: the routes trade their ends. */
  boolean exchangeTails(Truck first, Truck second) {
    for (int own = 0; own <= first.size(); own++) {
      for (int other = 0; other <= second.size(); other++) {
        start(first).truncate(own);
        revision.edit(second).truncate(other);
        revision.append(first, own, revision.edit(second));
        revision.append(second, other, revision.edit(first));
        if ((own < first.size() || other < second.size()) && keepIfBetter()) {
          return true;
        }
      }
    }
    return false;
  }

  private Draft start(Truck truck) {
    return revision.clear().edit(truck);
  }

  private boolean keepIfBetter() {
    for (int index = 0; index < revision.size(); index++) {
      if (revision.load(revision.draft(index)) > state.tables.capacity) {
        return false;
      }
    }
    if (Double.isInfinite(revision.price())) {
      return false;
    }
    revision.apply();
    boolean better = state.isFeasible() && state.change() < -1e3 * state.tolerance();
    if (better) {
      state.commit();
    } else {
      state.rollBack();
    }
    return better;
  }
}
