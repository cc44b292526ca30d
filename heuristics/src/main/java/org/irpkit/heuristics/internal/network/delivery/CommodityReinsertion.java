package org.irpkit.heuristics.internal.network.delivery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.irpkit.heuristics.internal.network.FlowRelaxation.Shipment;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.heuristics.internal.network.state.Revision;
import org.irpkit.heuristics.internal.network.state.Truck;
import org.irpkit.heuristics.internal.network.state.Visit;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Variable;
import org.irpkit.model.network.NetworkPlan;

/**
 * Takes a commodity out of every route, and sends it anew by the routes that still carry something
 * and by new direct ones: Bouvier et al., section 6.3. The cost may rise.
 */
public final class CommodityReinsertion {
  private record Trip(int depot, int day, int customer) {}

  private final Operators operators;
  private final NetworkState state;
  private final FlatNetwork tables;
  private final int commodity;
  private final DeliveryMip mip;
  private final Map<Visit, Integer> presentAtStops = new HashMap<>();
  private final Map<Trip, Integer> presentDirect = new HashMap<>();
  private final Map<Visit, Variable> atStops = new LinkedHashMap<>();
  private final Map<Trip, Variable> direct = new LinkedHashMap<>();

  public CommodityReinsertion(Operators operators, int commodity) {
    this.operators = operators;
    this.commodity = commodity;
    state = operators.state();
    tables = state.tables;
    mip = new DeliveryMip(operators, operators.paper() ? Domain.INTEGER : Domain.IMPLIED_INTEGER);
  }

  public void run(DeliverySolver solver) {
    NetworkPlan before = state.plan();
    removeCommodity();
    state.trucks().forEach(this::addFormerRoute);
    for (int depot = 0; depot < tables.depots; depot++) {
      for (int customer = tables.depots; customer < tables.sites; customer++) {
        for (int day = 0; day + tables.directDelay(depot, customer) < tables.days; day++) {
          addDirectRoutes(new Trip(depot, day, customer));
        }
      }
    }
    if (!atStops.isEmpty() || !direct.isEmpty()) {
      Assignment solution = mip.solve(solver);
      atStops.forEach(
          (visit, units) -> state.ship(visit, commodity, DeliveryMip.units(solution, units)));
      List<Shipment> shipments = new ArrayList<>();
      direct.forEach(
          (trip, units) ->
              shipments.add(
                  new Shipment(
                      trip.depot(),
                      trip.day(),
                      trip.customer(),
                      commodity,
                      DeliveryMip.units(solution, units))));
      operators.addDirectRoutes(shipments);
    }
    operators.dropEmptyStops();
    operators.keepOrRestore(before, Double.POSITIVE_INFINITY);
  }

  /** What a route that is left empty carried goes by direct routes in the MILP's start. */
  private void removeCommodity() {
    Revision revision = new Revision(state);
    for (Truck truck : List.copyOf(state.trucks())) {
      List<Visit> visits = Operators.visits(List.of(truck));
      int[] units = visits.stream().mapToInt(visit -> visit.quantity(commodity)).toArray();
      visits.forEach(visit -> state.ship(visit, commodity, -visit.quantity(commodity)));
      for (int position = 0; position < units.length; position++) {
        Visit visit = visits.get(position);
        if (truck.load() > 0) {
          presentAtStops.put(visit, units[position]);
        } else {
          presentDirect.merge(
              new Trip(truck.depot(), truck.day(), visit.customer()),
              units[position],
              Integer::sum);
        }
      }
      if (truck.load() == 0) {
        revision.close(truck);
      }
    }
    state.commit();
  }

  private void addFormerRoute(Truck truck) {
    int room = tables.unitsIn(tables.capacity - truck.load(), commodity);
    List<Variable> stops = new ArrayList<>();
    for (Visit visit : Operators.visits(List.of(truck))) {
      int present = presentAtStops.getOrDefault(visit, 0);
      if (present > 0
          || (room > 0
              && mip.isCandidate(commodity, truck.depot(), truck.day(), visit.customer()))) {
        Variable units =
            mip.addDelivery(
                commodity,
                truck.depot(),
                truck.day(),
                visit.customer(),
                visit.arrival(),
                room,
                present);
        atStops.put(visit, units);
        stops.add(units);
      }
    }
    if (stops.size() > 1) {
      mip.addRow(Expression.sum(stops).atMost(room));
    }
  }

  /** Row (12c), unless no load could pay for the vehicle. */
  private void addDirectRoutes(Trip trip) {
    int present = presentDirect.getOrDefault(trip, 0);
    if (present == 0 && !mip.isCandidate(commodity, trip.depot(), trip.day(), trip.customer())) {
      return;
    }
    int arrival = trip.day() + tables.directDelay(trip.depot(), trip.customer());
    int most =
        Math.max(
            present,
            mip.usefulUnits(commodity, trip.depot(), trip.day(), trip.customer(), arrival));
    int perVehicle = Math.min(most, tables.unitsIn(tables.capacity, commodity));
    double cost = tables.directCost(trip.depot(), trip.customer());
    double bestUnit =
        state.customerStock(trip.customer(), commodity).costOfMore(arrival)
            + state.depotStock(trip.depot(), commodity).costOfSending(trip.day());
    if (present > 0 || cost + perVehicle * bestUnit < 0) {
      Variable units =
          mip.addDelivery(
              commodity, trip.depot(), trip.day(), trip.customer(), arrival, most, present);
      Variable count =
          mip.addVehicles(
              cost, (most + perVehicle - 1) / perVehicle, (present + perVehicle - 1) / perVehicle);
      mip.addRow(units.atMost(count.times(perVehicle)));
      direct.put(trip, units);
    }
  }
}
