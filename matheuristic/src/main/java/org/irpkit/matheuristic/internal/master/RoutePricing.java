package org.irpkit.matheuristic.internal.master;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.irpkit.matheuristic.internal.pricing.DayPrices;
import org.irpkit.matheuristic.internal.pricing.Effort;
import org.irpkit.matheuristic.internal.pricing.Labelling;
import org.irpkit.matheuristic.internal.pricing.Neighbourhoods;
import org.irpkit.matheuristic.internal.pricing.PricedRoute;
import org.irpkit.matheuristic.internal.pricing.RouteDescent;
import org.irpkit.matheuristic.plugin.Pricer;
import org.irpkit.model.Deadline;

/** Prices the route master day by day, and keeps the memory of its ng-routes. */
final class RoutePricing {

  /** The columns that a day gets from labelling, and from descents for each site; both tuned. */
  private static final int ROUTES_PER_DAY = 20;

  private static final double NEARBY_PER_SITE = 0.7;

  /** Nanoseconds for a label, as measured on the quick set. */
  private static final int LABEL_WORK = 800;

  /** In short legs; what gains less is rounding. */
  private static final double LEAST_GAIN = 1e-6;

  /** A descent tries a few times stops × sites detours, and so many take as long as a label. */
  private static final int DETOURS_PER_LABEL = 40;

  private final ModelIndex index;
  private final LotTable lots;
  private final List<Pricer> pricers;
  private final Workers workers;
  private final double shortLeg;
  private final Queue<Labelling> idle = new ConcurrentLinkedQueue<>();
  private final AtomicReferenceArray<Neighbourhoods> memories;

  private record Day(List<PricedRoute> routes, double least, boolean exact, long labels) {}

  RoutePricing(ModelIndex index, LotTable lots, List<Pricer> pricers, Workers workers) {
    this.index = index;
    this.lots = lots;
    this.pricers = pricers;
    this.workers = workers;
    shortLeg = index.costUnit;
    Neighbourhoods[] first = new Neighbourhoods[index.days];
    Arrays.fill(
        first, Neighbourhoods.nearest(index.model.instance(), RouteMaster.FIRST_NEIGHBOURS));
    memories = new AtomicReferenceArray<>(first);
  }

  Master.Priced price(
      ReducedCosts costs, Restrictions node, Effort effort, List<Column> near, Deadline deadline) {
    List<Day> days =
        workers.map(index.days, day -> price(prices(costs, node, day), effort, near, deadline));
    List<Column> columns = new ArrayList<>();
    List<MasterPoint.Weighted> leaders = new ArrayList<>();
    double sum = 0;
    long work = 20L * index.variables;
    for (int day = 0; day < index.days; day++) {
      int first = columns.size();
      days.get(day).routes().forEach(route -> columns.add(Column.ofRoute(index, route, lots)));
      double vehicles = Math.max(0, node.upper(index.routes[day], index.upper[index.routes[day]]));
      sum += vehicles * days.get(day).least();
      if (columns.size() > first) {
        leaders.add(new MasterPoint.Weighted(columns.get(first), vehicles));
      }
      work += LABEL_WORK * days.get(day).labels();
    }
    return new Master.Priced(
        columns, leaders, costs.valueWith(sum, -sum), days.stream().allMatch(Day::exact), work);
  }

  private Day price(DayPrices prices, Effort effort, List<Column> near, Deadline deadline) {
    List<int[]> found = new ArrayList<>();
    if (effort == Effort.QUICK) {
      pricers.forEach(
          pricer -> pricer.routes(prices, deadline).forEach(r -> found.add(checked(r))));
    }
    Labelling.Pass pass;
    long labels = 0;
    do {
      Neighbourhoods current = memories.get(prices.day());
      pass = withLabelling(one -> one.price(prices, current, effort, shortLeg, deadline));
      labels += pass.labels();
      found.addAll(pass.routes());
    } while (effort == Effort.EXACT
        && !pass.cycles().isEmpty()
        && pass.least() > -shortLeg
        && barCycles(prices.day(), pass.cycles(), Long.SIZE - 1)
        && !deadline.hasPassed());
    Set<IntArrayList> seen = new HashSet<>();
    List<PricedRoute> routes = new ArrayList<>(best(prices, found, seen, ROUTES_PER_DAY));
    List<int[]> nearby = descend(prices, near);
    labels +=
        nearby.stream().mapToLong(route -> 5 + route.length).sum()
            * index.sites
            / DETOURS_PER_LABEL;
    routes.addAll(best(prices, nearby, seen, (int) (NEARBY_PER_SITE * index.sites)));
    routes.sort(Comparator.comparingDouble(PricedRoute::reducedCost));
    double least = Math.min(pass.least(), routes.isEmpty() ? 0 : routes.get(0).reducedCost());
    return new Day(routes, least, pass.exact(), labels);
  }

  private List<int[]> descend(DayPrices prices, List<Column> near) {
    RouteDescent descent = new RouteDescent(prices, LEAST_GAIN * shortLeg);
    Set<IntArrayList> started = new HashSet<>();
    List<int[]> found = new ArrayList<>();
    for (Column column : near) {
      PricedRoute route = column.route;
      if (route != null
          && column.day == prices.day()
          && found.size() < index.sites + ROUTES_PER_DAY
          && started.add(key(route.customers()))) {
        found.add(descent.from(route.customers()));
      }
    }
    return found;
  }

  /** Up to so many of the routes that pay and were not seen before, with their quantities. */
  private List<PricedRoute> best(
      DayPrices prices, List<int[]> routes, Set<IntArrayList> seen, int most) {
    return routes.stream()
        .filter(route -> route.length > 0 && admits(prices.day(), route) && seen.add(key(route)))
        .map(prices::load)
        .filter(route -> route.reducedCost() < 0)
        .sorted(Comparator.comparingDouble(PricedRoute::reducedCost))
        .limit(most)
        .toList();
  }

  private int[] checked(int[] route) {
    if (Arrays.stream(route).anyMatch(customer -> customer < 1 || customer >= index.sites)) {
      throw new IllegalArgumentException(
          "a pricer's route names an unknown customer: " + Arrays.toString(route));
    }
    return route;
  }

  /** The same for a route and its reverse, where they cost the same. */
  private IntArrayList key(int[] route) {
    int[] reverse = IntArrays.reverse(route.clone());
    return IntArrayList.wrap(
        index.symmetric && Arrays.compare(reverse, route) < 0 ? reverse : route);
  }

  BitSet hopeless(
      ReducedCosts costs, Restrictions node, DoublePredicate tooMuch, Deadline deadline) {
    List<boolean[]> days =
        workers.map(
            index.days,
            day ->
                withLabelling(
                    one ->
                        one.hopelessLegs(
                            prices(costs, node, day), memories.get(day), tooMuch, deadline)));
    BitSet hopeless = new BitSet();
    for (int day = 0; day < index.days; day++) {
      for (int leg = 0; leg < index.sites * index.sites; leg++) {
        if (days.get(day)[leg]) {
          hopeless.set(index.trip[day][leg]);
        }
      }
    }
    return hopeless;
  }

  boolean admits(int day, int[] customers) {
    return memories.get(day).admits(customers);
  }

  /** Bars what cycles of a day's routes it has room for, and tells whether it barred any. */
  boolean barCycles(int day, List<int[]> routes, int mostNeighbours) {
    Neighbourhoods grown = memories.updateAndGet(day, old -> old.barring(routes, mostNeighbours));
    return !routes.stream().allMatch(grown::admits);
  }

  DayPrices prices(ReducedCosts costs, Restrictions node, int day) {
    int sites = index.sites;
    boolean[] open = new boolean[sites];
    open[0] = isOpen(index.routes[day], node);
    for (int customer = 1; customer < sites; customer++) {
      open[customer] = open[0] && isOpen(index.visit[day][customer], node);
    }
    double[] legs = new double[sites * sites];
    for (int from = 0; from < sites; from++) {
      for (int to = 0; to < sites; to++) {
        int trip = index.trip[day][from * sites + to];
        legs[from * sites + to] =
            open[from] && open[to] && trip != ModelIndex.NONE && isOpen(trip, node)
                ? costs.byVariable[trip]
                : Double.POSITIVE_INFINITY;
      }
    }
    DayPrices prices =
        new DayPrices(
            day,
            sites,
            index.model.loadLimit(),
            index.symmetric,
            costs.byVariable[index.routes[day]],
            legs);
    for (int customer = 1; customer < sites; customer++) {
      prices.addCustomer(costs.byVariable[index.visit[day][customer]]);
      int[] offered = lots.open(day, customer).clone();
      IntArrays.stableSort(
          offered, (one, other) -> Double.compare(step(costs, one), step(costs, other)));
      for (int lot : offered) {
        prices.addLot(
            lot,
            lots.all().get(lot).size(),
            step(costs, lot) + costs.byVariable[index.quantity[day][customer]]);
      }
    }
    for (ReducedCosts.Penalty penalty : costs.penalties.get(day)) {
      prices.addSubsetRow(penalty.subsetRow().members, penalty.subsetRow().memory, penalty.price());
    }
    return prices;
  }

  private double step(ReducedCosts costs, int lot) {
    return costs.byVariable[index.variables + lot] / (double) lots.all().get(lot).size();
  }

  private boolean isOpen(int variable, Restrictions node) {
    return index.upper[variable] > 0 && !node.isZero(variable);
  }

  private <T> T withLabelling(Function<Labelling, T> task) {
    Labelling known = idle.poll();
    Labelling labelling = known == null ? new Labelling(index.sites) : known;
    T result = task.apply(labelling);
    idle.add(labelling);
    return result;
  }
}
