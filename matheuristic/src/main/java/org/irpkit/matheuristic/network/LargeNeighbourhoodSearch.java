package org.irpkit.matheuristic.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.irpkit.heuristics.Parameter;
import org.irpkit.heuristics.internal.method.Settings;
import org.irpkit.heuristics.internal.toolbox.NetworkToolbox;
import org.irpkit.heuristics.network.FlowPacking;
import org.irpkit.heuristics.network.TunableNetworkSolver;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkResult;

/**
 * Bouvier, Dalle, Parmentier and Vidal, "Solving a Continent-Scale Inventory Routing Problem at
 * Renault", algorithm 3. After {@link FlowPacking}, each round runs the routing local search,
 * reloads every depot, and reinserts every customer and ten commodities, by warm-started MILPs.
 *
 * <p>It uses one thread. An iteration is one MILP. The statistics give each operator's calls,
 * seconds and gain.
 */
public final class LargeNeighbourhoodSearch implements TunableNetworkSolver {
  /** The share of the customers that a round reinserts. The paper's section 7.1 has all. */
  public static final Parameter<Double> CUSTOMERS = Parameter.number("customers", 1, 0, 1);

  /** The commodities that a round reinserts. The paper's section 7.1 has ten. */
  public static final Parameter<Integer> COMMODITIES =
      Parameter.integer("commodities", 10, 0, 1000);

  /** The relative gap that ends a reload. The paper says only that it is large. */
  public static final Parameter<Double> RELOAD_RELATIVE_GAP =
      Parameter.number("reload-gap", 0.01, 0, 1);

  /** The relative gap that ends a reinsertion. Likewise. */
  public static final Parameter<Double> REINSERTION_RELATIVE_GAP =
      Parameter.number("reinsertion-gap", 0.02, 0, 1);

  /** Whether a reload's quantities are integer variables, as in the paper. */
  public static final Parameter<Boolean> WHOLE_UNITS = Parameter.flag("whole-units", false);

  /** Whether a reinsertion is first solved on a few of its vehicles. The paper's is not. */
  public static final Parameter<Boolean> KERNEL = Parameter.flag("kernel", true);

  /** The method as published. */
  public static final Parameter<Boolean> PAPER = Settings.PAPER;

  /** The MILPs' time limits let at least two rounds fit, split much as in the paper's figure 9. */
  private static final double ROUND_SHARE = 0.5;

  private static final double RELOAD_SHARE = 0.25;
  private static final double CUSTOMER_SHARE = 0.6;
  private static final double COMMODITY_SHARE = 0.15;

  /** In less time a MILP hardly gets past its start. A judgement. */
  private static final double LEAST_SECONDS = 0.5;

  private final MipSolver solver;
  private final Settings settings;

  /** With every parameter at its default. It also takes those of {@link FlowPacking}. */
  public LargeNeighbourhoodSearch(MipSolver solver) {
    this(
        solver,
        NetworkToolbox.settings(
                CUSTOMERS,
                COMMODITIES,
                RELOAD_RELATIVE_GAP,
                REINSERTION_RELATIVE_GAP,
                WHOLE_UNITS,
                KERNEL)
            .inPaper(WHOLE_UNITS, true)
            .inPaper(KERNEL, false));
  }

  private LargeNeighbourhoodSearch(MipSolver solver, Settings settings) {
    this.solver = solver;
    this.settings = settings;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return settings.parameters();
  }

  @Override
  public <T> LargeNeighbourhoodSearch with(Parameter<T> parameter, T value) {
    return new LargeNeighbourhoodSearch(solver, settings.with(parameter, value));
  }

  @Override
  public NetworkResult solve(
      Network network, Budget budget, SolveOptions options, NetworkPlan initial) {
    Deadline deadline = budget.start();
    Random random = new Random(options.seed());
    NetworkToolbox tools =
        new NetworkToolbox(network, deadline, options, initial, settings, random);
    int customers = (int) Math.ceil(settings.get(CUSTOMERS) * network.customers());
    int commodities = settings.get(COMMODITIES);
    double round = ROUND_SHARE * deadline.remainingSeconds();
    double perCustomer = CUSTOMER_SHARE * round / Math.max(1, customers);
    double perCommodity = COMMODITY_SHARE * round / Math.max(1, commodities);
    while (!tools.isDone()) {
      MipOptions seeded = MipOptions.DEFAULT.withSeed(random.nextInt(Integer.MAX_VALUE));
      MipOptions reload = seeded.withRelativeGap(settings.get(RELOAD_RELATIVE_GAP));
      MipOptions reinsertion = seeded.withRelativeGap(settings.get(REINSERTION_RELATIVE_GAP));
      tools.searchRoutes();
      Deadline reloads = deadline.slice(RELOAD_SHARE * round).start();
      for (int depot = 0; depot < network.depots(); depot++) {
        double seconds = tools.shareOf(depot) * reloads.remainingSeconds();
        tools.reload(depot, settings.get(WHOLE_UNITS), milp(deadline, seconds, reload));
      }
      for (int customer : sample(network.depots(), network.sites(), customers, random)) {
        tools.reinsertCustomer(customer, milp(deadline, perCustomer, reinsertion));
      }
      for (int commodity : sample(0, network.commodities(), commodities, random)) {
        tools.reinsertCommodity(commodity, milp(deadline, perCommodity, reinsertion));
      }
    }
    return tools.result();
  }

  private StagedSolve milp(Deadline run, double seconds, MipOptions options) {
    return new StagedSolve(
        solver, run.slice(Math.max(LEAST_SECONDS, seconds)), options, settings.get(KERNEL));
  }

  private static List<Integer> sample(int from, int to, int count, Random random) {
    List<Integer> all =
        IntStream.range(from, to).boxed().collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(all, random);
    return all.subList(0, Math.min(count, all.size()));
  }
}
