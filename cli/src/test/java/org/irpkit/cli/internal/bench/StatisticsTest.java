package org.irpkit.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.inference.WilcoxonSignedRankTest;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  private static final Machine MACHINE = Machine.current();

  @Property(seed = "1", tries = 200)
  void wilcoxonEqualsTheCountOverAllSigns(
      @ForAll @Size(max = 10) List<@IntRange(min = -3, max = 3) Integer> sample) {
    int[] signed =
        sample.stream().mapToInt(Integer::intValue).filter(value -> value != 0).toArray();
    long[] doubledRanks =
        Arrays.stream(signed)
            .map(Math::abs)
            .mapToLong(
                own ->
                    1
                        + Arrays.stream(signed)
                            .map(other -> 1 + Integer.signum(own - Math.abs(other)))
                            .sum())
            .toArray();
    long observed =
        IntStream.range(0, signed.length)
            .mapToLong(i -> Integer.signum(signed[i]) * doubledRanks[i])
            .sum();
    long asExtreme =
        IntStream.range(0, 1 << signed.length)
            .mapToLong(
                signs ->
                    IntStream.range(0, signed.length)
                        .mapToLong(i -> (2 * (signs >> i & 1) - 1) * doubledRanks[i])
                        .sum())
            .filter(sum -> Math.abs(sum) >= Math.abs(observed))
            .count();
    assertThat(Wilcoxon.probability(sample.stream().mapToDouble(Integer::doubleValue).toArray()))
        .isCloseTo(asExtreme / Math.pow(2, signed.length), within(1e-12));
  }

  @Test
  void wilcoxonAgreesWithCommonsMathWhereThereAreNoTies() {
    double[] sample = new Random(1).doubles(14, -1, 2).toArray();
    assertThat(Wilcoxon.probability(sample))
        .isCloseTo(
            new WilcoxonSignedRankTest().wilcoxonSignedRankTest(sample, new double[14], true),
            within(1e-12));
  }

  @Test
  void aLargeSampleOfEqualMagnitudesGivesTheSignTest() {
    double[] sample = IntStream.range(0, 1000).mapToDouble(i -> i < 465 ? 1 : -1).toArray();
    assertThat(Wilcoxon.probability(sample))
        .isCloseTo(
            2 * new BinomialDistribution(1000, 0.5).cumulativeProbability(465), within(0.003));
  }

  @Test
  void holmScalesByRankAndStaysMonotone() {
    assertThat(Wilcoxon.holm(new double[] {0.04, 0.01, 0.03, 0.9}))
        .containsExactly(new double[] {0.09, 0.04, 0.09, 0.9}, within(1e-12));
  }

  @Test
  void seedsAreAveragedWithinAnInstanceFirst() {
    List<Score> scores =
        List.of(
            score("S_a", "auto", "100", "100"),
            score("S_a", "auto", "102", "100"),
            score("S_b", "auto", "204", "200"),
            score("S_c", "auto", "309", "300"),
            score("S_c", "auto", null, "300"),
            score("L_a", "auto", "90", "100"));
    List<Map<String, Object>> rows = Statistics.gaps(scores, List.of(Grouping.PREFIX)).objects();
    assertThat(rows).extracting(row -> row.get("group")).containsExactly("L", "S", "all");
    Map<String, Object> small = rows.get(1);
    assertThat(
            List.of(
                "instances", "runs", "plans", "mean_gap_percent", "worst_gap_percent", "new_best"))
        .extracting(key -> value(small, key))
        .containsExactly(3.0, 5.0, 4.0, 2.0, 3.0, 0.0);
    assertThat(value(small, "best_seed_gap_percent")).isCloseTo(5.0 / 3, within(1e-8));
    // The means 1, 2 and 3 have a deviation of 1, and Student's t for two degrees is 4.3027.
    assertThat(value(small, "ci95_half_width")).isCloseTo(4.3027 / Math.sqrt(3), within(1e-4));
    assertThat(value(rows.get(0), "new_best")).isEqualTo(1);
  }

  @Test
  void methodsArePairedByInstance() {
    List<Score> scores = new ArrayList<>();
    for (int i = 0; i <= 6; i++) {
      scores.add(score("i" + i, "good", "100", "100"));
      scores.add(score("i" + i, "poor", "10" + i, "100"));
    }
    scores.add(score("unpaired", "good", "500", "100"));
    Map<String, Object> row = Statistics.comparisons(scores).objects().get(0);
    assertThat(List.of("a_better", "ties", "b_better", "wilcoxon_p"))
        .extracting(key -> value(row, key))
        .containsExactly(6.0, 1.0, 0.0, 2.0 / 64);
  }

  @Test
  void roundingOfAPublishedValueIsNoNewBest() {
    assertThat(score("a", "auto", "51180.56", "51180.6").isNewBest()).isFalse();
    assertThat(score("a", "auto", "51180.54", "51180.6").isNewBest()).isTrue();
    assertThat(score("a", "auto", "51180.59", "51180.60").isNewBest()).isTrue();
  }

  @Test
  void aReferenceOfZeroGivesNoInfiniteGap() {
    assertThat(score("a", "auto", "0", "0").gap()).hasValue(0);
    assertThat(score("a", "auto", "5", "0").gap()).isEmpty();
  }

  @Test
  void namesStayTextInEachFormat() {
    SummaryTable table = new SummaryTable().text("name", "Name").number("p", "Gap %", "%.3g");
    table.row("a_b|<i>&\\input{x}", -0.000012);
    assertThat(table.markdown()).contains("| a_b\\|\\<i>\\&\\\\input{x} | -1.20e-05 |");
    assertThat(table.latex())
        .contains("Name & Gap \\% \\\\")
        .contains(
            "a\\_b\\textbar{}\\textless{}i\\textgreater{}\\&\\textbackslash{}input\\{x\\} & $-1.20\\cdot 10^{-5}$ \\\\");
  }

  private static double value(Map<String, Object> row, String key) {
    return ((Number) row.get(key)).doubleValue();
  }

  private static Score score(String instance, String method, String objective, String known) {
    BigDecimal reference = new BigDecimal(known);
    return new Score(
        new Campaign.Entry(instance, "", "", 5, 3, false, reference),
        new RunResult(
            new Campaign.Run(instance, method, 1),
            "feasible",
            objective == null ? null : new BigDecimal(objective),
            null,
            1,
            1,
            null,
            "",
            Map.of(),
            List.of(),
            MACHINE,
            ""),
        reference);
  }
}
