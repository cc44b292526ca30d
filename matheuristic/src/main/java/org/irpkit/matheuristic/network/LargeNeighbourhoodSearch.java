package org.irpkit.matheuristic.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.network.Initialisation;
import org.irpkit.heuristics.internal.network.NetworkIncumbent;
import org.irpkit.heuristics.internal.network.RoutingLocalSearch;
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
 * Bouvier, Dalle, Parmentier and Vidal, "Solving a Continent-Scale Inventory Routing Problem at
 * Renault", algorithm 3. After {@link FlowPacking}, each round runs the routing local search,
 * reloads every depot, and reinserts every customer and ten commodities, by warm-started MILPs.
 *
 * <p>It uses one thread. An iteration is one MILP. The statistics give each operator's calls,
 * seconds and gain.
 */
public final class LargeNeighbourhoodSearch implements NetworkSolver {
  private static final int COMMODITIES_PER_ROUND = 10;
  private static final double RELOAD_GAP = 0.01;
  private static final double REINSERTION_GAP = 0.02;

  /** The MILPs' time limits let at least two rounds fit, split much as in the paper's figure 9. */
  private static final double ROUND_SHARE = 0.5;

  private static final double RELOAD_SHARE = 0.25;
  private static final double CUSTOMER_SHARE = 0.6;
  private static final double COMMODITY_SHARE = 0.15;

  /** In less time a MILP hardly gets past its start. */
  private static final double LEAST_SECONDS = 0.5;

  private final MipSolver solver;

  public LargeNeighbourhoodSearch(MipSolver solver) {
    this.solver = solver;
  }

  @Override
  public NetworkResult solve(
      Network network, Budget budget, SolveOptions options, NetworkPlan initial) {
    Deadline deadline = budget.start();
    NetworkIncumbent incumbent = new NetworkIncumbent(network, deadline, options, initial);
    Random random = new Random(options.seed());
    NetworkState state = Initialisation.run(new FlatNetwork(network), incumbent, random);
    RoutingLocalSearch search = new RoutingLocalSearch(state, random, deadline);
    OperatorLog log = new OperatorLog(state, incumbent);
    double round = ROUND_SHARE * deadline.remainingSeconds();
    double perCustomer = Math.max(LEAST_SECONDS, CUSTOMER_SHARE * round / network.customers());
    double perCommodity = Math.max(LEAST_SECONDS, COMMODITY_SHARE * round / COMMODITIES_PER_ROUND);
    while (!incumbent.isDone()) {
      Operators operators = new Operators(state, solver, random.nextInt(Integer.MAX_VALUE));
      log.run("local_search", search::iterate);
      double reloadEnd = deadline.elapsedSeconds() + RELOAD_SHARE * round;
      for (int depot : IntStream.range(0, network.depots()).toArray()) {
        double seconds =
            Math.max(LEAST_SECONDS, log.shareOf(depot, reloadEnd - deadline.elapsedSeconds()));
        log.solve("reload", seconds, limit -> Reload.run(operators, depot, limit, RELOAD_GAP));
      }
      for (int customer : sample(network.depots(), network.sites(), network.customers(), random)) {
        log.solve(
            "customer_reinsertion",
            perCustomer,
            limit -> new CustomerReinsertion(operators, customer).run(limit, REINSERTION_GAP));
      }
      for (int commodity : sample(0, network.commodities(), COMMODITIES_PER_ROUND, random)) {
        log.solve(
            "commodity_reinsertion",
            perCommodity,
            limit -> {
              new CommodityReinsertion(operators, commodity).run(limit, REINSERTION_GAP);
              search.iterate();
            });
      }
    }
    return incumbent.result();
  }

  private static List<Integer> sample(int from, int to, int count, Random random) {
    List<Integer> all =
        IntStream.range(from, to).boxed().collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(all, random);
    return all.subList(0, Math.min(count, all.size()));
  }
}
