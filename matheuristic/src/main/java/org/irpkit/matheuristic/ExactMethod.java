package org.irpkit.matheuristic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.irpkit.heuristics.Parameter;
import org.irpkit.heuristics.TunableSolver;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.matheuristic.bound.BranchAndCut;
import org.irpkit.matheuristic.bound.BranchAndCutResult;
import org.irpkit.matheuristic.bound.BranchCutAndPrice;
import org.irpkit.matheuristic.bound.MasterChoice;
import org.irpkit.model.Budget;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Status;
import org.irpkit.model.cut.CutFamilies;
import org.irpkit.model.cut.CutFamily;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.Formulations;
import org.irpkit.model.mip.MipSolver;

/**
 * The method {@code exact}. It is {@link BranchCutAndPrice}, unless a compact formulation or only
 * cuts are named. Then it is {@link BranchAndCut} on that formulation, by default {@code
 * two-index}.
 */
final class ExactMethod implements TunableSolver {
  private static final String AUTOMATIC = "automatic";
  private static final String ROUTES = "routes";
  private static final List<String> NAMES =
      Stream.concat(Stream.of(AUTOMATIC, ROUTES), Formulations.names().stream()).toList();
  private static final List<String> FAMILIES =
      CutFamilies.all().stream().map(CutFamily::name).toList();

  private static final Parameter<String> FORMULATION =
      Parameter.text(
          "formulation", AUTOMATIC, "one of " + String.join(", ", NAMES), NAMES::contains);

  /** A campaign's methods are split at commas, so a plus sign joins families too. */
  private static final Parameter<String> CUTS =
      Parameter.text(
          "cuts",
          "all",
          "all, none, or some of " + String.join("+", FAMILIES),
          names -> names.matches("all|none") || split(names).allMatch(FAMILIES::contains));

  private final MipSolver solver;
  private final Map<String, String> settings;

  ExactMethod(MipSolver solver) {
    this(solver, Map.of());
  }

  private ExactMethod(MipSolver solver, Map<String, String> settings) {
    this.solver = solver;
    this.settings = settings;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(FORMULATION, CUTS);
  }

  @Override
  public <T> TunableSolver with(Parameter<T> parameter, T value) {
    if (!parameters().contains(parameter)) {
      throw new IllegalArgumentException("exact has no parameter " + parameter.name());
    }
    Map<String, String> changed = new HashMap<>(settings);
    changed.put(parameter.name(), String.valueOf(parameter.check(value)));
    return new ExactMethod(solver, changed);
  }

  @Override
  public Result solve(Instance instance, Budget budget, SolveOptions options) {
    String name =
        settings.getOrDefault(FORMULATION.name(), settings.isEmpty() ? AUTOMATIC : "two-index");
    if (name.equals(AUTOMATIC) || name.equals(ROUTES)) {
      return new BranchCutAndPrice(solver)
          .withMaster(name.equals(ROUTES) ? MasterChoice.ROUTES : MasterChoice.AUTOMATIC)
          .withFamilies(families())
          .solve(instance, budget, options);
    }
    Run run = new Run(instance, budget, options.withListener(progress -> {}));
    Formulation model = Formulations.build(name, instance);
    return run.answerWithoutSearch().orElseGet(() -> branchAndCut(model, run, options));
  }

  private Result branchAndCut(Formulation model, Run run, SolveOptions options) {
    BranchAndCutResult found =
        new BranchAndCut(solver)
            .withFamilies(families())
            .solve(
                model, run.deadline.budget().withSeconds(run.deadline.remainingSeconds()), options);
    if (found.hasPlan()) {
      run.incumbent.offer(found.plan(), "exact", found.iterations());
    }
    // Its bounds have been through the same doubts already.
    found.lowerBound().ifPresent(bound -> run.incumbent.raiseBound(bound, found.iterations()));
    if (found.status() == Status.INFEASIBLE) {
      run.incumbent.raiseBound(Double.POSITIVE_INFINITY, found.iterations());
      return run.incumbent.result(found.iterations()).build();
    }
    Result.Builder result = run.incumbent.result(found.iterations());
    found.notes().forEach(result::note);
    found.statistics().forEach(result::statistic);
    return result.build();
  }

  private List<CutFamily> families() {
    String names = settings.getOrDefault(CUTS.name(), CUTS.defaultValue());
    return switch (names) {
      case "all" -> CutFamilies.all();
      case "none" -> List.of();
      default -> split(names).distinct().map(CutFamilies::named).toList();
    };
  }

  private static Stream<String> split(String names) {
    return Stream.of(names.split("[+,]", -1));
  }
}
