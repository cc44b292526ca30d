package org.irpkit.cli.internal.bench;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import org.irpkit.cli.internal.CheckedPlan;
import org.irpkit.cli.internal.ExitStatus;
import org.irpkit.cli.internal.InstanceOptions;
import org.irpkit.cli.internal.LoadedProblem;
import org.irpkit.cli.internal.MipSolverOption;
import org.irpkit.cli.internal.SingleDepotProblem;
import org.irpkit.instances.InputException;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.model.Metric;
import org.irpkit.model.Outcome;
import org.irpkit.model.Progress;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Status;
import org.irpkit.model.internal.Spelling;

/** Makes one run of a campaign and records it: in this JVM, in a child of it, or on a cluster. */
public final class RunExecutor {
  private static final String BATCH = "batch";

  private RunExecutor() {}

  /** Takes the parent's process number or "batch", the campaign's folder, and the run's number. */
  public static void main(String[] arguments) {
    if (!arguments[0].equals(BATCH)) {
      endWith(Long.parseLong(arguments[0]));
    }
    CampaignFolder folder = new CampaignFolder(Path.of(arguments[1]));
    Campaign campaign = folder.campaign().orElseThrow();
    int number = Integer.parseInt(arguments[2]);
    // Slurm may start a task twice, as after the failure of a node.
    RunResult result =
        folder
            .result(number, campaign.runs().get(number))
            .filter(earlier -> !earlier.failed())
            .orElseGet(() -> make(folder, campaign, number));
    System.exit(result.failed() ? ExitStatus.NO_PLAN : ExitStatus.SUCCESS);
  }

  static List<String> childCommand(CampaignFolder folder, int number) {
    return JavaCommand.of(
        RunExecutor.class.getName(),
        Long.toString(ProcessHandle.current().pid()),
        folder.path().toString(),
        Integer.toString(number));
  }

  /** Lacks only the run's number. */
  static List<String> batchCommand(CampaignFolder folder) {
    return JavaCommand.of(RunExecutor.class.getName(), BATCH, folder.path().toString());
  }

  /** Whatever goes wrong in the run becomes its result. */
  static RunResult make(CampaignFolder folder, Campaign campaign, int number) {
    long start = System.nanoTime();
    RunResult result;
    try {
      result = solve(folder, campaign, number);
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      boolean explained = e instanceof InputException || e instanceof IllegalArgumentException;
      if (!explained) {
        StringWriter trace = new StringWriter();
        e.printStackTrace(new PrintWriter(trace));
        CampaignFolder.write(folder.log(number, campaign.runs().get(number)), trace.toString());
      }
      result =
          RunResult.failure(
              campaign.runs().get(number),
              (System.nanoTime() - start) / 1e9,
              explained ? String.valueOf(e.getMessage()) : e.toString());
    }
    return folder.save(number, result);
  }

  private static RunResult solve(CampaignFolder folder, Campaign campaign, int number) {
    Campaign.Run run = campaign.runs().get(number);
    Campaign.Entry entry = campaign.entry(run);
    Campaign.Settings settings = campaign.settings();
    Path file = folder.path().resolve(entry.path());
    InstanceOptions instanceOptions = InstanceOptions.parse(settings.instanceOptions());
    LoadedProblem problem = instanceOptions.read(file);
    if (!InstanceSet.sha256(file, instanceOptions).equals(entry.sha256())) {
      throw new InputException(file, "it has changed since it joined the campaign");
    }
    ExternalMethod external = campaign.external(run.method()).orElse(null);
    if (external == null) {
      return solveHere(folder, settings, number, run, problem);
    }
    ExternalRun.Answer answer =
        new ExternalRun(folder, campaign, number, external).make(problem, file);
    String saved = folder.plan(number, run, suitsDimacs(problem) ? "txt" : "json");
    return new RunResult(
        run,
        Spelling.of(Status.FEASIBLE),
        saveAndCheck(problem, answer.plan(), folder.path().resolve(saved), answer.seconds()),
        null,
        RunResult.toMilliseconds(answer.seconds()),
        0,
        saved,
        "",
        Map.of(),
        List.of(),
        Machine.current(),
        RunResult.now());
  }

  private static RunResult solveHere(
      CampaignFolder folder,
      Campaign.Settings settings,
      int number,
      Campaign.Run run,
      LoadedProblem problem) {
    MethodChoice method = MethodChoice.parse(run.method(), settings.parameters());
    List<List<Double>> progress = new ArrayList<>();
    SolveOptions options =
        SolveOptions.DEFAULT
            .withSeed(run.seed())
            .withThreads(settings.threads())
            .withListener(event -> trace(event, progress));
    LoadedProblem.Solution solution =
        problem.solve(
            new LoadedProblem.Request(
                method.name(),
                method.parameters(),
                Spelling.choice(settings.mipSolver(), MipSolverOption.Name.class),
                settings.budget(),
                options,
                null,
                null,
                null));
    Outcome outcome = solution.outcome();
    CheckedPlan plan = solution.plan().orElse(null);
    String saved = folder.plan(number, run, suitsDimacs(problem) ? "txt" : "json");
    return new RunResult(
        run,
        Spelling.of(outcome.status()),
        plan == null
            ? null
            : saveAndCheck(problem, plan, folder.path().resolve(saved), outcome.seconds()),
        outcome.lowerBound().stream().filter(Double::isFinite).boxed().findAny().orElse(null),
        RunResult.toMilliseconds(outcome.seconds()),
        outcome.iterations(),
        plan == null ? null : saved,
        String.join(" ", outcome.notes()),
        outcome.statistics(),
        progress,
        Machine.current(),
        RunResult.now());
  }

  /** Keeps the last improvement of each millisecond. */
  private static void trace(Progress event, List<List<Double>> progress) {
    if (event.objective().isPresent()) {
      double seconds = RunResult.toMilliseconds(event.seconds());
      if (!progress.isEmpty() && progress.get(progress.size() - 1).get(0) == seconds) {
        progress.remove(progress.size() - 1);
      }
      progress.add(List.of(seconds, event.objective().getAsDouble()));
    }
  }

  /** What counts is the file that others will verify, so that is what is checked. */
  private static BigDecimal saveAndCheck(
      LoadedProblem problem, CheckedPlan plan, Path path, double seconds) {
    plan.write(path, seconds);
    CheckedPlan read = problem.readPlans(path).get(0);
    if (!read.isValid() || read.objective().compareTo(plan.objective()) != 0) {
      throw new IllegalStateException("the plan saved in " + path + " fails the check");
    }
    return new BigDecimal(Decimals.text(read.objective()));
  }

  private static boolean suitsDimacs(LoadedProblem problem) {
    return problem instanceof SingleDepotProblem single
        && single.instance().quantityDecimals() == 0
        && single.instance().metric() == Metric.ROUNDED_EUCLIDEAN
        && !single.instance().hasDistanceMatrix();
  }

  /** However the parent dies, its child must not go on beside the resumed campaign. */
  private static void endWith(long parent) {
    TimerTask watch =
        new TimerTask() {
          @Override
          public void run() {
            if (ProcessHandle.current().parent().filter(now -> now.pid() == parent).isEmpty()) {
              ProcessHandle.current()
                  .descendants()
                  .toList()
                  .forEach(ProcessHandle::destroyForcibly);
              Runtime.getRuntime().halt(ExitStatus.NO_PLAN);
            }
          }
        };
    new Timer(true).schedule(watch, 0, 250);
  }
}
