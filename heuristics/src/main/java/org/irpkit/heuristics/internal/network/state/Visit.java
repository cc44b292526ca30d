package org.irpkit.heuristics.internal.network.state;

/** A stop and its cargo. It keeps its identity as it moves between trucks. */
public final class Visit extends Undoable {
  private final TruckPool pools;
  int customer;
  Truck truck;

  /** The depot and the days at which the cargo is booked. */
  int depot;

  int day;
  int arrival;
  boolean isLive;
  double load;
  final int[] quantities;
  boolean isPooled;

  /** Scratch for {@link Revision}. */
  boolean isOrphan;

  private final int[] savedQuantities;
  private Truck savedTruck;
  private int savedDepot;
  private int savedDay;
  private int savedArrival;
  private boolean savedIsLive;
  private double savedLoad;

  Visit(TruckPool pools, Truck truck, int commodities) {
    this.pools = pools;
    this.truck = truck;
    savedTruck = truck;
    quantities = new int[commodities];
    savedQuantities = new int[commodities];
  }

  public int customer() {
    return customer;
  }

  public Truck truck() {
    return truck;
  }

  public int depot() {
    return depot;
  }

  /** The day of departure. */
  public int day() {
    return day;
  }

  public int arrival() {
    return arrival;
  }

  public int quantity(int commodity) {
    return quantities[commodity];
  }

  /** The length of its cargo. */
  public double load() {
    return load;
  }

  @Override
  void save() {
    System.arraycopy(quantities, 0, savedQuantities, 0, quantities.length);
    savedTruck = truck;
    savedDepot = depot;
    savedDay = day;
    savedArrival = arrival;
    savedIsLive = isLive;
    savedLoad = load;
  }

  @Override
  void restore() {
    System.arraycopy(savedQuantities, 0, quantities, 0, quantities.length);
    truck = savedTruck;
    depot = savedDepot;
    day = savedDay;
    arrival = savedArrival;
    isLive = savedIsLive;
    load = savedLoad;
  }

  @Override
  void stepEnded() {
    pools.file(this);
  }
}
