package org.irpkit.matheuristic.bound;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.irpkit.matheuristic.internal.tree.ObjectiveScale;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;
import org.irpkit.model.Progress;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Solver;
import org.irpkit.model.cut.CutFamily;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.Leg;
import org.irpkit.model.internal.Claims;
import org.irpkit.model.internal.DataRange;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.mip.MipStatus;

/** One run of {@link BranchAndCut}. */
final class FormulationProof {
  // The heuristic's and the root's parts of the budget. Set by judgement, not tuned.
  private static final double HEURISTIC_SHARE = 0.25;
  private static final double HEURISTIC_SECONDS_PER_CUSTOMER_DAY = 0.02;
  private static final long HEURISTIC_ITERATIONS_PER_CUSTOMER_DAY = 2000;
  private static final double ROOT_SHARE = 0.5;

  /** Up to so many steps, a solver's tolerance on a visit lets through less than one of them. */
  private static final long MOST_WHOLE_STEPS = 500_000;

  private final Formulation model;
  private final Instance instance;
  private final MipSolver solver;
  private final List<CutFamily> families;
  private final Deadline deadline;
  private final SolveOptions options;
  private final Mip mip;
  private final ObjectiveScale scale;
  private final FormulationRows rows;
  private final BestSolution best;
  private final Claims claims;
  private final List<String> notes = new ArrayList<>();
  private double announcedObjective = Double.POSITIVE_INFINITY;
  private double announcedBound = Double.NEGATIVE_INFINITY;
  private boolean wholeQuantities;
  private long iterations;
  private long nodes;

  FormulationProof(
      Formulation model,
      MipSolver solver,
      List<CutFamily> families,
      Deadline deadline,
      SolveOptions options) {
    this.model = model;
    this.solver = solver;
    this.families = families;
    this.deadline = deadline;
    this.options = options;
    instance = model.instance();
    mip = model.mip().copy();
    scale = new ObjectiveScale(instance);
    rows = new FormulationRows(model, families);
    best = new BestSolution(model, solver, rows, deadline);
    claims = new Claims(instance);
  }

  BranchAndCutResult result(Solver heuristic) {
    claims.addChecked(scale.isRatio() ? 0 : leastObjective());
    options.initial().ifPresent(best::offer);
    findPlan(heuristic);
    if (isOpen() && model.givesBounds()) {
      cutRoot();
    }
    double root = Math.min(bound(), best.objective());
    boolean moved = true;
    while (moved && isOpen()) {
      moved = branch();
    }
    explain();
    Map<String, Double> statistics = new LinkedHashMap<>();
    if (Double.isFinite(root) && model.givesBounds()) {
      statistics.put("root_bound", root);
    }
    statistics.put("nodes", (double) nodes);
    statistics.put("lazy_rows", (double) rows.lazyRowCount());
    return new BranchAndCutResult(
        best.found().orElse(null),
        bound(),
        deadline.elapsedSeconds(),
        iterations,
        notes,
        Collections.unmodifiableMap(statistics));
  }

  /** What the variables' bounds alone allow. */
  private double leastObjective() {
    Expression costs = mip.objective();
    return costs.constant()
        + IntStream.range(0, costs.size())
            .mapToDouble(
                term ->
                    costs.coefficient(term)
                        * (costs.coefficient(term) > 0
                            ? mip.lowerBound(costs.variable(term))
                            : mip.upperBound(costs.variable(term))))
            .sum();
  }

  private void findPlan(Solver heuristic) {
    long size = (long) instance.customers() * instance.days();
    double share = HEURISTIC_SHARE * deadline.remainingSeconds();
    Budget budget =
        deadline.budget().hasIterationLimit()
            ? deadline.slice(share).withIterations(HEURISTIC_ITERATIONS_PER_CUSTOMER_DAY * size)
            : deadline.slice(Math.min(share, HEURISTIC_SECONDS_PER_CUSTOMER_DAY * (double) size));
    Result found = heuristic.solve(instance, budget, options.withListener(progress -> {}));
    if (found.hasPlan()) {
      best.offer(found.plan());
    }
    announce();
  }

  /** Runs the loop, and gives the MIP its binding cuts and the trips that can still pay. */
  private void cutRoot() {
    Budget budget = deadline.budget().withSeconds(ROOT_SHARE * deadline.remainingSeconds());
    try (CutLoop loop = new CutLoop(model, solver, families, budget.start())) {
      loop.run(best.objective(), value -> raise(value, loop.rounds()));
      Bound root = loop.result();
      raise(root.value(), root.rounds());
      notes.addAll(root.notes());
      if (!isOpen()) {
        return;
      }
      double cutoff = best.objective() + Claims.TOLERANCE * Math.abs(best.objective());
      for (int day = 0; day < instance.days(); day++) {
        model.legs(day).stream()
            .map(Leg::variable)
            .filter(trip -> mip.lowerBound(trip) == 0 && mip.domain(trip) == Domain.INTEGER)
            .filter(trip -> loop.boundWith(trip) > cutoff)
            .forEach(trip -> mip.addImpliedRow(trip.atMost(0)));
      }
      root.bindingCuts().stream()
          .takeWhile(cut -> isOpen())
          .forEach(cut -> mip.addImpliedRow(model.expand(cut).atLeast(0)));
    }
  }

  /** Solves the MIP, and tells whether another solve would differ from this one. */
  private boolean branch() {
    double before = best.objective();
    double ratio = Double.isFinite(before) ? before : bound();
    if (scale.isRatio()) {
      mip.minimize(model.routingCost().minus(model.delivered().times(ratio)));
    }
    MipOptions passed = MipOptions.DEFAULT.withSeed(options.seed()).withListener(this::hear);
    Budget budget = deadline.slice(Double.POSITIVE_INFINITY);
    if (deadline.budget().hasIterationLimit() && solver.supports(MipSolver.Feature.NODE_LIMIT)) {
      budget = budget.withIterations(deadline.budget().iterationLimit() - iterations);
    }
    Assignment start = best.found().map(BestSolution.Found::point).orElse(null);
    MipResult solved =
        solver.solve(mip, rows, budget, start == null ? passed : passed.withStart(start));
    nodes += solved.nodes();
    iterations += Math.max(1, solved.nodes());
    if (solved.hasSolution()) {
      best.offer(solved.solution());
    }
    claims.addAsserted(scale.bound(solved.bound(), ratio));
    announce();
    return (scale.isRatio() && best.objective() < before)
        || (solved.status() == MipStatus.OPTIMAL && requireWholeQuantities());
  }

  /** Quantities come out whole by themselves, unless the user's rows spoil their flow. */
  private boolean requireWholeQuantities() {
    if (wholeQuantities || model.loadLimit() > MOST_WHOLE_STEPS) {
      return false;
    }
    best.quantities().forEach(quantity -> mip.setDomain(quantity, Domain.INTEGER));
    wholeQuantities = true;
    return true;
  }

  private void explain() {
    notes.addAll(claims.notes(best.objective()));
    if (bound() == Double.POSITIVE_INFINITY) {
      notes.add("No plan exists: the model has no solution.");
    } else if (isOpen() && DataRange.doubt(instance).isEmpty()) {
      notes.add(
          "The proof stopped short: "
              + best.fault()
                  .map(fault -> "the optimum of " + model.name() + " is no plan, since " + fault)
                  .orElse(solver.name() + " cannot close the gap on " + model.name())
              + ".");
    }
  }

  private void hear(Assignment solution) {
    best.offer(solution);
    announce();
  }

  private void raise(double value, long rounds) {
    iterations = rounds;
    claims.addChecked(value);
    announce();
  }

  private void announce() {
    if (best.objective() < announcedObjective || bound() > announcedBound) {
      announcedObjective = best.objective();
      announcedBound = bound();
      options
          .listener()
          .accept(
              new Progress(
                  deadline.elapsedSeconds(),
                  iterations,
                  finite(announcedObjective),
                  finite(announcedBound)));
    }
  }

  private double bound() {
    return claims.bound(best.objective());
  }

  private boolean isOpen() {
    double objective = best.objective();
    double slack = Double.isFinite(objective) ? Claims.TOLERANCE * Math.abs(objective) : 0;
    return bound() < objective - slack && !deadline.isSpent(iterations);
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
