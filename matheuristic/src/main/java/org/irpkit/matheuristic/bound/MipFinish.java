package org.irpkit.matheuristic.bound;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.irpkit.matheuristic.internal.tree.Proof;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.cut.CoelhoLaporte;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.formulation.VehicleFlowFormulation;
import org.irpkit.model.internal.Claims;
import org.irpkit.model.internal.Incumbent;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;

/**
 * Ends a proof with a MIP solver, where our tree cannot: the back end has no warm LP, a node's LP
 * failed, or a whole solution breaks a rule that the two-index model leaves out. After each solve,
 * the rows that its solutions violate are added, and under the logistic ratio r moves to the best
 * plan's ratio, as in Dinkelbach's method.
 */
final class MipFinish {
  /** What the two-index model does not state in full. */
  private static final Set<Feature> BY_VEHICLE =
      Set.of(
          Feature.VEHICLE_TYPES,
          Feature.ADMITTED_TYPES,
          Feature.MAXIMUM_DURATION,
          Feature.TIME_WINDOWS,
          Feature.LOCKED_ROUTES);

  private final MipSolver solver;
  private final Proof proof;
  private final Incumbent incumbent;
  private final Formulation model;
  private final Mip mip;

  /** The rows added so far. A solver may break one again within its tolerance. */
  private final Set<String> written = new HashSet<>();

  private int solves;

  /** Throws {@link org.irpkit.model.UnsupportedInstanceException} if the model is too large. */
  MipFinish(MipSolver solver, Proof proof, Incumbent incumbent) {
    this.solver = solver;
    this.proof = proof;
    this.incumbent = incumbent;
    Instance instance = proof.model.instance();
    model =
        Collections.disjoint(BY_VEHICLE, instance.features())
            ? proof.model
            : new VehicleFlowFormulation(instance);
    // The rows to come hold for every plan, so the formulation need not check plans against them.
    mip = model.mip().copy();
  }

  String formulation() {
    return model.name();
  }

  /** Returns the number of MIPs solved, each an iteration. */
  int run(CutLoop root, long seed) {
    Function<Plan, Assignment> start = model::startFrom;
    if (model instanceof TwoIndexFormulation twoIndex) {
      takeOver(root);
      start = new LoadFlow(twoIndex, mip)::startFrom;
    }
    CoelhoLaporte.all().rows().apply(model).forEach(mip::addRow);
    boolean moved = true;
    while (moved && !proof.isOver()) {
      moved = solve(start, seed);
    }
    return solves;
  }

  /** Takes the root's binding cuts, and shuts the trips that its reduced costs rule out. */
  private void takeOver(CutLoop root) {
    for (int day = 0; day < model.instance().days(); day++) {
      model.legs(day).stream()
          .filter(leg -> mip.lowerBound(leg.variable()) == 0)
          .filter(
              leg ->
                  root.boundWith(leg.variable()) > incumbent.objective() * (1 + Claims.TOLERANCE))
          .forEach(leg -> mip.setBounds(leg.variable(), 0, 0));
    }
    root.result().bindingCuts().stream().takeWhile(cut -> !proof.isOver()).forEach(this::add);
  }

  /** Tells whether another solve would differ from this one. */
  private boolean solve(Function<Plan, Assignment> start, long seed) {
    double before = incumbent.objective();
    double ratio = Double.isFinite(before) ? before : incumbent.bound();
    if (proof.scale.isRatio()) {
      model.setRatio(ratio);
      mip.minimize(model.mip().objective());
    }
    List<Assignment> solutions = new ArrayList<>();
    MipOptions options = MipOptions.DEFAULT.withSeed(seed);
    options = incumbent.plan().map(start).map(options::withStart).orElse(options);
    if (solver.supports(MipSolver.Feature.IMPROVING_SOLUTIONS)) {
      options = options.withListener(solutions::add);
    }
    MipResult solved = solver.solve(mip, proof.deadline.slice(Double.POSITIVE_INFINITY), options);
    solves++;
    if (solved.hasSolution()) {
      solutions.add(solved.solution());
    }
    int rows = mip.rows().size();
    PlanRepair plans = new PlanRepair(model);
    for (Assignment solution : solutions) {
      plans.of(solution).ifPresent(plan -> incumbent.offer(plan, "exact", proof.iterations()));
    }
    solutions.stream()
        .flatMap(solution -> model.cutsAgainst(solution).stream())
        .filter(cut -> written.add(model.expand(cut).toString()))
        .takeWhile(cut -> !proof.isOver())
        .forEach(this::add);
    proof.countIterations(1);
    incumbent.offerSolverBound(proof.scale.bound(solved.bound(), ratio), proof.iterations());
    return mip.rows().size() > rows || incumbent.objective() < before;
  }

  private void add(Cut cut) {
    mip.addRow(model.expand(cut).atLeast(0));
  }
}
