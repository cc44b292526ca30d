package org.irpkit.heuristics.internal.network.anneal;

import java.util.Collections;
import java.util.stream.Stream;
import org.irpkit.heuristics.internal.network.state.Draft;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.heuristics.internal.network.state.Revision;
import org.irpkit.heuristics.internal.network.state.Truck;
import org.irpkit.heuristics.internal.network.state.Visit;
import org.irpkit.heuristics.internal.state.Dice;
import org.jspecify.annotations.Nullable;

/** Drafts random changes to the routes. Stops that move take their cargo along. */
final class Moves {
  /** The kinds of change, and how often each is drawn. Partly from factorial experiments. */
  enum Kind {
    RELOAD(2),
    DROP_STOP(8),
    ADD_STOP(15),
    REPLACE_STOP(15),
    SPLIT_STOP(5),
    MOVE_STOP(9),
    SWAP_STOPS(9),
    SWAP_TAILS(6),
    CHANGE_DAY(8),
    SWAP_DAYS(2),
    CHANGE_DEPOT(2),
    REORDER(1),
    OPEN_TRUCK(5),
    CLOSE_TRUCK(5);

    private final int weight;

    Kind(int weight) {
      this.weight = weight;
    }
  }

  private final Kind[] wheel =
      Stream.of(Kind.values())
          .flatMap(kind -> Collections.nCopies(kind.weight, kind).stream())
          .toArray(Kind[]::new);
  private final FlatNetwork tables;
  private final Revision revision;
  private final Chooser chooser;
  private final Dice dice;

  Moves(FlatNetwork tables, Revision revision, Chooser chooser, Dice dice) {
    this.tables = tables;
    this.revision = revision;
    this.chooser = chooser;
    this.dice = dice;
  }

  /** While a plan is first built, only the changes that add to it. */
  Kind drawAddition() {
    return dice.below(2) == 0 ? Kind.OPEN_TRUCK : Kind.ADD_STOP;
  }

  Kind draw() {
    return wheel[dice.below(wheel.length)];
  }

  /** Fills the revision, and tells whether the change could be drafted. */
  boolean draft(Kind kind) {
    revision.clear();
    Visit visit = chooser.visit();
    boolean drafted =
        (visit == null || kind == Kind.OPEN_TRUCK) ? openTruck(visit) : draft(kind, visit);
    // With routes of several days, the shortest order is not always the best.
    if (drafted
        && kind != Kind.REORDER
        && kind != Kind.RELOAD
        && (!tables.network.hasDurations() || dice.below(8) > 0)) {
      for (int index = 0; index < revision.size(); index++) {
        revision.draft(index).shorten();
      }
    }
    return drafted;
  }

  private boolean draft(Kind kind, Visit visit) {
    Draft own = revision.edit(visit.truck());
    int position = own.find(visit.customer());
    return switch (kind) {
      case RELOAD, OPEN_TRUCK -> true;
      case DROP_STOP -> {
        own.remove(position);
        yield true;
      }
      case ADD_STOP ->
          own.size() < tables.maximumStops
              && addStop(own, chooser.customerFor(own, visit.customer()));
      case REPLACE_STOP -> {
        own.remove(position);
        int customer = chooser.customerFor(own, visit.customer());
        yield customer != visit.customer() && addStop(own, customer);
      }
      case CHANGE_DAY ->
          own.leave(own.depot(), own.day() + chooser.dayShift()).day() != visit.day();
      case CHANGE_DEPOT -> changeDepot(own, visit);
      case REORDER -> {
        int target = dice.below(own.size());
        own.relocate(position, target);
        yield target != position;
      }
      case CLOSE_TRUCK -> closeTruck(visit.truck());
      case SPLIT_STOP, MOVE_STOP, SWAP_STOPS, SWAP_TAILS, SWAP_DAYS -> {
        Truck partner = chooser.partner(visit);
        yield partner != null && draftPair(kind, visit, partner);
      }
    };
  }

  private boolean draftPair(Kind kind, Visit visit, Truck partner) {
    Truck truck = visit.truck();
    Draft own = revision.edit(truck);
    Draft other = revision.edit(partner);
    int position = own.find(visit.customer());
    boolean isFull = other.size() == tables.maximumStops && other.find(visit.customer()) < 0;
    if (kind == Kind.SPLIT_STOP) {
      return !isFull && other.find(visit.customer()) < 0 && addStop(other, visit.customer());
    } else if (kind == Kind.SWAP_DAYS) {
      own.leave(truck.depot(), partner.day());
      other.leave(partner.depot(), truck.day());
      return truck.day() != partner.day();
    } else if (kind == Kind.SWAP_TAILS) {
      int cut = dice.below(partner.size() + 1);
      own.truncate(position);
      other.truncate(cut);
      revision.append(truck, position, other);
      revision.append(partner, cut, own);
      return own.size() <= tables.maximumStops && other.size() <= tables.maximumStops;
    }
    own.remove(position);
    if (kind == Kind.SWAP_STOPS || isFull) {
      int leaving = dice.below(partner.size());
      Visit displaced = partner.stop(leaving);
      other.remove(leaving);
      if (kind == Kind.SWAP_STOPS) {
        revision.give(displaced, own);
      } else {
        rehouse(displaced);
      }
    }
    revision.give(visit, other);
    return other.size() <= tables.maximumStops;
  }

  /** The position counts only in a draft that is then not shortened. */
  private boolean addStop(Draft draft, int customer) {
    if (customer >= 0) {
      draft.insert(dice.below(draft.size() + 1), customer, null);
    }
    return customer >= 0;
  }

  /** The truck keeps its day of departure, or else the day of this arrival. */
  private boolean changeDepot(Draft own, Visit visit) {
    int depot = chooser.depot(visit.customer());
    int longer =
        tables.directDelay(depot, visit.customer())
            - tables.directDelay(visit.depot(), visit.customer());
    own.leave(depot, own.day() - (dice.below(3) > 0 ? longer : 0));
    return depot != visit.depot();
  }

  /** Gives a visit that has lost its place to a truck with a stop to spare, or lets it drop. */
  private void rehouse(Visit visit) {
    Truck host = dice.below(4) == 0 ? null : chooser.partner(visit);
    if (host != null
        && host.size() < tables.maximumStops
        && revision.edit(host).size() < tables.maximumStops) {
      revision.give(visit, revision.edit(host));
    }
  }

  private boolean closeTruck(Truck truck) {
    revision.edit(truck).truncate(0);
    for (int position = 0; position < truck.size(); position++) {
      rehouse(truck.stop(position));
    }
    return true;
  }

  /** Each stop of the new truck is a new one, or is taken from another truck. */
  private boolean openTruck(@Nullable Visit near) {
    boolean anywhere = near == null || dice.below(3) == 0;
    int first = near == null || anywhere ? chooser.customer() : near.customer();
    int depot =
        near == null || anywhere || dice.below(4) == 0 ? chooser.depot(first) : near.depot();
    int day = near == null || anywhere ? dice.below(tables.days) : near.day() + chooser.dayShift();
    Draft draft = revision.open(depot, day);
    int stops = 1 + dice.below(Math.min(4, tables.maximumStops));
    for (int customer = first;
        customer >= 0;
        customer = draft.size() < stops ? chooser.customerFor(draft, first) : -1) {
      Visit taken =
          dice.below(3) == 0
              ? null
              : chooser.visitAbout(customer, day + tables.directDelay(depot, customer));
      if (taken == null || Math.abs(taken.day() - day) > 3) {
        draft.insert(dice.below(draft.size() + 1), customer, null);
      } else {
        Draft loser = revision.edit(taken.truck());
        loser.remove(loser.find(customer));
        revision.give(taken, draft);
      }
    }
    return true;
  }
}
