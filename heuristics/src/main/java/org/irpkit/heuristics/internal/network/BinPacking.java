package org.irpkit.heuristics.internal.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.irpkit.heuristics.internal.network.FlowRelaxation.Shipment;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.model.network.NetworkLimits;
import org.irpkit.model.network.NetworkRoute;
import org.irpkit.model.network.NetworkStop;

/** Packs shipments into direct routes by first fit decreasing: Bouvier et al., section 4.2. */
public final class BinPacking {
  private record Trip(int depot, int day, int customer) {}

  private static final class Bin {
    final Map<Integer, Integer> quantities = new HashMap<>();
    double load;
  }

  private BinPacking() {}

  /** Each unit must fit a vehicle. Units beyond the limit on a plan's routes stay at the depot. */
  public static List<NetworkRoute> pack(FlatNetwork tables, List<Shipment> shipments) {
    Map<Trip, List<Bin>> trips = new LinkedHashMap<>();
    int opened = 0;
    for (Shipment shipment :
        shipments.stream()
            .sorted(Comparator.comparingDouble(item -> -tables.length[item.commodity()]))
            .toList()) {
      List<Bin> bins =
          trips.computeIfAbsent(
              new Trip(shipment.depot(), shipment.day(), shipment.customer()),
              trip -> new ArrayList<>());
      int commodity = shipment.commodity();
      int left = shipment.units();
      for (int index = 0; left > 0 && opened < NetworkLimits.ROUTES; index++) {
        if (index == bins.size()) {
          bins.add(new Bin());
          opened++;
        }
        Bin bin = bins.get(index);
        int units = Math.min(left, tables.unitsIn(tables.capacity - bin.load, commodity));
        bin.quantities.merge(commodity, units, Integer::sum);
        bin.load += units * tables.length[commodity];
        left -= units;
      }
    }
    List<NetworkRoute> routes = new ArrayList<>();
    trips.forEach(
        (trip, bins) ->
            bins.forEach(
                bin ->
                    routes.add(
                        new NetworkRoute(
                            trip.day(),
                            trip.depot(),
                            List.of(new NetworkStop(trip.customer(), bin.quantities))))));
    return routes;
  }
}
