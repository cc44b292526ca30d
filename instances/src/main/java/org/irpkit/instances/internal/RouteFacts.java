package org.irpkit.instances.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.Timetable;
import org.irpkit.model.VehicleType;

/**
 * What tables and pages show of a route. It may be invalid, so stops at customers that the instance
 * lacks are left out, and an unknown type counts as the first.
 */
public record RouteFacts(Instance instance, Route route) {
  /** The route as far as the instance knows it. */
  public Route known() {
    return new Route(
        route.stops().stream()
            .filter(stop -> stop.customer() >= 1 && stop.customer() <= instance.customers())
            .toList(),
        route.vehicleType() >= 0 && route.vehicleType() < instance.vehicleTypes().size()
            ? route.vehicleType()
            : 0);
  }

  public VehicleType type() {
    return instance.vehicleTypes().get(known().vehicleType());
  }

  /** Empty where the types have no names. */
  public Optional<String> typeName() {
    return instance.hasVehicleTypes() ? Optional.of(type().name()) : Optional.empty();
  }

  /** Of the known stops. Empty where the instance has no times, or a road is closed. */
  public Optional<Timetable> timetable() {
    return instance.hasTimes() && !known().isEmpty() && !drivesClosedRoad()
        ? Optional.of(Timetable.of(instance, known()))
        : Optional.empty();
  }

  /** The sites in order, from the supplier and back. */
  public int[] path() {
    return IntStream.concat(
            IntStream.concat(IntStream.of(Instance.SUPPLIER), IntStream.of(known().customers())),
            IntStream.of(Instance.SUPPLIER))
        .toArray();
  }

  /** Over its open roads. */
  public double distance() {
    int[] path = path();
    return IntStream.range(1, path.length)
        .filter(leg -> !instance.isRoadClosed(path[leg - 1], path[leg]))
        .mapToDouble(leg -> instance.distance(path[leg - 1], path[leg]))
        .sum();
  }

  public boolean drivesClosedRoad() {
    int[] path = path();
    return IntStream.range(1, path.length)
        .anyMatch(leg -> instance.isRoadClosed(path[leg - 1], path[leg]));
  }
}
