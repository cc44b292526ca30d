package org.irpkit.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.irpkit.instances.InputException;
import org.irpkit.instances.PlanFiles;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.instances.internal.Json;
import org.irpkit.matheuristic.bound.CuttingPlanes;
import org.irpkit.model.Budget;
import org.irpkit.model.Checker;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Plan;
import org.irpkit.model.Verdict;
import org.irpkit.model.cut.CoelhoLaporte;
import org.irpkit.model.cut.CutFamily;
import org.irpkit.model.cut.Inequalities;
import org.irpkit.model.formulation.ArchettiFormulation;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.PathFlowFormulation;
import org.irpkit.model.internal.Scaling;
import org.irpkit.model.internal.Spelling;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.MipFormat;
import org.irpkit.model.mip.StartFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code irp export}. */
@Command(name = "export", description = "Write a formulation as MPS or LP, for any MIP solver.")
public final class ExportCommand implements Callable<Integer> {
  @Parameters(paramLabel = "INSTANCE", description = "A single-depot instance in any format.")
  private Path instanceFile;

  @Mixin private ModelChoice choice;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "MODEL",
      description = "A .mps or .lp file.")
  private Path out;

  @Option(
      names = "--initial",
      paramLabel = "PLAN",
      description =
          "Write this plan beside the model as a MIP start: .mst for Gurobi and .sol for HiGHS.")
  private @Nullable Path initialFile;

  @Option(
      names = "--ratio",
      paramLabel = "R",
      description =
          "Under the logistic ratio, minimise routing - R x delivered (default: the initial plan's ratio).")
  private @Nullable Double ratio;

  @Option(
      names = "--scaled",
      description =
          "Write the model in units that suit a solver's tolerances. Its first lines list them.")
  private boolean scaled;

  @Mixin private CutsOption cuts;
  @Mixin private BudgetOptions budgetOptions = new BudgetOptions(10);
  @Mixin private MipSolverOption mipSolver;
  @Mixin private Output output;
  @Mixin private InstanceOptions instanceOptions;

  @Override
  public Integer call() {
    MipFormat format = format();
    List<Path> starts =
        initialFile == null
            ? List.of()
            : Stream.of(StartFormat.values()).map(this::startFile).toList();
    Path table = choice.name() == FormulationName.PATH_FLOW ? beside("routes.csv") : null;
    Stream.of(Stream.of(out), starts.stream(), Stream.ofNullable(table))
        .flatMap(files -> files)
        .forEach(
            file ->
                instanceOptions.requireWritable(
                    file, instanceFile, choice.poolFile(), initialFile));
    Instance instance = instanceOptions.readSingleDepot(instanceFile);
    Plan initial = initialFile == null ? null : feasiblePlan(initialFile, instance);
    Formulation model = choice.build(instance, initial);
    Scaling units = ModelInFile.unitsOf(model.mip());
    List<String> notes = new ArrayList<>(List.of(scope(model)));
    setObjective(model, initial).ifPresent(notes::add);
    addCuts(model);
    Assignment start = initial == null ? null : model.startFrom(initial);
    ModelInFile written = new ModelInFile(model.mip(), units, start, scaled);
    written.warning().ifPresent(warning -> output.err().println("warning: " + warning));
    notes.addAll(written.notes());

    String description = new SingleDepotProblem(instance).description();
    String comment =
        "irpkit "
            + Version.number()
            + ", formulation "
            + model.name()
            + "\n"
            + description
            + "\n"
            + String.join("\n", notes);
    String header = comment.replace(". ", ".\n") + written.units();
    AtomicFile.write(out, writer -> format.write(written.mip(), header, writer));
    if (start != null) {
      Assignment values = written.point(start);
      for (StartFormat kind : StartFormat.values()) {
        AtomicFile.write(
            startFile(kind), writer -> kind.write(written.mip(), format, values, writer));
      }
    }
    if (table != null && model instanceof PathFlowFormulation paths) {
      RouteTable.write(table, instance, paths.pool());
    }
    print(model, description, starts, table, notes);
    return ExitStatus.SUCCESS;
  }

  private MipFormat format() {
    return switch (AtomicFile.extension(out)) {
      case "mps" -> MipFormat.MPS;
      case "lp" -> MipFormat.LP;
      default ->
          throw new IllegalArgumentException(
              "cannot write " + out + ": a model's name ends in .mps or .lp");
    };
  }

  private Path startFile(StartFormat kind) {
    return beside(Spelling.of(kind));
  }

  private Path beside(String ending) {
    return out.resolveSibling(String.valueOf(out.getFileName()).replaceFirst("[^.]*$", ending));
  }

  private static Plan feasiblePlan(Path file, Instance instance) {
    Plan plan = PlanFiles.read(file, instance);
    Verdict verdict = Checker.check(instance, plan);
    if (!verdict.isFeasible()) {
      throw new InputException(
          file, "a MIP start must be feasible: " + verdict.violations().get(0).message());
    }
    return plan;
  }

  private static String scope(Formulation model) {
    if (!model.givesBounds()) {
      return "This model is a restriction to the pool's routes. Its solutions are plans, but its bounds are not lower bounds.";
    }
    if (model.isComplete()) {
      return "This model is complete. Its optimum is that of the instance.";
    }
    return "This model is a relaxation: its "
        + (model instanceof ArchettiFormulation ? "subtour" : "subtour and capacity")
        + " rows are separated, and not all written. Its optimum is a lower bound, and its solution may not be a plan.";
  }

  /** Returns a note on an objective other than the cost. */
  private Optional<String> setObjective(Formulation model, @Nullable Plan initial) {
    if (model.instance().variant().objective() == Objective.COST) {
      if (ratio != null) {
        throw new IllegalArgumentException("--ratio goes only with --objective logistic-ratio");
      }
      return Optional.empty();
    }
    double value;
    if (ratio != null) {
      value = ratio;
    } else if (initial != null) {
      value = Checker.check(model.instance(), initial).costs().objective().doubleValue();
    } else {
      throw new IllegalArgumentException(
          "the logistic ratio is not linear: give --ratio R or --initial PLAN, to minimise routing - R x delivered");
    }
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException("--ratio must be a number of at least 0, not " + value);
    }
    model.setRatio(value);
    return Optional.of(
        "The objective is routing - "
            + value
            + " x delivered. A plan below 0 has a logistic ratio below that figure.");
  }

  /** Adds listed families whole, and of the others the cuts that bind at the end of a loop. */
  private void addCuts(Formulation model) {
    boolean usual =
        choice.name() == FormulationName.TWO_INDEX || choice.name() == FormulationName.PATH_FLOW;
    List<CutFamily> separated = new ArrayList<>();
    for (CutFamily family : cuts.familiesOr(usual ? List.of(CoelhoLaporte.all()) : List.of())) {
      if (family instanceof Inequalities listed) {
        listed.addTo(model);
      } else {
        separated.add(family);
      }
    }
    if (separated.isEmpty()) {
      return;
    }
    if (!model.givesBounds()) {
      throw new IllegalArgumentException("over a pool, --cuts takes only coelho-laporte or none");
    }
    try (Interruption interruption = Interruption.watch(output.err())) {
      Budget budget = budgetOptions.budget().withCancellation(interruption.cancellation());
      try (ProgressDisplay progress = output.progress(budget)) {
        new CuttingPlanes(mipSolver.solver())
            .withFamilies(separated)
            .withListener(progress)
            .bound(model, budget)
            .bindingCuts()
            .forEach(cut -> model.mip().addImpliedRow(model.expand(cut).atLeast(0)));
      }
    }
  }

  private void print(
      Formulation model,
      String description,
      List<Path> starts,
      @Nullable Path table,
      List<String> notes) {
    int variables = model.mip().variables().size();
    int rows = model.mip().rows().size();
    List<String> startNames = starts.stream().map(Path::toString).toList();
    if (output.isJson()) {
      String kind =
          !model.givesBounds() ? "restriction" : model.isComplete() ? "complete" : "relaxation";
      Map<String, Object> result =
          Json.object(
              "formulation",
              model.name(),
              "kind",
              kind,
              "variables",
              variables,
              "rows",
              rows,
              "model",
              out.toString(),
              "starts",
              startNames,
              "notes",
              notes);
      if (table != null) {
        result.put("route_table", table.toString());
      }
      output.printJson(result);
      return;
    }
    output.out().println(Figures.line("Instance", description));
    output
        .out()
        .println(
            Figures.line(
                "Formulation",
                model.name()
                    + ", "
                    + Figures.count(variables, "variable")
                    + " and "
                    + Figures.count(rows, "row")));
    output.out().println(Figures.line("Model", out.toString()));
    if (table != null) {
      output.out().println(Figures.line("Routes", table.toString()));
    }
    if (!starts.isEmpty()) {
      output.out().println(Figures.line("MIP start", String.join(" and ", startNames)));
    }
    notes.forEach(output.out()::println);
  }
}
