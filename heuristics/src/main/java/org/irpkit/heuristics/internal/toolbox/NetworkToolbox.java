package org.irpkit.heuristics.internal.toolbox;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.irpkit.heuristics.Parameter;
import org.irpkit.heuristics.internal.method.Settings;
import org.irpkit.heuristics.internal.network.Initialisation;
import org.irpkit.heuristics.internal.network.NetworkIncumbent;
import org.irpkit.heuristics.internal.network.RoutingLocalSearch;
import org.irpkit.heuristics.internal.network.delivery.CommodityReinsertion;
import org.irpkit.heuristics.internal.network.delivery.CustomerReinsertion;
import org.irpkit.heuristics.internal.network.delivery.Operators;
import org.irpkit.heuristics.internal.network.delivery.Reload;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.heuristics.network.FlowPacking;
import org.irpkit.model.Deadline;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.Variable;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkLimits;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkResult;

/**
 * One run on a network: its current plan, and Bouvier et al.'s operators on it. An operator does
 * nothing once the run is done. Otherwise it offers its plan as the run's best, and books its
 * calls, seconds and gain. Each MILP is an iteration. For one thread.
 */
public final class NetworkToolbox {
  private final NetworkIncumbent incumbent;
  private final NetworkState state;
  private final RoutingLocalSearch search;
  private final Operators operators;

  /** Solves an operator's MILP. */
  @FunctionalInterface
  public interface Milp {
    /**
     * The best solution found, which may be the start.
     *
     * @param vehicles the variables that count vehicles or stops
     */
    Assignment solve(Mip mip, List<Variable> vehicles, Assignment start);
  }

  /**
   * Runs {@link FlowPacking}, whose plan becomes the current one.
   *
   * @param settings which include that method's
   */
  public NetworkToolbox(
      Network network,
      Deadline deadline,
      SolveOptions options,
      NetworkPlan initial,
      Settings settings,
      Random random) {
    RoutingLocalSearch.Reach reach =
        new RoutingLocalSearch.Reach(
            settings.get(FlowPacking.PARTNERS),
            settings.get(FlowPacking.PAIR_SHARE),
            settings.get(FlowPacking.MERGE_DAYS));
    incumbent = new NetworkIncumbent(network, deadline, options, initial);
    state = Initialisation.run(new FlatNetwork(network), incumbent, reach, random);
    search = new RoutingLocalSearch(state, reach, random, deadline);
    operators = new Operators(state, settings.get(Settings.PAPER));
  }

  /** The parameters of {@link FlowPacking}, with their values in the paper, and a method's own. */
  public static Settings settings(Parameter<?>... own) {
    Stream<Parameter<?>> shared =
        Stream.of(
            FlowPacking.PARTNERS, FlowPacking.PAIR_SHARE, FlowPacking.MERGE_DAYS, Settings.PAPER);
    // The paper says that it tuned its share of the pairs, but not to what. A half is a judgement.
    return new Settings(Stream.concat(Stream.of(own), shared).toArray(Parameter<?>[]::new))
        .inPaper(FlowPacking.PARTNERS, NetworkLimits.ROUTES)
        .inPaper(FlowPacking.PAIR_SHARE, 0.5)
        .inPaper(FlowPacking.MERGE_DAYS, 1000);
  }

  /** Whether the budget is spent, or the best plan has reached the bound. */
  public boolean isDone() {
    return incumbent.isDone();
  }

  /** One iteration of the routing local search. */
  public void searchRoutes() {
    book("local_search", 0, search::iterate);
  }

  /** Section 6.1. With {@code wholeUnits} the quantities are integer variables. */
  public void reload(int depot, boolean wholeUnits, Milp milp) {
    book("reload", 1, () -> Reload.run(operators, depot, wholeUnits, milp::solve));
  }

  /** Section 6.2. */
  public void reinsertCustomer(int customer, Milp milp) {
    book(
        "customer_reinsertion",
        1,
        () -> new CustomerReinsertion(operators, customer).run(milp::solve));
  }

  /** Section 6.3, which ends with the local search. */
  public void reinsertCommodity(int commodity, Milp milp) {
    book(
        "commodity_reinsertion",
        1,
        () -> {
          new CommodityReinsertion(operators, commodity).run(milp::solve);
          search.iterate();
        });
  }

  /** A depot's share of the routes that start there or at a later depot. */
  public double shareOf(int depot) {
    long own = state.trucks().stream().filter(truck -> truck.depot() == depot).count();
    long later = state.trucks().stream().filter(truck -> truck.depot() >= depot).count();
    return (own + 1.0) / (later + 1.0);
  }

  /** Adds a sentence to the result. */
  public void note(String sentence) {
    incumbent.note(sentence);
  }

  /** The cost of the current plan. */
  public double cost() {
    return state.cost();
  }

  public NetworkResult result() {
    return incumbent.result();
  }

  private void book(String name, int iterations, Runnable operator) {
    if (incumbent.isDone()) {
      return;
    }
    double cost = state.cost();
    double start = incumbent.deadline().elapsedSeconds();
    operator.run();
    incumbent.countIterations(iterations);
    incumbent.tally(name + "_calls", 1);
    incumbent.tally(name + "_seconds", incumbent.deadline().elapsedSeconds() - start);
    incumbent.tally(name + "_gain", cost - state.cost());
    incumbent.offer(state);
  }
}
