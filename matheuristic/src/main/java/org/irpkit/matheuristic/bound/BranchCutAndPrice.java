package org.irpkit.matheuristic.bound;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.irpkit.heuristics.PopulationAnnealing;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.matheuristic.internal.master.ModelIndex;
import org.irpkit.matheuristic.internal.master.RouteMaster;
import org.irpkit.matheuristic.internal.master.Workers;
import org.irpkit.matheuristic.internal.tree.Plugins;
import org.irpkit.matheuristic.internal.tree.Proof;
import org.irpkit.matheuristic.internal.tree.Root;
import org.irpkit.matheuristic.internal.tree.Tree;
import org.irpkit.matheuristic.plugin.BranchingRule;
import org.irpkit.matheuristic.plugin.Pricer;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.Instance;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Solver;
import org.irpkit.model.cut.CutFamilies;
import org.irpkit.model.cut.CutFamily;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.internal.Incumbent;
import org.irpkit.model.mip.MipSolver;

/**
 * Bounds and proofs by a tree of our own, on a master over routes or on the compact two-index
 * model; docs/bounds.md states both. Every bound is a Lagrangian value that irpkit computes itself,
 * so a run that is stopped at any moment has a valid one. Immutable.
 *
 * <p>An iteration is a round of cuts at a root, or one node. Under an iteration limit the tree has
 * one thread, so that the run repeats. The time is exponential at worst.
 */
public final class BranchCutAndPrice implements Solver {
  /**
   * What a run is for, with the heuristic's shares of the time at first and overall; judgements.
   */
  private enum Aim {
    BOUND(0.03, 0.03),
    PROOF(0.25, 0.08),
    GAP(0.05, 0.4);

    final double firstShare;
    final double share;

    Aim(double firstShare, double share) {
      this.firstShare = firstShare;
      this.share = share;
    }
  }

  private final Plugins plugins;
  private final Solver heuristic;
  private final MasterChoice master;
  private final double gapPercent;

  /** With {@link CutFamilies#all()}, and {@link PopulationAnnealing} for plans. */
  public BranchCutAndPrice(MipSolver solver) {
    this(
        new Plugins(solver, CutFamilies.all(), List.of(), null),
        new PopulationAnnealing(),
        MasterChoice.AUTOMATIC,
        0);
  }

  private BranchCutAndPrice(
      Plugins plugins, Solver heuristic, MasterChoice master, double gapPercent) {
    this.plugins = plugins;
    this.heuristic = heuristic;
    this.master = master;
    this.gapPercent = gapPercent;
  }

  public BranchCutAndPrice withMaster(MasterChoice value) {
    return new BranchCutAndPrice(plugins, heuristic, value, gapPercent);
  }

  /** The solver that finds the plans to prove. */
  public BranchCutAndPrice withHeuristic(Solver value) {
    return new BranchCutAndPrice(plugins, value, master, gapPercent);
  }

  /** Ends once the best plan is proven within this percentage of its objective. */
  public BranchCutAndPrice withGap(double percent) {
    if (!(percent >= 0 && percent < 100)) {
      throw new IllegalArgumentException(
          "a gap must be at least 0 and under 100 percent, not " + percent);
    }
    return new BranchCutAndPrice(plugins, heuristic, master, percent);
  }

  /**
   * These families and no others. With none, the route master has no subset-row cuts either. The
   * tree always adds the cuts that a whole solution needs to be a plan.
   */
  public BranchCutAndPrice withFamilies(List<? extends CutFamily> value) {
    return with(
        new Plugins(plugins.solver(), List.copyOf(value), plugins.pricers(), plugins.rule()));
  }

  /** One more source of routes, which is asked beside the quickest labelling. */
  public BranchCutAndPrice withPricer(Pricer value) {
    List<Pricer> pricers = Stream.concat(plugins.pricers().stream(), Stream.of(value)).toList();
    return with(new Plugins(plugins.solver(), plugins.families(), pricers, plugins.rule()));
  }

  public BranchCutAndPrice withBranchingRule(BranchingRule value) {
    return with(new Plugins(plugins.solver(), plugins.families(), plugins.pricers(), value));
  }

  private BranchCutAndPrice with(Plugins value) {
    return new BranchCutAndPrice(value, heuristic, master, gapPercent);
  }

  /** Finds a plan first, and then proves it optimal or within the gap. */
  @Override
  public Result solve(Instance instance, Budget budget, SolveOptions options) {
    return run(instance, budget, options, gapPercent > 0 ? Aim.GAP : Aim.PROOF).result();
  }

  /** On one thread. */
  public Certificate bound(Instance instance, Budget budget) {
    return bound(instance, budget, SolveOptions.DEFAULT);
  }

  /** Spends the time on the bound, and looks for a plan only when a tree has use for one. */
  public Certificate bound(Instance instance, Budget budget, SolveOptions options) {
    return run(instance, budget, options, Aim.BOUND);
  }

  /**
   * Solves the route master's LP with its cuts, and does not branch. The options give the threads
   * and the listener.
   *
   * @throws org.irpkit.model.UnsupportedInstanceException if the master does not state a variant
   */
  public RouteSolution relax(Instance instance, Budget budget, SolveOptions options) {
    RouteMaster.require(instance);
    Deadline deadline = budget.start();
    SolveOptions bare = SolveOptions.DEFAULT.withListener(options.listener());
    Proof proof = newProof(instance, new Incumbent(instance, deadline, bare), deadline);
    try (Workers workers = new Workers(options.threads())) {
      RouteMaster routes = new RouteMaster(new ModelIndex(proof.model), plugins.pricers(), workers);
      try (Tree tree = new Tree(routes, plugins, proof, workers)) {
        Root root = tree.solveRoot(Map.of(), true, deadline);
        return new RouteSolution(routes, root, deadline.elapsedSeconds());
      }
    }
  }

  private Certificate run(Instance instance, Budget budget, SolveOptions options, Aim aim) {
    if (master == MasterChoice.ROUTES) {
      RouteMaster.require(instance);
    }
    Run run = new Run(instance, budget, options);
    Optional<Result> plain = run.answerWithoutSearch();
    if (plain.isPresent()) {
      double value = plain.get().hasPlan() ? 0 : Double.POSITIVE_INFINITY;
      Bound root = new Bound(value, value, List.of(), List.of(), true, 0, plain.get().seconds());
      return new Certificate(plain.get(), "two-index", root, List.of(), 0, true);
    }
    Proof proof = newProof(instance, run.incumbent, run.deadline);

    PlanSearch search =
        new PlanSearch(heuristic, aim.firstShare, aim.share, proof, run.incumbent, options);
    proof.setIntermission(search::catchUp);
    if (aim != Aim.BOUND) {
      search.start();
    }
    try (ProofRun stages = new ProofRun(plugins, proof, run.incumbent, search, options)) {
      return stages.run(master);
    }
  }

  private Proof newProof(Instance instance, Incumbent incumbent, Deadline deadline) {
    TwoIndexFormulation model = new TwoIndexFormulation(instance);
    return new Proof(
        model, incumbent, gapPercent / 100, point -> new PlanRepair(model).of(point), deadline);
  }
}
