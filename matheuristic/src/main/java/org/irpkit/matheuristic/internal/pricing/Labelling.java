package org.irpkit.matheuristic.internal.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.irpkit.model.Deadline;

/**
 * The ng-route of least reduced cost on one day, with its delivery pattern.
 *
 * <p>Labels grow from the supplier in the order of their loads, forward and backward at once, and
 * take whole lots only. Dominance is tested twice, on arrival and on departure, so that a beaten
 * path never multiplies by the customer's options. The {@link Join} adds the one lot in part.
 *
 * <p>A best route leaves no lot that gains more for a step than one that it takes. So a label keeps
 * the best gain that it left and the worst that it took, and later stops have only the options
 * between them. Dominance can ignore these two: if a label beats the start of a best route, it
 * starts a best route itself. Heuristic passes also prune beyond half the load by {@link
 * CompletionBounds}, which is not exact together with this rule.
 *
 * <p>The object reuses its arrays, and is for one thread.
 */
public final class Labelling {
  /** About 400 MB. A pass that needs more gives no bound. */
  private static final int MOST_LABELS = 1 << 22;

  /** Departures between two looks at the clock, less one. */
  private static final int CLOCK_MASK = 255;

  private static final int MOST_CYCLES = 20;

  /** A thousand times what rounding can add to a label's cost, as a share of that cost. */
  private static final double ROUNDING = 1e-13;

  private final int sites;
  private final Labels labels = new Labels();
  private final DepartureQueue queue = new DepartureQueue();
  private final Fronts arrivals;
  private final Fronts departures;
  private final Successors successors;
  private final CompletionBounds completions;
  private final Join join;
  private final List<int[]> cycles = new ArrayList<>();
  private long loadLimit;
  private double grain;

  /** Gains for a step that differ by less are equal. Infinite where all options are wanted. */
  private double equalGains;

  /**
   * What a pass found.
   *
   * @param routes those of negative reduced cost, each as its customers
   * @param least the least reduced cost that it saw, or 0
   * @param exact whether no ng-route, and so no route, costs less
   * @param cycles cycles that deliver nothing and pay; a pass is exact only once they are barred
   * @param labels the work done
   */
  public record Pass(
      List<int[]> routes, double least, boolean exact, List<int[]> cycles, long labels) {}

  public Labelling(int sites) {
    this.sites = sites;
    arrivals = new Fronts(2 * sites);
    departures = new Fronts(2 * sites);
    successors = new Successors(sites);
    completions = new CompletionBounds(2 * sites);
    join = new Join(2 * sites);
  }

  /**
   * Searches for routes.
   *
   * @param shortLeg the cost of a typical leg between neighbours
   */
  public Pass price(
      DayPrices prices, Neighbourhoods memory, Effort effort, double shortLeg, Deadline deadline) {
    grain = effort.leastGain * shortLeg;
    equalGains = ROUNDING * (prices.greatestGain() + sites * shortLeg);
    boolean finished =
        label(prices, memory, effort, prices.capacity, effort != Effort.EXACT, deadline);
    List<int[]> routes = new ArrayList<>();
    double least = finished ? join.bestRoutes(prices, labels, routes) : 0;
    return new Pass(
        routes,
        least,
        finished && effort == Effort.EXACT && cycles.isEmpty(),
        List.copyOf(cycles),
        labels.size);
  }

  /**
   * At {@code from * sites + to}, whether every route over the leg has a reduced cost that is too
   * high. All false if labelling does not finish.
   */
  public boolean[] hopelessLegs(
      DayPrices prices, Neighbourhoods memory, DoublePredicate tooHigh, Deadline deadline) {
    grain = 0;
    equalGains = Double.POSITIVE_INFINITY;
    boolean[] hopeless = new boolean[sites * sites];
    long limit = prices.capacity + prices.largestLot();
    if (!label(prices, memory, Effort.EXACT, limit, false, deadline) || !cycles.isEmpty()) {
      return hopeless;
    }
    int back = prices.symmetric ? 0 : sites;
    completions.record(0, 0, 0);
    completions.record(back, 0, 0);
    completions.complete(sites + back, prices.capacity, prices.largestLot());
    for (int from = 0; from < sites; from++) {
      for (int to = 0; to < sites; to++) {
        double leg = prices.legCost(from, to);
        hopeless[from * sites + to] =
            leg < Double.POSITIVE_INFINITY
                && tooHigh.test(
                    prices.routeCost
                        + leg
                        + completions.boundOnPair(from, to + back, prices.capacity));
      }
    }
    return hopeless;
  }

  /** Makes all labels up to a load, and tells whether it finished. */
  private boolean label(
      DayPrices prices,
      Neighbourhoods memory,
      Effort effort,
      long limit,
      boolean prune,
      Deadline deadline) {
    start(prices, effort, limit);
    long half =
        prune ? (limit + prices.largestLot() + completions.cellLoad()) / 2 + 1 : Long.MAX_VALUE;
    boolean bounded = false;
    for (int steps = 0; !queue.isEmpty(); steps++) {
      if ((steps & CLOCK_MASK) == CLOCK_MASK
          && (deadline.hasPassed() || labels.size > MOST_LABELS - (CLOCK_MASK + 1) * sites)) {
        return false;
      }
      if (effort == Effort.EXACT && cycles.size() == MOST_CYCLES) {
        return true;
      }
      long load = queue.load();
      double cost = queue.cost();
      int label = queue.label();
      queue.removeFirst();
      int vertex = labels.vertex[label];
      long state = labels.state[label] ^ prices.counted[vertex < sites ? vertex : vertex - sites];
      if (cost >= departures.ceiling[vertex]
          || !departures.admit(vertex, cost, labels.memory[label], state, prices)) {
        continue;
      }
      if (load < half) {
        completions.record(vertex, completions.cell(load), cost);
      } else if (!bounded) {
        completions.complete(
            prices.symmetric ? sites : 2 * sites, limit - load, prices.largestLot());
        bounded = true;
      }
      extend(prices, memory, label, load, cost, state, bounded);
    }
    return true;
  }

  private void start(DayPrices prices, Effort effort, long limit) {
    loadLimit = limit;
    labels.size = 0;
    queue.clear();
    cycles.clear();
    arrivals.clear(grain);
    departures.clear(grain);
    completions.clear(limit);
    successors.list(prices, effort.successors);
    for (int vertex = 0; vertex < (prices.symmetric ? sites : 2 * sites); vertex++) {
      int site = vertex % sites;
      double leg = vertex < sites ? prices.legCost(0, site) : prices.legCost(site, 0);
      if (leg < Double.POSITIVE_INFINITY && arrivals.admit(vertex, leg, 0, 0, prices)) {
        serve(
            prices,
            labels.add(vertex, Labels.NONE, 0, leg, 0, 0),
            site,
            0,
            Double.POSITIVE_INFINITY);
      }
    }
  }

  private void extend(
      DayPrices prices,
      Neighbourhoods memory,
      int label,
      long load,
      double cost,
      long state,
      boolean bounded) {
    int vertex = labels.vertex[label];
    int side = vertex < sites ? 0 : sites;
    int otherSide = prices.symmetric ? 0 : sites - side;
    int legs = (vertex - side) * sites;
    long remembered = labels.memory[label] | memory.bit[vertex - side];
    int cell = bounded ? completions.cell(prices.capacity - load) : 0;
    double[] ceiling = arrivals.ceiling;
    int first = prices.firstOption[vertex - side];
    int option = first;
    while (prices.optionLoads()[option] < load - labels.load[label]) {
      option++;
    }
    double[] slopes = prices.optionSlopes();
    boolean leaves = option + 1 < prices.firstOption[vertex - side + 1];
    double left = Math.max(labels.bestLeft[label], leaves ? -slopes[option + 1] : 0);
    double taken = labels.worstTaken[label];
    taken = option > first ? Math.min(taken, -slopes[option]) : taken;
    for (int leg = successors.first[vertex], end = successors.first[vertex + 1]; leg < end; leg++) {
      int site = successors.site[leg];
      double arrival = cost + successors.cost[leg];
      if (arrival >= ceiling[side + site]
          || (remembered & memory.barred[legs + site]) != 0
          || (bounded
              && prices.routeCost + arrival + completions.bound(otherSide + site, cell) >= 0)
          || (load == labels.load[label] && closesEmptyCycle(label, side + site, arrival))) {
        continue;
      }
      long kept = remembered & memory.kept[legs + site];
      long odd = state & prices.remembered[site];
      if (arrivals.admit(side + site, arrival, kept, odd, prices)) {
        serve(prices, labels.add(side + site, label, load, arrival, kept, odd), site, left, taken);
      }
    }
  }

  /** Queues a departure for each of the customer's options. */
  private void serve(DayPrices prices, int label, int site, double left, double taken) {
    labels.bestLeft[label] = left;
    labels.worstTaken[label] = taken;
    double[] slopes = prices.optionSlopes();
    long[] loads = prices.optionLoads();
    double[] costs = prices.optionCosts();
    long load = labels.load[label];
    double cost = labels.cost[label] + prices.penalty(labels.state[label] & prices.counted[site]);
    double ceiling = departures.ceiling[labels.vertex[label]];
    int first = prices.firstOption[site];
    int last = prices.firstOption[site + 1] - 1;
    for (int option = first; option <= last && load + loads[option] <= loadLimit; option++) {
      if (option > first && -slopes[option] < left - equalGains) {
        break;
      }
      if (cost + costs[option] < ceiling
          && (option == last || -slopes[option + 1] <= taken + equalGains)) {
        queue.add(load + loads[option], cost + costs[option], label);
      }
    }
  }

  /** Such a cycle could be driven for ever, as it uses no capacity. */
  private boolean closesEmptyCycle(int label, int vertex, double cost) {
    int length = 1;
    for (int at = label;
        at != Labels.NONE && labels.load[at] == labels.load[label];
        at = labels.parent[at]) {
      length++;
      if (labels.vertex[at] == vertex && cost < labels.cost[at]) {
        noteCycle(label, vertex, length);
        return true;
      }
    }
    return false;
  }

  private void noteCycle(int label, int vertex, int length) {
    if (cycles.size() < MOST_CYCLES) {
      int[] cycle = new int[length];
      cycle[0] = vertex % sites;
      for (int stop = 1, at = label; stop < length; stop++, at = labels.parent[at]) {
        cycle[stop] = labels.vertex[at] % sites;
      }
      cycles.add(cycle);
    }
  }
}
