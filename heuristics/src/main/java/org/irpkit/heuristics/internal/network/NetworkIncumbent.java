package org.irpkit.heuristics.internal.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.model.Deadline;
import org.irpkit.model.Progress;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkChecker;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkResult;
import org.irpkit.model.network.NetworkVerdict;

/**
 * A run's best checked plan and best bound. It starts from the better of the initial plan and
 * sending nothing, and tells the listener of each improvement. Not thread-safe.
 */
public final class NetworkIncumbent {
  private final Network network;
  private final Deadline deadline;
  private final SolveOptions options;
  private final List<String> notes = new ArrayList<>();
  private final Map<String, Double> statistics = new LinkedHashMap<>();
  private NetworkPlan plan = NetworkPlan.EMPTY;
  private double objective = Double.POSITIVE_INFINITY;
  private OptionalDouble lowerBound = OptionalDouble.empty();
  private long iterations;

  public NetworkIncumbent(
      Network network, Deadline deadline, SolveOptions options, NetworkPlan initial) {
    this.network = network;
    this.deadline = deadline;
    this.options = options;
    NetworkVerdict verdict = NetworkChecker.check(network, initial);
    if (verdict.isFeasible()) {
      offer(initial);
    } else {
      note(
          "The initial plan is set aside, since it fails the check: "
              + verdict.violations().get(0).message()
              + ".");
    }
    offer(NetworkPlan.EMPTY);
  }

  /**
   * Keeps a plan if it is the best so far.
   *
   * @throws IllegalStateException if it fails the checker, which is a fault in the method
   */
  public void offer(NetworkPlan candidate) {
    double value =
        new NetworkResult(network, candidate, progress(), List.of(), Map.of()).objective();
    if (value < objective) {
      plan = candidate;
      objective = value;
      options.listener().accept(progress());
    }
  }

  /** Offers the plan of a feasible state without softness, unless its cost rules it out. */
  public void offer(NetworkState state) {
    if (state.cost() < objective - state.tolerance()) {
      offer(state.plan());
    }
  }

  public void raiseBound(double bound) {
    if (bound > lowerBound.orElse(Double.NEGATIVE_INFINITY)) {
      lowerBound = OptionalDouble.of(bound);
      options.listener().accept(progress());
    }
  }

  public NetworkPlan plan() {
    return plan;
  }

  public double objective() {
    return objective;
  }

  public long iterations() {
    return iterations;
  }

  public void countIterations(long count) {
    iterations += count;
  }

  public Deadline deadline() {
    return deadline;
  }

  /** Whether the budget is spent, or the plan has reached the bound. */
  public boolean isDone() {
    return deadline.isSpent(iterations) || objective * (1 - 1e-9) <= lowerBound.orElse(0);
  }

  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Adds to one of the method's figures. */
  public void tally(String name, double amount) {
    statistics.merge(name, amount, Double::sum);
  }

  public NetworkResult result() {
    return new NetworkResult(network, plan, progress(), notes, statistics);
  }

  private Progress progress() {
    return new Progress(
        deadline.elapsedSeconds(), iterations, OptionalDouble.of(objective), lowerBound);
  }
}
