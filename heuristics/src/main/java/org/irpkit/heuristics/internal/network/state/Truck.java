package org.irpkit.heuristics.internal.network.state;

/** A route under search. One without stops is idle and costs nothing. */
public final class Truck extends Undoable {
  private final TruckPool pools;
  int depot;
  int day;
  int size;
  final Visit[] stops;
  double load;
  double routingCost;
  double penalty;
  boolean isFrozen;

  /** Where {@link TruckPool} lists it, or -1. */
  int index = -1;

  int listedDay;
  int indexInDay;
  boolean isPooled;

  private final Visit[] savedStops;
  private int savedDepot;
  private int savedDay;
  private int savedSize;
  private double savedLoad;
  private double savedRoutingCost;
  private double savedPenalty;

  Truck(TruckPool pools, int maximumStops) {
    this.pools = pools;
    stops = new Visit[maximumStops];
    savedStops = new Visit[maximumStops];
  }

  public int depot() {
    return depot;
  }

  public int day() {
    return day;
  }

  /** The number of stops. */
  public int size() {
    return size;
  }

  public Visit stop(int position) {
    return stops[position];
  }

  public double load() {
    return load;
  }

  public double routingCost() {
    return routingCost;
  }

  /** What {@link NetworkState#loadPenalty} gives for its load. */
  public double penalty() {
    return penalty;
  }

  /** Whether another thread may be changing it, so that this one must not. */
  public boolean isFrozen() {
    return isFrozen;
  }

  @Override
  void save() {
    for (int position = 0; position < size; position++) {
      savedStops[position] = stops[position];
    }
    savedDepot = depot;
    savedDay = day;
    savedSize = size;
    savedLoad = load;
    savedRoutingCost = routingCost;
    savedPenalty = penalty;
  }

  @Override
  void restore() {
    for (int position = 0; position < savedSize; position++) {
      stops[position] = savedStops[position];
    }
    depot = savedDepot;
    day = savedDay;
    size = savedSize;
    load = savedLoad;
    routingCost = savedRoutingCost;
    penalty = savedPenalty;
  }

  @Override
  void stepEnded() {
    pools.file(this);
  }
}
