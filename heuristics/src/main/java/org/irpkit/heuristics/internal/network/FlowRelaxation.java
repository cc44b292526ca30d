package org.irpkit.heuristics.internal.network;

import java.util.ArrayList;
import java.util.List;
import org.irpkit.heuristics.internal.flow.MinCostFlow;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.model.Deadline;
import org.irpkit.model.internal.Bounds;

/**
 * A minimum-cost flow for each commodity, in which a unit pays for the share of a vehicle that it
 * takes up: Bouvier et al., section 4.1.
 */
public final class FlowRelaxation {
  /** About 600 MB while the arrays grow. */
  private static final long MOST_ARCS = 8_000_000;

  private final FlatNetwork tables;
  private final Deadline deadline;
  private final CommodityGraph graph;

  /** Units that go straight from a depot to a customer. */
  public record Shipment(int depot, int day, int customer, int commodity, int units) {}

  private interface ArcAction {
    void accept(int depot, int day, int customer, int arrival);
  }

  public FlowRelaxation(FlatNetwork tables, Deadline deadline) {
    this.tables = tables;
    this.deadline = deadline;
    graph = new CommodityGraph(tables);
  }

  /**
   * Raises a run's bound. A unit may take the cheapest path of any admissible route, with the delay
   * of any other, so the bound holds without the triangle inequality. A commodity that is left
   * unsolved adds nothing, which keeps the bound valid.
   */
  public void bound(NetworkIncumbent incumbent) {
    Lanes lanes = new Lanes(tables, tables.maximumStops, deadline);
    double bound = 0;
    int solved = 0;
    for (int commodity = 0; commodity < tables.commodities; commodity++) {
      if (build(commodity, lanes) >= 0 && graph.flow.solve(deadline::hasPassed)) {
        bound += graph.flow.totalCost();
        solved++;
      }
    }
    if (solved < tables.commodities) {
      incumbent.note(
          (solved == 0
                  ? "There is no bound: "
                  : "The bound covers only "
                      + solved
                      + " of "
                      + tables.commodities
                      + " commodities: ")
              + (deadline.hasPassed() ? "its time ran out." : "a flow is too large."));
    }
    if (solved > 0) {
      incumbent.raiseBound(Bounds.roundedDown(bound));
    }
  }

  /** The best flow over direct routes, for as many commodities as the deadline allows. */
  public List<Shipment> directShipments() {
    Lanes lanes = new Lanes(tables, 1, deadline);
    List<Shipment> shipments = new ArrayList<>();
    for (int index = 0; index < tables.commodities; index++) {
      int commodity = index;
      int[] arc = {build(commodity, lanes)};
      if (arc[0] >= 0 && graph.flow.solve(deadline::hasPassed)) {
        forEachArc(
            commodity,
            lanes,
            (depot, day, customer, arrival) -> {
              int units = (int) graph.flow.flow(arc[0]++);
              if (units > 0) {
                shipments.add(new Shipment(depot, day, customer, commodity, units));
              }
            });
      }
    }
    return shipments;
  }

  /** Returns the first transport arc, or -1 if there is no time or room for the graph. */
  private int build(int commodity, Lanes lanes) {
    if (deadline.hasPassed() || countArcs(commodity, lanes) > MOST_ARCS) {
      return -1;
    }
    graph.reset(commodity);
    // Rounding down takes away the sliver that stands for a length of 0.
    double share = Math.floor(tables.length[commodity]) / tables.capacity;
    int[] first = {Integer.MAX_VALUE};
    forEachArc(
        commodity,
        lanes,
        (depot, day, customer, arrival) -> {
          int arc =
              graph.flow.addArc(
                  graph.node(depot, day),
                  graph.node(customer, arrival),
                  MinCostFlow.UNLIMITED,
                  share * lanes.cost[depot][customer]);
          first[0] = Math.min(first[0], arc);
        });
    return first[0];
  }

  private long countArcs(int commodity, Lanes lanes) {
    long arcs = 0;
    for (int depot = 0; depot < tables.depots; depot++) {
      for (int customer = tables.depots; customer < tables.sites; customer++) {
        if (links(depot, customer, commodity)) {
          arcs +=
              (lanes.latest[depot][customer] - lanes.earliest[depot][customer] + 1L) * tables.days;
        }
      }
    }
    return arcs;
  }

  private void forEachArc(int commodity, Lanes lanes, ArcAction action) {
    for (int day = 0; day < tables.days; day++) {
      for (int customer = tables.depots; customer < tables.sites; customer++) {
        for (int depot = 0; depot < tables.depots; depot++) {
          int last =
              links(depot, customer, commodity)
                  ? Math.min(tables.days - 1, day + lanes.latest[depot][customer])
                  : -1;
          for (int arrival = day + lanes.earliest[depot][customer]; arrival <= last; arrival++) {
            action.accept(depot, day, customer, arrival);
          }
        }
      }
    }
  }

  private boolean links(int depot, int customer, int commodity) {
    return tables.handles(customer, commodity) && tables.supplies(depot, commodity);
  }
}
