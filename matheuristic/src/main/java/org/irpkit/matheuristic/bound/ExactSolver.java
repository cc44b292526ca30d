package org.irpkit.matheuristic.bound;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.irpkit.heuristics.PopulationAnnealing;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.model.Budget;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Solver;
import org.irpkit.model.cut.CoelhoLaporte;
import org.irpkit.model.cut.CutFamilies;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.internal.DataRange;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipOptions;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipSolver;

/**
 * The {@code exact} method, for every variant: a heuristic plan, root cuts on the {@link
 * TwoIndexFormulation}, and then MIP solves. The MIP has the binding cuts, the trips that reduced
 * costs cannot rule out, and a {@link LoadFlow}. After each solve, the rows that its solutions
 * violate are added, and under the logistic ratio r moves to the best plan's ratio, as in
 * Dinkelbach's method. An iteration is one LP or one MIP. The time is exponential at worst.
 */
public final class ExactSolver implements Solver {
  private static final double HEURISTIC_SHARE = 0.25;
  private static final double HEURISTIC_SECONDS_PER_CUSTOMER_DAY = 0.02;
  private static final long HEURISTIC_ITERATIONS_PER_CUSTOMER_DAY = 2000;

  /** Half of the tolerance within which a {@link Result} is optimal. */
  private static final double TOLERANCE = 5e-7;

  private final MipSolver solver;
  private final Solver heuristic;

  public ExactSolver(MipSolver solver) {
    this(solver, new PopulationAnnealing());
  }

  ExactSolver(MipSolver solver, Solver heuristic) {
    this.solver = solver;
    this.heuristic = heuristic;
  }

  @Override
  public Result solve(Instance instance, Budget budget, SolveOptions options) {
    Feature.require(Feature.VARIANTS, instance, "exact", "use auto");
    Run run = new Run(instance, budget, options);
    return run.answerWithoutSearch().orElseGet(() -> new Proof(run).result());
  }

  /** The state of one run. */
  private final class Proof {
    private final Run run;
    private final TwoIndexFormulation model;
    private final Mip mip;
    private final ObjectiveScale scale;
    private final List<String> notes = new ArrayList<>();

    /** The rows added so far. A solver may break one again within its tolerance. */
    private final Set<String> written = new HashSet<>();

    private long iterations;
    private int mips;

    Proof(Run run) {
      this.run = run;
      model = new TwoIndexFormulation(run.instance);
      // The rows to come hold for every plan, so the formulation need not check plans against them.
      mip = model.mip().copy();
      scale = new ObjectiveScale(run.instance);
    }

    Result result() {
      run.incumbent.raiseBound(0, 0);
      findPlan();
      double root = cutRoot();
      if (isOpen()) {
        LoadFlow flow = new LoadFlow(model, mip);
        boolean moved = true;
        while (moved && isOpen()) {
          moved = solveMip(flow);
        }
      }
      Result.Builder result = run.incumbent.result(iterations);
      if (run.incumbent.bound() == Double.POSITIVE_INFINITY) {
        return result.build();
      }
      if (isOpen()) {
        notes.forEach(result::note);
      }
      if (isOpen() && DataRange.doubt(run.instance).isEmpty()) {
        result.note(
            "The proof stopped short: "
                + solver.name()
                + " cannot close the gap within its tolerances.");
      }
      if (Double.isFinite(root)) {
        result.statistic("root_bound", root);
      }
      return result.statistic("mip_solves", mips).build();
    }

    private void findPlan() {
      long size = (long) run.instance.customers() * run.instance.days();
      double share = HEURISTIC_SHARE * run.deadline.remainingSeconds();
      Budget budget =
          run.deadline.budget().hasIterationLimit()
              ? run.deadline
                  .slice(share)
                  .withIterations(HEURISTIC_ITERATIONS_PER_CUSTOMER_DAY * size)
              : run.deadline.slice(
                  Math.min(share, HEURISTIC_SECONDS_PER_CUSTOMER_DAY * (double) size));
      Result found =
          heuristic.solve(run.instance, budget, run.options.withListener(progress -> {}));
      if (found.hasPlan()) {
        run.incumbent.offer(found.plan(), "auto", 0);
      }
    }

    /** Runs the loop, and gives the MIP its binding cuts and the trips that can still pay. */
    private double cutRoot() {
      if (!isOpen()) {
        return 0;
      }
      try (CutLoop loop = new CutLoop(model, solver, CutFamilies.all(), run.deadline)) {
        loop.run(run.incumbent.objective(), value -> raise(value, loop.rounds()));
        Bound root = loop.result();
        raise(root.value(), root.rounds());
        notes.addAll(root.notes());
        if (isOpen()) {
          for (int day = 0; day < run.instance.days(); day++) {
            model.legs(day).stream()
                .filter(
                    leg ->
                        loop.boundWith(leg.variable())
                            > run.incumbent.objective() * (1 + TOLERANCE))
                .forEach(leg -> mip.setBounds(leg.variable(), 0, 0));
          }
          root.bindingCuts().stream().takeWhile(cut -> isOpen()).forEach(this::add);
          CoelhoLaporte.all().rows().apply(model).forEach(mip::addRow);
        }
        return root.value();
      }
    }

    /** Tells whether another solve would differ from this one. */
    private boolean solveMip(LoadFlow flow) {
      double before = run.incumbent.objective();
      double ratio = Double.isFinite(before) ? before : run.incumbent.bound();
      if (scale.isRatio()) {
        model.setRatio(ratio);
        mip.minimize(model.mip().objective());
      }
      List<Assignment> solutions = new ArrayList<>();
      MipOptions options = MipOptions.DEFAULT.withSeed(run.options.seed());
      options = run.incumbent.plan().map(flow::startFrom).map(options::withStart).orElse(options);
      if (solver.supports(MipSolver.Feature.IMPROVING_SOLUTIONS)) {
        options = options.withListener(solutions::add);
      }
      MipResult solved = solver.solve(mip, run.deadline.slice(Double.POSITIVE_INFINITY), options);
      mips++;
      if (solved.hasSolution()) {
        solutions.add(solved.solution());
      }
      int rows = mip.rows().size();
      PlanRepair plans = new PlanRepair(model);
      for (Assignment solution : solutions) {
        plans.of(solution).ifPresent(plan -> run.incumbent.offer(plan, "exact", iterations));
      }
      solutions.stream()
          .flatMap(solution -> model.cutsAgainst(solution).stream())
          .filter(cut -> written.add(model.expand(cut).toString()))
          .takeWhile(cut -> isOpen())
          .forEach(this::add);
      run.incumbent.offerSolverBound(scale.bound(solved.bound(), ratio), ++iterations);
      return mip.rows().size() > rows || run.incumbent.objective() < before;
    }

    private void raise(double value, long iterationsMade) {
      iterations = iterationsMade;
      run.incumbent.raiseBound(value, iterations);
    }

    private void add(Cut cut) {
      mip.addRow(model.expand(cut).atLeast(0));
    }

    private boolean isOpen() {
      return run.incumbent.bound() < run.incumbent.objective() * (1 - TOLERANCE)
          && !run.deadline.isSpent(iterations);
    }
  }
}
