package org.irpkit.matheuristic.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.irpkit.matheuristic.internal.master.Master;
import org.irpkit.matheuristic.internal.master.MasterRow;
import org.irpkit.matheuristic.internal.master.MasterStart;
import org.irpkit.matheuristic.internal.master.RestrictedMaster;
import org.irpkit.matheuristic.internal.master.Restrictions;
import org.irpkit.matheuristic.internal.pricing.Effort;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.Assignment;
import org.jspecify.annotations.Nullable;

/** Prices and cuts a node until its bound flattens, and splits it. One for each thread. */
final class NodeSolver implements AutoCloseable {
  // All of these were tuned on the proof set and the quick set. A share is one of the gap left.

  /** The most others that a customer remembers. */
  static final int MOST_NEIGHBOURS = 10;

  /** How far the Lagrangian value may lie under the LP's: for a round of cuts, and for a split. */
  private static final double CUTTING_SHARE = 0.1;

  private static final double FINAL_SHARE = 0.02;

  /** Cutting ends when a round gains less than this share; at the root, on average over so many. */
  private static final double NODE_FLAT = 0.05;

  private static final double ROOT_FLAT = 0.004;
  private static final int ROOT_PATIENCE = 5;

  /** Separation is random, so with fewer cuts than this the root tries again, so many times. */
  private static final int FEW_CUTS = 5;

  private static final int RETRIES = 10;

  /** The work of an exact pass, in about nanoseconds, up to which subset rows are added. */
  private static final double CHEAP_PASS = 2e8;

  /** Legs are fixed by reduced cost again when the gap has shrunk by this factor. */
  private static final double REFIXING = 0.6;

  final RestrictedMaster lp;
  final Separation separation;
  private final ColumnGeneration generation;
  private final Master master;
  private final Proof proof;
  private final StrongBranching branching;
  private final PseudoCosts pseudoCosts;

  /** What the open node can be split on. */
  private List<StrongBranching.Candidate> candidates = List.of();

  NodeSolver(Master master, Plugins plugins, PseudoCosts pseudoCosts, Proof proof) {
    this.master = master;
    this.proof = proof;
    this.pseudoCosts = pseudoCosts;
    NodeObjective objective = new NodeObjective(master, proof);
    lp = new RestrictedMaster(master, plugins.solver().newLinearProgram(), objective.costs());
    generation = new ColumnGeneration(master, lp, objective, proof);
    separation = new Separation(master, lp, plugins.families());
    branching =
        new StrongBranching(
            master,
            lp,
            objective,
            generation,
            Objects.requireNonNullElseGet(plugins.rule(), () -> new DefaultBranching(proof.model)),
            pseudoCosts,
            proof);
  }

  /** Cuts the root patiently: first by the families, then also by cuts that slow pricing. */
  Ending solveRoot(@Nullable MasterStart start, Root root, boolean toTheEnd, Deadline deadline) {
    generation.start(root.bound(), root::raise);
    lp.moveTo(start, Restrictions.NONE);
    Ending ending = cutRoot(root, false, deadline);
    if (ending == Ending.OPEN && master.pricesRoutes()) {
      ending = cutRoot(root, true, deadline);
    }
    if (ending == Ending.OPEN) {
      ending = generation.converge(Effort.EXACT, toTheEnd ? 0 : FINAL_SHARE, deadline);
    }
    root.keep(lp, ending == Ending.OPEN || ending == Ending.CLOSED);
    return ending;
  }

  private Ending cutRoot(Root root, boolean costly, Deadline deadline) {
    List<Double> history = new ArrayList<>();
    long proven = costly ? generation.work() : 0;
    while (true) {
      Ending ending = generation.converge(Effort.WIDE, CUTTING_SHARE, deadline);
      // Exact passes get a sixth of the work, so that a stop loses little.
      if (ending == Ending.OPEN
          && (generation.estimate() >= proof.cutoff()
              || !(generation.work() - proven < 5 * generation.exactWork()))) {
        ending = generation.converge(Effort.EXACT, CUTTING_SHARE, deadline);
        proven = generation.work();
      }
      if (ending != Ending.OPEN) {
        return ending;
      }
      if (isFlat(history, ROOT_PATIENCE, ROOT_FLAT)) {
        return ending;
      }
      boolean narrowed = narrow();
      List<MasterRow> cuts =
          new ArrayList<>(separation.round(costly && isPricingCheap(), deadline));
      for (int tries = 0; cuts.size() < FEW_CUTS && tries < RETRIES; tries++) {
        cuts.addAll(separation.round(false, deadline));
      }
      root.countRound(cuts);
      if (narrowed) {
        lp.restrict(lp.node());
      } else if (cuts.isEmpty()) {
        return ending;
      }
    }
  }

  /** The listener hears of each better bound on the node. */
  Ending solve(Node node, DoubleConsumer listener, Deadline deadline) {
    generation.start(node.bound(), listener);
    if (!lp.moveTo(node.start(), node.restrictions())) {
      listener.accept(Double.POSITIVE_INFINITY);
      return Ending.CLOSED;
    }

    Ending ending = cutNode(deadline);
    double share = FINAL_SHARE;
    while (ending == Ending.OPEN) {
      ending = generation.converge(Effort.EXACT, share, deadline);
      if (ending != Ending.OPEN) {
        break;
      }
      Assignment point = master.assignment(lp.point());
      candidates = branching.candidates(point);
      if (!candidates.isEmpty()) {
        break;
      }
      if (!proof.offer(point) && separation.enforce(point) == 0) {
        // The point is as good as a plan, so only an LP that is solved to the end can close it.
        ending = share == 0 ? Ending.FAILED : ending;
        share = 0;
      }
    }
    PseudoCosts.Origin origin = node.origin();
    if (origin != null && (ending == Ending.OPEN || ending == Ending.CLOSED)) {
      double gap = proof.gapAbove(origin.estimate());
      pseudoCosts.record(
          origin,
          ending == Ending.OPEN ? Math.min(gap, generation.estimate() - origin.estimate()) : gap);
    }
    return ending;
  }

  private Ending cutNode(Deadline deadline) {
    List<Double> history = new ArrayList<>();
    while (true) {
      Ending ending = generation.converge(Effort.QUICK, CUTTING_SHARE, deadline);
      if (ending == Ending.OPEN && generation.estimate() >= proof.cutoff()) {
        ending = generation.converge(Effort.EXACT, CUTTING_SHARE, deadline);
      }
      if (ending != Ending.OPEN || isFlat(history, 1, NODE_FLAT)) {
        return ending;
      }
      boolean narrowed = narrow();
      List<MasterRow> cuts = separation.round(isPricingCheap(), deadline);
      if (narrowed) {
        lp.restrict(lp.node());
      } else if (cuts.isEmpty()) {
        return ending;
      }
    }
  }

  /**
   * Notes the LP's value, and tells whether some rounds each gained less than a share of the gap.
   */
  private boolean isFlat(List<Double> history, int rounds, double share) {
    double estimate = generation.estimate();
    history.add(estimate);
    return history.size() > rounds
        && estimate - history.get(history.size() - 1 - rounds)
            <= rounds * share * proof.gapAbove(estimate);
  }

  private boolean isPricingCheap() {
    return generation.exactWork() < CHEAP_PASS;
  }

  private boolean narrow() {
    return generation.exactWork() < 5 * CHEAP_PASS && master.narrow(lp.point(), MOST_NEIGHBOURS);
  }

  /**
   * The two children of the node that was just solved and is open, the upper one last.
   *
   * @param ownStart whether they start from this LP, or from the one that their parent started from
   */
  List<Node> split(Node node, boolean ownStart, Deadline deadline) {
    double bound = generation.bound();
    double gap = proof.best() - bound;
    boolean fixes = gap < (master.pricesRoutes() ? REFIXING : 1) * node.fixedAtGap();
    if (fixes) {
      generation.fixByReducedCost(deadline);
    }
    lp.dropColumns(master.spareColumns(), lp.reducedCosts(0));
    separation.pool(lp.dropIdleRows(1));
    MasterStart snapshot = lp.snapshot();
    Restrictions restrictions = lp.node();
    StrongBranching.Choice choice = branching.choose(candidates, snapshot, deadline);
    StrongBranching.Candidate chosen = choice.candidate();
    return Stream.of(false, true)
        .map(
            up ->
                new Node(
                    restrictions.with(chosen.branch(up)),
                    ownStart ? choice.start(up) : node.start(),
                    bound,
                    chosen.origin(up),
                    fixes ? gap : node.fixedAtGap()))
        .toList();
  }

  @Override
  public void close() {
    lp.close();
  }
}
