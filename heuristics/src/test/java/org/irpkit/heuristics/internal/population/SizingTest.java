package org.irpkit.heuristics.internal.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.irpkit.model.Budget;
import org.junit.jupiter.api.Test;

class SizingTest {
  @Test
  void thePopulationGrowsWithTheCubeRootOfTheBudgetAndEachAnnealWithItsSquareRoot() {
    Sizing brief = Sizing.of(100, 6, Budget.iterations(100_000), 1);
    Sizing ample = Sizing.of(100, 6, Budget.iterations(6_400_000), 1);

    assertThat(ample.members()).isEqualTo(4 * brief.members());
    assertThat(ample.childSteps()).isCloseTo(8 * brief.childSteps(), within(8L));
  }

  @Test
  void onlyShortAnnealsEndWarm() {
    assertThat(Sizing.of(200, 6, Budget.seconds(1), 1).childCold(200)).isEqualTo(1.0 / 8);
    assertThat(Sizing.of(200, 6, Budget.seconds(20), 1).childCold(200)).isEqualTo(0.05);
    assertThat(Sizing.of(200, 6, Budget.seconds(600), 1).childCold(200)).isEqualTo(0.05);
  }

  @Test
  void twoThreadsAreSizedLikeTwiceTheTime() {
    assertThat(Sizing.of(100, 6, Budget.seconds(30), 2))
        .isEqualTo(Sizing.of(100, 6, Budget.seconds(60), 1));
  }

  @Test
  void anIterationLimitAloneFixesTheSizes() {
    assertThat(Sizing.of(100, 6, Budget.iterations(500_000).withSeconds(5), 4))
        .isEqualTo(Sizing.of(100, 6, Budget.iterations(500_000), 1));
  }

  @Test
  void breedsOnlyIfTheBudgetIsLargeForTheInstance() {
    assertThat(Sizing.of(200, 6, Budget.seconds(1), 1).breeds()).isTrue();
    assertThat(Sizing.of(2000, 30, Budget.seconds(60), 1).breeds()).isFalse();
    assertThat(Sizing.of(2000, 30, Budget.seconds(1800), 1).breeds()).isTrue();
  }

  @Test
  void extremeBudgetsGiveUsableSizes() {
    Sizing least = Sizing.of(50, 6, Budget.iterations(1), 1);
    Sizing most = Sizing.of(50, 6, Budget.seconds(1e12), 64);

    assertThat(least.members()).isEqualTo(1);
    assertThat(least.childSteps()).isPositive();
    assertThat(most.members()).isEqualTo(100);
    assertThat(most.childSteps()).isLessThan(100_000);
  }
}
