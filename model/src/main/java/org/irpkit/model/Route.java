package org.irpkit.model;

import java.util.List;

/**
 * One vehicle's stops in order, from the supplier and back. An idle vehicle's route is empty.
 *
 * @param vehicleType a position in {@link Instance#vehicleTypes()}
 */
public record Route(List<Stop> stops, int vehicleType) {
  /** Copies the list. */
  public Route {
    stops = List.copyOf(stops);
  }

  /** A route of the fleet's first type. */
  public Route(List<Stop> stops) {
    this(stops, 0);
  }

  public static Route of(Stop... stops) {
    return new Route(List.of(stops));
  }

  public Route withVehicleType(int value) {
    return new Route(stops, value);
  }

  public boolean isEmpty() {
    return stops.isEmpty();
  }

  /** The quantity on board at departure. */
  public long load() {
    return stops.stream().mapToLong(Stop::quantity).reduce(0, Math::addExact);
  }

  /** The customers in visiting order. */
  public int[] customers() {
    return stops.stream().mapToInt(Stop::customer).toArray();
  }
}
