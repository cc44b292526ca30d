package org.irpkit.heuristics.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.irpkit.heuristics.internal.flow.MinCostFlow;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.heuristics.internal.network.state.Truck;
import org.irpkit.heuristics.internal.network.state.Visit;
import org.irpkit.model.Deadline;

/**
 * The best quantities of one commodity on the routes as they are, in the room that the other
 * commodities leave: a minimum-cost flow. It can move scarce stock along any chain of depots,
 * trucks and customers, and it always leaves the commodity's depot stocks feasible.
 */
public final class FlowReload {
  private final NetworkState state;
  private final CommodityGraph graph;
  private final List<Visit> visits = new ArrayList<>();
  private final IntArrayList arcs = new IntArrayList();

  public FlowReload(NetworkState state) {
    this.state = state;
    graph = new CommodityGraph(state.tables);
  }

  /** Reloads and commits, unless the deadline passes first. */
  public void reload(int commodity, Deadline deadline) {
    if (deadline.hasPassed()) {
      return;
    }
    graph.reset(commodity);
    visits.clear();
    arcs.clear();
    for (Truck truck : state.trucks()) {
      if (state.tables.supplies(truck.depot(), commodity)) {
        addTruck(truck, commodity);
      }
    }
    if (!visits.isEmpty() && graph.flow.solve(deadline::hasPassed)) {
      for (int index = 0; index < visits.size(); index++) {
        Visit visit = visits.get(index);
        state.ship(
            visit,
            commodity,
            (int) graph.flow.flow(arcs.getInt(index)) - visit.quantity(commodity));
      }
      state.commit();
    }
  }

  private void addTruck(Truck truck, int commodity) {
    FlatNetwork tables = state.tables;
    double room = tables.capacity - truck.load();
    int node = -1;
    for (int position = 0; position < truck.size(); position++) {
      Visit visit = truck.stop(position);
      if (tables.handles(visit.customer(), commodity)) {
        node = node < 0 ? graph.flow.addNode() : node;
        room += visit.quantity(commodity) * tables.length[commodity];
        visits.add(visit);
        arcs.add(
            graph.flow.addArc(
                node, graph.node(visit.customer(), visit.arrival()), MinCostFlow.UNLIMITED, 0));
      }
    }
    if (node >= 0 && tables.unitsIn(room, commodity) > 0) {
      graph.flow.addArc(
          graph.node(truck.depot(), truck.day()), node, tables.unitsIn(room, commodity), 0);
    }
  }
}
