package org.irpkit.heuristics.internal.network.anneal;

import java.util.stream.Stream;
import org.irpkit.heuristics.internal.network.state.CustomerStock;
import org.irpkit.heuristics.internal.network.state.CustomerVisits;
import org.irpkit.heuristics.internal.network.state.DepotStock;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.heuristics.internal.network.state.Truck;
import org.irpkit.heuristics.internal.network.state.Visit;
import org.jspecify.annotations.Nullable;

/**
 * Improves one truck's cargo by steepest descent. A unit may come from the depot or from one of the
 * customer's nearby visits, and may go back to either; or one unit may make room for another.
 */
final class Loader {
  /** The visits before and after a stop with which it may trade units. A judgement. */
  private static final int REACH = 3;

  /** Ends a descent that goes on gaining little. A judgement. */
  private static final int MOST_TRADES = 400;

  /** One commodity at one stop, and its cheapest way in and out, the own truck's penalty apart. */
  private static final class Slot {
    @SuppressWarnings("NullAway.Init") // Set before each use.
    Visit visit;

    int commodity;
    int firstOther;
    int endOther;
    double length;
    double costIn;
    double costOut;
    @Nullable Visit giver;
    @Nullable Visit taker;
  }

  private final NetworkState state;
  private final Geography geography;
  private final Agenda agenda;
  private final Slot[] slots;
  private final Visit[] others;
  private int size;

  /** Other trucks whose load changes go on the agenda. */
  Loader(NetworkState state, Geography geography, Agenda agenda) {
    this.state = state;
    this.geography = geography;
    this.agenda = agenda;
    FlatNetwork tables = state.tables;
    slots =
        Stream.generate(Slot::new)
            .limit(1L + tables.maximumStops * (long) tables.commodities)
            .toArray(Slot[]::new);
    others = new Visit[tables.maximumStops * 2 * REACH];
  }

  void settle(Truck truck) {
    listSlots(truck);
    double tolerance = state.tolerance();
    int trades = 0;
    while (trades < MOST_TRADES && (tradeOne(truck, tolerance) || exchange(truck, tolerance))) {
      trades++;
    }
  }

  /** Makes up for a visit that was dropped, from the customer's nearby visits. */
  void refill(int customer, int day) {
    CustomerVisits timetable = state.timetable(customer);
    int middle = timetable.countBefore(day + 1);
    int count = listOthers(timetable, middle - REACH, middle + 1, null, 0);
    double tolerance = state.tolerance();
    for (int commodity = 0; commodity < state.tables.commodities; commodity++) {
      if (state.tables.handles(customer, commodity)
          && state.customerStock(customer, commodity).isTouched()) {
        int units = 0;
        while (units < MOST_TRADES
            && addCheapest(state.customerStock(customer, commodity), commodity, count, tolerance)) {
          units++;
        }
      }
    }
  }

  private boolean addCheapest(CustomerStock stock, int commodity, int count, double tolerance) {
    double length = state.tables.length[commodity];
    double least = -tolerance;
    Visit best = null;
    for (int index = count - 1; index >= 0; index--) {
      Visit visit = others[index];
      if (state.tables.supplies(visit.depot(), commodity)) {
        double cost =
            stock.costOfMore(visit.arrival())
                + state.depotStock(visit.depot(), commodity).costOfSending(visit.day())
                + penaltyChange(visit.truck(), length);
        if (cost < least) {
          least = cost;
          best = visit;
        }
      }
    }
    if (best != null) {
      moveLot(null, best, commodity, least);
    }
    return best != null;
  }

  private int listOthers(
      CustomerVisits timetable, int from, int to, @Nullable Visit own, int listed) {
    int count = listed;
    for (int index = Math.max(0, from); index < Math.min(to, timetable.size()); index++) {
      Visit other = timetable.visit(index);
      if (other != own && !other.truck().isFrozen()) {
        others[count++] = other;
      }
    }
    return count;
  }

  private void listSlots(Truck truck) {
    size = 0;
    int listed = 0;
    for (int position = 0; position < truck.size(); position++) {
      Visit visit = truck.stop(position);
      CustomerVisits timetable = state.timetable(visit.customer());
      int index = timetable.indexOf(visit);
      int first = listed;
      listed = listOthers(timetable, index - REACH, index + REACH + 1, visit, listed);
      for (int commodity : geography.goods(truck.depot(), visit.customer())) {
        Slot slot = slots[size];
        slot.visit = visit;
        slot.commodity = commodity;
        slot.length = state.tables.length[commodity];
        slot.firstOther = first;
        slot.endOther = listed;
        price(slot);
        size += slot.costIn < 0 || visit.quantity(commodity) > 0 ? 1 : 0;
      }
    }
  }

  private void price(Slot slot) {
    Visit visit = slot.visit;
    int commodity = slot.commodity;
    int day = visit.day();
    int arrival = visit.arrival();
    CustomerStock stock = state.customerStock(visit.customer(), commodity);
    DepotStock depot = state.depotStock(visit.depot(), commodity);
    boolean hasSome = visit.quantity(commodity) > 0;
    double costIn = depot.costOfSending(day) + stock.costOfMore(arrival);
    double costOut =
        hasSome ? depot.costOfKeeping(day) + stock.costOfLess(arrival) : Double.POSITIVE_INFINITY;
    Visit giver = null;
    Visit taker = null;
    for (int index = stock.hasDeliveries() ? slot.firstOther : slot.endOther;
        index < slot.endOther;
        index++) {
      Visit other = others[index];
      boolean sameDepot = other.depot() == visit.depot();
      if (other.quantity(commodity) > 0) {
        double cost =
            stock.costOfShift(other.arrival(), arrival)
                + penaltyChange(other.truck(), -slot.length)
                + (sameDepot
                    ? depot.costOfShift(other.day(), day)
                    : depot.costOfSending(day)
                        + state.depotStock(other.depot(), commodity).costOfKeeping(other.day()));
        if (cost < costIn) {
          costIn = cost;
          giver = other;
        }
      }
      if (hasSome && (sameDepot || state.tables.supplies(other.depot(), commodity))) {
        double cost =
            stock.costOfShift(arrival, other.arrival())
                + penaltyChange(other.truck(), slot.length)
                + (sameDepot
                    ? depot.costOfShift(day, other.day())
                    : depot.costOfKeeping(day)
                        + state.depotStock(other.depot(), commodity).costOfSending(other.day()));
        if (cost < costOut) {
          costOut = cost;
          taker = other;
        }
      }
    }
    slot.costIn = costIn;
    slot.costOut = costOut;
    slot.giver = giver;
    slot.taker = taker;
  }

  /** Of the single trades that pay, makes the best for its length. Unloading comes first. */
  private boolean tradeOne(Truck truck, double tolerance) {
    Slot bestIn = null;
    Slot bestOut = null;
    double rateIn = Double.POSITIVE_INFINITY;
    double rateOut = Double.POSITIVE_INFINITY;
    for (int index = 0; index < size; index++) {
      Slot slot = slots[index];
      if (slot.costIn < 0
          && slot.costIn < rateIn * slot.length
          && slot.costIn + penaltyChange(truck, slot.length) < -tolerance) {
        rateIn = slot.costIn / slot.length;
        bestIn = slot;
      }
      if (slot.costOut < rateOut * slot.length
          && slot.costOut + penaltyChange(truck, -slot.length) < -tolerance) {
        rateOut = slot.costOut / slot.length;
        bestOut = slot;
      }
    }
    Slot slot = bestOut != null ? bestOut : bestIn;
    if (slot == null) {
      return false;
    }
    if (slot == bestOut) {
      moveLot(
          slot.visit,
          slot.taker,
          slot.commodity,
          slot.costOut + penaltyChange(truck, -slot.length));
      reprice(slot.commodity, slot.taker);
    } else {
      moveLot(
          slot.giver, slot.visit, slot.commodity, slot.costIn + penaltyChange(truck, slot.length));
      reprice(slot.commodity, slot.giver);
    }
    return true;
  }

  /**
   * Trades one unit for another. Their costs may interact, so the pair is tried and may be undone.
   */
  private boolean exchange(Truck truck, double tolerance) {
    Slot in = null;
    Slot out = null;
    double least = -tolerance;
    for (int first = 0; first < size; first++) {
      Slot entering = slots[first];
      for (int second = entering.costIn < 0 ? 0 : size; second < size; second++) {
        Slot leaving = slots[second];
        if (first != second && entering.costIn + leaving.costOut < least + truck.penalty()) {
          double cost =
              entering.costIn
                  + leaving.costOut
                  + penaltyChange(truck, entering.length - leaving.length);
          if (cost < least) {
            least = cost;
            in = entering;
            out = leaving;
          }
        }
      }
    }
    if (in == null || out == null) {
      return false;
    }
    double before = state.cost();
    Visit giver = in.giver;
    Visit taker = out.taker;
    move(out.visit, taker, out.commodity, 1);
    move(giver, in.visit, in.commodity, 1);
    if (state.cost() >= before - tolerance) {
      move(in.visit, giver, in.commodity, 1);
      move(taker, out.visit, out.commodity, 1);
      return false;
    }
    reprice(out.commodity, taker);
    reprice(in.commodity, giver);
    return true;
  }

  /** Moves a lot, or half of it and so on, until it gains about what the first unit promised. */
  private void moveLot(@Nullable Visit from, @Nullable Visit to, int commodity, double unitCost) {
    int units =
        from == null
            ? geography.lots[commodity]
            : Math.min(geography.lots[commodity], from.quantity(commodity));
    double before = state.cost();
    move(from, to, commodity, units);
    while (units > 1 && state.cost() - before > unitCost / 2) {
      move(to, from, commodity, units / 2);
      units -= units / 2;
    }
  }

  /** A missing end is the depot. */
  private void move(@Nullable Visit from, @Nullable Visit to, int commodity, int units) {
    if (from != null && to != null) {
      state.shift(from, to, commodity, units);
    } else if (to != null) {
      state.ship(to, commodity, units);
    } else if (from != null) {
      state.ship(from, commodity, -units);
    }
    if (from != null) {
      agenda.add(from.truck());
    }
    if (to != null) {
      agenda.add(to.truck());
    }
  }

  /** Reprices the slots of a commodity, and those that count on a truck whose load has changed. */
  private void reprice(int commodity, @Nullable Visit partner) {
    Truck changed = partner == null ? null : partner.truck();
    for (int index = 0; index < size; index++) {
      Slot slot = slots[index];
      if (slot.commodity == commodity
          || (slot.giver != null && slot.giver.truck() == changed)
          || (slot.taker != null && slot.taker.truck() == changed)) {
        price(slot);
      }
    }
  }

  private double penaltyChange(Truck truck, double length) {
    return state.loadPenalty(truck.load() + length) - truck.penalty();
  }
}
