package org.irpkit.heuristics.network;

import org.irpkit.heuristics.internal.network.FlowRelaxation;
import org.irpkit.heuristics.internal.network.NetworkIncumbent;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkResult;
import org.irpkit.model.network.NetworkSolver;

/**
 * A lower bound from a minimum-cost flow for each commodity: Bouvier, Dalle, Parmentier and Vidal,
 * "Solving a Continent-Scale Inventory Routing Problem at Renault", section 4.1. It also holds
 * where distances or durations break the triangle inequality.
 *
 * <p>It searches for no plan: the result holds the initial plan, or the one that sends nothing. If
 * the time runs out, the bound covers the commodities that were solved.
 */
public final class FlowBound implements NetworkSolver {
  @Override
  public NetworkResult solve(
      Network network, Budget budget, SolveOptions options, NetworkPlan initial) {
    Deadline deadline = budget.start();
    NetworkIncumbent incumbent = new NetworkIncumbent(network, deadline, options, initial);
    new FlowRelaxation(new FlatNetwork(network), deadline).bound(incumbent);
    return incumbent.result();
  }
}
