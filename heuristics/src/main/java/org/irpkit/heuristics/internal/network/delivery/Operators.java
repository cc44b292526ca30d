package org.irpkit.heuristics.internal.network.delivery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.network.BinPacking;
import org.irpkit.heuristics.internal.network.FlowRelaxation;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.heuristics.internal.network.state.Revision;
import org.irpkit.heuristics.internal.network.state.Truck;
import org.irpkit.heuristics.internal.network.state.Visit;
import org.irpkit.model.network.NetworkPlan;

/**
 * What the MILP operators share: the state, and the means to rebuild routes.
 *
 * @param paper whether a customer gets only commodities that it uses, and nothing is added to a
 *     MILP's answer
 */
public record Operators(NetworkState state, boolean paper) {
  /** Goes back to a plan if the state is infeasible, by a solver's tolerance, or costs too much. */
  void keepOrRestore(NetworkPlan before, double mostCost) {
    state.commit();
    if (!state.isFeasible() || state.cost() > mostCost + state.tolerance()) {
      state.load(before);
    }
  }

  /** Packs shipments into new direct routes. */
  void addDirectRoutes(List<FlowRelaxation.Shipment> shipments) {
    BinPacking.pack(state.tables, shipments).forEach(new Revision(state)::add);
  }

  /** Drops the stops that bring nothing, wherever that costs nothing. */
  void dropEmptyStops() {
    state.commit();
    Revision revision = new Revision(state);
    for (Truck truck : List.copyOf(state.trucks())) {
      if (truck.load() == 0) {
        revision.close(truck);
        state.commit();
      }
      for (int position = truck.size() - 1; position >= 0; position--) {
        revision.clear().edit(truck).remove(position);
        if (truck.stop(position).load() == 0 && Double.isFinite(revision.price())) {
          revision.apply();
          if (state.change() <= 0) {
            state.commit();
          } else {
            state.rollBack();
          }
        }
      }
    }
  }

  /**
   * Wins back what rounding a solution down has lost: gives these visits one more unit wherever it
   * fits and lowers the cost, the best gain for its length first.
   */
  void roundUp(List<Visit> visits) {
    if (paper) {
      return;
    }
    record Unit(Visit visit, int commodity, double costPerLength) {}
    FlatNetwork tables = state.tables;
    List<Unit> units = new ArrayList<>();
    for (Visit visit : visits) {
      for (int commodity = 0; commodity < tables.commodities; commodity++) {
        if (tables.supplies(visit.depot(), commodity)
            && tables.handles(visit.customer(), commodity)) {
          units.add(
              new Unit(visit, commodity, costOfMore(visit, commodity) / tables.length[commodity]));
        }
      }
    }
    units.sort(Comparator.comparingDouble(Unit::costPerLength));
    for (Unit unit : units) {
      if (unit.visit().truck().load() + tables.length[unit.commodity()] <= tables.capacity
          && costOfMore(unit.visit(), unit.commodity()) < 0) {
        state.ship(unit.visit(), unit.commodity(), 1);
      }
    }
  }

  private double costOfMore(Visit visit, int commodity) {
    return state.depotStock(visit.depot(), commodity).costOfSending(visit.day())
        + state.customerStock(visit.customer(), commodity).costOfMore(visit.arrival());
  }

  static List<Visit> visits(List<Truck> trucks) {
    return trucks.stream()
        .flatMap(truck -> IntStream.range(0, truck.size()).mapToObj(truck::stop))
        .toList();
  }

  /** Takes a visit's cargo off, and returns its units by commodity. */
  int[] unload(Visit visit) {
    int[] units = IntStream.range(0, state.tables.commodities).map(visit::quantity).toArray();
    state.unload(visit);
    return units;
  }
}
