package org.irpkit.model;

/**
 * Identical vehicles, each of which drives at most one route a day.
 *
 * @param name by which customers admit the type; empty only in a fleet of one type
 * @param capacity in quantity steps
 * @param fixedCost for each route driven
 * @param distanceCost for each unit of distance
 * @param maximumDuration the longest route in minutes, from departure to return; may be infinite
 */
public record VehicleType(
    String name,
    int vehicles,
    long capacity,
    double fixedCost,
    double distanceCost,
    double maximumDuration) {
  /** A type that pays 1 for a unit of distance and nothing else, and may drive for any time. */
  public static VehicleType of(String name, int vehicles, long capacity) {
    return new VehicleType(name, vehicles, capacity, 0, 1, Double.POSITIVE_INFINITY);
  }

  public VehicleType withVehicles(int value) {
    return new VehicleType(name, value, capacity, fixedCost, distanceCost, maximumDuration);
  }

  public VehicleType withCapacity(long steps) {
    return new VehicleType(name, vehicles, steps, fixedCost, distanceCost, maximumDuration);
  }

  public VehicleType withFixedCost(double price) {
    return new VehicleType(name, vehicles, capacity, price, distanceCost, maximumDuration);
  }

  public VehicleType withDistanceCost(double price) {
    return new VehicleType(name, vehicles, capacity, fixedCost, price, maximumDuration);
  }

  public VehicleType withMaximumDuration(double minutes) {
    return new VehicleType(name, vehicles, capacity, fixedCost, distanceCost, minutes);
  }
}
