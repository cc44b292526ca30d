package org.irpkit.matheuristic.internal.pathflow;

import it.unimi.dsi.fastutil.objects.Object2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.irpkit.model.Deadline;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.RoutePool;
import org.irpkit.model.mip.MipOptions;

/** The routes of a run's local optima, each with its day, and the model that recombines them. */
final class RouteHistory {
  /** The routes remembered, and those of them that join an annealing. Judgements. */
  private static final int CAPACITY = 2000;

  private static final int RECENT = 200;

  /** The stops of the routes offered to a model at first; HiGHS solves that in about a second. */
  private static final int FIRST_STOPS = 1000;

  /** The same for the one model over the user's pool. A judgement. */
  private static final int POOL_STOPS = 4000;

  /**
   * So many random customers get lot rows. On whole routes they speak for the rest. A judgement.
   */
  private static final int CUSTOMERS_WITH_LOTS = 60;

  /** A solve ends within this share of its bound. A judgement. */
  private static final double GAP = 1e-4;

  private final PathFlowRun steps;

  /** With their origins, the latest first. */
  private final Object2ObjectLinkedOpenHashMap<RouteFamily, String> seen =
      new Object2ObjectLinkedOpenHashMap<>();

  private double stops = FIRST_STOPS;

  RouteHistory(PathFlowRun steps) {
    this.steps = steps;
  }

  void remember(Traced traced) {
    routesOf(traced).forEach(seen::putAndMoveToFirst);
    while (seen.size() > CAPACITY) {
      seen.removeLast();
    }
  }

  /** Adds the latest routes to a pool. */
  void addRecent(RoutePool routes) {
    seen.entrySet().stream()
        .limit(RECENT)
        .forEach(entry -> routes.add(entry.getKey().order().toIntArray(), entry.getValue()));
  }

  /**
   * Solves a model over a plan's routes and those remembered. Room that is left goes to Algorithm
   * 2's removals and insertions, each on the day of its route. The next model is larger if this one
   * needed under half its time, and smaller if it needed all.
   */
  Traced recombine(Traced current, double seconds) {
    Deadline deadline = steps.run.share(seconds).start();
    Map<RouteFamily, String> offered = routesOf(current);
    double room = fill(offered, new ArrayList<>(seen.entrySet()), stops, false);
    if (room > 0) {
      fill(offered, changes(current.plan()), room, true);
    }
    Traced next = solve(current, offered, deadline);
    if (deadline.hasPassed()) {
      stops *= 0.7;
    } else if (deadline.elapsedSeconds() < seconds / 2
        && !steps.run.deadline.budget().hasIterationLimit()) {
      stops = Math.min(10.0 * FIRST_STOPS, stops * 1.3);
    }
    return next;
  }

  /** Solves a model over a plan's routes and a pool's, which have no days and so get all. */
  Traced chooseFrom(RoutePool pool, Traced current, double seconds) {
    Map<RouteFamily, String> offered = routesOf(current);
    List<RoutePool.Entry> routes = pool.routes();
    List<Map.Entry<RouteFamily, String>> latestFirst = new ArrayList<>();
    for (int route = routes.size() - 1; route >= 0; route--) {
      for (int day = 0; day < current.plan().days(); day++) {
        RoutePool.Entry entry = routes.get(route);
        latestFirst.add(Map.entry(RouteFamily.of(day, entry.toArray()), entry.origin()));
      }
    }
    fill(offered, latestFirst, POOL_STOPS, false);
    return solve(current, offered, steps.run.share(seconds).start());
  }

  private Traced solve(Traced current, Map<RouteFamily, String> offered, Deadline deadline) {
    MipOptions options = steps.nextSolve().withRelativeGap(GAP);
    BitSet withLots = new BitSet();
    for (int count = 0; count < CUSTOMERS_WITH_LOTS; count++) {
      withLots.set(1 + steps.tools.draw(steps.run.instance.customers()));
    }
    TightPathFlow model =
        new TightPathFlow(steps.run.instance, List.copyOf(offered.keySet()), withLots);
    steps.aimBelow(current, model);
    RoutePool known = steps.newPool();
    offered.forEach((route, origin) -> known.add(route.order().toIntArray(), origin));
    options = options.withStart(model.solutionOf(current.plan()));
    return steps.better(current, steps.solve(model, options, known, deadline));
  }

  /** Offers routes until they have so many stops, and returns the room that is left. */
  private double fill(
      Map<RouteFamily, String> offered,
      List<Map.Entry<RouteFamily, String>> routes,
      double most,
      boolean atRandom) {
    double room = most;
    while (room > 0 && !routes.isEmpty()) {
      Map.Entry<RouteFamily, String> route =
          routes.remove(atRandom ? steps.tools.draw(routes.size()) : 0);
      if (offered.putIfAbsent(route.getKey(), route.getValue()) == null) {
        room -= route.getKey().order().size();
      }
    }
    return room;
  }

  private List<Map.Entry<RouteFamily, String>> changes(Plan plan) {
    List<Map.Entry<RouteFamily, String>> changes = new ArrayList<>();
    for (int day = 0; day < plan.days(); day++) {
      RoutePool changed = steps.newPool();
      steps.addChanges(changed, List.of(new Plan(List.of(plan.routes(day)))));
      for (RoutePool.Entry route : changed.routes()) {
        changes.add(Map.entry(RouteFamily.of(day, route.toArray()), route.origin()));
      }
    }
    return changes;
  }

  private static Map<RouteFamily, String> routesOf(Traced traced) {
    Map<RouteFamily, String> routes = new LinkedHashMap<>();
    for (int day = 0; day < traced.plan().days(); day++) {
      for (Route route : traced.plan().routes(day)) {
        routes.put(RouteFamily.of(day, route.customers()), traced.origin(route));
      }
    }
    return routes;
  }
}
