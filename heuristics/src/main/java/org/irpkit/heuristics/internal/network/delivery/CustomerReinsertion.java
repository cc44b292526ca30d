package org.irpkit.heuristics.internal.network.delivery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.network.FlowRelaxation.Shipment;
import org.irpkit.heuristics.internal.network.state.CustomerVisits;
import org.irpkit.heuristics.internal.network.state.Draft;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.heuristics.internal.network.state.Revision;
import org.irpkit.heuristics.internal.network.state.Truck;
import org.irpkit.heuristics.internal.network.state.Visit;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Variable;
import org.irpkit.model.network.NetworkLimits;
import org.irpkit.model.network.NetworkPlan;
import org.jspecify.annotations.Nullable;

/**
 * Takes a customer out of every route, and chooses anew where to insert it, which direct routes to
 * open, and what they bring: Bouvier et al., section 6.2. The cost may rise by 1%.
 */
public final class CustomerReinsertion {
  /** The paper's, from the end of that section. */
  private static final double MOST_RISE = 0.01;

  /** A former route with the day on which it would arrive, or with no route, new direct ones. */
  private record Trip(@Nullable Truck truck, int depot, int day, int arrival) {}

  /** A trip's units by commodity, at a position in its route. */
  private record Option(Trip trip, int position, Map<Integer, Variable> units) {}

  private final Operators operators;
  private final NetworkState state;
  private final FlatNetwork tables;
  private final int customer;
  private final Revision revision;
  private final DeliveryMip mip;
  private final Map<Trip, List<int[]>> present = new HashMap<>();
  private final List<Option> options = new ArrayList<>();

  public CustomerReinsertion(Operators operators, int customer) {
    this.operators = operators;
    this.customer = customer;
    state = operators.state();
    tables = state.tables;
    revision = new Revision(state);
    mip = new DeliveryMip(operators, Domain.INTEGER);
  }

  public void run(DeliverySolver solver) {
    NetworkPlan before = state.plan();
    double costBefore = state.cost();
    if (!removeCustomer()) {
      state.rollBack();
      return;
    }
    state.commit();
    List.copyOf(state.trucks()).forEach(this::addInsertions);
    for (int depot = 0; depot < tables.depots; depot++) {
      int delay = tables.directDelay(depot, customer);
      for (int day = 0; day + delay < tables.days; day++) {
        addOption(new Trip(null, depot, day, day + delay), 0, tables.directCost(depot, customer));
      }
    }
    if (!options.isEmpty()) {
      rebuild(mip.solve(solver));
    }
    operators.keepOrRestore(before, costBefore * (1 + MOST_RISE));
  }

  /**
   * Fails if a route would then end after the horizon, as it can without the triangle inequality.
   */
  private boolean removeCustomer() {
    while (state.timetable(customer).size() > 0) {
      Visit visit = state.timetable(customer).visit(0);
      Truck truck = visit.truck();
      Trip trip =
          new Trip(truck.size() == 1 ? null : truck, truck.depot(), truck.day(), visit.arrival());
      present.computeIfAbsent(trip, key -> new ArrayList<>()).add(operators.unload(visit));
      Draft draft = revision.clear().edit(truck);
      draft.remove(draft.find(customer));
      if (Double.isInfinite(revision.price())) {
        return false;
      }
      revision.apply();
    }
    return true;
  }

  /**
   * Of the positions with one arrival day only the cheapest counts, and none that a direct route
   * beats.
   */
  private void addInsertions(Truck truck) {
    Map<Integer, Integer> positions = new TreeMap<>();
    double[] costs = new double[truck.size() + 1];
    for (int position = 0; position <= truck.size() && truck.load() < tables.capacity; position++) {
      Draft draft = revision.clear().edit(truck);
      draft.insert(position, customer, null);
      if (Double.isFinite(revision.price())) {
        revision.apply();
        costs[position] = state.change();
        state.rollBack();
        positions.merge(
            draft.arrival(position),
            position,
            (one, other) -> costs[one] <= costs[other] ? one : other);
      }
    }
    List<Variable> chosen = new ArrayList<>();
    positions.forEach(
        (arrival, position) -> {
          Trip trip = new Trip(truck, truck.depot(), truck.day(), arrival);
          boolean beaten =
              arrival == truck.day() + tables.directDelay(truck.depot(), customer)
                  && costs[position] >= tables.directCost(truck.depot(), customer);
          if (!beaten || present.containsKey(trip)) {
            addOption(trip, position, costs[position]).ifPresent(chosen::add);
          }
        });
    if (chosen.size() > 1) {
      mip.addRow(Expression.sum(chosen).atMost(1));
    }
  }

  /** Rows (11c) and (11d). Returns the number of vehicles, if the trip can bring anything. */
  private Optional<Variable> addOption(Trip trip, int position, double cost) {
    Truck truck = trip.truck();
    double room = tables.capacity - (truck == null ? 0 : truck.load());
    List<int[]> loads = present.getOrDefault(trip, List.of());
    Map<Integer, Variable> units = new TreeMap<>();
    Map<Variable, Integer> perVehicle = new LinkedHashMap<>();
    Expression.Builder load = Expression.builder();
    long vehicles = 0;
    for (int index = 0; index < tables.commodities; index++) {
      int commodity = index;
      int now = loads.stream().mapToInt(cargo -> cargo[commodity]).sum();
      int fitting = tables.unitsIn(room, commodity);
      if (now > 0
          || (fitting > 0 && mip.isCandidate(commodity, trip.depot(), trip.day(), customer))) {
        int most =
            Math.max(
                now,
                mip.usefulUnits(commodity, trip.depot(), trip.day(), customer, trip.arrival()));
        Variable delivery =
            mip.addDelivery(
                commodity, trip.depot(), trip.day(), customer, trip.arrival(), most, now);
        units.put(commodity, delivery);
        perVehicle.put(delivery, Math.min(most, fitting));
        load.add(tables.length[commodity], delivery);
        vehicles += most / fitting + 1;
      }
    }
    if (units.isEmpty()) {
      return Optional.empty();
    }
    int most =
        truck == null ? (int) Math.min(NetworkLimits.ROUTES, Math.max(vehicles, loads.size())) : 1;
    Variable count = mip.addVehicles(cost, most, loads.size());
    perVehicle.forEach((delivery, limit) -> mip.addRow(delivery.atMost(count.times(limit))));
    if (units.size() > 1) {
      mip.addRow(load.add(-room, count).build().atMost(0));
    }
    options.add(new Option(trip, position, units));
    return Optional.of(count);
  }

  private void rebuild(Assignment solution) {
    List<Shipment> direct = new ArrayList<>();
    for (Option option : options) {
      Map<Integer, Integer> units = new TreeMap<>();
      option
          .units()
          .forEach(
              (commodity, variable) -> units.put(commodity, DeliveryMip.units(solution, variable)));
      units.values().removeIf(quantity -> quantity == 0);
      Trip trip = option.trip();
      Truck truck = trip.truck();
      if (truck == null) {
        units.forEach(
            (commodity, quantity) ->
                direct.add(new Shipment(trip.depot(), trip.day(), customer, commodity, quantity)));
      } else if (!units.isEmpty() && revision.clear().edit(truck).find(customer) < 0) {
        revision.edit(truck).insert(option.position(), customer, null);
        revision.price();
        revision.apply();
        units.forEach(
            (commodity, quantity) ->
                state.ship(truck.stop(option.position()), commodity, quantity));
      }
    }
    operators.addDirectRoutes(direct);
    CustomerVisits visits = state.timetable(customer);
    operators.roundUp(IntStream.range(0, visits.size()).mapToObj(visits::visit).toList());
  }
}
