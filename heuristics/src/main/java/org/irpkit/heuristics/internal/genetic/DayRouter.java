package org.irpkit.heuristics.internal.genetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.irpkit.heuristics.internal.routing.Distances;
import org.irpkit.heuristics.internal.routing.LinearSplit;
import org.irpkit.heuristics.internal.routing.RouteMoves;
import org.irpkit.heuristics.internal.routing.Sequences;
import org.irpkit.heuristics.internal.routing.TourSearch;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;

/**
 * Routes one day's deliveries with an instance's fleet. Not thread-safe. The constants are
 * judgements.
 */
public final class DayRouter {
  /** The usual granularity of the route moves. */
  public static final int NEIGHBOURS = 12;

  private static final GeneticSearch.Sizes SHORT_RUN =
      new GeneticSearch.Sizes(5, 10, 2, 2, 0.3, 20_000, 0);
  private static final GeneticSearch.Sizes LONG_RUN =
      new GeneticSearch.Sizes(25, 40, 4, 5, 0.2, 20_000, 0);

  /** With one vehicle, so many kicks of the tour search stand for a child. */
  private static final int KICKS_PER_CHILD = 10;

  /** A run of fewer children than this does better with a small population. */
  private static final int FEW_CHILDREN = 1_000;

  public final Distances distances;
  final long capacity;
  final RouteMoves moves;
  private final int vehicles;
  private final LinearSplit split;
  private final TourSearch tours;

  public DayRouter(FlatInstance problem, int neighbours) {
    distances = new Distances(problem);
    capacity = problem.capacity;
    vehicles = problem.vehicles;
    moves = new RouteMoves(distances, vehicles, capacity, neighbours);
    split = new LinearSplit(distances, capacity);
    tours = new TourSearch(distances);
  }

  /**
   * The shortest routes found that fit the fleet, which are no longer than the given ones if those
   * fit. An iteration is one child of the genetic search.
   *
   * @param start holds each customer to serve once; it may have too many routes or overload them
   * @param quantity by customer
   */
  public Optional<int[][]> solve(int[][] start, long[] quantity, Budget budget, Dice random) {
    int[] customers = Sequences.join(start);
    if (customers.length == 0) {
      return Optional.of(new int[0][]);
    }
    if (Sequences.load(customers, quantity) > vehicles * capacity
        || Arrays.stream(customers).anyMatch(customer -> quantity[customer] > capacity)) {
      return Optional.empty();
    }
    Deadline deadline = budget.start();
    if (vehicles == 1) {
      return Optional.of(
          new int[][] {
            tours.improveRoute(
                customers,
                (long) (KICKS_PER_CHILD * (double) budget.iterationLimit()),
                deadline,
                random)
          });
    }
    CvrpBreeder breeder = new CvrpBreeder(this, customers, quantity, deadline, random);
    int[][] seed =
        start.length <= vehicles ? start : split(customers, quantity, breeder.initialPenalty());
    List<Individual> records = new ArrayList<>();
    new GeneticSearch(
            breeder,
            budget.iterationLimit() < FEW_CHILDREN ? SHORT_RUN : LONG_RUN,
            random,
            (found, iterations) -> {
              if (records.isEmpty() || found.cost < records.get(0).cost - distances.tolerance()) {
                records.add(0, found);
              }
            })
        .run(List.of(breeder.evaluate(seed)), deadline);
    return records.stream().findFirst().map(best -> polish(best.routes[0], 1, deadline, random));
  }

  /** The same routes without the empty ones, each after a tour search of so many kicks a stop. */
  public int[][] polish(int[][] routes, int kicksPerStop, Deadline deadline, Dice random) {
    return Arrays.stream(routes)
        .filter(route -> route.length > 0)
        .map(
            route ->
                tours.improveRoute(route, (long) kicksPerStop * route.length, deadline, random))
        .toArray(int[][]::new);
  }

  /** Routes that fit the fleet, improved by route moves that keep them so. */
  public int[][] descend(int[][] routes, long[] quantity, Deadline deadline, Dice random) {
    return vehicles == 1
        ? routes
        : moves.improve(routes, quantity, prohibitivePenalty(), deadline, random);
  }

  /** Routes for the fleet that keep the tour's order, with the least overload. */
  public int[][] squeeze(int[] tour, long[] quantity) {
    return split(tour, quantity, prohibitivePenalty());
  }

  /** More than any move can save. */
  private double prohibitivePenalty() {
    return distances.sites() * (4 * distances.longest() + 1);
  }

  /** Split with overload at a finite price, which always has an answer. */
  int[][] split(int[] tour, long[] quantity, double penalty) {
    return split.split(tour, quantity, vehicles, penalty).orElseThrow();
  }
}
