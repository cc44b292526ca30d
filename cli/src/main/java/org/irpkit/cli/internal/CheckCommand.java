package org.irpkit.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.instances.PlanFiles;
import org.irpkit.instances.StatedPlan;
import org.irpkit.instances.internal.Json;
import org.irpkit.model.Checker;
import org.irpkit.model.Status;
import org.irpkit.model.Verdict;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code irp check}. */
@Command(
    name = "check",
    description =
        "Recompute a plan's costs and list every rule that it breaks. Routes without quantities get the best ones.")
public final class CheckCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "INSTANCE",
      description = "An instance in any format, of either family.")
  private Path instance;

  @Parameters(index = "1", paramLabel = "PLAN", description = "A plan in any format.")
  private Path planFile;

  @Option(
      names = "--best-quantities",
      description = "Keep only the plan's routes, and find the best quantities for them.")
  private boolean bestQuantities;

  @Option(
      names = "--out",
      paramLabel = "PLAN",
      description = "Write the plan, with the quantities found, if it is feasible.")
  private @Nullable Path out;

  @Mixin private Output output;
  @Mixin private InstanceOptions instanceOptions;

  @Override
  public Integer call() {
    long start = System.nanoTime();
    instanceOptions.requireWritable(out, instance, planFile);
    LoadedProblem problem = instanceOptions.read(instance);
    Output.requirePlanName(out, problem);
    Reading reading = read(problem);
    List<CheckedPlan> plans = reading.plans();
    int index =
        IntStream.range(0, plans.size())
            .filter(each -> !plans.get(each).isValid())
            .findFirst()
            .orElse(plans.size() - 1);
    CheckedPlan plan = plans.get(index);
    Status status = plan.violations().isEmpty() ? Status.FEASIBLE : Status.INFEASIBLE;
    if (out != null && status == Status.FEASIBLE) {
      plan.write(out, (System.nanoTime() - start) / 1e9);
    }
    if (output.isJson()) {
      Map<String, Object> result = Json.object("status", status, "valid", plan.isValid());
      result.putAll(plan.toJson());
      result.putAll(
          Json.object(
              "wrong_costs",
              plan.wrongCosts(),
              "plan",
              index + 1,
              "plans",
              plans.size(),
              "seconds",
              Math.rint((System.nanoTime() - start) / 1e6) / 1e3));
      reading.found().ifPresent(found -> result.put("quantities", found.best() ? "best" : "least"));
      output.printJson(result);
    } else {
      PrintWriter text = output.out();
      text.println(Figures.line("Instance", problem.description()));
      if (plans.size() > 1) {
        text.println(
            Figures.line(
                "Plan",
                (index + 1)
                    + " of "
                    + plans.size()
                    + (plan.isValid() ? ", all valid" : ", the first that fails")));
      }
      reading.found().ifPresent(found -> text.println(Figures.line("Quantities", found.words())));
      text.println(Figures.line("Status", verdict(plan)));
      Stream.concat(plan.violations().stream(), plan.wrongCosts().stream())
          .forEach(fault -> text.println("  " + fault));
      plan.summary().forEach(text::println);
      if (reading.found().isPresent() && (out == null || status != Status.FEASIBLE)) {
        plan.routes().forEach(text::println);
      }
    }
    return plan.isValid() ? ExitStatus.SUCCESS : ExitStatus.NO_PLAN;
  }

  /** A file's plans, or the one that our quantities make of its last plan's routes. */
  private record Reading(List<CheckedPlan> plans, Optional<FoundQuantities> found) {}

  private Reading read(LoadedProblem loaded) {
    if (!(loaded instanceof SingleDepotProblem problem)) {
      if (bestQuantities) {
        throw new IllegalArgumentException(
            "--best-quantities is not for networks; irp solve --method route-based --initial PLAN reloads their routes");
      }
      return new Reading(loaded.readPlans(planFile), Optional.empty());
    }
    List<StatedPlan> stated = PlanFiles.readRoutes(planFile, problem.instance());
    StatedPlan last = stated.get(stated.size() - 1);
    if (!bestQuantities && last.hasQuantities()) {
      return new Reading(problem.check(planFile, stated), Optional.empty());
    }
    FoundQuantities found = FoundQuantities.of(problem.instance(), last.plan());
    Verdict verdict = Checker.check(problem.instance(), found.plan());
    return new Reading(
        List.of(
            new SingleDepotPlan(
                problem.instance(), found.plan(), verdict, List.of(), problem.labels())),
        Optional.of(found));
  }

  private static String verdict(CheckedPlan plan) {
    if (!plan.violations().isEmpty()) {
      return "infeasible, with " + Figures.count(plan.violations().size(), "violation");
    }
    return plan.isValid() ? "feasible" : "feasible, but wrongly costed";
  }
}
