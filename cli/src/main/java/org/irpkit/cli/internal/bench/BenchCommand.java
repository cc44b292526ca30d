package org.irpkit.cli.internal.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Stack;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.irpkit.cli.internal.ExitStatus;
import org.irpkit.cli.internal.Figures;
import org.irpkit.cli.internal.Output;
import org.irpkit.instances.internal.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code irp bench}. */
@Command(
    name = "bench",
    description =
        "Run methods on many instances, check each plan and summarise the gaps. The same command resumes after a kill.")
public final class BenchCommand implements Callable<Integer> {
  /** Takes the next word as the value, even if it is also an option of ours, as --time is. */
  static final class Verbatim implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
      if (words.isEmpty()) {
        throw new ParameterException(command.commandLine(), "--sbatch needs an option to pass on");
      }
      option.<List<String>>getValue().add(words.pop());
    }
  }

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "INSTANCE",
      arity = "0..*",
      description = "Files or folders. With none, the campaign in --out is resumed.")
  private List<Path> instances = List.of();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "Where the campaign, its plans and its tables go.")
  private Path out;

  @Option(
      names = "--best-known",
      paramLabel = "CSV",
      description =
          "Reference values, by instance name. Without them, gaps are to the campaign's best.")
  private @Nullable Path bestKnown;

  @Option(
      names = "--best-known-column",
      paramLabel = "NAME",
      description = "The column of those values (default: best_known).")
  private @Nullable String column;

  @Option(
      names = "--group-by",
      paramLabel = "KEY",
      split = ",",
      description = "Summarise by prefix (default) of the name, customers, days or instance.")
  private List<Grouping> groupings = List.of(Grouping.PREFIX);

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Runs at a time (default: 1; on Slurm, as many as it allows).")
  private @Nullable Integer jobs;

  @Option(
      names = "--shared-jvm",
      description =
          "Make all runs in this JVM. They start sooner and warmer, but one can disturb another.")
  private boolean sharedJvm;

  @Option(names = "--slurm", description = "Submit the runs as Slurm job arrays, and return.")
  private boolean slurm;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      parameterConsumer = Verbatim.class,
      description = "Pass an option on, as in --sbatch=--partition=long. Repeat it for more.")
  private List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--summarize",
      description = "Run nothing: write the tables from the runs so far.")
  private boolean summarize;

  @Mixin private RunOptions runOptions;
  @Mixin private Output output;

  @Override
  public Integer call() throws IOException, InterruptedException {
    validate();
    CampaignFolder folder = new CampaignFolder(out);
    Optional<Campaign> stored = folder.campaign();
    Campaign campaign = withBestKnown(define(stored));
    if (summarize && bestKnown == null) {
      return print(new Results(folder, campaign).publish(groupings));
    }
    try (FileChannel unused = folder.lock()) {
      if (!folder.campaign().equals(stored)) {
        throw new IllegalArgumentException("another irp bench has just changed " + out);
      }
      if (!summarize) {
        new Slurm(folder).requireIdle();
      }
      folder.save(campaign);
      Results results = new Results(folder, campaign);
      if (!summarize && !results.pending().isEmpty()) {
        results.dropFailures();
        if (slurm) {
          return submit(folder, campaign, results.pending());
        }
        runHere(folder, campaign, results);
      }
      return print(results.publish(groupings));
    }
  }

  private void validate() {
    refuseIf(jobs != null && jobs < 1, "--jobs must be at least 1");
    refuseIf(groupings.isEmpty(), "--group-by needs a key");
    refuseIf(column != null && bestKnown == null, "--best-known-column needs --best-known");
    refuseIf(!sbatch.isEmpty() && !slurm, "--sbatch needs --slurm");
    refuseIf(
        slurm && (sharedJvm || summarize), "--slurm cannot go with --shared-jvm or --summarize");
    refuseIf(summarize && !instances.isEmpty(), "--summarize takes no instances, only --out");
    refuseIf(
        Files.exists(out) && !Files.isDirectory(out),
        "--out must be a folder, and " + out + " is a file");
    refuseIf(
        !Files.exists(out.resolve("campaign.json"))
            && Stream.of("results.csv", "summary.md", "summary.csv", "summary.tex", "runs")
                .anyMatch(name -> Files.exists(out.resolve(name))),
        out + " holds results that belong to no campaign; choose another --out");
    Slurm.validate(sbatch);
  }

  private Campaign define(Optional<Campaign> stored) throws IOException {
    if (!instances.isEmpty()) {
      int threads =
          slurm ? 1 : Math.max(1, Runtime.getRuntime().availableProcessors() / localJobs());
      return runOptions.extend(stored, instances, threads, output.err());
    }
    refuseIf(stored.isEmpty(), "name the instances: " + out + " holds no campaign to resume");
    Optional<String> option = runOptions.given();
    refuseIf(
        option.isPresent(),
        option.orElse("") + " needs instances; --out alone resumes the campaign as it is");
    return stored.orElseThrow();
  }

  private Campaign withBestKnown(Campaign campaign) {
    if (bestKnown == null) {
      return campaign;
    }
    Map<String, BigDecimal> values = BestKnown.read(bestKnown, column);
    long absent =
        campaign.instances().stream().filter(entry -> !values.containsKey(entry.name())).count();
    if (absent > 0) {
      output
          .err()
          .println(
              "warning: " + bestKnown + " has no value for " + Figures.count(absent, "instance"));
    }
    campaign.settings().instanceOptions().stream()
        .filter(
            option ->
                column == null
                    && option.matches(
                        "--(objective|stock-out|backorder|policy|ending|(no-)?charge).*"))
        .forEach(
            option ->
                output
                    .err()
                    .println(
                        "warning: check that the values in " + bestKnown + " are for " + option));
    return campaign.withBestKnown(values);
  }

  private void runHere(CampaignFolder folder, Campaign campaign, Results results)
      throws IOException, InterruptedException {
    List<Integer> pending = results.pending();
    int total = campaign.runs().size();
    int threads = Math.min(localJobs(), pending.size()) * campaign.settings().threads();
    if (threads > Runtime.getRuntime().availableProcessors()) {
      output
          .err()
          .println("warning: " + threads + " threads will share fewer cores, which slows each run");
    }
    progress(
        Figures.count(pending.size(), "run")
            + " to make, "
            + (total - pending.size())
            + " finished before");
    AtomicInteger done = new AtomicInteger(total - pending.size());
    new LocalRuns(folder, campaign, localJobs(), sharedJvm)
        .make(
            pending,
            (result, number) ->
                progress(
                    "["
                        + done.incrementAndGet()
                        + "/"
                        + total
                        + "] "
                        + results.add(number, result).describe()));
  }

  private int submit(CampaignFolder folder, Campaign campaign, List<Integer> pending)
      throws IOException, InterruptedException {
    List<String> last =
        JavaCommand.of(
            command.root().userObject().getClass().getName(),
            "bench",
            "--summarize",
            "--out=" + folder.path(),
            "--group-by="
                + groupings.stream().map(Grouping::toString).collect(Collectors.joining(",")));
    OptionalInt throttle = jobs == null ? OptionalInt.empty() : OptionalInt.of(jobs);
    List<Slurm.Job> queued = new Slurm(folder).submit(campaign, pending, sbatch, throttle, last);
    List<String> submitted = queued.stream().map(Slurm.Job::number).toList();
    String cluster = queued.get(0).cluster();
    if (output.isJson()) {
      Map<String, Object> result =
          Json.object(
              "runs", campaign.runs().size(), "submitted", pending.size(), "jobs", submitted);
      if (!cluster.isEmpty()) {
        result.put("cluster", cluster);
      }
      output.printJson(result);
    } else {
      output
          .out()
          .println(
              "Submitted "
                  + Figures.count(pending.size(), "run")
                  + " as jobs "
                  + String.join(" ", submitted)
                  + (cluster.isEmpty() ? "" : " on the cluster " + cluster)
                  + ". The last job writes "
                  + out.resolve("summary.md")
                  + ".");
    }
    return ExitStatus.SUCCESS;
  }

  private int print(Summary summary) {
    if (output.isJson()) {
      output.printJson(summary.json());
    } else {
      output.out().print(summary.markdown());
    }
    return summary.isComplete() ? ExitStatus.SUCCESS : ExitStatus.NO_PLAN;
  }

  private void progress(String line) {
    if (!command.commandLine().getParseResult().hasMatchedOption("--quiet")) {
      output.err().println(line);
    }
  }

  private int localJobs() {
    return jobs == null ? 1 : jobs;
  }

  private static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new IllegalArgumentException(message);
    }
  }
}
