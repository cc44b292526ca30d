package org.irpkit.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.irpkit.cli.internal.report.DriverSheets;
import org.irpkit.cli.internal.report.HtmlReport;
import org.irpkit.instances.PlanFiles;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.instances.internal.Json;
import org.irpkit.matheuristic.Methods;
import org.irpkit.matheuristic.network.NetworkMethods;
import org.irpkit.model.Budget;
import org.irpkit.model.Outcome;
import org.irpkit.model.Plan;
import org.irpkit.model.Progress;
import org.irpkit.model.Status;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code irp solve}. */
@Command(
    name = "solve",
    description =
        "Find a plan, check it and print its costs. Ctrl-C ends the search and keeps the best plan.")
public final class SolveCommand implements Callable<Integer> {
  /** The methods of both families, for the shell to complete. */
  static final class MethodNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.concat(Methods.names().stream(), NetworkMethods.names().stream())
          .distinct()
          .iterator();
    }
  }

  @Parameters(paramLabel = "INSTANCE", description = "An instance in any format, of either family.")
  private Path instance;

  @Option(
      names = "--method",
      completionCandidates = MethodNames.class,
      paramLabel = "NAME",
      description =
          "auto (default), hgs, path-flow, two-stage, ils or exact; for networks auto, flow-packing, route-based or lns.")
  private String method = "auto";

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Set one of the method's parameters.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--formulation",
      paramLabel = "NAME",
      description =
          "For exact: routes; or branch and cut on two-index, archetti, vehicle-flow, path-flow or rirp. By default irp chooses.")
  private @Nullable String formulation;

  @Option(
      names = "--cuts",
      paramLabel = "FAMILY[,FAMILY...]",
      description = "For exact: all (default), none, or some families, as for irp bound.")
  private @Nullable String cuts;

  @Mixin private BudgetOptions budgetOptions = new BudgetOptions(10);
  @Mixin private SearchOptions search;

  @Option(
      names = "--gap",
      paramLabel = "PERCENT",
      description =
          "Prove bounds beside the search, and stop once the plan is this close to optimal.")
  private @Nullable Double gap;

  @Option(
      names = "--initial",
      paramLabel = "PLAN",
      description = "Start from this plan. If it is feasible, the result is no worse.")
  private @Nullable Path initial;

  @Option(
      names = "--lock-days",
      paramLabel = "N",
      description = "Keep the first N days of the initial plan as they are.")
  private @Nullable Integer lockDays;

  @Option(
      names = "--assert",
      description =
          "For developers: make auto recompute every incremental cost in full. Far slower.")
  private boolean assertions;

  @Option(
      names = "--out",
      paramLabel = "PLAN",
      description =
          "Write the plan: .txt in the family's public format, .json in ours, .csv or .xlsx with a row per stop, .sol for VRPLIB.")
  private @Nullable Path out;

  @Option(
      names = "--pool",
      paramLabel = "POOL",
      description = "Give the method these routes, from irp pool.")
  private @Nullable Path pool;

  @Option(
      names = "--report",
      paramLabel = "PAGE.html",
      description = "Write a report with maps and charts.")
  private @Nullable Path report;

  @Option(
      names = "--driver-sheets",
      paramLabel = "PAGE.html",
      description = "Write a printable sheet for each route.")
  private @Nullable Path driverSheets;

  @Mixin private MipSolverOption mipSolver;
  @Mixin private Output output;
  @Mixin private InstanceOptions instanceOptions;

  @Override
  public Integer call() {
    setForExact("formulation", formulation);
    setForExact("cuts", cuts);
    instanceOptions.requireWritable(out, instance, pool);
    instanceOptions.requireWritable(report, instance, pool, initial, out);
    instanceOptions.requireWritable(driverSheets, instance, pool, initial, out, report);
    LoadedProblem problem = locked(instanceOptions.read(instance));
    Output.requirePlanName(out, problem);
    if (out != null && AtomicFile.extension(out).equals("sol") && problem.days() > 1) {
      output
          .err()
          .println(
              "warning: a VRPLIB solution holds one day, so "
                  + out
                  + " is written as a .txt file would be");
    }
    if (initial != null) {
      warnIfInfeasible(problem.readPlans(initial));
    }
    try (Interruption interruption = Interruption.watch(output.err())) {
      Budget budget = budgetOptions.budget().withCancellation(interruption.cancellation());
      ProgressDisplay progress = output.progress(budget);
      LoadedProblem.Solution solution;
      try (progress) {
        solution =
            problem.solve(
                new LoadedProblem.Request(
                    method,
                    settings,
                    mipSolver.name(),
                    budget,
                    search.options().withListener(progress).withAssertions(assertions),
                    initial,
                    pool,
                    gap));
      }
      finish(problem, solution, progress.history());
      return solution.outcome().hasPlan() ? ExitStatus.SUCCESS : ExitStatus.NO_PLAN;
    }
  }

  private void setForExact(String name, @Nullable String value) {
    if (value == null) {
      return;
    }
    if (!method.equals("exact")) {
      throw new IllegalArgumentException("--" + name + " goes only with --method exact");
    }
    if (settings.put(name, value) != null) {
      throw new IllegalArgumentException("give --" + name + " or --set " + name + ", not both");
    }
  }

  private LoadedProblem locked(LoadedProblem problem) {
    if (lockDays == null) {
      return problem;
    }
    if (initial == null) {
      throw new IllegalArgumentException(
          "--lock-days needs --initial, the plan whose days it keeps");
    }
    if (!(problem instanceof SingleDepotProblem single)) {
      throw new IllegalArgumentException(
          "--lock-days is for single-depot instances, not for networks");
    }
    if (lockDays < 0 || lockDays > problem.days()) {
      throw new IllegalArgumentException(
          "--lock-days must be between 0 and the instance's "
              + problem.days()
              + " days, not "
              + lockDays);
    }
    Plan plan = PlanFiles.read(initial, single.instance());
    return single.with(single.instance().toBuilder().lockDays(plan, lockDays).build());
  }

  private void warnIfInfeasible(List<CheckedPlan> plans) {
    plans.get(plans.size() - 1).violations().stream()
        .findFirst()
        .ifPresent(
            violation ->
                output
                    .err()
                    .println(
                        "warning: the initial plan is infeasible, so "
                            + (lockDays == null ? "it is" : "its other days are")
                            + " only a hint: "
                            + violation));
  }

  /** A plan that could not be saved is printed, so that the run is not lost. */
  private void finish(
      LoadedProblem problem, LoadedProblem.Solution solution, List<Progress> history) {
    CheckedPlan plan = solution.plan().orElse(null);
    List<String> written = new ArrayList<>();
    try {
      if (plan != null && out != null) {
        plan.write(out, solution.outcome().seconds());
        written.add(Figures.line("Plan", out.toString()));
      }
      if (plan != null && report != null) {
        HtmlReport.write(report, instance, plan, history, solution.outcome());
        written.add(Figures.line("Report", report.toString()));
      }
      if (plan != null && driverSheets != null) {
        DriverSheets.write(driverSheets, instance, plan);
        written.add(Figures.line("Driver sheets", driverSheets.toString()));
      }
    } finally {
      if (output.isJson()) {
        printJson(solution);
      } else {
        printText(problem, solution, written);
      }
    }
  }

  private void printJson(LoadedProblem.Solution solution) {
    Outcome outcome = solution.outcome();
    Map<String, Object> result = Json.object("status", outcome.status());
    result.put("objective", null);
    solution.plan().ifPresent(plan -> result.putAll(plan.toJson()));
    outcome.lowerBound().ifPresent(bound -> result.put("lower_bound", bound));
    result.putAll(
        Json.object(
            "seconds",
            Math.rint(outcome.seconds() * 1e3) / 1e3,
            "iterations",
            outcome.iterations(),
            "method",
            method,
            "notes",
            notes(outcome),
            "statistics",
            outcome.statistics()));
    output.printJson(result);
  }

  private void printText(
      LoadedProblem problem, LoadedProblem.Solution solution, List<String> written) {
    Outcome outcome = solution.outcome();
    PrintWriter text = output.out();
    if (written.isEmpty()) {
      solution.plan().ifPresent(plan -> plan.routes().forEach(text::println));
    }
    text.println(Figures.line("Instance", problem.description()));
    text.println(
        Figures.line(
            "Status",
            String.format(
                Locale.ROOT,
                "%s, by %s in %.1f s",
                Spelling.of(outcome.status()),
                method,
                outcome.seconds())));
    solution.plan().ifPresent(plan -> plan.summary().forEach(text::println));
    outcome
        .lowerBound()
        .ifPresent(
            bound ->
                text.println(
                    Figures.line(
                        "Lower bound",
                        Figures.value(bound)
                            + (outcome.hasPlan()
                                ? ", a gap of " + Figures.gap(outcome.objective(), bound)
                                : ""))));
    operators(outcome.statistics()).forEach(text::println);
    notes(outcome).forEach(text::println);
    written.forEach(text::println);
  }

  /** A line for each operator of a method that books their calls, seconds and gains. */
  private static List<String> operators(Map<String, Double> statistics) {
    return statistics.keySet().stream()
        .filter(key -> key.endsWith("_gain"))
        .map(key -> key.substring(0, key.lastIndexOf('_')))
        .map(
            name ->
                Figures.line(
                    "Operator",
                    String.format(
                        Locale.ROOT,
                        "%s gained %.2f in %s and %.1f s",
                        name.replace('_', ' '),
                        statistics.get(name + "_gain"),
                        Figures.count(
                            Math.round(statistics.getOrDefault(name + "_calls", 0.0)), "call"),
                        statistics.getOrDefault(name + "_seconds", 0.0))))
        .toList();
  }

  private static List<String> notes(Outcome outcome) {
    return outcome.status() == Status.UNKNOWN && outcome.notes().isEmpty()
        ? List.of(
            "The search found no plan, which does not prove that there is none. Try more --time, more --vehicles, or --stock-out RHO.")
        : outcome.notes();
  }
}
