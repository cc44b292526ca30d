package org.irpkit.matheuristic.network;

import java.util.Random;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.network.Initialisation;
import org.irpkit.heuristics.internal.network.NetworkIncumbent;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.heuristics.network.FlowPacking;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkResult;
import org.irpkit.model.network.NetworkSolver;

/**
 * The route-based matheuristic: Bouvier, Dalle, Parmentier and Vidal, "Solving a Continent-Scale
 * Inventory Routing Problem at Renault", algorithm 2. After {@link FlowPacking}, one MILP for each
 * depot chooses which of its routes to keep and what they carry.
 *
 * <p>It ends by itself and uses one thread. An iteration is one MILP.
 */
public final class RouteBased implements NetworkSolver {
  private static final double GAP = 0.001;

  private final MipSolver solver;

  public RouteBased(MipSolver solver) {
    this.solver = solver;
  }

  @Override
  public NetworkResult solve(
      Network network, Budget budget, SolveOptions options, NetworkPlan initial) {
    Deadline deadline = budget.start();
    NetworkIncumbent incumbent = new NetworkIncumbent(network, deadline, options, initial);
    NetworkState state =
        Initialisation.run(new FlatNetwork(network), incumbent, new Random(options.seed()));
    Operators operators = new Operators(state, solver, options.seed());
    OperatorLog log = new OperatorLog(state, incumbent);
    IntStream.range(0, network.depots())
        .forEach(
            depot ->
                log.solve(
                    "reload",
                    log.shareOf(depot, deadline.remainingSeconds()),
                    limit -> Reload.run(operators, depot, limit, GAP)));
    return incumbent.result();
  }
}
