package org.irpkit.heuristics.internal.network.anneal;

import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.heuristics.internal.network.state.Revision;
import org.irpkit.heuristics.internal.network.state.Truck;
import org.irpkit.heuristics.internal.network.state.Visit;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.model.Deadline;

/**
 * One thread's Metropolis steps: change the routes at random, let the cargo follow, keep or undo.
 */
final class MetropolisChain {
  /**
   * A change that adds this many route costs to the routing is rarely worth loading. A judgement.
   */
  private static final double HOPELESS_DETOUR = 0.35;

  /**
   * If a step is this many route costs too dear, the trucks it has disturbed cannot save it. A
   * judgement.
   */
  private static final double HOPELESS_COST = 0.25;

  /** The disturbed trucks whose cargo is improved in turn. A judgement. */
  private static final int RIPPLE = 4;

  /** Under hard limits, one change in so many also empties two stops. A judgement. */
  private static final int RAID = 4;

  /** The most that a stop is given at random. A judgement, for tiny networks. */
  private static final int MOST_RANDOM_UNITS = 4;

  final NetworkState state;
  final Chooser chooser;
  private final Geography geography;
  private final Dice dice;
  private final Revision revision;
  private final Moves moves;
  private final Agenda agenda = new Agenda();
  private final Loader loader;

  MetropolisChain(FlatNetwork tables, Geography geography, long seed) {
    this.geography = geography;
    state = new NetworkState(tables);
    dice = new Dice(seed);
    revision = new Revision(state);
    chooser = new Chooser(state, geography, dice);
    moves = new Moves(tables, revision, chooser, dice);
    loader = new Loader(state, geography, agenda);
  }

  /** Makes so many steps. If it is hard, a feasible state stays so. */
  void run(int steps, double temperature, boolean isHard, Deadline deadline) {
    for (int step = 0; step < steps && ((step & 15) != 0 || !deadline.hasPassed()); step++) {
      attempt(moves.draw(), -temperature * Math.log(1 - dice.uniform()), isHard);
    }
  }

  /** Makes so many steps that add a truck or a stop, and keeps those that pay. */
  void extend(int steps, Deadline deadline) {
    for (int step = 0; step < steps && ((step & 15) != 0 || !deadline.hasPassed()); step++) {
      attempt(moves.drawAddition(), 0, true);
    }
  }

  private void attempt(Moves.Kind kind, double allowance, boolean isHard) {
    if (moves.draft(kind) && isWorthLoading(kind, allowance)) {
      step(kind, allowance, isHard);
      if (state.change() < allowance && (!isHard || state.isFeasible())) {
        state.commit();
      } else {
        state.rollBack();
      }
    }
  }

  /** Without softness: lets every truck's cargo descend until the plan is feasible, and commits. */
  void settleAll() {
    do {
      for (Truck truck : state.trucks()) {
        loader.settle(truck);
      }
      if (!state.isFeasible() && state.change() >= 0) {
        throw new IllegalStateException("unloading does not make the plan feasible");
      }
      state.commit();
    } while (!state.isFeasible());
  }

  private boolean isWorthLoading(Moves.Kind kind, double allowance) {
    double change = revision.price();
    double limit =
        allowance
            + geography.routeCost * (HOPELESS_DETOUR + (kind == Moves.Kind.OPEN_TRUCK ? 2 : 0));
    return change <= limit || (Double.isFinite(change) && dice.below(16) == 0);
  }

  private void step(Moves.Kind kind, double allowance, boolean isHard) {
    revision.apply();
    agenda.clear();
    for (int index = revision.size() - 1; index >= 0; index--) {
      agenda.add(revision.draft(index).truck());
    }
    Truck first = revision.draft(0).truck();
    if (first.size() > 0
        && (kind == Moves.Kind.RELOAD ? dice.below(3) == 0 : isHard && dice.below(RAID) == 0)) {
      unloadSome(first);
    }
    int revised = agenda.size();
    for (int index = 0; index < revision.dropped().size(); index++) {
      Visit dropped = revision.dropped().get(index);
      loader.refill(dropped.customer(), dropped.arrival());
    }
    for (int index = 0; index < Math.min(agenda.size(), revised + RIPPLE); index++) {
      if (index >= revised && state.change() > allowance + HOPELESS_COST * geography.routeCost) {
        break;
      }
      loader.settle(agenda.get(index));
    }
    for (int index = 0; index < agenda.size(); index++) {
      dropEmptyStops(agenda.get(index));
    }
  }

  /**
   * Empties a stop, and a visit nearby, so that they can be loaded another way. Under hard limits
   * this is how scarce stock passes from one customer to another.
   */
  private void unloadSome(Truck truck) {
    Visit visit = truck.stop(dice.below(truck.size()));
    Visit other =
        chooser.visitAbout(
            chooser.neighbour(visit.customer()), visit.arrival() + chooser.dayShift());
    state.unload(visit);
    if (other != null) {
      state.unload(other);
      agenda.add(other.truck());
    }
    if (dice.below(2) == 0) {
      loadAtRandom(visit);
    }
  }

  /** Descent alone would always pack a truck the same way. */
  private void loadAtRandom(Visit visit) {
    int[] goods = geography.goods(visit.depot(), visit.customer());
    if (goods.length > 0) {
      int commodity = goods[dice.below(goods.length)];
      int most =
          Math.min(
              state.tables.unitsIn(state.tables.capacity - visit.truck().load(), commodity),
              state.depotStock(visit.depot(), commodity).level(visit.day()));
      state.ship(visit, commodity, dice.below(1 + Math.max(0, Math.min(MOST_RANDOM_UNITS, most))));
    }
  }

  /** An empty stop stays if it shortens its route, or changes an arrival day for the better. */
  private void dropEmptyStops(Truck truck) {
    if (truck.size() > 0 && truck.load() == 0) {
      revision.close(truck);
    }
    for (int position = truck.size() - 1; position >= 0; position--) {
      if (truck.stop(position).load() == 0) {
        dropUnlessUseful(truck, position);
      }
    }
  }

  private void dropUnlessUseful(Truck truck, int position) {
    int customer = truck.stop(position).customer();
    double before = state.cost();
    revision.clear().edit(truck).remove(position);
    if (Double.isFinite(revision.price())) {
      revision.apply();
      if (state.cost() > before + state.tolerance()) {
        revision.clear().edit(truck).insert(position, customer, null);
        revision.price();
        revision.apply();
      }
    }
  }
}
