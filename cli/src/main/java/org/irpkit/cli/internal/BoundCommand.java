package org.irpkit.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.irpkit.cli.internal.network.NetworkProblem;
import org.irpkit.heuristics.network.FlowBound;
import org.irpkit.instances.internal.Json;
import org.irpkit.matheuristic.bound.Bound;
import org.irpkit.matheuristic.bound.CuttingPlanes;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;
import org.irpkit.model.Outcome;
import org.irpkit.model.Progress;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Status;
import org.irpkit.model.cut.CutFamilies;
import org.irpkit.model.diagnosis.Diagnosis;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.internal.Claims;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkPlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code irp bound}. */
@Command(
    name = "bound",
    description =
        "Prove a lower bound, and a plan's gap to it. Ctrl-C ends the run and keeps the bound so far.")
public final class BoundCommand implements Callable<Integer> {
  @Parameters(paramLabel = "INSTANCE", description = "An instance in any format, of either family.")
  private Path instance;

  @Option(
      names = "--formulation",
      paramLabel = "NAME",
      description =
          "two-index (default), archetti, vehicle-flow, rirp, or path-flow over all routes.")
  private @Nullable FormulationName formulation;

  @Mixin private CutsOption cuts;

  @Option(names = "--plan", paramLabel = "PLAN", description = "Check this plan and print its gap.")
  private @Nullable Path planFile;

  @Mixin private BudgetOptions budgetOptions = new BudgetOptions(60);
  @Mixin private MipSolverOption mipSolver;
  @Mixin private Output output;
  @Mixin private InstanceOptions instanceOptions;

  /**
   * A bound of either family: infinite if there is no plan. The details are for scripts and people.
   */
  private record Proven(
      double value, double seconds, Map<String, Object> fields, List<String> lines) {}

  @Override
  public Integer call() {
    LoadedProblem problem = instanceOptions.read(instance);
    CheckedPlan plan = null;
    if (planFile != null) {
      List<CheckedPlan> plans = problem.readPlans(planFile);
      plan = plans.get(plans.size() - 1);
      if (!plan.isValid()) {
        refuse(plan);
        return ExitStatus.NO_PLAN;
      }
    }
    Proven proven;
    try (Interruption interruption = Interruption.watch(output.err())) {
      Budget budget = budgetOptions.budget().withCancellation(interruption.cancellation());
      try (ProgressDisplay progress = output.progress(budget)) {
        proven =
            problem instanceof NetworkProblem network
                ? byFlows(network.network(), budget)
                : byCuttingPlanes(((SingleDepotProblem) problem).instance(), budget, progress);
      }
    }
    if (plan != null) {
      proven = against(plan.objective().doubleValue(), proven);
    }
    Status status = status(proven.value(), plan);
    if (output.isJson()) {
      printJson(status, proven, plan);
    } else {
      printText(problem, status, proven, plan);
    }
    return status == Status.INFEASIBLE ? ExitStatus.NO_PLAN : ExitStatus.SUCCESS;
  }

  private Proven byFlows(Network network, Budget budget) {
    if (formulation != null || cuts.isGiven()) {
      throw new IllegalArgumentException(
          "--formulation and --cuts are for single-depot instances, and this is a network");
    }
    Outcome outcome =
        new FlowBound().solve(network, budget, SolveOptions.DEFAULT, NetworkPlan.EMPTY);
    List<String> lines = new ArrayList<>();
    lines.add(Figures.line("Formulation", "flow, a minimum-cost flow for each commodity"));
    lines.addAll(outcome.notes());
    return new Proven(
        outcome.lowerBound().orElse(0),
        outcome.seconds(),
        Json.object("formulation", "flow", "notes", outcome.notes()),
        lines);
  }

  private Proven byCuttingPlanes(Instance single, Budget budget, ProgressDisplay progress) {
    Deadline deadline = budget.start();
    CuttingPlanes loop =
        new CuttingPlanes(mipSolver.solver()).withFamilies(cuts.familiesOr(CutFamilies.all()));
    List<String> reasons = Diagnosis.of(single).reasons();
    if (!reasons.isEmpty()) {
      return new Proven(
          Double.POSITIVE_INFINITY,
          deadline.elapsedSeconds(),
          Json.object("notes", reasons),
          reasons);
    }
    Formulation model =
        Objects.requireNonNullElse(formulation, FormulationName.TWO_INDEX).build(single);
    Bound bound =
        loop.withListener(
                step ->
                    progress.accept(
                        new Progress(
                            deadline.elapsedSeconds(),
                            step.iterations(),
                            step.objective(),
                            step.lowerBound())))
            .bound(model, budget.withSeconds(deadline.remainingSeconds()));
    Map<String, Object> fields =
        Json.object(
            "formulation",
            model.name(),
            "iterations",
            bound.rounds(),
            "converged",
            bound.converged(),
            "notes",
            bound.notes());
    List<String> lines = new ArrayList<>();
    lines.add(
        Figures.line(
            "Formulation",
            model.name()
                + ", "
                + (bound.converged()
                    ? "converged"
                    : bound.notes().isEmpty() ? "stopped" : "ended early")
                + " after "
                + Figures.count(bound.rounds(), "LP")));
    if (!bound.provesInfeasibility()) {
      fields.put("relaxation", bound.relaxation());
      fields.put(
          "cuts",
          bound.families().stream()
              .map(
                  part ->
                      Json.object(
                          "family",
                          part.family(),
                          "added",
                          part.cuts(),
                          "binding",
                          part.binding(),
                          "bound",
                          part.bound()))
              .toList());
      lines.addAll(table(bound));
    }
    lines.addAll(bound.notes());
    return new Proven(bound.value(), deadline.elapsedSeconds(), fields, lines);
  }

  private static List<String> table(Bound bound) {
    String format = "%-22s %8s %8s %14s %12s";
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(Locale.ROOT, format, "Cut family", "added", "binding", "bound", "gain"));
    lines.add(
        String.format(Locale.ROOT, format, "  none", "", "", Figures.value(bound.relaxation()), "")
            .stripTrailing());
    double before = bound.relaxation();
    for (Bound.Contribution part : bound.families()) {
      String gain = Figures.valueBeside(part.bound() - before, bound.value());
      lines.add(
          String.format(
              Locale.ROOT,
              format,
              "  " + part.family(),
              part.cuts(),
              part.binding(),
              Figures.value(part.bound()),
              gain));
      before = part.bound();
    }
    return lines;
  }

  private static Status status(double bound, @Nullable CheckedPlan plan) {
    if (plan == null) {
      return Double.isFinite(bound) ? Status.UNKNOWN : Status.INFEASIBLE;
    }
    double objective = plan.objective().doubleValue();
    return bound >= objective * (1 - Claims.TOLERANCE) ? Status.OPTIMAL : Status.FEASIBLE;
  }

  /** A bound that a checked plan contradicts gives way to 0, which no cost is below. */
  private static Proven against(double objective, Proven proven) {
    return Claims.contradiction(proven.value(), objective)
        .map(
            warning ->
                new Proven(
                    0, proven.seconds(), Json.object("notes", List.of(warning)), List.of(warning)))
        .orElse(proven);
  }

  private void refuse(CheckedPlan plan) {
    if (output.isJson()) {
      Map<String, Object> result = Json.object("status", Status.UNKNOWN, "valid", false);
      result.putAll(plan.toJson());
      result.putAll(Json.object("wrong_costs", plan.wrongCosts(), "seconds", 0));
      output.printJson(result);
    } else {
      output.out().println(Figures.line("Plan", "fails the check, so it has no gap"));
      Stream.concat(plan.violations().stream(), plan.wrongCosts().stream())
          .forEach(fault -> output.out().println("  " + fault));
    }
  }

  private void printJson(Status status, Proven proven, @Nullable CheckedPlan plan) {
    Map<String, Object> result = Json.object("status", status);
    result.put("objective", null);
    if (plan != null) {
      double objective = plan.objective().doubleValue();
      result.putAll(plan.toJson());
      result.put(
          "gap_percent",
          objective > 0 ? 100 * Math.max(0, objective - proven.value()) / objective : 0);
    }
    if (status != Status.INFEASIBLE) {
      result.put("lower_bound", proven.value());
    }
    result.put("seconds", Math.rint(proven.seconds() * 1e3) / 1e3);
    result.putAll(proven.fields());
    output.printJson(result);
  }

  private void printText(
      LoadedProblem problem, Status status, Proven proven, @Nullable CheckedPlan plan) {
    PrintWriter text = output.out();
    text.println(Figures.line("Instance", problem.description()));
    proven.lines().forEach(text::println);
    String time = String.format(Locale.ROOT, ", in %.1f s", proven.seconds());
    text.println(
        status == Status.INFEASIBLE
            ? Figures.line("Status", "infeasible: no plan exists")
            : Figures.line("Lower bound", Figures.value(proven.value()) + time));
    if (plan != null) {
      double objective = plan.objective().doubleValue();
      text.println(Figures.line("Plan", Figures.value(objective) + ", feasible"));
      text.println(
          Figures.line(
              "Certified gap",
              Figures.gap(objective, proven.value())
                  + (status == Status.OPTIMAL ? ": the plan is optimal" : "")));
    }
  }
}
