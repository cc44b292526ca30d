package org.irpkit.cli.internal.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.instances.InputException;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.instances.internal.CsvOutput;
import org.jspecify.annotations.Nullable;

/** A campaign's results so far, and the files that show them. */
final class Results {
  private static final List<String> COLUMNS =
      List.of(
          "instance",
          "method",
          "seed",
          "status",
          "valid",
          "objective",
          "best_known",
          "gap_percent",
          "new_best",
          "lower_bound",
          "seconds",
          "iterations",
          "customers",
          "days",
          "initial_stock_charged",
          "parameters",
          "plan",
          "message",
          "finished",
          "program",
          "host",
          "processor",
          "java",
          "format_version",
          "root_bound",
          "nodes");

  private final CampaignFolder folder;
  private final Campaign campaign;
  private final Map<Integer, RunResult> results;
  private final Map<String, Campaign.Entry> entries = new HashMap<>();

  Results(CampaignFolder folder, Campaign campaign) {
    this.folder = folder;
    this.campaign = campaign;
    this.results = folder.results(campaign);
    campaign.instances().forEach(entry -> entries.put(entry.name(), entry));
  }

  /** The numbers of the runs that have no result, or that failed. */
  List<Integer> pending() {
    return IntStream.range(0, campaign.runs().size())
        .boxed()
        .filter(
            number -> Optional.ofNullable(results.get(number)).map(RunResult::failed).orElse(true))
        .toList();
  }

  /** Starts results.csv afresh with the finished runs, whatever a kill left of it. */
  void dropFailures() {
    results.values().removeIf(RunResult::failed);
    writeRows();
  }

  /** Appends a row to results.csv. */
  Score add(int number, RunResult result) {
    results.put(number, result);
    Score score = against(result, Campaign.Entry::bestKnown);
    Path file = folder.path().resolve("results.csv");
    try {
      Files.writeString(
          file, CsvOutput.line(row(score)), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ": " + AtomicFile.reason(e), e);
    }
    if (score.isNewBest()) {
      saveNewBest(bestByInstance().get(result.run().instance()));
    }
    return score;
  }

  /** Writes results.csv in the order of the runs, the new best plans and the summaries. */
  Summary publish(List<Grouping> groupings) throws IOException {
    writeRows();
    Map<String, Score> best = bestByInstance();
    List<Score> newBest = best.values().stream().filter(Score::isNewBest).toList();
    removeStaleBest(newBest.stream().map(this::saveNewBest).collect(Collectors.toSet()));
    boolean published = campaign.instances().stream().anyMatch(entry -> entry.bestKnown() != null);
    Function<Campaign.Entry, @Nullable BigDecimal> reference =
        entry ->
            published
                ? entry.bestKnown()
                : Optional.ofNullable(best.get(entry.name()))
                    .map(own -> own.result().objective())
                    .orElse(null);
    List<Score> scores =
        results.values().stream().map(result -> against(result, reference)).toList();
    Summary summary = new Summary(campaign, scores, newBest, published, groupings);
    summary.write(folder.path());
    return summary;
  }

  private void writeRows() {
    List<List<?>> rows = new ArrayList<>();
    rows.add(COLUMNS);
    results.values().forEach(result -> rows.add(row(against(result, Campaign.Entry::bestKnown))));
    CsvOutput.write(folder.path().resolve("results.csv"), rows);
  }

  private Score against(
      RunResult result, Function<Campaign.Entry, @Nullable BigDecimal> reference) {
    Campaign.Entry entry = Objects.requireNonNull(entries.get(result.run().instance()));
    return new Score(entry, result, reference.apply(entry));
  }

  private Map<String, Score> bestByInstance() {
    Comparator<Score> cheaper =
        Comparator.comparing(score -> Objects.requireNonNull(score.result().objective()));
    Map<String, Score> best = new TreeMap<>();
    for (RunResult result : results.values()) {
      if (result.objective() != null) {
        best.merge(
            result.run().instance(),
            against(result, Campaign.Entry::bestKnown),
            BinaryOperator.minBy(cheaper));
      }
    }
    return best;
  }

  /** Named as the DIMACS verifier expects. */
  private Path saveNewBest(@Nullable Score score) {
    RunResult result = Objects.requireNonNull(score).result();
    Path plan = folder.path().resolve(Objects.requireNonNull(result.plan()));
    Path copy =
        folder
            .path()
            .resolve("new-best")
            .resolve("out_" + result.run().instance() + "." + AtomicFile.extension(plan));
    try {
      CampaignFolder.write(copy, Files.readString(plan));
    } catch (IOException e) {
      throw new InputException(plan, AtomicFile.reason(e));
    }
    return copy;
  }

  /** Other reference values can take the title away. The plan itself stays under plans/. */
  private void removeStaleBest(Set<Path> current) throws IOException {
    for (Campaign.Entry entry : campaign.instances()) {
      for (String extension : List.of(".txt", ".json")) {
        Path copy = folder.path().resolve("new-best").resolve("out_" + entry.name() + extension);
        if (!current.contains(copy)) {
          Files.deleteIfExists(copy);
        }
      }
    }
  }

  private List<Object> row(Score score) {
    RunResult result = score.result();
    Machine machine = result.machine();
    return Stream.<@Nullable Object>of(
            result.run().instance(),
            result.run().method(),
            result.run().seed(),
            result.status(),
            result.objective() != null,
            result.objective(),
            score.entry().bestKnown(),
            score.gap(),
            score.isNewBest(),
            result.lowerBound(),
            result.seconds(),
            result.iterations(),
            score.entry().customers(),
            score.entry().days(),
            score.entry().initialStockCharged(),
            campaign.settings().describe().replaceAll("(^| )--", "$1"),
            result.plan(),
            result.message().replaceAll("\\s+", " "),
            result.finished(),
            "irpkit " + machine.irpkit(),
            machine.host(),
            machine.processor(),
            machine.java(),
            CampaignFolder.VERSION,
            result.statistic(RunResult.ROOT_BOUND).stream().boxed().findAny().orElse(null),
            result.statistic(RunResult.NODES))
        .map(SummaryTable::cell)
        .toList();
  }
}
