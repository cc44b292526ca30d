package org.irpkit.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.irpkit.heuristics.internal.routing.Distances;
import org.irpkit.heuristics.internal.routing.LinearSplit;
import org.irpkit.heuristics.internal.routing.RouteMoves;
import org.irpkit.heuristics.internal.routing.Sequences;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.Site;
import org.irpkit.model.Stop;
import org.irpkit.model.testing.TinyInstances;
import org.junit.jupiter.api.Test;

/** The tour solver, Split and the CVRP solver against exact dynamic programs. */
class RoutingPartsTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  @Property(seed = "1", tries = 60)
  void aRouteIsTheShortestTour(@ForAll long seed, @ForAll boolean symmetric) {
    int customers = 1 + Math.floorMod(seed, 9);
    Instance instance = TinyInstances.random(seed, customers, 1, symmetric);
    int[] all = IntStream.rangeClosed(1, customers).toArray();
    int[] route = new TourSolver(instance).route(all, Budget.iterations(1000), seed);
    assertThat(route).containsExactlyInAnyOrder(all);
    assertThat(length(instance, route)).isEqualTo(shortestTours(instance)[(1 << customers) - 1]);
  }

  @Test
  void theGiantTourOfAGridIsWithinOnePercentOfItsOptimum() {
    Instance.Builder grid =
        Instance.builder().days(1).fleet(1, 1).supplier(Site.supplier(0).at(0, 0));
    for (int cell : Sequences.shuffled(0, 200, new Dice(1))) {
      grid.customer(Site.customer(1, 0).at(100 * (cell % 20), 100 * Math.floorDiv(cell, 20)));
    }
    Instance instance = grid.build();
    int[] tour = new TourSolver(instance).giantTour(Budget.iterations(2000), 1);
    assertThat(tour).hasSize(200).doesNotHaveDuplicates();
    assertThat(
            IntStream.range(0, 200)
                .mapToDouble(i -> instance.distance(tour[i], tour[(i + 1) % 200]))
                .sum())
        .isLessThanOrEqualTo(1.01 * 200 * 100);
  }

  @Property(seed = "1", tries = 200)
  void splitFindsTheCheapestCuts(@ForAll long seed, @ForAll boolean limited) {
    Instance instance = TinyInstances.random(seed, 9, 1, false);
    List<Stop> tour = stops(instance, seed, 9);
    int vehicles = limited ? instance.vehicles() + 1 : tour.size();
    Split split = new Split(instance);
    Optional<List<Route>> routes = limited ? split.split(tour, vehicles) : split.split(tour);
    assertThat(cost(instance, routes, vehicles))
        .isEqualTo(cheapestCuts(instance, tour, vehicles, NEVER));
    routes.ifPresent(
        found ->
            assertThat(found.stream().flatMap(route -> route.stops().stream())).isEqualTo(tour));
  }

  @Property(seed = "1", tries = 150)
  void splitPricesOverload(@ForAll long seed) {
    Instance instance = TinyInstances.random(seed, 9, 1, false);
    Route tour = new Route(stops(instance, seed, 15));
    long[] quantity = Sequences.quantities(List.of(tour), 10);
    int[][] routes =
        new LinearSplit(new Distances(new FlatInstance(instance)), instance.vehicleCapacity())
            .split(tour.customers(), quantity, instance.vehicles(), 1.5)
            .orElseThrow();
    assertThat(penalised(instance, Sequences.toRoutes(routes, quantity), 1.5))
        .isEqualTo(cheapestCuts(instance, tour.stops(), instance.vehicles(), 1.5));
  }

  @Property(seed = "1", tries = 150)
  void routeMovesKeepEveryStopAndNeverLose(@ForAll long seed, @ForAll boolean symmetric) {
    Instance instance = TinyInstances.random(seed, 14, 1, symmetric);
    Route tour = new Route(stops(instance, seed, 9));
    long[] quantity = Sequences.quantities(List.of(tour), 15);
    RouteMoves moves =
        new RouteMoves(new Distances(new FlatInstance(instance)), 4, instance.vehicleCapacity(), 6);
    Deadline deadline = Budget.seconds(60).start();
    Dice random = new Dice(seed);
    int[][] routes = {tour.customers()};
    for (double price : new double[] {0.1, 5, 1}) {
      double before = penalised(instance, Sequences.toRoutes(routes, quantity), price);
      routes = moves.improve(routes, quantity, price, deadline, random);
      assertThat(Sequences.join(routes)).containsExactlyInAnyOrder(tour.customers());
      assertThat(penalised(instance, Sequences.toRoutes(routes, quantity), price))
          .isLessThanOrEqualTo(before);
    }
    assertThat(deadline.hasPassed()).as("a wrongly priced move makes the descent cycle").isFalse();
  }

  @Property(seed = "1", tries = 30)
  void theCvrpSolverReachesTheOptimum(@ForAll long seed, @ForAll boolean symmetric) {
    Instance instance = TinyInstances.random(seed, 7, 1, symmetric);
    List<Stop> stops = stops(instance, seed, 7);
    Optional<List<Route>> routes =
        new CvrpSolver(instance).solve(stops, Budget.iterations(500), seed);
    double[] tours = shortestTours(instance);
    long[] quantity = Sequences.quantities(List.of(new Route(stops)), 8);
    for (int set = 0; set < tours.length; set++) {
      int[] members = BitSet.valueOf(new long[] {set << 1}).stream().toArray();
      tours[set] += Sequences.load(members, quantity) > instance.vehicleCapacity() ? NEVER : 0;
    }
    assertThat(cost(instance, routes, instance.vehicles()))
        .isEqualTo(cheapestPartition(tours, tours.length - 1, instance.vehicles()));
    routes.ifPresent(
        found ->
            assertThat(found.stream().flatMap(route -> route.stops().stream()))
                .containsExactlyInAnyOrderElementsOf(stops));
  }

  @Test
  void badStopsAreRefused() {
    Instance instance = TinyInstances.random(1, 3, 1, true);
    Budget budget = Budget.iterations(1);
    assertThatThrownBy(() -> new TourSolver(instance).route(new int[] {1, 1}, budget, 1))
        .hasMessage("customer 1 is listed twice");
    assertThatThrownBy(() -> new Split(instance).split(List.of(new Stop(4, 1))))
        .hasMessageContaining("no customer 4");
    assertThatThrownBy(() -> new CvrpSolver(instance).solve(List.of(new Stop(2, -1)), budget, 1))
        .hasMessageContaining("negative quantity");
    assertThat(new Split(instance).split(List.of())).contains(List.of());
  }

  private static List<Stop> stops(Instance instance, long seed, int quantityBound) {
    Dice random = new Dice(seed);
    return Arrays.stream(Sequences.shuffled(1, instance.customers() + 1, random))
        .mapToObj(customer -> new Stop(customer, random.below(quantityBound)))
        .toList();
  }

  private static double cost(Instance instance, Optional<List<Route>> routes, int vehicles) {
    routes.ifPresent(found -> assertThat(found).hasSizeLessThanOrEqualTo(vehicles));
    return routes.map(found -> penalised(instance, found, NEVER)).orElse(NEVER);
  }

  private static double penalised(Instance instance, List<Route> routes, double price) {
    double cost = 0;
    for (Route route : routes) {
      long overload = route.load() - instance.vehicleCapacity();
      cost += length(instance, route.customers()) + (overload > 0 ? price * overload : 0);
    }
    return cost;
  }

  private static double length(Instance instance, int[] route) {
    return IntStream.rangeClosed(0, route.length)
        .mapToDouble(i -> instance.distance(Sequences.at(route, i - 1), Sequences.at(route, i)))
        .sum();
  }

  private static double cheapestCuts(
      Instance instance, List<Stop> tour, int vehicles, double price) {
    double least = tour.isEmpty() ? 0 : NEVER;
    for (int cut = 1; vehicles > 0 && cut <= tour.size(); cut++) {
      double head = penalised(instance, List.of(new Route(tour.subList(0, cut))), price);
      least =
          Math.min(
              least,
              head + cheapestCuts(instance, tour.subList(cut, tour.size()), vehicles - 1, price));
    }
    return least;
  }

  private static double cheapestPartition(double[] tours, int set, int vehicles) {
    double least = set == 0 ? 0 : NEVER;
    for (int part = set; vehicles > 0 && part > 0; part = (part - 1) & set) {
      least = Math.min(least, tours[part] + cheapestPartition(tours, set ^ part, vehicles - 1));
    }
    return least;
  }

  /** Held and Karp's recursion: the shortest route through each set of customers. */
  private static double[] shortestTours(Instance instance) {
    int customers = instance.customers();
    double[][] path = new double[1 << customers][customers + 1];
    double[] tours = new double[path.length];
    Arrays.stream(path).forEach(row -> Arrays.fill(row, NEVER));
    Arrays.fill(tours, NEVER);
    path[0][0] = 0;
    for (int set = 0; set < path.length; set++) {
      for (int last = 0; last <= customers; last++) {
        tours[set] = Math.min(tours[set], path[set][last] + instance.distance(last, 0));
        for (int next = 1; next <= customers; next++) {
          int grown = set | 1 << (next - 1);
          if (grown != set) {
            path[grown][next] =
                Math.min(path[grown][next], path[set][last] + instance.distance(last, next));
          }
        }
      }
    }
    return tours;
  }
}
