package org.irpkit.heuristics.internal.network;

import org.irpkit.heuristics.internal.flow.MinCostFlow;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;

/**
 * One commodity's stocks over time as a flow network: Bouvier et al., section 3.2 and table 1. The
 * caller adds the arcs that stand for routes. One object serves each commodity in turn.
 */
final class CommodityGraph {
  private static final int SINK = 0;

  final MinCostFlow flow = new MinCostFlow();
  private final FlatNetwork tables;

  /** By site and day: where vehicles load at a depot, and where they unload at a customer. */
  private final int[] nodes;

  CommodityGraph(FlatNetwork tables) {
    this.tables = tables;
    nodes = new int[tables.sites * tables.days];
  }

  void reset(int commodity) {
    flow.reset(1);
    for (int site = 0; site < tables.sites; site++) {
      if (tables.handles(site, commodity)) {
        addSite(site, tables.series(site, commodity));
      }
    }
  }

  int node(int site, int day) {
    return nodes[site * tables.days + day];
  }

  private void addSite(int site, FlatNetwork.Series series) {
    int evening = SINK;
    for (int day = 0; day < tables.days; day++) {
      int morning = flow.addNode();
      if (day == 0) {
        supply(morning, series.initial);
      } else {
        addNight(evening, morning, series, day - 1);
      }
      evening = morning;
      if (site < tables.depots) {
        supply(morning, series.flow[day]);
      } else if (series.flow[day] > 0) {
        supply(morning, -series.flow[day]);
        flow.addArc(SINK, morning, series.flow[day], series.shortageCost);
        evening = flow.addNode();
        flow.addArc(morning, evening, MinCostFlow.UNLIMITED, 0);
      }
      nodes[site * tables.days + day] = evening;
    }
    addNight(evening, SINK, series, tables.days - 1);
  }

  private void addNight(int evening, int morning, FlatNetwork.Series series, int day) {
    if (series.free[day] > 0) {
      flow.addArc(evening, morning, series.free[day], 0);
    }
    flow.addArc(evening, morning, MinCostFlow.UNLIMITED, series.excessCost);
  }

  private void supply(int node, int units) {
    flow.addSupply(node, units);
    flow.addSupply(SINK, -units);
  }
}
