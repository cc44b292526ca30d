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
import org.irpkit.matheuristic.bound.BranchCutAndPrice;
import org.irpkit.matheuristic.bound.CuttingPlanes;
import org.irpkit.matheuristic.bound.MasterChoice;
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
  /** The values of {@code --formulation}: the route master, and each {@link FormulationName}. */
  enum Model {
    ROUTES,
    TWO_INDEX,
    ARCHETTI,
    VEHICLE_FLOW,
    PATH_FLOW,
    RIRP
  }

  @Parameters(paramLabel = "INSTANCE", description = "An instance in any format, of either family.")
  private Path instance;

  @Option(
      names = "--formulation",
      paramLabel = "NAME",
      description =
          "routes, with its tree; or the root alone of two-index, archetti, vehicle-flow, rirp, or path-flow over all routes. By default irp chooses, and branches.")
  private @Nullable Model formulation;

  @Mixin private CutsOption cuts;

  @Option(names = "--plan", paramLabel = "PLAN", description = "Check this plan and print its gap.")
  private @Nullable Path planFile;

  @Mixin private BudgetOptions budgetOptions = new BudgetOptions(60);
  @Mixin private SearchOptions search;
  @Mixin private MipSolverOption mipSolver;
  @Mixin private Output output;
  @Mixin private InstanceOptions instanceOptions;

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
    ProvenBound proven;
    try (Interruption interruption = Interruption.watch(output.err())) {
      Budget budget = budgetOptions.budget().withCancellation(interruption.cancellation());
      try (ProgressDisplay progress = output.progress(budget)) {
        if (problem instanceof NetworkProblem network) {
          proven = byFlows(network.network(), budget);
        } else if (formulation == Model.ROUTES || (formulation == null && !cuts.isGiven())) {
          proven = byTree(((SingleDepotProblem) problem).instance(), plan, budget, progress);
        } else {
          proven = byCuttingPlanes(((SingleDepotProblem) problem).instance(), budget, progress);
        }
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

  private ProvenBound byFlows(Network network, Budget budget) {
    if (formulation != null || cuts.isGiven()) {
      throw new IllegalArgumentException(
          "--formulation and --cuts are for single-depot instances, and this is a network");
    }
    Outcome outcome =
        new FlowBound().solve(network, budget, SolveOptions.DEFAULT, NetworkPlan.EMPTY);
    List<String> lines = new ArrayList<>();
    lines.add(Figures.line("Formulation", "flow, a minimum-cost flow for each commodity"));
    lines.addAll(outcome.notes());
    return new ProvenBound(
        outcome.lowerBound().orElse(0),
        outcome.seconds(),
        Json.object("formulation", "flow", "notes", outcome.notes()),
        lines);
  }

  private ProvenBound byTree(
      Instance single, @Nullable CheckedPlan plan, Budget budget, ProgressDisplay progress) {
    SolveOptions options = search.options().withListener(progress);
    if (plan instanceof SingleDepotPlan known) {
      options = options.withInitial(known.plan());
    }
    return ProvenBound.of(
        new BranchCutAndPrice(mipSolver.solver())
            .withMaster(formulation == null ? MasterChoice.AUTOMATIC : MasterChoice.ROUTES)
            .withFamilies(cuts.familiesOr(CutFamilies.all()))
            .bound(single, budget, options));
  }

  private ProvenBound byCuttingPlanes(Instance single, Budget budget, ProgressDisplay progress) {
    Deadline deadline = budget.start();
    CuttingPlanes loop =
        new CuttingPlanes(mipSolver.solver()).withFamilies(cuts.familiesOr(CutFamilies.all()));
    List<String> reasons = Diagnosis.of(single).reasons();
    if (!reasons.isEmpty()) {
      return ProvenBound.noted(Double.POSITIVE_INFINITY, deadline.elapsedSeconds(), reasons);
    }
    Formulation model =
        FormulationName.valueOf(Objects.requireNonNullElse(formulation, Model.TWO_INDEX).name())
            .build(single);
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
    return ProvenBound.of(bound, model.name(), deadline.elapsedSeconds());
  }

  private static Status status(double bound, @Nullable CheckedPlan plan) {
    if (plan == null) {
      return Double.isFinite(bound) ? Status.UNKNOWN : Status.INFEASIBLE;
    }
    double objective = plan.objective().doubleValue();
    return bound >= objective * (1 - Claims.TOLERANCE) ? Status.OPTIMAL : Status.FEASIBLE;
  }

  /** A bound that a checked plan contradicts gives way to 0, which no cost is below. */
  private static ProvenBound against(double objective, ProvenBound proven) {
    return Claims.contradiction(proven.value(), objective)
        .map(warning -> ProvenBound.noted(0, proven.seconds(), List.of(warning)))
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

  private void printJson(Status status, ProvenBound proven, @Nullable CheckedPlan plan) {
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
      LoadedProblem problem, Status status, ProvenBound proven, @Nullable CheckedPlan plan) {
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
