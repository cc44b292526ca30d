package org.irpkit.instances;

import org.irpkit.model.VehicleType;

/** A vehicle type as a file gives it, in the user's units. */
final class VehicleDraft {
  String name = "";
  int vehicles;
  double capacity;
  double fixedCost;
  double distanceCost = 1;
  double maximumDuration = Double.POSITIVE_INFINITY;

  VehicleType toType(Units units) {
    return new VehicleType(
        name, vehicles, units.steps(capacity), fixedCost, distanceCost, maximumDuration);
  }
}
