package org.irpkit.cli.internal.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * The tables of a summary. The instance is the unit: its seeds are averaged first, so that more
 * seeds do not pass for more instances.
 */
final class Statistics {
  /** Relative. A smaller difference between two means is rounding, and counts as a tie. */
  private static final double TIE = 1e-9;

  private Statistics() {}

  /** A row for each group and method, and then for each method over all groups. */
  static SummaryTable gaps(List<Score> scores, List<Grouping> groupings) {
    Map<String, List<Score>> groups = groups(scores, groupings);
    SummaryTable table =
        new SummaryTable()
            .text("group", "Group")
            .text("method", "Method")
            .number("instances", "Instances", "%.0f")
            .number("runs", "Runs", "%.0f")
            .number("plans", "Plans", "%.0f")
            .number("mean_gap_percent", "Mean gap %", "%.3f")
            .number("ci95_half_width", "95% CI +/-", "%.3f")
            .number("best_seed_gap_percent", "Best seed %", "%.3f")
            .number("worst_gap_percent", "Worst run %", "%.3f")
            .number("bound_gap_percent", "To bound %", "%.3f")
            .number("new_best", "New best", "%.0f")
            .number("mean_seconds", "Seconds", "%.1f");
    Set<String> methods = byMethod(scores).keySet();
    groups.forEach((label, members) -> addGroup(table, label, members, methods));
    if (groups.size() > 1) {
      addGroup(table, "all", scores, methods);
    }
    return table;
  }

  /**
   * Compares formulations: a row for each group and each method that reports a root bound. A run
   * without a plan counts too, if its instance has a reference value.
   */
  static SummaryTable proofs(List<Score> scores, List<Grouping> groupings) {
    Set<String> methods =
        byMethod(
                scores.stream()
                    .filter(score -> score.result().statistic(RunResult.ROOT_BOUND).isPresent())
                    .toList())
            .keySet();
    List<Score> proving =
        scores.stream().filter(score -> methods.contains(score.result().run().method())).toList();
    List<Map.Entry<String, List<Score>>> groups =
        new ArrayList<>(groups(proving, groupings).entrySet());
    if (groups.size() > 1) {
      groups.add(Map.entry("all", proving));
    }
    SummaryTable table =
        new SummaryTable()
            .text("group", "Group")
            .text("method", "Method")
            .number("runs", "Runs", "%.0f")
            .number("proven", "Proven", "%.0f")
            .number("root_gap_percent", "Root bound %", "%.3f")
            .number("final_gap_percent", "Final bound %", "%.3f")
            .number("mean_nodes", "Nodes", "%.1f")
            .number("mean_seconds", "Seconds", "%.1f");
    for (Map.Entry<String, List<Score>> group : groups) {
      byMethod(group.getValue())
          .forEach(
              (method, runs) ->
                  table.row(
                      group.getKey(),
                      method,
                      runs.size(),
                      runs.stream().filter(score -> score.result().isProven()).count(),
                      mean(
                          runs,
                          score -> score.under(score.result().statistic(RunResult.ROOT_BOUND))),
                      mean(runs, score -> score.under(score.result().bound())),
                      mean(runs, score -> score.result().statistic(RunResult.NODES)),
                      mean(
                          runs.stream().filter(score -> !score.result().failed()).toList(),
                          score -> OptionalDouble.of(score.result().seconds()))));
    }
    return table;
  }

  /** Over the seeds, and then over the instances. */
  private static OptionalDouble mean(List<Score> runs, Function<Score, OptionalDouble> figure) {
    return each(
            group(runs, score -> score.entry().name()).values(),
            seeds -> each(seeds, figure).average())
        .average();
  }

  private static Map<String, List<Score>> groups(List<Score> scores, List<Grouping> groupings) {
    Comparator<Campaign.Entry> order =
        groupings.stream().map(Grouping::order).reduce(Comparator::thenComparing).orElseThrow();
    return group(
        scores.stream().sorted(Comparator.comparing(Score::entry, order)).toList(),
        score ->
            groupings.stream()
                .map(grouping -> grouping.label(score.entry()))
                .collect(Collectors.joining(", ")));
  }

  private static void addGroup(
      SummaryTable table, String label, List<Score> group, Set<String> methods) {
    Map<String, List<Score>> byMethod = byMethod(group);
    for (String method : methods) {
      List<Score> runs = byMethod.get(method);
      if (runs == null) {
        continue;
      }
      Collection<List<Score>> instances = group(runs, score -> score.entry().name()).values();
      double[] means = each(instances, seeds -> each(seeds, Score::gap).average()).toArray();
      table.row(
          label,
          method,
          instances.size(),
          runs.size(),
          runs.stream().filter(score -> score.result().objective() != null).count(),
          Arrays.stream(means).average(),
          halfWidth(means.length == 1 ? each(runs, Score::gap).toArray() : means),
          each(instances, seeds -> each(seeds, Score::gap).min()).average(),
          each(runs, Score::gap).max(),
          each(instances, seeds -> each(seeds, Score::boundGap).average()).average(),
          instances.stream().filter(seeds -> seeds.stream().anyMatch(Score::isNewBest)).count(),
          runs.stream()
              .filter(score -> !score.result().failed())
              .mapToDouble(score -> score.result().seconds())
              .average());
    }
  }

  /** Half the width of Student's 95% interval for the mean. */
  private static OptionalDouble halfWidth(double[] sample) {
    if (sample.length < 2) {
      return OptionalDouble.empty();
    }
    SummaryStatistics moments = new SummaryStatistics();
    Arrays.stream(sample).forEach(moments::addValue);
    double quantile = new TDistribution(sample.length - 1).inverseCumulativeProbability(0.975);
    return OptionalDouble.of(quantile * moments.getStandardDeviation() / Math.sqrt(sample.length));
  }

  /** A row for each pair of methods, over the instances on which both found a plan. */
  static SummaryTable comparisons(List<Score> scores) {
    record Pair(String first, String second, List<Double> differences) {
      DoubleStream stream() {
        return differences.stream().mapToDouble(Double::doubleValue);
      }
    }
    List<Map.Entry<String, List<Score>>> methods = List.copyOf(byMethod(scores).entrySet());
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < methods.size(); i++) {
      for (Map.Entry<String, List<Score>> other : methods.subList(i + 1, methods.size())) {
        pairs.add(
            new Pair(
                methods.get(i).getKey(),
                other.getKey(),
                differences(methods.get(i).getValue(), other.getValue())));
      }
    }
    double[] raw =
        pairs.stream().mapToDouble(p -> Wilcoxon.probability(p.stream().toArray())).toArray();
    double[] adjusted = Wilcoxon.holm(raw);
    SummaryTable table =
        new SummaryTable()
            .text("method_a", "A")
            .text("method_b", "B")
            .number("a_better", "A better", "%.0f")
            .number("ties", "Ties", "%.0f")
            .number("b_better", "B better", "%.0f")
            .number("mean_difference_percent", "Mean A-B %", "%.3f")
            .number("ci95_half_width", "95% CI +/-", "%.3f")
            .number("wilcoxon_p", "Wilcoxon p", "%.3g")
            .number("holm_p", "Holm p", "%.3g");
    for (int i = 0; i < raw.length; i++) {
      Pair pair = pairs.get(i);
      table.row(
          pair.first(),
          pair.second(),
          pair.stream().filter(value -> value < 0).count(),
          pair.stream().filter(value -> value == 0).count(),
          pair.stream().filter(value -> value > 0).count(),
          pair.stream().average(),
          halfWidth(pair.stream().toArray()),
          raw[i],
          adjusted[i]);
    }
    return table;
  }

  /** In percent of the mean of the two, so that swapping the methods changes only the sign. */
  private static List<Double> differences(List<Score> first, List<Score> second) {
    Map<String, Double> others = meanObjectives(second);
    List<Double> differences = new ArrayList<>();
    meanObjectives(first)
        .forEach(
            (instance, own) -> {
              Double other = others.get(instance);
              if (other != null) {
                double middle = (own + other) / 2;
                differences.add(
                    Math.abs(own - other) <= TIE * middle ? 0 : 100 * (own - other) / middle);
              }
            });
    return differences;
  }

  private static Map<String, Double> meanObjectives(List<Score> scores) {
    return scores.stream()
        .filter(score -> score.result().objective() != null)
        .collect(
            Collectors.groupingBy(
                score -> score.entry().name(),
                TreeMap::new,
                Collectors.averagingDouble(
                    score -> Objects.requireNonNull(score.result().objective()).doubleValue())));
  }

  private static Map<String, List<Score>> byMethod(List<Score> scores) {
    return group(scores, score -> score.result().run().method());
  }

  private static Map<String, List<Score>> group(List<Score> scores, Function<Score, String> key) {
    return scores.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  private static <T> DoubleStream each(Collection<T> items, Function<T, OptionalDouble> figure) {
    return items.stream().flatMapToDouble(item -> figure.apply(item).stream());
  }
}
