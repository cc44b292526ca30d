package org.irpkit.heuristics.internal.genetic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.irpkit.heuristics.internal.routing.Sequences;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;

/** The initial solutions and the crossover of Zhao et al., sections 5.2 and 5.3. */
public final class IrpBreeder implements GeneticOperators {
  private final FlatInstance problem;
  private final DayRouter router;
  private final Education education;
  private final Variation variation;
  private final Dice random;

  /**
   * How individuals come to differ.
   *
   * @param earlyDelivery the chance that a first solution fills a tank that could wait
   * @param varyDays whether each day of a first solution draws its own such chance, with that mean
   * @param closeRoute the chance that a child loses a random route before its education
   */
  public record Variation(double earlyDelivery, boolean varyDays, double closeRoute) {}

  public IrpBreeder(
      FlatInstance problem,
      DayRouter router,
      Education education,
      Variation variation,
      Dice random) {
    this.problem = problem;
    this.router = router;
    this.education = education;
    this.variation = variation;
    this.random = random;
  }

  @Override
  public double initialPenalty() {
    double tank =
        Arrays.stream(problem.room).mapToLong(room -> room[problem.days - 1]).max().orElse(0);
    double holding = Arrays.stream(problem.holdingRate).map(Math::abs).max().orElse(0);
    return (router.distances.longest() + 1e-6)
            / Math.max(1, Math.min(tank, (double) problem.capacity))
        + holding;
  }

  /** Fills each tank just in time, or at random earlier, and orders each day's visits at random. */
  @Override
  public Individual random(double penalty) {
    long[][] quantity = new long[problem.days][problem.customers + 1];
    long[] intake = new long[problem.customers + 1];
    int[][][] routes = new int[problem.days][][];
    for (int day = 0; day < problem.days; day++) {
      double mean = variation.earlyDelivery();
      double early = variation.varyDays() ? StrictMath.pow(random.uniform(), 1 / mean - 1) : mean;
      IntArrayList tour = new IntArrayList();
      for (int customer : Sequences.shuffled(1, problem.customers + 1, random)) {
        long free = problem.room[customer][day] - intake[customer];
        if (free > 0 && (intake[customer] < problem.need[customer][day] || random.chance(early))) {
          quantity[day][customer] = free;
          intake[customer] += free;
          tour.add(customer);
        }
      }
      routes[day] = router.split(tour.toIntArray(), quantity[day], penalty);
    }
    return education.educate(routes, quantity, penalty);
  }

  @Override
  public Individual cross(Individual first, Individual second, double penalty) {
    long[][] quantity = new long[problem.days][problem.customers + 1];
    IntArrayList[] tours = mix(first, second, quantity);
    int[][][] routes = new int[problem.days][][];
    Arrays.setAll(routes, day -> router.split(tours[day].toIntArray(), quantity[day], penalty));
    if (random.chance(variation.closeRoute())) {
      closeRoute(routes, quantity);
    }
    return education.educate(routes, quantity, penalty);
  }

  /**
   * Returns a child's giant tours, and fills in its quantities. Shuffles the days into three
   * groups. The first parent gives a segment of its giant tour on the days of the first group,
   * nothing on the second and everything on the third. The second parent then adds its other
   * deliveries on the first two, as far as the tanks have room.
   */
  IntArrayList[] mix(Individual first, Individual second, long[][] quantity) {
    int[] days = Sequences.shuffled(0, problem.days, random);
    int[] cuts = Sequences.shuffled(0, problem.days + 1, random);
    int partial = Math.min(cuts[0], cuts[1]);
    int open = Math.max(cuts[0], cuts[1]);
    IntArrayList[] tours = new IntArrayList[problem.days];
    for (int rank = 0; rank < days.length; rank++) {
      int day = days[rank];
      int[] tour = Sequences.join(first.routes[day]);
      int start = rank < partial ? random.below(tour.length) : 0;
      int length = rank < partial ? random.below(tour.length + 1) : rank < open ? 0 : tour.length;
      tours[day] = new IntArrayList();
      for (int index = start; index < start + length; index++) {
        int customer = tour[index % tour.length];
        inherit(tours[day], quantity[day], customer, first.quantity[day][customer]);
      }
    }
    for (int rank = 0; rank < open; rank++) {
      int day = days[rank];
      for (int customer : Sequences.join(second.routes[day])) {
        if (quantity[day][customer] == 0) {
          long amount = Math.min(second.quantity[day][customer], room(quantity, customer, day));
          inherit(tours[day], quantity[day], customer, amount);
        }
      }
    }
    return tours;
  }

  @Override
  public Individual educate(Individual individual, double penalty) {
    return education.educate(individual.routes, individual.quantity, penalty);
  }

  /** DS moves one customer at a time, so it cannot empty a long route that does not pay. */
  private void closeRoute(int[][][] routes, long[][] quantity) {
    int day = random.below(problem.days);
    if (routes[day].length > 0) {
      int closed = random.below(routes[day].length);
      for (int customer : routes[day][closed]) {
        quantity[day][customer] = 0;
      }
      routes[day][closed] = new int[0];
    }
  }

  private static void inherit(IntArrayList tour, long[] quantity, int customer, long amount) {
    if (amount > 0) {
      tour.add(customer);
      quantity[customer] = amount;
    }
  }

  /** What a new delivery may bring without overfilling the tank, then or at a later visit. */
  private long room(long[][] quantity, int customer, int from) {
    long room = Long.MAX_VALUE;
    long intake = 0;
    for (int day = 0; day < problem.days; day++) {
      intake += quantity[day][customer];
      room = day < from ? room : Math.min(room, problem.room[customer][day] - intake);
    }
    return room;
  }
}
