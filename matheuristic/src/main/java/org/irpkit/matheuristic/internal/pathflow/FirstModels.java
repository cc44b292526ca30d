package org.irpkit.matheuristic.internal.pathflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.toolbox.Toolbox;
import org.irpkit.matheuristic.internal.step.MipSteps;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.RoutePool;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;

/** Plans to start from, each from a {@link GroupedPathFlow} over the routes of two splits. */
final class FirstModels {
  /** The gap at which a solve ends. Its answer is a sketch, and repair moves it by more. */
  private static final double GAP = 0.01;

  /** One split is among so many that just fit the fleet, which visit least often. A judgement. */
  private static final int FULLEST_SPLITS = 5;

  private final PathFlowRun steps;
  private final Toolbox tools;
  private final Instance instance;

  FirstModels(PathFlowRun steps) {
    this.steps = steps;
    tools = steps.tools;
    instance = steps.run.instance;
  }

  /**
   * Empty if the model has no solution in time, or its sketch cannot be repaired.
   *
   * @param model a plan whose busiest day takes the place of one split
   */
  Optional<Traced> solve(List<int[][]> splits, Optional<Traced> model, double seconds) {
    if (splits.isEmpty() || !steps.solver.supports(MipSolver.Feature.CONTINUOUS_VARIABLES)) {
      return Optional.empty();
    }
    List<int[][]> fullest =
        splits.stream()
            .filter(split -> split.length <= instance.vehicles())
            .limit(FULLEST_SPLITS)
            .toList();
    RoutePool routes = steps.newPool();
    int[][] first =
        model.map(this::busiestDay).orElseGet(() -> any(fullest.isEmpty() ? splits : fullest));
    Arrays.stream(first).forEach(route -> routes.add(route, "split"));
    Arrays.stream(any(splits)).forEach(route -> routes.add(route, "split"));
    return steps.contributions.credit(
        "grouped_mip",
        () ->
            sketch(routes, steps.run.share(seconds).start())
                .flatMap(tools::mend)
                .flatMap(plan -> steps.offer(plan, routes, "repair")));
  }

  private Optional<Plan> sketch(RoutePool routes, Deadline deadline) {
    MipOptions options = steps.nextSolve().withRelativeGap(GAP);
    double reward =
        instance.variant().objective() == Objective.LOGISTIC_RATIO && steps.best().isPresent()
            ? steps.best().orElseThrow().objective() * instance.inUserUnits(1).doubleValue()
            : 0;
    GroupedPathFlow model =
        new GroupedPathFlow(
            instance, routes.routes().stream().map(RoutePool.Entry::toArray).toList(), reward);
    MipResult result =
        MipSteps.solve(steps.run, steps.solver, model.mip(), deadline, options, solution -> {});
    return result.hasSolution() ? Optional.of(model.sketch(result.solution())) : Optional.empty();
  }

  /** The routes of one of the two days with the most stops, extended to all customers. */
  private int[][] busiestDay(Traced traced) {
    List<Integer> days =
        IntStream.range(0, instance.days())
            .boxed()
            .sorted(Comparator.comparingInt(day -> -traced.visited(day).cardinality()))
            .filter(day -> !traced.plan().routes(day).isEmpty())
            .limit(2)
            .toList();
    if (days.isEmpty()) {
      return new int[0][];
    }
    int day = any(days);
    List<int[]> routes =
        new ArrayList<>(traced.plan().routes(day).stream().map(Route::customers).toList());
    BitSet visited = traced.visited(day);
    for (int customer = visited.nextClearBit(1);
        customer <= instance.customers();
        customer = visited.nextClearBit(customer + 1)) {
      int absent = customer;
      int host =
          IntStream.range(0, routes.size())
              .boxed()
              .min(Comparator.comparingDouble(route -> tools.detour(routes.get(route), absent)))
              .orElseThrow();
      routes.set(host, tools.insert(routes.get(host), absent));
    }
    return routes.toArray(int[][]::new);
  }

  private <T> T any(List<T> choices) {
    return choices.get(tools.draw(choices.size()));
  }
}
