package org.irpkit.model.internal.check;

import java.math.BigDecimal;
import java.util.List;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.VehicleType;
import org.irpkit.model.Violation;
import org.irpkit.model.Violation.Kind;

/**
 * Each type has so many vehicles of such a capacity, and its prices for a route and for distance.
 */
final class FleetRule implements Rule {
  @Override
  public void morning(Ledger ledger, int day, List<Route> routes) {
    List<VehicleType> types = ledger.instance.vehicleTypes();
    int[] driven = new int[types.size()];
    routes.stream()
        .filter(route -> !route.isEmpty() && ledger.knowsType(route))
        .forEach(route -> driven[route.vehicleType()]++);
    for (int index = 0; index < driven.length; index++) {
      VehicleType type = types.get(index);
      if (driven[index] > type.vehicles()) {
        ledger.report(
            Kind.FLEET_SIZE,
            day,
            Violation.NONE,
            Violation.NONE,
            driven[index]
                + " routes for a fleet of "
                + type.vehicles()
                + (type.name().isEmpty() ? "" : " of the vehicle type " + type.name()));
      }
    }
  }

  @Override
  public void route(Ledger ledger, int day, int index, Route route) {
    VehicleType type = ledger.instance.vehicleTypes().get(route.vehicleType());
    if (route.load() > type.capacity()) {
      ledger.report(
          Kind.VEHICLE_CAPACITY,
          day,
          index,
          Violation.NONE,
          "the load "
              + ledger.text(route.load())
              + " is above the vehicle capacity "
              + ledger.text(type.capacity())
              + (type.name().isEmpty() ? "" : " of the type " + type.name()));
    }
    BigDecimal length = BigDecimal.ZERO;
    int previous = Instance.SUPPLIER;
    for (Stop stop : route.stops()) {
      if (ledger.knows(stop)) {
        length = length.add(Ledger.decimal(ledger.instance.distance(previous, stop.customer())));
        previous = stop.customer();
      }
    }
    length = length.add(Ledger.decimal(ledger.instance.distance(previous, Instance.SUPPLIER)));
    ledger.driving = ledger.driving.add(length.multiply(Ledger.decimal(type.distanceCost())));
    ledger.fixed = ledger.fixed.add(Ledger.decimal(type.fixedCost()));
  }
}
