package org.irpkit.heuristics.network;

import java.util.Random;
import org.irpkit.heuristics.internal.network.Initialisation;
import org.irpkit.heuristics.internal.network.NetworkIncumbent;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.model.Budget;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkResult;
import org.irpkit.model.network.NetworkSolver;

/**
 * Initialisation and local search: Bouvier, Dalle, Parmentier and Vidal, "Solving a Continent-Scale
 * Inventory Routing Problem at Renault", algorithm 1. A minimum-cost flow for each commodity is
 * packed into direct routes, which a routing local search then merges and moves. An initial plan
 * takes the place of the packed flow.
 *
 * <p>It ends by itself, counts no iterations, uses one thread, and reports the {@link FlowBound}.
 */
public final class FlowPacking implements NetworkSolver {
  @Override
  public NetworkResult solve(
      Network network, Budget budget, SolveOptions options, NetworkPlan initial) {
    NetworkIncumbent incumbent = new NetworkIncumbent(network, budget.start(), options, initial);
    Initialisation.run(new FlatNetwork(network), incumbent, new Random(options.seed()));
    return incumbent.result();
  }
}
