package org.irpkit.model.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.irpkit.model.Outcome;
import org.irpkit.model.Progress;
import org.irpkit.model.Status;

/** The outcome of a run on a network. It always holds a plan that has passed the checker. */
public final class NetworkResult implements Outcome {
  /** Relative. Bounds are sums of doubles. */
  private static final double BOUND_TOLERANCE = 1e-9;

  private final NetworkPlan plan;
  private final NetworkVerdict verdict;
  private final Progress end;
  private final List<String> notes;
  private final Map<String, Double> statistics;

  /**
   * For authors of solvers.
   *
   * @param end the run's seconds, iterations and bound; the objective comes from the checker
   * @throws IllegalStateException if the plan fails the checker or contradicts the bound, which is
   *     a fault in the solver
   */
  public NetworkResult(
      Network network,
      NetworkPlan plan,
      Progress end,
      List<String> notes,
      Map<String, Double> statistics) {
    this.plan = plan;
    this.verdict = NetworkChecker.check(network, plan);
    this.end = end;
    this.notes = List.copyOf(notes);
    this.statistics = Collections.unmodifiableMap(new LinkedHashMap<>(statistics));
    if (!verdict.isFeasible()) {
      throw new IllegalStateException(
          "the solver's plan fails the check: " + verdict.violations().get(0).message());
    }
    if (end.lowerBound().orElse(0) > objective() * (1 + BOUND_TOLERANCE) + BOUND_TOLERANCE) {
      throw new IllegalStateException(
          "a feasible plan of "
              + objective()
              + " contradicts the bound "
              + end.lowerBound().orElse(0));
    }
  }

  public NetworkPlan plan() {
    return plan;
  }

  /** The checker's account of the plan: costs, levels, shortages and arrival days. */
  public NetworkVerdict verdict() {
    return verdict;
  }

  public NetworkCosts costs() {
    return verdict.costs();
  }

  @Override
  public Status status() {
    return end.lowerBound().orElse(0) >= objective() * (1 - BOUND_TOLERANCE)
        ? Status.OPTIMAL
        : Status.FEASIBLE;
  }

  @Override
  public double objective() {
    return costs().total().doubleValue();
  }

  @Override
  public OptionalDouble lowerBound() {
    return end.lowerBound().stream().map(bound -> Math.min(bound, objective())).findAny();
  }

  @Override
  public double seconds() {
    return end.seconds();
  }

  @Override
  public long iterations() {
    return end.iterations();
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public Map<String, Double> statistics() {
    return statistics;
  }
}
