package org.irpkit.cli.internal.bench;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * Wilcoxon's two-sided signed-rank test. Commons Math gives the ranks and the normal distribution.
 * Its own test is not used, since it ranks zero differences and ignores ties, and both abound when
 * two methods reach the same optima.
 */
final class Wilcoxon {
  /** Up to this many pairs the exact distribution is built, in O(pairs³). */
  private static final int EXACT_PAIRS = 200;

  private Wilcoxon() {}

  /** The p-value of paired differences. Zeros are dropped, and ties share their mean rank. */
  static double probability(double[] differences) {
    double[] signed = Arrays.stream(differences).filter(value -> value != 0).toArray();
    if (signed.length == 0) {
      return 1;
    }
    double[] ranks = new NaturalRanking().rank(Arrays.stream(signed).map(Math::abs).toArray());
    double total = Arrays.stream(ranks).sum();
    double positive =
        IntStream.range(0, ranks.length)
            .filter(i -> signed[i] > 0)
            .mapToDouble(i -> ranks[i])
            .sum();
    double smaller = Math.min(positive, total - positive);
    double tail =
        ranks.length <= EXACT_PAIRS ? exactTail(ranks, smaller) : normalTail(ranks, smaller);
    return Math.min(1, 2 * tail);
  }

  /** Holm's correction, for a family of tests. */
  static double[] holm(double[] probabilities) {
    int[] order =
        IntStream.range(0, probabilities.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> probabilities[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] adjusted = new double[order.length];
    double highest = 0;
    for (int rank = 0; rank < order.length; rank++) {
      highest = Math.max(highest, (order.length - rank) * probabilities[order[rank]]);
      adjusted[order[rank]] = Math.min(1, highest);
    }
    return adjusted;
  }

  /** Mean ranks are multiples of a half, so the sums are counted in halves. */
  private static double exactTail(double[] ranks, double statistic) {
    double[] chance = new double[(int) Math.round(2 * statistic) + 1];
    chance[0] = 1;
    for (double rank : ranks) {
      int halves = (int) Math.round(2 * rank);
      for (int sum = chance.length - 1; sum >= 0; sum--) {
        chance[sum] = (chance[sum] + (sum >= halves ? chance[sum - halves] : 0)) / 2;
      }
    }
    return Arrays.stream(chance).sum();
  }

  private static double normalTail(double[] ranks, double statistic) {
    double mean = Arrays.stream(ranks).sum() / 2;
    double variance = Arrays.stream(ranks).map(rank -> rank * rank).sum() / 4;
    return new NormalDistribution(mean, Math.sqrt(variance)).cumulativeProbability(statistic + 0.5);
  }
}
