package org.irpkit.matheuristic.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.irpkit.matheuristic.internal.master.CompactMaster;
import org.irpkit.matheuristic.internal.master.Master;
import org.irpkit.matheuristic.internal.master.ModelIndex;
import org.irpkit.matheuristic.internal.master.RouteMaster;
import org.irpkit.matheuristic.internal.master.Workers;
import org.irpkit.matheuristic.internal.tree.Plugins;
import org.irpkit.matheuristic.internal.tree.Proof;
import org.irpkit.matheuristic.internal.tree.Root;
import org.irpkit.matheuristic.internal.tree.Tree;
import org.irpkit.model.Budget;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.UnsupportedInstanceException;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.internal.DataRange;
import org.irpkit.model.internal.Incumbent;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.MipSolver;
import org.irpkit.model.mip.MipStatus;
import org.jspecify.annotations.Nullable;

/** One run of {@link BranchCutAndPrice}: which roots are solved, and which tree grows. */
final class ProofRun implements AutoCloseable {
  /**
   * Before the route master, the compact root gets this share of the time, and at least and at most
   * so many LPs. The run then has a bound even if exact pricing never ends. All are judgements.
   */
  private static final double OPENING_SHARE = 0.05;

  private static final int FEWEST_OPENING_ROUNDS = 12;
  private static final int MOST_OPENING_ROUNDS = 200;

  /**
   * Short routes are sure to be priced, so after these seconds one LP is enough. Twelve would take
   * most of a minute on the larger pallet instances.
   */
  private static final double PATIENT_SECONDS = 2;

  private final Plugins plugins;
  private final Proof proof;
  private final Incumbent incumbent;
  private final PlanSearch search;
  private final Workers workers;
  private final SolveOptions options;
  private final List<Tree> trees = new ArrayList<>();
  private final List<Certificate.Stage> stages = new ArrayList<>();
  private @Nullable CutLoop loop;
  private @Nullable Bound routeRoot;
  private double rootBound;
  private int mips;
  private String mipFormulation = "";
  private @Nullable String refusal;

  ProofRun(
      Plugins plugins, Proof proof, Incumbent incumbent, PlanSearch search, SolveOptions options) {
    this.plugins = plugins;
    this.proof = proof;
    this.incumbent = incumbent;
    this.search = search;
    this.options = options;
    workers = new Workers(options.threads());
  }

  Certificate run(MasterChoice choice) {
    incumbent.raiseBound(0, 0);
    boolean warm = !proof.isOver() && keepsBasis(plugins.solver());
    RouteOutlook outlook = new RouteOutlook(proof.model);
    Tree tree = null;
    if (choice == MasterChoice.ROUTES) {
      tree = plantRoutes(Map.of());
    } else if (choice == MasterChoice.AUTOMATIC
        && warm
        && outlook.rootPays(proof.deadline.remainingSeconds())) {
      double started = ownSeconds();
      cutCompactRoot(() -> isOpeningOver(ownSeconds() - started, outlook));
      if (outlook.rootPays(proof.deadline.remainingSeconds())
          && !(isCompactRootDone() && outlook.hasLongRoutes())) {
        tree = plantRoutes(compactCuts());
      }
      if (tree != null && isCompactRootDone() && suitsCompactTree(outlook)) {
        tree = null;
      }
    }
    if (choice != MasterChoice.ROUTES && (tree == null || tree.isExhausted())) {
      cutCompactRoot(() -> false);
      tree = warm ? plantCompact() : null;
    }
    if (tree != null) {
      grow(tree);
    }
    if (loop != null && !proof.isOver()) {
      finishByMip(loop);
    }
    return certificate(choice);
  }

  private void finishByMip(CutLoop root) {
    search.start();
    try {
      MipFinish finish = new MipFinish(plugins.solver(), proof, incumbent);
      mips = finish.run(root, options.seed());
      mipFormulation = finish.formulation();
      note(mipFormulation + " MIP");
    } catch (UnsupportedInstanceException tooLarge) {
      refusal = tooLarge.getMessage();
    }
  }

  /** Without a basis to go on from, each node would cost as much as the root. */
  private static boolean keepsBasis(MipSolver solver) {
    try (LinearProgram lp = solver.newLinearProgram()) {
      lp.addColumn(1, 0, 2, new int[0], new double[0]);
      lp.addRow(1, 2, new int[] {0}, new double[] {1});
      return lp.solve(Budget.iterations(10)) == MipStatus.OPTIMAL && !lp.basics().isEmpty();
    }
  }

  private boolean isCompactRootDone() {
    return loop != null && loop.result().converged();
  }

  private boolean suitsCompactTree(RouteOutlook outlook) {
    return loop != null
        && routeRoot != null
        && outlook.suitsCompactTree(
            proof.cutoff() - loop.result().value(), proof.cutoff() - routeRoot.value());
  }

  private boolean isOpeningOver(double seconds, RouteOutlook outlook) {
    Budget budget = proof.deadline.budget();
    long rounds = loop == null ? 0 : loop.rounds();
    int fewest = outlook.hasLongRoutes() || seconds < PATIENT_SECONDS ? FEWEST_OPENING_ROUNDS : 1;
    return rounds >= MOST_OPENING_ROUNDS
        || (rounds >= fewest
            && !budget.hasIterationLimit()
            && seconds > OPENING_SHARE * budget.timeLimit());
  }

  /** The time so far, without the searches for plans. */
  private double ownSeconds() {
    return proof.deadline.elapsedSeconds() - search.seconds();
  }

  private void cutCompactRoot(BooleanSupplier pause) {
    if (proof.isOver()) {
      return;
    }
    CutLoop cuts =
        loop == null
            ? new CutLoop(proof.model, plugins.solver(), plugins.families(), proof.deadline)
            : loop;
    loop = cuts;
    long[] counted = {cuts.rounds()};
    DoubleConsumer raise =
        bound -> {
          proof.countIterations(cuts.rounds() - counted[0]);
          counted[0] = cuts.rounds();
          proof.raise(bound, proof.model.name());
          proof.intermit();
        };
    cuts.run(
        proof.hasPlan() ? proof.cutoff() : Double.POSITIVE_INFINITY,
        raise,
        () -> proof.isOver() || pause.getAsBoolean());
    raise.accept(cuts.result().value());
    rootBound = proof.bound();
    note("two-index root");
  }

  private Map<String, List<Cut>> compactCuts() {
    return loop == null ? Map.of() : loop.bindingCuts();
  }

  private @Nullable Tree plantRoutes(Map<String, List<Cut>> cuts) {
    if (!proof.isOver()) {
      search.start();
    }
    if (proof.isOver()) {
      return null;
    }
    Tree tree = newTree(new RouteMaster(new ModelIndex(proof.model), plugins.pricers(), workers));
    Root root = tree.solveRoot(cuts, false, proof.deadline);
    routeRoot = RouteSolution.boundOf(root, proof.deadline.elapsedSeconds());
    rootBound = proof.bound();
    note("routes root");
    return tree;
  }

  private @Nullable Tree plantCompact() {
    if (!proof.isOver()) {
      search.start();
    }
    if (proof.isOver()) {
      return null;
    }
    Tree tree = newTree(new CompactMaster(new ModelIndex(proof.model)));
    tree.solveRoot(compactCuts(), false, proof.deadline);
    return tree;
  }

  private Tree newTree(Master master) {
    trees.add(new Tree(master, plugins, proof, workers));
    return trees.get(trees.size() - 1);
  }

  private void grow(Tree tree) {
    while (!proof.isOver() && !tree.isExhausted()) {
      search.catchUp();
      tree.grow(search::isDue);
    }
    if (tree.nodes() > 0 || proof.bound() > rootBound) {
      note(tree.name() + " tree");
    }
  }

  private void note(String stage) {
    double bound = Math.min(incumbent.bound(), incumbent.objective());
    stages.add(new Certificate.Stage(stage, Math.max(0, bound), proof.deadline.elapsedSeconds()));
  }

  private Certificate certificate(MasterChoice choice) {
    long nodes = trees.stream().mapToLong(Tree::nodes).sum();
    Bound root = loop != null ? loop.result() : routeRoot;
    root = root != null ? root : new Bound(0, 0, List.of(), List.of(), false, 0, 0);
    Result.Builder result = incumbent.result(proof.iterations());
    if (!proof.isOver()) {
      root.notes().forEach(result::note);
      if (DataRange.doubt(proof.model.instance()).isEmpty()) {
        result.note(shortfall(choice));
      }
    }
    if (Double.isFinite(incumbent.bound())) {
      result
          .statistic("root_bound", rootBound)
          .statistic("nodes", (double) nodes)
          .statistic("mip_solves", mips);
    }
    String formulation = incumbent.bound() > proof.bound() ? mipFormulation : proof.source();
    if (formulation.isEmpty()) {
      formulation = choice == MasterChoice.ROUTES ? RouteMaster.NAME : proof.model.name();
    }
    return new Certificate(result.build(), formulation, root, stages, nodes, proof.isClosed());
  }

  private String shortfall(MasterChoice choice) {
    String cause =
        choice == MasterChoice.ROUTES
            ? "the route master has a node that it can neither close nor split"
            : plugins.solver().name() + " cannot close the gap within its tolerances";
    return "The proof stopped short: " + Objects.requireNonNullElse(refusal, cause) + ".";
  }

  @Override
  public void close() {
    trees.forEach(Tree::close);
    workers.close();
    if (loop != null) {
      loop.close();
    }
  }
}
