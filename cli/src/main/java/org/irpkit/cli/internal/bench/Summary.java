package org.irpkit.cli.internal.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.instances.internal.CsvOutput;
import org.irpkit.instances.internal.Json;

/** What a campaign showed, for the terminal, a spreadsheet and a paper. */
final class Summary {
  private static final int LISTED_FAILURES = 10;

  private final Campaign campaign;
  private final List<Score> scores;
  private final boolean published;
  private final SummaryTable gaps;
  private final SummaryTable comparisons;
  private final SummaryTable proofs;
  private final SummaryTable records =
      new SummaryTable()
          .text("instance", "Instance")
          .text("method", "Method")
          .number("seed", "Seed", "%.0f")
          .number("objective", "Objective", "%s")
          .number("best_known", "Best known", "%s")
          .number("gap_percent", "Gap %", "%.3f");

  /** The scores are against published values, or else against the campaign's own best. */
  Summary(
      Campaign campaign,
      List<Score> scores,
      List<Score> newBest,
      boolean published,
      List<Grouping> groupings) {
    this.campaign = campaign;
    this.scores = scores;
    this.published = published;
    gaps = Statistics.gaps(scores, groupings);
    proofs = Statistics.proofs(scores, groupings);
    comparisons = Statistics.comparisons(scores);
    for (Score score : newBest) {
      RunResult result = score.result();
      records.row(
          result.run().instance(),
          result.run().method(),
          result.run().seed(),
          Objects.requireNonNull(result.objective()),
          Objects.requireNonNull(score.reference()),
          score.gap());
    }
  }

  /** Whether every run has been made, and found a plan. */
  boolean isComplete() {
    return scores.size() == campaign.runs().size() && withoutPlan().isEmpty();
  }

  void write(Path folder) {
    AtomicFile.write(folder.resolve("summary.md"), markdown());
    CsvOutput.write(folder.resolve("summary.csv"), gaps.csv());
    AtomicFile.write(folder.resolve("summary.tex"), gaps.latex());
    if (!comparisons.isEmpty()) {
      CsvOutput.write(folder.resolve("comparisons.csv"), comparisons.csv());
      AtomicFile.write(folder.resolve("comparisons.tex"), comparisons.latex());
    }
    if (!proofs.isEmpty()) {
      CsvOutput.write(folder.resolve("bounds.csv"), proofs.csv());
      AtomicFile.write(folder.resolve("bounds.tex"), proofs.latex());
    }
  }

  String markdown() {
    StringBuilder out = new StringBuilder("## Gaps to the ");
    out.append(published ? "best-known values" : "campaign's own best plans").append("\n\n");
    out.append(gaps.markdown());
    if (!comparisons.isEmpty()) {
      out.append("\n## Methods compared, by instance\n\n").append(comparisons.markdown());
    }
    if (!proofs.isEmpty()) {
      out.append("\n## Lower bounds, under the same values\n\n").append(proofs.markdown());
    }
    if (!records.isEmpty()) {
      out.append("\n## New best plans, saved in new-best/\n\n").append(records.markdown());
    }
    out.append('\n');
    notes().forEach(note -> out.append("- ").append(SummaryTable.markdownText(note)).append('\n'));
    return out.toString();
  }

  /** The object that {@code --json} prints. */
  Map<String, Object> json() {
    return Json.object(
        "runs", campaign.runs().size(),
        "finished", scores.size(),
        "without_plan", withoutPlan().size(),
        "groups", gaps.objects(),
        "comparisons", comparisons.objects(),
        "bounds", proofs.objects(),
        "new_best", records.objects(),
        "notes", notes());
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    List<Score> failures = withoutPlan();
    notes.add(
        scores.size()
            + " of "
            + campaign.runs().size()
            + " runs are recorded; "
            + (scores.size() - failures.size())
            + " have a plan, which passed the checker.");
    for (Score score : failures.subList(0, Math.min(LISTED_FAILURES, failures.size()))) {
      notes.add("No plan from " + score.describe());
    }
    if (failures.size() > LISTED_FAILURES) {
      notes.add("See results.csv for the other runs without a plan.");
    }
    long unmeasured =
        scores.stream()
            .filter(score -> score.result().objective() != null && score.gap().isEmpty())
            .count();
    if (unmeasured > 0) {
      notes.add(
          "Plans left out of the gaps for lack of a positive reference value: " + unmeasured + ".");
    }
    campaign.instances().stream()
        .map(Campaign.Entry::initialStockCharged)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(
            charged ->
                notes.add(
                    "Costs "
                        + (charged ? "include" : "leave out")
                        + " the holding of the initial stock."));
    notes.add("Settings: " + campaign.settings().describe());
    campaign
        .externals()
        .forEach(
            method ->
                notes.add(
                    method.name()
                        + " is the program "
                        + method.describe()
                        + ", timed from its start to its end."));
    scores.stream()
        .map(score -> score.result().machine().describe())
        .distinct()
        .forEach(notes::add);
    return notes;
  }

  private List<Score> withoutPlan() {
    return scores.stream().filter(score -> score.result().objective() == null).toList();
  }
}
