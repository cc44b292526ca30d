package org.irpkit.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.instances.internal.Json;
import org.irpkit.model.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code irp check}. */
@Command(
    name = "check",
    description = "Recompute a plan's costs and list every rule that it breaks.")
public final class CheckCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "INSTANCE",
      description = "An instance in any format, of either family.")
  private Path instance;

  @Parameters(index = "1", paramLabel = "PLAN", description = "A plan in any format.")
  private Path planFile;

  @Mixin private Output output;
  @Mixin private InstanceOptions instanceOptions;

  @Override
  public Integer call() {
    long start = System.nanoTime();
    LoadedProblem problem = instanceOptions.read(instance);
    List<CheckedPlan> plans = problem.readPlans(planFile);
    int index =
        IntStream.range(0, plans.size())
            .filter(each -> !plans.get(each).isValid())
            .findFirst()
            .orElse(plans.size() - 1);
    CheckedPlan plan = plans.get(index);
    Status status = plan.violations().isEmpty() ? Status.FEASIBLE : Status.INFEASIBLE;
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
      text.println(Figures.line("Status", verdict(plan)));
      Stream.concat(plan.violations().stream(), plan.wrongCosts().stream())
          .forEach(fault -> text.println("  " + fault));
      plan.summary().forEach(text::println);
    }
    return plan.isValid() ? ExitStatus.SUCCESS : ExitStatus.NO_PLAN;
  }

  private static String verdict(CheckedPlan plan) {
    if (!plan.violations().isEmpty()) {
      return "infeasible, with " + Figures.count(plan.violations().size(), "violation");
    }
    return plan.isValid() ? "feasible" : "feasible, but wrongly costed";
  }
}
