package org.irpkit.heuristics.internal.toolbox;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.irpkit.heuristics.internal.flow.QuantityOptimizer;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.heuristics.internal.routing.HoldingBound;
import org.irpkit.heuristics.internal.state.DayRoutes;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Plans;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Snapshot;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Deadline;
import org.irpkit.model.Plan;
import org.irpkit.model.RoutePool;
import org.irpkit.model.Shortage;

/**
 * A primal heuristic for one path-flow model, which gives the MIP solver a good start. It anneals
 * the choice of the model's routes for each day, and changes no route. A step drives, drops or
 * moves a route, and then drives more until no tank runs dry. It is priced by the quantity flow,
 * unless a Lagrangian bound already rejects it.
 */
final class RouteAnnealing {
  /** This constant and those below are judgements, not tuned. */
  private static final int CHAIN = 6;

  private static final int CANDIDATES = 6;

  /** The last temperature, in mean costs of a leg. */
  private static final double COLDEST = 0.02;

  private final Run run;
  private final FlatInstance problem;
  private final Dice random;
  private final int[][] routes;
  private final int[][] routesThrough;
  private final double meanLeg;
  private final Solution solution;
  private final QuantityOptimizer flow;
  private final SearchPrices prices = new SearchPrices(Double.POSITIVE_INFINITY);
  private final double[][] loadPrice;
  private final double[] price;

  /** By customer: the holding bound in the current solution. */
  private final double[] holding;

  private final BitSet touched = new BitSet();
  private final int[] buffer;
  private final int[] shared;

  RouteAnnealing(Run run, FlatInstance problem, List<RoutePool.Entry> entries) {
    this.run = run;
    this.problem = problem;
    random = run.random;
    routes = entries.stream().map(RoutePool.Entry::toArray).toArray(int[][]::new);
    IntArrayList[] through = new IntArrayList[problem.customers + 1];
    Arrays.setAll(through, customer -> new IntArrayList());
    for (int route = 0; route < routes.length; route++) {
      for (int customer : routes[route]) {
        through[customer].add(route);
      }
    }
    routesThrough = Arrays.stream(through).map(IntArrayList::toIntArray).toArray(int[][]::new);
    meanLeg =
        entries.stream()
            .mapToDouble(route -> route.cost() / (route.customers().size() + 1))
            .average()
            .orElse(0);
    solution = new Solution(problem);
    flow = new QuantityOptimizer(solution, run.deadline::hasPassed);
    loadPrice = new double[problem.days][problem.vehicles];
    price = new double[problem.days];
    holding = new double[problem.customers + 1];
    buffer = new int[problem.customers];
    shared = new int[problem.vehicles];
    prices.reward =
        problem.logisticRatio && run.incumbent.plan().isPresent()
            ? run.incumbent.objective() * run.instance.inUserUnits(1).doubleValue()
            : 0;
  }

  /** The bound holds only where all demand is met and quantities are free. */
  static boolean serves(FlatInstance problem) {
    return problem.shortage == Shortage.FORBIDDEN && !problem.orderUpTo;
  }

  /**
   * The best plan met, or nothing if the start's routes have no feasible quantities.
   *
   * @param hottest the first temperature, in mean costs of a leg
   * @param deadline whose iterations are steps
   */
  Optional<Plan> anneal(Plan start, double hottest, Deadline deadline) {
    Plans.load(start, solution);
    if (routes.length == 0 || !flow.optimize(prices)) {
      return Optional.empty();
    }
    accept();
    Snapshot best = new Snapshot(solution);
    double record = solution.energy(prices);
    boolean timed = !run.deadline.budget().hasIterationLimit();
    double temperature = 0;
    for (long step = 0; step % 16 > 0 || !deadline.isSpent(step); step++) {
      if (step % 16 == 0) {
        double progress =
            Math.max(
                deadline.progress(step),
                timed ? deadline.elapsedSeconds() / deadline.budget().timeLimit() : 0);
        temperature = meanLeg * hottest * StrictMath.pow(COLDEST / hottest, progress);
      }
      if (step(-temperature * StrictMath.log(1 - random.uniform()))
          && solution.energy(prices) < record) {
        record = solution.energy(prices);
        best.capture(solution);
      }
    }
    best.restore(solution);
    return Optional.of(Plans.of(solution));
  }

  private boolean step(double allowance) {
    double energy = solution.energy(prices);
    double routing = solution.routing();
    touched.clear();
    change();
    int dry = dryCustomer();
    for (int link = 0; link < CHAIN && dry > 0; link++) {
      cover(dry);
      dry = dryCustomer();
    }
    // A bound of 0 nearly always means that a route has replaced itself.
    double bound =
        dry > 0 ? Double.POSITIVE_INFINITY : solution.routing() - routing + holdingChange();
    if (bound < allowance
        && Math.abs(bound) > 1e-9 * meanLeg
        && flow.optimize(prices)
        && solution.energy(prices) < energy + allowance) {
      accept();
      return true;
    }
    solution.rollBack();
    return false;
  }

  private void accept() {
    solution.commit();
    for (int day = 0; day < problem.days; day++) {
      for (int vehicle = 0; vehicle < problem.vehicles; vehicle++) {
        loadPrice[day][vehicle] = flow.loadPrice(day, vehicle);
      }
    }
    for (int customer = 1; customer <= problem.customers; customer++) {
      holding[customer] = holdingBound(customer);
    }
  }

  private void change() {
    int day = random.below(problem.days);
    int vehicle = random.below(problem.vehicles);
    int kind = random.below(10);
    if (kind > 1) {
      int[] route = routes[random.below(routes.length)];
      drive(day, route, route.length);
      return;
    }
    int length = solution.days[day].customers(vehicle, buffer);
    drop(day, vehicle);
    if (kind == 1 && length > 0) {
      drive(random.below(problem.days), buffer, length);
    }
  }

  /** Drives a route through a customer that runs dry: of a few, the one that displaces least. */
  private void cover(int customer) {
    int last = 0;
    int first = 0;
    for (long intake = 0; last < problem.days; last++) {
      if (solution.days[last].visits(customer)) {
        intake = problem.room[customer][last];
        first = last + 1;
      }
      if (intake < problem.required[customer][last]) {
        break;
      }
    }
    int[] through = routesThrough[customer];
    int[] chosen = null;
    int chosenDay = 0;
    int least = Integer.MAX_VALUE;
    for (int trial = 0; trial < CANDIDATES && through.length > 0 && first <= last; trial++) {
      int[] route = routes[through[random.below(through.length)]];
      int day = first + random.below(last - first + 1);
      int displaced = displaced(day, route, route.length);
      if (displaced < least) {
        least = displaced;
        chosen = route;
        chosenDay = day;
      }
    }
    if (chosen != null) {
      drive(chosenDay, chosen, chosen.length);
    }
  }

  /** The visits that a day would lose to a route. Counts in {@link #shared} what each shares. */
  private int displaced(int day, int[] route, int length) {
    DayRoutes today = solution.days[day];
    Arrays.fill(shared, 0);
    int lost = 0;
    for (int position = 0; position < length; position++) {
      int vehicle = today.route[route[position]];
      if (vehicle != DayRoutes.NONE) {
        lost += shared[vehicle]++ == 0 ? today.size[vehicle] - 1 : -1;
      }
    }
    return lost;
  }

  /** The route takes the place of all that share a customer with it, or of any if none is idle. */
  private void drive(int day, int[] route, int length) {
    DayRoutes today = solution.days[day];
    displaced(day, route, length);
    int vehicle =
        today.idleVehicle() == DayRoutes.NONE
            ? random.below(problem.vehicles)
            : today.idleVehicle();
    for (int other = 0; other < problem.vehicles; other++) {
      if (shared[other] > 0) {
        drop(day, other);
        vehicle = shared[other] > shared[vehicle] ? other : vehicle;
      }
    }
    drop(day, vehicle);
    int after = today.depot(vehicle);
    for (int position = 0; position < length; position++) {
      solution.insert(day, route[position], after, 0);
      after = route[position];
      touched.set(after);
    }
  }

  private void drop(int day, int vehicle) {
    DayRoutes today = solution.days[day];
    while (today.size[vehicle] > 0) {
      int customer = today.next[today.depot(vehicle)];
      touched.set(customer);
      solution.remove(day, customer);
    }
  }

  /** A customer whose visits cannot keep it in stock, or -1. */
  private int dryCustomer() {
    int customer = touched.nextSetBit(0);
    while (customer > 0 && holdingBound(customer) < Double.POSITIVE_INFINITY) {
      customer = touched.nextSetBit(customer + 1);
    }
    return customer;
  }

  private double holdingChange() {
    double change = 0;
    for (int customer = touched.nextSetBit(0);
        customer > 0;
        customer = touched.nextSetBit(customer + 1)) {
      change += holdingBound(customer) - holding[customer];
    }
    return change;
  }

  private double holdingBound(int customer) {
    for (int day = 0; day < problem.days; day++) {
      int vehicle = solution.days[day].route[customer];
      price[day] =
          vehicle == DayRoutes.NONE
              ? HoldingBound.ABSENT
              : problem.deliveryPrice(customer, day) - prices.reward + loadPrice[day][vehicle];
    }
    return HoldingBound.cost(problem, customer, price);
  }
}
