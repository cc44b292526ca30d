package org.irpkit.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.irpkit.instances.PlanFiles;
import org.irpkit.instances.internal.Json;
import org.irpkit.model.Checker;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code irp import}. */
@Command(
    name = "import",
    description = "Turn another solver's solution of an exported model into a checked plan.")
public final class ImportCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "INSTANCE",
      description = "The instance, with the options that irp export had.")
  private Path instanceFile;

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description = "A solution file of Gurobi, HiGHS, SCIP, CBC or CPLEX.")
  private Path solutionFile;

  @Mixin private ModelChoice choice;

  @Option(
      names = "--initial",
      paramLabel = "PLAN",
      description = "The plan whose routes irp export added to the pool.")
  private @Nullable Path initialFile;

  @Option(names = "--out", paramLabel = "PLAN", description = "Write the plan, as irp solve does.")
  private @Nullable Path out;

  @Mixin private Output output;
  @Mixin private InstanceOptions instanceOptions;

  @Override
  public Integer call() {
    long start = System.nanoTime();
    instanceOptions.requireWritable(
        out, instanceFile, solutionFile, choice.poolFile(), initialFile);
    SingleDepotProblem problem = instanceOptions.readSingleDepotProblem(instanceFile);
    Output.requirePlanName(out, problem);
    Instance instance = problem.instance();
    Plan initial = initialFile == null ? null : PlanFiles.read(initialFile, instance);
    ImportedSolution solution = new ImportedSolution(choice.build(instance, initial), solutionFile);
    CheckedPlan plan =
        solution
            .plan()
            .map(
                found ->
                    new SingleDepotPlan(
                        instance,
                        found,
                        Checker.check(instance, found),
                        List.of(),
                        problem.labels()))
            .orElse(null);
    double seconds = Math.rint((System.nanoTime() - start) / 1e6) / 1e3;
    if (plan != null && out != null) {
      plan.write(out, seconds);
    }
    if (output.isJson()) {
      printJson(solution, plan, seconds);
    } else {
      printText(problem, solution, plan);
    }
    return plan == null ? ExitStatus.NO_PLAN : ExitStatus.SUCCESS;
  }

  private void printJson(ImportedSolution solution, @Nullable CheckedPlan plan, double seconds) {
    Map<String, Object> result =
        Json.object("status", plan == null ? Status.UNKNOWN : Status.FEASIBLE);
    result.put("objective", null);
    if (plan != null) {
      result.putAll(plan.toJson());
    }
    List<Map<String, Object>> rows =
        solution.missingRows().stream()
            .map(
                row ->
                    Json.object(
                        "kind",
                        row.kind(),
                        "day",
                        row.day(),
                        "customers",
                        row.customers(),
                        "row",
                        row.row()))
            .toList();
    result.putAll(Json.object("missing_rows", rows, "notes", solution.notes(), "seconds", seconds));
    output.printJson(result);
  }

  private void printText(
      SingleDepotProblem problem, ImportedSolution solution, @Nullable CheckedPlan plan) {
    PrintWriter text = output.out();
    if (plan != null && out == null) {
      plan.routes().forEach(text::println);
    }
    text.println(Figures.line("Instance", problem.description()));
    if (plan != null) {
      text.println(Figures.line("Status", "feasible"));
      plan.summary().forEach(text::println);
    } else if (solution.missingRows().isEmpty()) {
      text.println(Figures.line("Status", "no plan"));
    } else {
      text.println(
          Figures.line(
              "Status",
              "no plan: the model lacked "
                  + Figures.count(solution.missingRows().size(), "row")
                  + ". Add them and solve again"));
    }
    String previous = "";
    for (ImportedSolution.MissingRow row : solution.missingRows()) {
      String comment =
          "\\ day " + row.day() + ", " + row.kind() + " of " + String.join(", ", row.customers());
      if (!comment.equals(previous)) {
        text.println(comment.replaceAll("\\R", " "));
      }
      previous = comment;
      text.println(" " + row.row());
    }
    solution.notes().forEach(text::println);
    if (plan != null && out != null) {
      text.println(Figures.line("Plan", out.toString()));
    }
  }
}
