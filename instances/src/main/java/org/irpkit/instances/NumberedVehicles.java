package org.irpkit.instances;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.VehicleType;
import org.irpkit.model.internal.Spelling;

/**
 * For the plan formats in which route k belongs to vehicle k. The vehicles are numbered type by
 * type, in the fleet's order.
 */
final class NumberedVehicles {
  private NumberedVehicles() {}

  /**
   * The type of a vehicle, from 0. One past the fleet has the last type, which the checker then
   * finds overused.
   */
  static int typeOf(Instance instance, int vehicle) {
    List<VehicleType> types = instance.vehicleTypes();
    int type = 0;
    for (int left = vehicle;
        type < types.size() - 1 && left >= types.get(type).vehicles();
        type++) {
      left -= types.get(type).vehicles();
    }
    return type;
  }

  /**
   * A day's routes by vehicle. Idle vehicles at the end may be missing.
   *
   * @throws IllegalArgumentException if a type has too many routes to be told by its numbers
   */
  static List<Route> arrange(Instance instance, List<Route> routes) {
    List<VehicleType> types = instance.vehicleTypes();
    if (types.size() == 1) {
      return routes.size() > instance.vehicles()
          ? routes.stream().filter(route -> !route.isEmpty()).toList()
          : routes;
    }
    List<Route> arranged = new ArrayList<>();
    for (int index = 0; index < types.size(); index++) {
      int type = index;
      List<Route> own =
          routes.stream().filter(route -> !route.isEmpty() && route.vehicleType() == type).toList();
      int idle = types.get(type).vehicles() - own.size();
      if (idle < 0) {
        throw new IllegalArgumentException(
            "a day has more routes than vehicles of the type "
                + Spelling.quote(types.get(type).name())
                + ", which this format cannot hold; write a .json file");
      }
      arranged.addAll(own);
      arranged.addAll(Collections.nCopies(idle, Route.of()));
    }
    return arranged;
  }
}
