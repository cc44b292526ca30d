package org.irpkit.heuristics.internal.network.anneal;

import org.irpkit.heuristics.internal.network.state.Truck;

/** The trucks whose cargo has changed in a step, each once, in the order of their first change. */
final class Agenda {
  private final Truck[] trucks = new Truck[24];
  private int size;

  void clear() {
    size = 0;
  }

  /** Does nothing once the agenda is full. */
  void add(Truck truck) {
    for (int index = 0; index < size; index++) {
      if (trucks[index] == truck) {
        return;
      }
    }
    if (size < trucks.length) {
      trucks[size++] = truck;
    }
  }

  int size() {
    return size;
  }

  Truck get(int index) {
    return trucks[index];
  }
}
