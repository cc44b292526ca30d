package org.irpkit.heuristics.internal.method;

import java.util.Arrays;
import java.util.Optional;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Plan;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.diagnosis.Diagnosis;
import org.irpkit.model.internal.Incumbent;

/** What one run of a method has in hand: its problem, clock, random source and best plan. */
public final class Run {
  public final Instance instance;
  public final SolveOptions options;
  public final Deadline deadline;
  public final Incumbent incumbent;
  public final Dice random;

  public Run(Instance instance, Budget budget, SolveOptions options) {
    this.instance = instance;
    this.options = options;
    deadline = budget.start();
    incumbent = new Incumbent(instance, deadline, options);
    random = new Dice(options.seed());
  }

  /**
   * The answer where no search is needed: a count proves that there is no plan, or the logistic
   * ratio is 0 because nobody needs a delivery.
   */
  public Optional<Result> answerWithoutSearch() {
    Diagnosis diagnosis = Diagnosis.of(instance);
    if (!diagnosis.reasons().isEmpty()) {
      Result.Builder result = incumbent.result(0);
      diagnosis.reasons().forEach(result::infeasible);
      diagnosis.advice().forEach(result::note);
      return Optional.of(result.build());
    }
    if (instance.variant().objective() == Objective.LOGISTIC_RATIO) {
      incumbent.offer(Plan.empty(instance.days()), "empty", 0);
      if (incumbent.objective() == 0) {
        return Optional.of(incumbent.result(0).lowerBound(0).build());
      }
    }
    return Optional.empty();
  }

  /**
   * So many of the run's seconds for one step. A run that counts iterations does not divide its
   * time, so that the clock has no say in its result.
   */
  public Budget share(double seconds) {
    return deadline.slice(
        deadline.budget().hasIterationLimit() ? Double.POSITIVE_INFINITY : seconds);
  }

  /** Whether a search's own figure for a plan makes it worth showing to the checker. */
  public boolean wouldImprove(double objective) {
    double perUserUnit =
        instance.variant().objective() == Objective.LOGISTIC_RATIO
            ? objective * Math.pow(10, instance.quantityDecimals())
            : objective;
    return perUserUnit < incumbent.objective() * (1 - 1e-12);
  }

  /** Offers routes to the user's pool, if there is one. */
  public void feedPool(int[][][] routesByDay, String origin) {
    options
        .pool()
        .ifPresent(
            pool ->
                Arrays.stream(routesByDay)
                    .flatMap(Arrays::stream)
                    .forEach(route -> pool.add(route, origin)));
  }
}
