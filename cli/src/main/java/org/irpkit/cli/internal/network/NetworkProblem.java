package org.irpkit.cli.internal.network;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.irpkit.cli.internal.CheckedPlan;
import org.irpkit.cli.internal.Figures;
import org.irpkit.cli.internal.LoadedProblem;
import org.irpkit.cli.internal.MipSolverOption;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.instances.network.NetworkFolders;
import org.irpkit.instances.network.NetworkPlanFiles;
import org.irpkit.matheuristic.network.NetworkMethods;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkChecker;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkResult;
import org.irpkit.model.network.NetworkSolver;

/**
 * The network family behind {@link LoadedProblem}.
 *
 * @param isFolder whether it came from Bouvier et al.'s folder, whose plans have a text of their
 *     own
 */
public record NetworkProblem(Network network, boolean isFolder) implements LoadedProblem {
  public NetworkProblem(Network network) {
    this(network, false);
  }

  @Override
  public String description() {
    return String.join(
        ", ",
        Figures.count(network.depots(), "depot"),
        Figures.count(network.customers(), "customer"),
        network.commodities() + (network.commodities() == 1 ? " commodity" : " commodities"),
        Figures.count(network.days(), "day"),
        (network.hasDurations() ? "multi-day" : "one-day")
            + " routes of up to "
            + Figures.count(network.maximumStops(), "stop"));
  }

  @Override
  public int customers() {
    return network.customers();
  }

  @Override
  public int days() {
    return network.days();
  }

  @Override
  public void requireMethod(String method, Map<String, String> settings) {
    solver(method, settings, MipSolverOption.Name.HIGHS);
  }

  @Override
  public Solution solve(Request request) {
    if (request.pool() != null || request.gap() != null) {
      throw new IllegalArgumentException(
          (request.pool() != null ? "--pool" : "--gap")
              + " is for single-depot instances, and this is a network");
    }
    NetworkSolver solver = solver(request.method(), request.settings(), request.mipSolver());
    NetworkPlan initial = request.initial() == null ? NetworkPlan.EMPTY : read(request.initial());
    NetworkResult result = solver.solve(network, request.budget(), request.options(), initial);
    return new Solution(
        result,
        Optional.of(new CheckedNetworkPlan(network, result.plan(), result.verdict(), isFolder)));
  }

  @Override
  public List<CheckedPlan> readPlans(Path path) {
    NetworkPlan plan = read(path);
    return List.of(
        new CheckedNetworkPlan(network, plan, NetworkChecker.check(network, plan), isFolder));
  }

  private NetworkPlan read(Path path) {
    return isFolder ? NetworkFolders.readPlan(path, network) : NetworkPlanFiles.read(path, network);
  }

  private static NetworkSolver solver(
      String method, Map<String, String> settings, MipSolverOption.Name mipSolver) {
    return NetworkMethods.create(method, settings, mipSolver::solver);
  }
}
