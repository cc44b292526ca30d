package org.irpkit.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.instances.InstanceLabels;
import org.irpkit.instances.PlanFiles;
import org.irpkit.instances.PoolFiles;
import org.irpkit.instances.StatedPlan;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.matheuristic.Methods;
import org.irpkit.matheuristic.bound.BranchCutAndPrice;
import org.irpkit.model.Checker;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Objective;
import org.irpkit.model.Policy;
import org.irpkit.model.Result;
import org.irpkit.model.Shortage;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Solver;
import org.irpkit.model.Variant;
import org.irpkit.model.internal.Spelling;

/**
 * The single-depot family behind {@link LoadedProblem}.
 *
 * @param warnings hears how a plan that is read differs from its file
 */
public record SingleDepotProblem(
    Instance instance, InstanceLabels labels, Consumer<String> warnings) implements LoadedProblem {
  /** For an instance that came from no table. */
  public SingleDepotProblem(Instance instance) {
    this(instance, InstanceLabels.NONE, warning -> {});
  }

  /** The same sites and days under other rules. */
  SingleDepotProblem with(Instance changed) {
    return new SingleDepotProblem(changed, labels, warnings);
  }

  @Override
  public String description() {
    Variant variant = instance.variant();
    List<String> parts = new ArrayList<>();
    parts.add(Figures.count(instance.customers(), "customer"));
    parts.add(Figures.count(instance.days(), "day"));
    parts.add(
        Figures.count(instance.vehicles(), "vehicle")
            + " of "
            + (instance.uses(Feature.VEHICLE_TYPES)
                ? instance.vehicleTypes().size() + " types"
                : Decimals.text(instance.inUserUnits(instance.vehicleCapacity()))));
    if (variant.objective() != Objective.COST) {
      parts.add("logistic ratio");
    }
    if (variant.shortage() != Shortage.FORBIDDEN) {
      parts.add(
          Spelling.of(variant.shortage()).replace('-', ' ')
              + " at rho "
              + Decimals.text(variant.shortageFactor()));
    }
    if (variant.policy() != Policy.MAXIMUM_LEVEL) {
      parts.add(Spelling.of(variant.policy()));
    }
    if (IntStream.rangeClosed(1, instance.customers())
        .anyMatch(customer -> instance.endingLevel(customer).isPresent())) {
      parts.add("ending levels");
    }
    Feature.beyond(Feature.variantsAnd(Feature.VEHICLE_TYPES), instance)
        .forEach(feature -> parts.add(Spelling.of(feature).replace('-', ' ')));
    parts.add(
        variant.chargesInitialStock() ? "initial stock charged" : "initial stock not charged");
    return String.join(", ", parts);
  }

  @Override
  public int customers() {
    return instance.customers();
  }

  @Override
  public int days() {
    return instance.days();
  }

  @Override
  public void requireMethod(String method, Map<String, String> settings) {
    Methods.create(method, settings, MipSolverOption.Name.HIGHS.solver());
  }

  @Override
  public Solution solve(Request request) {
    SolveOptions options = request.options();
    if (request.initial() != null) {
      options = options.withInitial(PlanFiles.read(request.initial(), instance));
    }
    if (request.pool() != null) {
      options = options.withPool(PoolFiles.read(request.pool(), instance));
    }
    Solver solver =
        Methods.create(request.method(), request.settings(), request.mipSolver().solver());
    if (request.gap() != null) {
      BranchCutAndPrice tree =
          new BranchCutAndPrice(request.mipSolver().solver()).withGap(request.gap());
      // These two would start a proof of their own.
      boolean proves =
          request.settings().isEmpty() && Set.of("auto", "exact").contains(request.method());
      solver = proves ? tree : tree.withHeuristic(solver);
    }
    Result result = solver.solve(instance, request.budget(), options);
    return new Solution(
        result,
        result.hasPlan()
            ? Optional.of(
                new SingleDepotPlan(instance, result.plan(), result.verdict(), List.of(), labels))
            : Optional.empty());
  }

  @Override
  public List<CheckedPlan> readPlans(Path path) {
    return check(path, PlanFiles.readAll(path, instance));
  }

  /** Checks the plans that were read from a file. */
  List<CheckedPlan> check(Path path, List<StatedPlan> plans) {
    plans.forEach(stated -> stated.notes().forEach(note -> warnings.accept(path + ": " + note)));
    return plans.stream()
        .<CheckedPlan>map(
            stated ->
                new SingleDepotPlan(
                    instance,
                    stated.plan(),
                    Checker.check(instance, stated.plan()),
                    stated.wrongCosts(instance),
                    labels))
        .toList();
  }
}
