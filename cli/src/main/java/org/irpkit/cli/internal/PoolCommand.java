package org.irpkit.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.irpkit.instances.PlanFiles;
import org.irpkit.instances.PoolFiles;
import org.irpkit.instances.internal.Json;
import org.irpkit.matheuristic.Methods;
import org.irpkit.model.Budget;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.RoutePool;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Solver;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code irp pool}. */
@Command(
    name = "pool",
    description =
        "Run a method and save the routes that it meets, for solve --pool and export --pool.")
public final class PoolCommand implements Callable<Integer> {
  @Parameters(paramLabel = "INSTANCE", description = "A single-depot instance in any format.")
  private Path instanceFile;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "POOL",
      description = "Write the pool here, as JSON.")
  private Path out;

  @Option(
      names = "--size",
      paramLabel = "N",
      description = "Keep the N routes met last (default: ${DEFAULT-VALUE}).")
  private int size = RoutePool.DEFAULT_CAPACITY;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "hgs (default), auto, path-flow, two-stage, ils, exact, or pricing for the routes of the route LP.")
  private String method = "hgs";

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Set one of the method's parameters.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--pool",
      paramLabel = "POOL",
      description = "Start with these routes. It may be the file of --out.")
  private @Nullable Path earlier;

  @Option(names = "--initial", paramLabel = "PLAN", description = "Start from this plan.")
  private @Nullable Path initial;

  @Option(
      names = "--out-plan",
      paramLabel = "PLAN",
      description = "Also write the best plan: .txt, .json or .csv.")
  private @Nullable Path planFile;

  @Mixin private BudgetOptions budgetOptions = new BudgetOptions(10);
  @Mixin private SearchOptions search;
  @Mixin private MipSolverOption mipSolver;
  @Mixin private Output output;
  @Mixin private InstanceOptions instanceOptions;

  @Override
  public Integer call() {
    instanceOptions.requireWritable(out, instanceFile, initial);
    instanceOptions.requireWritable(planFile, instanceFile, out, earlier);
    Solver solver = solver();
    Instance instance = instanceOptions.readSingleDepot(instanceFile);
    RoutePool pool = new RoutePool(instance, size);
    if (earlier != null) {
      pool.addAll(PoolFiles.read(earlier, instance));
    }
    SolveOptions options = search.options().withPool(pool);
    if (initial != null) {
      options = options.withInitial(PlanFiles.read(initial, instance));
    }
    try (Interruption interruption = Interruption.watch(output.err())) {
      Budget budget = budgetOptions.budget().withCancellation(interruption.cancellation());
      Result result;
      try (ProgressDisplay progress = output.progress(budget)) {
        result = solver.solve(instance, budget, options.withListener(progress));
      }
      if (result.hasPlan()) {
        PoolFiles.write(out, instance, pool);
        if (planFile != null) {
          new SingleDepotPlan(instance, result.plan(), result.verdict(), List.of())
              .write(planFile, result.seconds());
        }
      }
      print(instance, result, pool);
      return result.hasPlan() ? ExitStatus.SUCCESS : ExitStatus.NO_PLAN;
    }
  }

  private Solver solver() {
    if (!method.equals(PricedPool.NAME)) {
      return Methods.create(method, settings, mipSolver.solver());
    }
    if (!settings.isEmpty()) {
      throw new IllegalArgumentException(method + " has no parameters, so --set cannot be given");
    }
    return new PricedPool(mipSolver.solver());
  }

  private void print(Instance instance, Result result, RoutePool pool) {
    Map<String, Long> origins =
        pool.routes().stream()
            .collect(
                Collectors.groupingBy(
                    RoutePool.Entry::origin, TreeMap::new, Collectors.counting()));
    if (output.isJson()) {
      Map<String, Object> object = Json.object("status", result.status());
      object.put("objective", result.hasPlan() ? result.costs().objective() : null);
      object.putAll(
          Json.object(
              "seconds",
              Math.rint(result.seconds() * 1e3) / 1e3,
              "method",
              method,
              "routes",
              pool.size(),
              "origins",
              origins,
              "notes",
              result.notes()));
      output.printJson(object);
      return;
    }
    line("Instance", new SingleDepotProblem(instance).description());
    line("Status", Spelling.of(result.status()) + ", by " + method);
    if (result.hasPlan()) {
      line("Objective", Figures.value(result.objective()));
      line("Pool", out + ", with " + Figures.count(pool.size(), "route"));
      origins.forEach((origin, count) -> line("", count + " from " + origin));
      if (planFile != null) {
        line("Plan", planFile.toString());
      }
    } else {
      result.notes().forEach(output.out()::println);
      output.out().println("The run has no plan, so no pool was written.");
    }
  }

  private void line(String label, String value) {
    output.out().println(Figures.line(label, value));
  }
}
