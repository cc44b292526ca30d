package org.irpkit.matheuristic.network;

import java.util.List;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.network.BinPacking;
import org.irpkit.heuristics.internal.network.FlowRelaxation;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.heuristics.internal.network.state.Revision;
import org.irpkit.heuristics.internal.network.state.Truck;
import org.irpkit.heuristics.internal.network.state.Visit;
import org.irpkit.model.Budget;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.network.NetworkPlan;

/** What the MILP operators share: the state, the solver, and the means to rebuild routes. */
record Operators(NetworkState state, MipSolver solver, long seed) {
  Assignment solve(DeliveryMip mip, Budget budget, double gap) {
    return mip.solve(solver, budget, MipOptions.DEFAULT.withSeed(seed).withRelativeGap(gap));
  }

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

  static List<Visit> visits(List<Truck> trucks) {
    return trucks.stream().flatMap(truck -> IntStream.range(0, truck.size()).mapToObj(truck::stop)).toList();
  }

  /** Takes a visit's cargo off, and returns its units by commodity. */
  int[] unload(Visit visit) {
    int[] units = IntStream.range(0, state.tables.commodities).map(visit::quantity).toArray();
    state.unload(visit);
    return units;
  }
}
