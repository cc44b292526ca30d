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

  /** Whether it differs in nothing but its name and its number. */
  boolean isLike(VehicleDraft other) {
    return capacity == other.capacity
        && fixedCost == other.fixedCost
        && distanceCost == other.distanceCost
        && maximumDuration == other.maximumDuration;
  }

  VehicleType toType(Units units) {
    return new VehicleType(
        name, vehicles, units.steps(capacity), fixedCost, distanceCost, maximumDuration);
  }
}
