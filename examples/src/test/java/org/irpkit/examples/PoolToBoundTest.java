package org.irpkit.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The example runs, and its three figures come in the order that they must. */
class PoolToBoundTest {
  @Test
  void theMipIsNoWorseThanItsStartAndNoBetterThanTheBound() {
    List<Long> cents = Console.cents(PoolToBound::main, "test-data/small.dat");
    assertThat(cents).hasSize(3).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(cents.get(2)).isGreaterThan(cents.get(1) * 8 / 10);
  }
}
