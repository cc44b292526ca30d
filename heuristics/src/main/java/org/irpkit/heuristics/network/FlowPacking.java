package org.irpkit.heuristics.network;

import java.util.List;
import java.util.Random;
import org.irpkit.heuristics.Parameter;
import org.irpkit.heuristics.internal.method.Settings;
import org.irpkit.heuristics.internal.toolbox.NetworkToolbox;
import org.irpkit.model.Budget;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkLimits;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkResult;

/**
 * Initialisation and local search: Bouvier, Dalle, Parmentier and Vidal, "Solving a Continent-Scale
 * Inventory Routing Problem at Renault", algorithm 1. A minimum-cost flow for each commodity is
 * packed into direct routes, which a routing local search then merges and moves. An initial plan
 * takes the place of the packed flow.
 *
 * <p>It ends by itself, counts no iterations, uses one thread, and reports the {@link FlowBound}.
 */
public final class FlowPacking implements TunableNetworkSolver {
  /** The most routes with which the local search pairs each route. The paper has no such limit. */
  public static final Parameter<Integer> PARTNERS =
      Parameter.integer("partners", 60, 1, NetworkLimits.ROUTES);

  /** p: the share of the pairs of routes that the local search tries. The paper gives no value. */
  public static final Parameter<Double> PAIR_SHARE = Parameter.number("pair-share", 1, 0, 1);

  /** The most days between two routes that are merged. The paper has no such limit. */
  public static final Parameter<Integer> MERGE_DAYS = Parameter.integer("merge-days", 3, 0, 1000);

  /** The method as published. */
  public static final Parameter<Boolean> PAPER = Settings.PAPER;

  private final Settings settings;

  /** With every parameter at its default. */
  public FlowPacking() {
    this(NetworkToolbox.settings());
  }

  private FlowPacking(Settings settings) {
    this.settings = settings;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return settings.parameters();
  }

  @Override
  public <T> FlowPacking with(Parameter<T> parameter, T value) {
    return new FlowPacking(settings.with(parameter, value));
  }

  @Override
  public NetworkResult solve(
      Network network, Budget budget, SolveOptions options, NetworkPlan initial) {
    return new NetworkToolbox(
            network, budget.start(), options, initial, settings, new Random(options.seed()))
        .result();
  }
}
