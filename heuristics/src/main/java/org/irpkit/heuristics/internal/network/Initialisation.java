package org.irpkit.heuristics.internal.network;

import java.util.Random;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.model.Deadline;
import org.irpkit.model.network.NetworkPlan;

/** Bouvier et al.'s algorithm 1, with which all three of their methods start. */
public final class Initialisation {
  /**
   * The local search ends after an iteration that gains less than this share of the cost. A
   * judgement.
   */
  private static final double LEAST_GAIN = 0.002;

  private Initialisation() {}

  /** Packs the flow, or takes the incumbent's routes if it has any, and improves the routes. */
  public static NetworkState run(
      FlatNetwork tables,
      NetworkIncumbent incumbent,
      RoutingLocalSearch.Reach reach,
      Random random) {
    Deadline deadline = incumbent.deadline();
    NetworkPlan plan = incumbent.plan();
    if (plan.routes().isEmpty()) {
      plan =
          new NetworkPlan(
              BinPacking.pack(tables, new FlowRelaxation(tables, deadline).directShipments()));
    }
    NetworkState state = new NetworkState(tables);
    state.load(plan);
    incumbent.offer(state);
    incumbent.tally("first_plan_cost", state.cost());
    incumbent.tally("first_plan_seconds", deadline.elapsedSeconds());
    RoutingLocalSearch search = new RoutingLocalSearch(state, reach, random, deadline);
    for (double before = Double.POSITIVE_INFINITY;
        state.cost() < before * (1 - LEAST_GAIN) - state.tolerance() && !deadline.hasPassed(); ) {
      before = state.cost();
      search.iterate();
      incumbent.offer(state);
    }
    incumbent.tally("flow_packing_cost", state.cost());
    incumbent.tally("flow_packing_seconds", deadline.elapsedSeconds());
    new FlowRelaxation(tables, deadline.slice(deadline.remainingSeconds() / 4).start())
        .bound(incumbent);
    return state;
  }
}
