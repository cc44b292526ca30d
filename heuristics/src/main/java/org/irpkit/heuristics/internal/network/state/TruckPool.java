package org.irpkit.heuristics.internal.network.state;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lists the trucks that were on the road when the last step ended, and recycles the rest. */
final class TruckPool {
  final List<Truck> active = new ArrayList<>();
  final List<List<Truck>> byDay;
  private final List<Truck> spareTrucks = new ArrayList<>();
  private final List<Visit> spareVisits = new ArrayList<>();
  private final FlatNetwork tables;

  TruckPool(FlatNetwork tables) {
    this.tables = tables;
    byDay = Stream.<List<Truck>>generate(ArrayList::new).limit(tables.days).toList();
  }

  Truck takeTruck() {
    Truck truck =
        spareTrucks.isEmpty()
            ? new Truck(this, tables.maximumStops)
            : spareTrucks.remove(spareTrucks.size() - 1);
    truck.isPooled = false;
    truck.isFrozen = false;
    return truck;
  }

  Visit takeVisit(Truck truck) {
    Visit visit =
        spareVisits.isEmpty()
            ? new Visit(this, truck, tables.commodities)
            : spareVisits.remove(spareVisits.size() - 1);
    visit.isPooled = false;
    return visit;
  }

  void file(Visit visit) {
    if (!visit.isLive && !visit.isPooled) {
      visit.isPooled = true;
      spareVisits.add(visit);
    }
  }

  void file(Truck truck) {
    if (truck.index >= 0 && (truck.size == 0 || truck.listedDay != truck.day)) {
      unlist(truck);
    }
    if (truck.size > 0 && truck.index < 0) {
      truck.index = active.size();
      active.add(truck);
      truck.listedDay = truck.day;
      truck.indexInDay = byDay.get(truck.day).size();
      byDay.get(truck.day).add(truck);
    } else if (truck.size == 0 && !truck.isPooled) {
      truck.isPooled = true;
      spareTrucks.add(truck);
    }
  }

  private void unlist(Truck truck) {
    fillGap(active, truck.index).index = truck.index;
    fillGap(byDay.get(truck.listedDay), truck.indexInDay).indexInDay = truck.indexInDay;
    truck.index = -1;
  }

  /** Removes an entry by moving the last one into its place, and returns the one that moved. */
  private static Truck fillGap(List<Truck> trucks, int index) {
    Truck last = trucks.get(trucks.size() - 1);
    trucks.set(index, last);
    trucks.remove(trucks.size() - 1);
    return last;
  }
}
