package org.irpkit.heuristics.network;

import org.irpkit.heuristics.internal.network.FlowRelaxation;
import org.irpkit.heuristics.internal.network.NetworkIncumbent;
import org.irpkit.heuristics.internal.network.anneal.CoolingRun;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkResult;
import org.irpkit.model.network.NetworkSolver;

/**
 * The default method for networks: simulated annealing over the routes. After each random change to
 * a few routes, their cargo follows by steepest descent on marginal costs. Truck lengths and depot
 * stocks are soft limits at first, and a minimum-cost flow for each commodity sets the quantities
 * when they harden. Threads work on different regions of the map.
 *
 * <p>An iteration is one attempted change. The seed, the iteration limit and the thread count fix
 * the result. It reports the {@link FlowBound}, on which it spends at most a tenth of the time.
 */
public final class NetworkAnnealing implements NetworkSolver {
  /** The most of the time that the flow bound may take. A judgement. */
  private static final double BOUND_SHARE = 0.1;

  /** An initial plan is only warmed, by skipping this share of the first cooling. A judgement. */
  private static final double WARM_START = 0.6;

  /** A first cooling takes at most this many steps per squared customer-day. A judgement. */
  private static final double STEPS_PER_SQUARE = 30;

  /** Each cooling is so much longer than the last. A judgement. */
  private static final double GROWTH = 1.1;

  @Override
  public NetworkResult solve(
      Network network, Budget budget, SolveOptions options, NetworkPlan initial) {
    Deadline deadline = budget.start();
    NetworkIncumbent incumbent = new NetworkIncumbent(network, deadline, options, initial);
    FlatNetwork tables = new FlatNetwork(network);
    new FlowRelaxation(tables, deadline.slice(BOUND_SHARE * budget.timeLimit()).start())
        .bound(incumbent);
    try (CoolingRun cooling = new CoolingRun(tables, incumbent, options)) {
      double from = incumbent.plan().routes().isEmpty() ? 0 : WARM_START;
      if (from == 0) {
        cooling.build();
      }
      double steps = STEPS_PER_SQUARE * Math.pow(network.customers() * network.days() + 4.0, 2);
      for (; !incumbent.isDone(); steps *= GROWTH) {
        cooling.cool(from, steps);
        from = 0;
      }
    }
    return incumbent.result();
  }
}
