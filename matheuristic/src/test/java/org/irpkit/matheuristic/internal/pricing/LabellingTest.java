package org.irpkit.matheuristic.internal.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.testing.TinyInstances;
import org.junit.jupiter.api.Test;

/** Exact labelling against the enumeration of all routes, under random prices. */
class LabellingTest {
  private static final int CUSTOMERS = 6;
  private static final int SITES = CUSTOMERS + 1;
  private static final Deadline NEVER = Budget.iterations(1).start();

  /** Legs may pay or be shut, stops may pay, and slopes often tie. */
  private static DayPrices randomPrices(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean symmetric = random.nextBoolean();
    double[] legs = new double[SITES * SITES];
    Arrays.fill(legs, Double.POSITIVE_INFINITY);
    for (int from = 0; from < SITES; from++) {
      for (int to = 0; to < from; to++) {
        legs[from * SITES + to] = randomLeg(random);
        legs[to * SITES + from] = symmetric ? legs[from * SITES + to] : randomLeg(random);
      }
    }
    long step = random.nextBoolean() ? 1 : 1_000_003;
    DayPrices prices =
        new DayPrices(
            0, SITES, step * random.nextInt(3, 40), symmetric, random.nextInt(-5, 15), legs);
    int lot = 0;
    for (int customer = 1; customer < SITES; customer++) {
      prices.addCustomer(random.nextDouble(-3, 8));
      for (int slope : random.ints(random.nextInt(4), -12, 2).sorted().toArray()) {
        prices.addLot(lot++, random.nextLong(1, 9 * step), 0.3 * slope / (double) step);
      }
    }
    for (int cut = random.nextInt(5); cut > 0; cut--) {
      boolean[] members = new boolean[SITES];
      boolean[] memory = new boolean[SITES];
      random.ints(3, 1, SITES).forEach(site -> members[site] = true);
      random.ints(3, 1, SITES).forEach(site -> memory[site] = true);
      prices.addSubsetRow(members, memory, random.nextDouble(10));
    }
    return prices;
  }

  private static double randomLeg(SplittableRandom random) {
    return random.nextInt(6) == 0 ? Double.POSITIVE_INFINITY : random.nextDouble(-2, 20);
  }

  private static Stream<int[]> routesAfter(int[] start) {
    return IntStream.range(1, SITES)
        .filter(next -> Arrays.stream(start).noneMatch(stop -> stop == next))
        .mapToObj(next -> IntStream.concat(Arrays.stream(start), IntStream.of(next)).toArray())
        .flatMap(route -> Stream.concat(Stream.of(route), routesAfter(route)));
  }

  private static double least(DayPrices prices) {
    return Math.min(
        0, routesAfter(new int[0]).mapToDouble(prices::reducedCost).min().orElseThrow());
  }

  private static Neighbourhoods memory(long seed, int others) {
    return Neighbourhoods.nearest(TinyInstances.random(seed, CUSTOMERS, 1, true), others);
  }

  @Property(seed = "1", tries = 500)
  void findsTheBestRouteWithAFullMemory(@ForAll long seed) {
    DayPrices prices = randomPrices(seed);
    Labelling.Pass pass =
        new Labelling(SITES).price(prices, memory(seed, CUSTOMERS), Effort.EXACT, 1, NEVER);
    assertThat(pass.exact()).isTrue();
    assertThat(pass.least()).isCloseTo(least(prices), within(1e-9));
    assertThat(pass.routes().stream().mapToDouble(prices::reducedCost).min().orElse(0))
        .isCloseTo(pass.least(), within(1e-9));
  }

  @Property(seed = "2", tries = 300)
  void boundsEveryRouteWithAShortMemory(@ForAll long seed) {
    DayPrices prices = randomPrices(seed);
    Neighbourhoods memory = memory(seed, 2);
    Labelling labelling = new Labelling(SITES);
    Labelling.Pass pass = labelling.price(prices, memory, Effort.EXACT, 1, NEVER);
    while (!pass.exact()) {
      Neighbourhoods grown = memory.barring(pass.cycles(), CUSTOMERS);
      assertThat(grown).isNotSameAs(memory);
      memory = grown;
      pass = labelling.price(prices, memory, Effort.EXACT, 1, NEVER);
    }
    assertThat(pass.least()).isLessThanOrEqualTo(least(prices) + 1e-9);
  }

  @Test
  void rulesOutLegsButNoneOfARouteThatIsCheapEnough() {
    long ruledOut = 0;
    for (long seed = 0; seed < 200; seed++) {
      DayPrices prices = randomPrices(seed);
      double limit = least(prices) + (double) (seed % 20);
      boolean[] hopeless =
          new Labelling(SITES)
              .hopelessLegs(
                  prices, memory(seed, 2 + (int) (seed % 4)), cost -> cost > limit + 1e-9, NEVER);
      ruledOut += IntStream.range(0, hopeless.length).filter(leg -> hopeless[leg]).count();
      for (int[] route :
          routesAfter(new int[0]).filter(one -> prices.reducedCost(one) <= limit).toList()) {
        int from = 0;
        for (int to : Arrays.copyOf(route, route.length + 1)) {
          assertThat(hopeless[from * SITES + to]).as("seed %d", seed).isFalse();
          from = to;
        }
      }
    }
    assertThat(ruledOut).isGreaterThan(1000);
  }
}
