package org.irpkit.heuristics.internal.genetic;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.state.Dice;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.model.Budget;
import org.irpkit.model.Instance;
import org.irpkit.model.Site;
import org.junit.jupiter.api.Test;

/** The crossover of Zhao et al., section 5.3. A quantity shows from which parent it came. */
class IrpBreederTest {
  private static final int DAYS = 4;
  private static final List<Integer> FORWARDS = List.of(1, 2, 3, 4, 5);
  private static final List<Integer> BACKWARDS = List.of(6, 5, 4, 3, 2);
  private static final Individual FIRST = parent(FORWARDS, 2);
  private static final Individual SECOND = parent(BACKWARDS, 7);

  @Test
  void aDayHasASegmentOfTheFirstParentAndThenTheRestOfTheSecond() {
    IrpBreeder breeder = breeder(100);
    Set<Integer> lengths = new HashSet<>();
    int copiedDays = 0;
    for (int child = 0; child < 200; child++) {
      long[][] quantity = new long[DAYS][7];
      IntArrayList[] tours = breeder.mix(FIRST, SECOND, quantity);
      int open = 0;
      for (int day = 0; day < DAYS; day++) {
        long[] today = quantity[day];
        List<Integer> segment =
            tours[day].intStream().takeWhile(at -> today[at] == 2).boxed().toList();
        assertThat(Collections.indexOfSubList(List.of(1, 2, 3, 4, 5, 1, 2, 3, 4), segment))
            .isNotNegative();
        List<Integer> rest = tours[day].subList(segment.size(), tours[day].size());
        if (tours[day].equals(FORWARDS)) {
          copiedDays++;
        } else {
          open++;
          lengths.add(segment.size());
          assertThat(rest)
              .isEqualTo(BACKWARDS.stream().filter(at -> !segment.contains(at)).toList())
              .allMatch(at -> today[at] == 7);
        }
      }
      assertThat(open).isPositive();
    }
    assertThat(lengths).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5);
    // The larger of two different cuts among five is 3 on average, which leaves one day.
    assertThat(copiedDays).isBetween(160, 240);
  }

  @Test
  void theSecondParentsQuantityIsCutToWhatTheTankHolds() {
    IrpBreeder breeder = breeder(10);
    for (int child = 0; child < 100; child++) {
      long[][] quantity = new long[DAYS][7];
      breeder.mix(FIRST, SECOND, quantity);
      for (int customer = 1; customer <= 6; customer++) {
        int at = customer;
        long[] received = Arrays.stream(quantity).mapToLong(day -> day[at]).toArray();
        assertThat(Arrays.stream(received).sum()).isLessThanOrEqualTo(10);
        if (customer == 6) {
          assertThat(Arrays.stream(received).filter(amount -> amount > 0).sorted().boxed().toList())
              .isIn(List.of(7L), List.of(3L, 7L));
        }
      }
    }
  }

  private static Individual parent(List<Integer> tour, long amount) {
    int[][][] routes = new int[DAYS][][];
    long[][] quantity = new long[DAYS][7];
    for (int day = 0; day < DAYS; day++) {
      routes[day] = new int[][] {tour.stream().mapToInt(at -> at).toArray()};
      for (int customer : tour) {
        quantity[day][customer] = amount;
      }
    }
    return new Individual(routes, quantity, new long[6], 0, 1, 0);
  }

  /** Six empty tanks of a size, which nobody draws from. */
  private static IrpBreeder breeder(long tank) {
    Instance.Builder builder =
        Instance.builder().days(DAYS).fleet(1, 100).supplier(Site.supplier(100).at(0, 0));
    IntStream.rangeClosed(1, 6).forEach(at -> builder.customer(Site.customer(tank, 0).at(at, 0)));
    FlatInstance problem = new FlatInstance(builder.build());
    DayRouter router = new DayRouter(problem, DayRouter.NEIGHBOURS);
    Dice random = new Dice(1);
    Education education =
        new Education(problem, router, false, true, Budget.iterations(1).start(), random);
    return new IrpBreeder(
        problem, router, education, new IrpBreeder.Variation(0.3, false, 0), random);
  }
}
