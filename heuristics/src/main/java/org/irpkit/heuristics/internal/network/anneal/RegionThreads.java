package org.irpkit.heuristics.internal.network.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.network.state.FlatNetwork;
import org.irpkit.heuristics.internal.network.state.NetworkState;
import org.irpkit.heuristics.internal.network.state.Softness;
import org.irpkit.model.network.NetworkPlan;
import org.irpkit.model.network.NetworkRoute;

/**
 * Runs a batch of steps on several threads. Each takes a region of customers and its own copy of
 * the plan, and changes only the trucks that stay within its region; the next batch has other
 * borders. The threads share only the depots' stocks, where each sees the others' shipments as they
 * were.
 */
final class RegionThreads implements AutoCloseable {
  /** Smaller regions leave too many trucks on a border. A judgement. */
  private static final int LEAST_CUSTOMERS = 25;

  /** Over all the threads' copies of the stocks, which then take at most about 1 GB. */
  private static final int MOST_STOCK_DAYS = 40_000_000;

  private final FlatNetwork tables;
  private final List<MetropolisChain> members = new ArrayList<>();
  private final ExecutorService threads;
  private final SplittableRandom random;

  RegionThreads(FlatNetwork tables, Geography geography, int threadCount, long seed) {
    this.tables = tables;
    random = new SplittableRandom(seed);
    int size =
        Math.min(
            Math.min(threadCount, (tables.sites - tables.depots) / LEAST_CUSTOMERS),
            MOST_STOCK_DAYS / (tables.sites * tables.commodities * tables.days));
    while (size > 1 && members.size() < size) {
      members.add(new MetropolisChain(tables, geography, random.nextLong()));
    }
    threads = Executors.newFixedThreadPool(Math.max(1, size));
  }

  /** Zero if the network or the thread count is too small to share the work. */
  int size() {
    return members.size();
  }

  /** Changes the state by so many steps on each thread. */
  void run(NetworkState state, Softness softness, Consumer<MetropolisChain> steps) {
    NetworkPlan plan = state.plan();
    List<int[]> regions = new ArrayList<>();
    divide(state, IntStream.range(tables.depots, tables.sites).toArray(), size(), regions);
    List<CompletableFuture<List<NetworkRoute>>> results = new ArrayList<>();
    int[] regionOf = new int[tables.sites];
    for (int index = 0; index < size(); index++) {
      MetropolisChain member = members.get(index);
      int[] region = regions.get(index);
      for (int customer : region) {
        regionOf[customer] = index;
      }
      results.add(
          CompletableFuture.supplyAsync(
              () -> {
                member.state.load(plan);
                member.state.copyPrices(state);
                member.state.soften(softness, size());
                member.chooser.confineTo(region);
                steps.accept(member);
                return member.state.trucks().stream()
                    .filter(truck -> !truck.isFrozen())
                    .map(NetworkState::route)
                    .toList();
              },
              threads));
    }
    List<NetworkRoute> routes = new ArrayList<>(plan.routes());
    routes.removeIf(
        route ->
            route.stops().stream().map(stop -> regionOf[stop.customer()]).distinct().count() == 1);
    results.forEach(result -> routes.addAll(result.join()));
    state.load(new NetworkPlan(routes));
  }

  /** Cuts customers in two across a random direction, with about as many visits for each thread. */
  private void divide(NetworkState state, int[] customers, int parts, List<int[]> regions) {
    if (parts == 1) {
      regions.add(customers);
      return;
    }
    int one = customers[random.nextInt(customers.length)];
    int other = customers[random.nextInt(customers.length)];
    int[] sorted =
        Arrays.stream(customers)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    customer -> tables.legCost(one, customer) - tables.legCost(other, customer)))
            .mapToInt(Integer::intValue)
            .toArray();
    int half = parts / 2;
    double wanted =
        Arrays.stream(sorted).map(customer -> 1 + state.timetable(customer).size()).sum()
            * (half + random.nextDouble(-0.2, 0.2))
            / parts;
    int cut = 0;
    for (int weight = 0;
        cut < half || (weight < wanted && cut < sorted.length - (parts - half));
        cut++) {
      weight += 1 + state.timetable(sorted[cut]).size();
    }
    divide(state, Arrays.copyOf(sorted, cut), half, regions);
    divide(state, Arrays.copyOfRange(sorted, cut, sorted.length), parts - half, regions);
  }

  @Override
  public void close() {
    threads.shutdown();
  }
}
