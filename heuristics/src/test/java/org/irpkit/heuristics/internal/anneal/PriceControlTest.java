package org.irpkit.heuristics.internal.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntPredicate;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.instances.InstanceGenerator;
import org.junit.jupiter.api.Test;

class PriceControlTest {
  private static final double ROUNDS = 100_000;

  private final PriceControl control =
      new PriceControl(new FlatInstance(InstanceGenerator.DEFAULT.generate(1)), 1);

  /** The price after some rounds of a long run. */
  private double after(double price, int first, int end, boolean urgent, IntPredicate raise) {
    double now = price;
    for (int round = first; round < end; round++) {
      now = control.adapted(now, raise.test(round), urgent, round / ROUNDS, (round + 1) / ROUNDS);
    }
    return now;
  }

  @Test
  void findsItsLevelQuicklyAtTheStart() {
    control.begin();
    assertThat(after(1, 0, 200, false, round -> true)).isGreaterThan(20);
  }

  @Test
  void holdsSteadyThroughShortSpellsOfOverloadButNotThroughALongOne() {
    control.begin();
    assertThat(after(1, 10_000, 10_201, false, round -> round > 10_000)).isBetween(1.0, 1.02);
    assertThat(after(1, 10_201, 20_000, false, round -> true)).isGreaterThan(4);
  }

  @Test
  void theTypicalPriceIgnoresTheLastRise() {
    control.begin();
    assertThat(control.typical(7)).isEqualTo(7);

    double steady = after(2, 30_000, 80_000, false, round -> round % 2 == 0);
    double last = after(steady, 95_001, 95_500, false, round -> true);

    assertThat(last).isGreaterThan(1000);
    assertThat(control.typical(last)).isBetween(1.9, 2.1);
  }

  @Test
  void takesBackAnUrgentRise() {
    control.begin();
    double high = after(1, 10_000, 10_050, true, round -> true);
    assertThat(high).isGreaterThan(1000);
    assertThat(after(high, 10_050, 10_700, false, round -> false)).isBetween(0.9, 1.0);
  }
}
