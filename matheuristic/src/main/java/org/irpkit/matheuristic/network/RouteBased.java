package org.irpkit.matheuristic.network;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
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
 * The route-based matheuristic: Bouvier, Dalle, Parmentier and Vidal, "Solving a Continent-Scale
 * Inventory Routing Problem at Renault", algorithm 2. After {@link FlowPacking}, one MILP for each
 * depot chooses which of its routes to keep and what they carry.
 *
 * <p>It ends by itself and uses one thread. An iteration is one MILP.
 */
public final class RouteBased implements TunableNetworkSolver {
  /** The relative gap that ends a reload. The paper says only that it is very low. */
  public static final Parameter<Double> RELOAD_RELATIVE_GAP =
      Parameter.number("reload-gap", 0.001, 0, 1);

  /**
   * Whether quantities are integer variables at once, as in the paper. Thousands of them leave an
   * open solver no time to drop any route, so by default a first pass has continuous ones and
   * rounds them. That can lose all its gain where few units fill a vehicle, so a second pass
   * follows.
   */
  public static final Parameter<Boolean> WHOLE_UNITS = Parameter.flag("whole-units", false);

  /** The method as published. */
  public static final Parameter<Boolean> PAPER = Settings.PAPER;

  /** The share of the time for the pass with continuous quantities. A judgement. */
  private static final double FIRST_PASS = 0.5;

  /** A smaller share of the cost is no gain, but an error of rounding. */
  private static final double LEAST_GAIN = 1e-9;

  private final MipSolver solver;
  private final Settings settings;

  /** With every parameter at its default. It also takes those of {@link FlowPacking}. */
  public RouteBased(MipSolver solver) {
    this(
        solver,
        NetworkToolbox.settings(RELOAD_RELATIVE_GAP, WHOLE_UNITS).inPaper(WHOLE_UNITS, true));
  }

  private RouteBased(MipSolver solver, Settings settings) {
    this.solver = solver;
    this.settings = settings;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return settings.parameters();
  }

  @Override
  public <T> RouteBased with(Parameter<T> parameter, T value) {
    return new RouteBased(solver, settings.with(parameter, value));
  }

  @Override
  public NetworkResult solve(
      Network network, Budget budget, SolveOptions options, NetworkPlan initial) {
    Deadline deadline = budget.start();
    NetworkToolbox tools =
        new NetworkToolbox(
            network, deadline, options, initial, settings, new Random(options.seed()));
    MipOptions mipOptions =
        MipOptions.DEFAULT
            .withSeed(options.seed())
            .withRelativeGap(settings.get(RELOAD_RELATIVE_GAP));
    boolean[] whole = new boolean[network.depots()];
    if (settings.get(WHOLE_UNITS)) {
      Arrays.fill(whole, true);
    } else {
      Deadline first = deadline.slice(FIRST_PASS * deadline.remainingSeconds()).start();
      for (int depot = 0; depot < whole.length; depot++) {
        double before = tools.cost();
        StagedSolve milp = milp(first, tools.shareOf(depot), mipOptions);
        tools.reload(depot, false, milp);
        // Only a depot that gained, and had too little time, is worth another continuous model.
        whole[depot] = milp.isProven() || tools.cost() > before * (1 - LEAST_GAIN);
      }
    }
    for (int depot = 0; depot < whole.length; depot++) {
      tools.reload(depot, whole[depot], milp(deadline, tools.shareOf(depot), mipOptions));
    }
    return tools.result();
  }

  private StagedSolve milp(Deadline pass, double share, MipOptions options) {
    return new StagedSolve(solver, pass.slice(share * pass.remainingSeconds()), options, false);
  }
}
