package org.irpkit.matheuristic.internal.pathflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.irpkit.model.Deadline;
import org.irpkit.model.RoutePool;

/**
 * Vadseth et al.'s scheme on many small, tight models. A round splits a giant tour, chooses among
 * those routes, and then alternates between updating the routes and solving over them. The
 * constants are judgements, tried on eight instances of the quick set.
 */
public final class SmallModels {
  /** The first models of a round, of which the best plan goes on. */
  private static final int FIRST_MODELS = 4;

  /** The share of the run's time after which a round starts no further one. */
  private static final double FIRST_MODELS_SHARE = 1.0 / 6;

  /** The least seconds for a model that goes to the MIP solver; it may also take a share. */
  private static final double LEAST_SECONDS = 1;

  /** The model over the user's pool gets the time of so many others. */
  private static final int POOL_MODELS = 10;

  /** The first temperature of an annealing, in mean costs of a leg. */
  private static final double WARM = 0.5;

  /** An annealing that gains less than this share ends a round's improvement. */
  private static final double LEAST_GAIN = 3e-4;

  private final PathFlowRun steps;
  private final RouteHistory history;
  private final RegionalDescent descent;
  private final FirstModels firstModels;
  private final double seconds;

  /** No model gets more than a tenth of a {@code solves}-th of the time, or a second. */
  public SmallModels(PathFlowRun steps, int solves) {
    this.steps = steps;
    history = new RouteHistory(steps);
    descent = new RegionalDescent(steps, history);
    firstModels = new FirstModels(steps);
    double total = steps.run.deadline.budget().timeLimit();
    seconds = Math.max(Math.min(LEAST_SECONDS, total / 4), total / solves / 10);
  }

  public void search() {
    List<int[][]> splits = steps.tuning.splits().split(steps.run, steps.tools, false);
    RoutePool given = steps.newPool();
    steps.run.options.pool().ifPresent(given::addAll);
    steps.firstRoutes(splits);
    steps.construct(given);
    if (given.size() > 0 && steps.best().isPresent() && !steps.isSpent()) {
      chooseFrom(given);
    }
    for (int round = 0; !steps.isSpent(); round++) {
      Optional<Traced> start = start(splits, round);
      if (start.isEmpty()) {
        return;
      }
      improve(start.get());
      if (!steps.isSpent()) {
        Traced before = best();
        Traced mixed =
            steps.contributions.credit("route_mip", () -> history.recombine(before, seconds));
        steps.countIteration();
        descent.descend(mixed, descent.everyone());
        splits = steps.tuning.splits().split(steps.run, steps.tools, true);
      }
    }
  }

  /** The annealing sees all of the user's routes, and the model as many as it can solve over. */
  private void chooseFrom(RoutePool given) {
    RoutePool routes = steps.routesOf(best());
    routes.addAll(given);
    steps.anneal(routes, best().plan(), WARM, POOL_MODELS * seconds);
    steps.contributions.credit(
        "pool_mip", () -> history.chooseFrom(given, best(), POOL_MODELS * seconds));
    steps.countIteration();
  }

  /** The first round may go on from the best plan. A later one does so only if it has no other. */
  private Optional<Traced> start(List<int[][]> splits, int round) {
    double total = steps.run.deadline.budget().timeLimit();
    Deadline deadline = steps.run.share(FIRST_MODELS_SHARE * total).start();
    Optional<Traced> model = round % 3 > 0 ? steps.best() : Optional.empty();
    List<Traced> starts = new ArrayList<>();
    for (int count = 0;
        count < FIRST_MODELS && !deadline.hasPassed() && !steps.isSpent();
        count++) {
      firstModels.solve(splits, model, seconds).ifPresent(starts::add);
    }
    steps.countIteration();
    if (round == 0 || starts.isEmpty()) {
      steps.best().ifPresent(starts::add);
    }
    return starts.stream().min(Comparator.comparingDouble(Traced::objective));
  }

  private Traced improve(Traced start) {
    Traced current = descent.descend(steps.reroute(start), descent.everyone());
    while (steps.anneals() && !steps.isSpent()) {
      RoutePool routes = steps.routesOf(current);
      steps.addChanges(routes, List.of(current.plan()));
      history.addRecent(routes);
      Traced annealed = steps.anneal(routes, current.plan(), WARM, seconds).orElse(current);
      if (annealed.objective() >= current.objective() * (1 - LEAST_GAIN)) {
        break;
      }
      history.remember(annealed);
      current = descent.descend(annealed, annealed.differences(current));
    }
    return current;
  }

  private Traced best() {
    return steps.best().orElseThrow();
  }
}
