package org.irpkit.heuristics.internal.network.state;

import java.util.ArrayList;
import java.util.List;
import org.irpkit.model.network.NetworkRoute;

/**
 * A change to a few routes: drafted, priced, and only then applied. A visit that moves takes its
 * cargo along, except what the new depot does not supply. One that no draft keeps is unloaded.
 */
public final class Revision {
  private final NetworkState state;
  private final StepLedger journal;
  private final List<Draft> drafts = new ArrayList<>();
  private int size;
  private final List<Visit> former = new ArrayList<>();

  /** Visits whose cargo joins that of another stop at the same customer, and their new drafts. */
  private final List<Visit> absorbed = new ArrayList<>();

  private final List<Draft> absorbers = new ArrayList<>();
  private final List<Visit> dropped = new ArrayList<>();

  public Revision(NetworkState state) {
    this.state = state;
    journal = state.journal;
  }

  /** Starts afresh. */
  public Revision clear() {
    size = 0;
    absorbed.clear();
    absorbers.clear();
    return this;
  }

  public int size() {
    return size;
  }

  public Draft draft(int index) {
    return drafts.get(index);
  }

  /** The draft of a new route with no stop yet. */
  public Draft open(int depot, int day) {
    if (size == drafts.size()) {
      drafts.add(new Draft(state.tables));
    }
    Draft draft = drafts.get(size++).leave(depot, day);
    draft.truck = null;
    draft.size = 0;
    return draft;
  }

  /** The truck's draft, which starts as its route. */
  public Draft edit(Truck truck) {
    for (int index = 0; index < size; index++) {
      if (drafts.get(index).truck == truck) {
        return drafts.get(index);
      }
    }
    Draft draft = open(truck.depot, truck.day);
    draft.truck = truck;
    for (int position = 0; position < truck.size; position++) {
      draft.insert(position, truck.stops[position].customer, truck.stops[position]);
    }
    return draft;
  }

  /** Gives a draft a visit that has left its own: where it is cheapest, or to its stop there. */
  public void give(Visit visit, Draft draft) {
    give(visit, draft, draft.cheapestPosition(visit.customer));
  }

  /** Adds a truck's stops from a position on, which have left its own draft, to a draft's end. */
  public void append(Truck truck, int from, Draft draft) {
    for (int position = from; position < truck.size; position++) {
      give(truck.stops[position], draft, draft.size);
    }
  }

  private void give(Visit visit, Draft draft, int position) {
    if (draft.find(visit.customer) < 0) {
      draft.insert(position, visit.customer, visit);
    } else {
      absorbed.add(visit);
      absorbers.add(draft);
    }
  }

  /** The change in routing cost; infinite if a route has too many stops or leaves the horizon. */
  public double price() {
    double change = 0;
    for (int index = 0; index < size; index++) {
      Draft draft = drafts.get(index);
      if (!draft.price()) {
        return Double.POSITIVE_INFINITY;
      }
      change += draft.cost - (draft.truck == null ? 0 : draft.truck.routingCost);
    }
    return change;
  }

  /** The length of the cargo that a draft takes along. */
  public double load(Draft draft) {
    double load = 0;
    for (int position = 0; position < draft.size; position++) {
      Visit source = draft.sources[position];
      load += source == null ? 0 : source.load;
    }
    for (int index = 0; index < absorbed.size(); index++) {
      load += absorbers.get(index) == draft ? absorbed.get(index).load : 0;
    }
    return load;
  }

  /** Changes the state, within its current step. The price must have been finite. */
  public void apply() {
    former.clear();
    for (int index = 0; index < size; index++) {
      Truck truck = drafts.get(index).truck;
      for (int position = 0; truck != null && position < truck.size; position++) {
        truck.stops[position].isOrphan = true;
        former.add(truck.stops[position]);
      }
    }
    for (int index = 0; index < size; index++) {
      realise(drafts.get(index));
    }
    for (int index = 0; index < absorbed.size(); index++) {
      absorb(absorbed.get(index), absorbers.get(index));
    }
    dropped.clear();
    for (int index = 0; index < former.size(); index++) {
      if (former.get(index).isOrphan) {
        drop(former.get(index));
      }
    }
  }

  /** The visits that {@link #apply()} ended and unloaded. They stay readable during the step. */
  public List<Visit> dropped() {
    return dropped;
  }

  /** Unloads a truck and takes it off the road, as a revision of its own. */
  public void close(Truck truck) {
    clear().edit(truck).truncate(0);
    price();
    apply();
  }

  /** Adds an admissible route, as a revision of its own. */
  public void add(NetworkRoute route) {
    Draft draft = clear().open(route.depot(), route.day());
    route.stops().forEach(stop -> draft.insert(draft.size, stop.customer(), null));
    price();
    apply();
    for (int position = 0; position < draft.size; position++) {
      Visit visit = draft.truck().stops[position];
      route
          .stops()
          .get(position)
          .quantities()
          .forEach((commodity, units) -> state.ship(visit, commodity, units));
    }
  }

  private void realise(Draft draft) {
    Truck truck = draft.truck == null ? state.pools.takeTruck() : draft.truck;
    draft.truck = truck;
    journal.touch(truck);
    journal.cost += draft.cost - truck.routingCost;
    truck.routingCost = draft.cost;
    truck.depot = draft.depot;
    truck.day = draft.day;
    truck.size = draft.size;
    for (int position = 0; position < draft.size; position++) {
      Visit source = draft.sources[position];
      int arrival = draft.arrivals[position];
      truck.stops[position] =
          source == null
              ? create(truck, draft.customers[position], arrival)
              : move(source, truck, arrival);
    }
  }

  private Visit create(Truck truck, int customer, int arrival) {
    Visit visit = state.pools.takeVisit(truck);
    journal.touch(visit);
    visit.isLive = true;
    visit.customer = customer;
    visit.truck = truck;
    visit.depot = truck.depot;
    visit.day = truck.day;
    visit.arrival = arrival;
    timetable(visit).add(visit);
    return visit;
  }

  private Visit move(Visit visit, Truck truck, int arrival) {
    visit.isOrphan = false;
    if (visit.depot != truck.depot || visit.day != truck.day || visit.arrival != arrival) {
      rebook(visit, truck, arrival);
    }
    if (visit.truck != truck) {
      journal.touch(visit);
      state.addLoad(visit.truck, -visit.load);
      state.addLoad(truck, visit.load);
      visit.truck = truck;
    }
    return visit;
  }

  private void rebook(Visit visit, Truck truck, int arrival) {
    journal.touch(visit);
    for (int commodity = 0; commodity < visit.quantities.length; commodity++) {
      int units = visit.quantities[commodity];
      if (units > 0 && state.tables.supplies(truck.depot, commodity)) {
        state.shiftAtDepots(commodity, visit, truck.depot, truck.day, units);
        state.customerStock(visit.customer, commodity).shift(visit.arrival, arrival, units);
      } else if (units > 0) {
        state.ship(visit, commodity, -units);
      }
    }
    visit.depot = truck.depot;
    visit.day = truck.day;
    if (visit.arrival != arrival) {
      timetable(visit).remove(visit);
      visit.arrival = arrival;
      timetable(visit).add(visit);
    }
  }

  private void absorb(Visit visit, Draft draft) {
    int position = draft.find(visit.customer);
    for (int commodity = 0; position >= 0 && commodity < visit.quantities.length; commodity++) {
      if (visit.quantities[commodity] > 0 && state.tables.supplies(draft.depot, commodity)) {
        state.shift(visit, draft.truck().stops[position], commodity, visit.quantities[commodity]);
      }
    }
  }

  private void drop(Visit visit) {
    journal.touch(visit);
    if (visit.load > 0) {
      dropped.add(visit);
      state.unload(visit);
    }
    visit.isOrphan = false;
    visit.isLive = false;
    timetable(visit).remove(visit);
  }

  private CustomerVisits timetable(Visit visit) {
    CustomerVisits timetable = state.timetable(visit.customer);
    journal.touch(timetable);
    return timetable;
  }
}
