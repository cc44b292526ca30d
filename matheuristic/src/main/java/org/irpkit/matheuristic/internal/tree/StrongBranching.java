package org.irpkit.matheuristic.internal.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.irpkit.matheuristic.internal.master.Branch;
import org.irpkit.matheuristic.internal.master.Master;
import org.irpkit.matheuristic.internal.master.MasterRow;
import org.irpkit.matheuristic.internal.master.MasterStart;
import org.irpkit.matheuristic.internal.master.RestrictedMaster;
import org.irpkit.matheuristic.internal.master.Restrictions;
import org.irpkit.matheuristic.internal.pricing.Effort;
import org.irpkit.matheuristic.plugin.BranchingRule;
import org.irpkit.model.Deadline;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.LinearProgram;
import org.irpkit.model.mip.Mip;

/**
 * Chooses among a rule's candidates by trying them: those with the best pseudo-costs, and some that
 * have none yet. A trial is a few pivots on the columns at hand, and for the best few on the route
 * master some pricing too. It only ranks, and proves nothing.
 */
final class StrongBranching {
  private static final double WHOLE = 1e-6;

  // The rest was tuned on the proof set.

  /** The trials at the root, which fall with the depth to the least; and the pivots of each. */
  private static final int ROOT_TRIALS = 30;

  private static final int LEAST_TRIALS = 6;
  private static final int PIVOTS = 60;

  /** The trials with pricing, and the share of the gap to which each converges. */
  private static final int PRICED_TRIALS = 3;

  private static final double PRICED_SHARE = 0.05;

  /** An untried side may gain so many times the best candidate's better side, by master. */
  private static final double COMPACT_HOPE = 2;

  private static final double ROUTE_HOPE = 6;

  /** A side counts as gaining at least this share of the gap. */
  private static final double LEAST_GAIN = 1e-3;

  private static final Comparator<Scored> BEST_FIRST =
      Comparator.comparingDouble(one -> -one.score());

  private final Master master;
  private final RestrictedMaster lp;
  private final NodeObjective objective;
  private final ColumnGeneration generation;
  private final BranchingRule rule;
  private final PseudoCosts pseudoCosts;
  private final Proof proof;

  /** A row and its fractional value. */
  record Candidate(MasterRow row, double value, double estimate) {
    Branch branch(boolean up) {
      return up
          ? new Branch(row, Math.ceil(value), Double.POSITIVE_INFINITY)
          : new Branch(row, Double.NEGATIVE_INFINITY, Math.floor(value));
    }

    PseudoCosts.Origin origin(boolean up) {
      return new PseudoCosts.Origin(
          row, up, up ? Math.ceil(value) - value : value - Math.floor(value), estimate);
    }
  }

  /** What to branch on, and the LP that each child starts from. */
  record Choice(Candidate candidate, MasterStart lower, MasterStart upper) {
    MasterStart start(boolean up) {
      return up ? upper : lower;
    }
  }

  private record Scored(Candidate candidate, double score) {}

  StrongBranching(
      Master master,
      RestrictedMaster lp,
      NodeObjective objective,
      ColumnGeneration generation,
      BranchingRule rule,
      PseudoCosts pseudoCosts,
      Proof proof) {
    this.master = master;
    this.lp = lp;
    this.objective = objective;
    this.generation = generation;
    this.rule = rule;
    this.pseudoCosts = pseudoCosts;
    this.proof = proof;
  }

  /** The rule's fractional candidates, or else any fractional variable. Empty at a whole point. */
  List<Candidate> candidates(Assignment point) {
    Mip mip = proof.model.mip();
    List<Expression> sums = fractional(rule.candidates(proof.model, point).stream(), point);
    if (sums.isEmpty()) {
      sums =
          fractional(
              mip.variables().stream().filter(variable -> mip.domain(variable) == Domain.INTEGER),
              point);
    }
    double estimate = generation.estimate();
    Set<MasterRow> seen = new HashSet<>();
    return sums.stream()
        .map(this::checked)
        .map(sum -> new Candidate(master.branchRow(sum), point.value(sum), estimate))
        .filter(candidate -> seen.add(candidate.row()))
        .toList();
  }

  private static List<Expression> fractional(Stream<? extends Expression> sums, Assignment point) {
    return sums.filter(sum -> Math.abs(point.value(sum) - Math.rint(point.value(sum))) > WHOLE)
        .map(Expression.class::cast)
        .toList();
  }

  private Expression checked(Expression sum) {
    boolean whole = sum.constant() == Math.rint(sum.constant());
    for (int term = 0; term < sum.size(); term++) {
      whole &=
          sum.coefficient(term) == Math.rint(sum.coefficient(term))
              && proof.model.mip().domain(sum.variable(term)) == Domain.INTEGER;
    }
    if (!whole) {
      throw new IllegalArgumentException(
          "a branching rule may only propose whole multiples of integer variables");
    }
    return sum;
  }

  /** Leaves the LP changed. */
  Choice choose(List<Candidate> candidates, MasterStart start, Deadline deadline) {
    double gap = proof.gapAbove(candidates.get(0).estimate());
    List<Candidate> tried = shortlist(candidates, gap);
    if (tried.size() == 1) {
      return new Choice(tried.get(0), start, start);
    }
    List<Scored> ranked = probe(tried, gap, deadline);
    return master.pricesRoutes()
        ? price(ranked, start, gap, deadline)
        : new Choice(ranked.get(0).candidate(), start, start);
  }

  /** Those of the best pseudo-costs, and a third or more that have none. */
  private List<Candidate> shortlist(List<Candidate> candidates, double gap) {
    int trials = Math.max(LEAST_TRIALS, ROOT_TRIALS * 2 / (2 + lp.node().depth()));
    Map<Boolean, List<Candidate>> known =
        candidates.stream().collect(Collectors.partitioningBy(one -> pseudoCosts.knows(one.row())));
    List<Candidate> old = known.getOrDefault(true, List.of());
    List<Candidate> fresh =
        known.getOrDefault(false, List.of()).stream()
            .limit(Math.max(trials / 3, trials - old.size()))
            .toList();
    Stream<Candidate> best =
        old.stream()
            .map(
                one ->
                    new Scored(
                        one,
                        score(
                            pseudoCosts.gain(one.origin(false)),
                            pseudoCosts.gain(one.origin(true)),
                            gap)))
            .sorted(BEST_FIRST)
            .limit(trials - fresh.size())
            .map(Scored::candidate);
    return Stream.concat(best, fresh.stream()).toList();
  }

  private List<Scored> probe(List<Candidate> tried, double gap, Deadline deadline) {
    lp.addRows(tried.stream().map(Candidate::row).toList());
    LinearProgram.Basis basis = lp.basis();
    List<Scored> scored = new ArrayList<>();
    double top = 0;
    double hope = 0;
    for (Candidate candidate : tried) {
      // The nearer side is likely to gain less. If it gains too little, the other cannot make up.
      boolean up = candidate.origin(true).change() < 0.5;
      double near = gain(candidate, up, basis, gap, deadline);
      double far = score(near, hope, gap) >= top ? gain(candidate, !up, basis, gap, deadline) : 0;
      scored.add(new Scored(candidate, score(near, far, gap)));
      if (score(near, far, gap) > top) {
        top = score(near, far, gap);
        hope = (master.pricesRoutes() ? ROUTE_HOPE : COMPACT_HOPE) * Math.max(near, far);
      }
    }
    scored.sort(BEST_FIRST);
    return scored;
  }

  private double gain(
      Candidate candidate, boolean up, LinearProgram.Basis basis, double gap, Deadline deadline) {
    double value = lp.probe(candidate.branch(up), basis, PIVOTS, deadline);
    double gain = Math.min(gap, objective.estimate(value, lp) - candidate.estimate());
    pseudoCosts.record(candidate.origin(up), gain);
    return gain;
  }

  /** New columns only lower a score, so the trials end at one that is no better unpriced. */
  private Choice price(List<Scored> ranked, MasterStart start, double gap, Deadline deadline) {
    Restrictions node = lp.node();
    Choice best = new Choice(ranked.get(0).candidate(), start, start);
    double top = 0;
    for (int rank = 0;
        rank < Math.min(PRICED_TRIALS, ranked.size()) && ranked.get(rank).score() > top;
        rank++) {
      Candidate candidate = ranked.get(rank).candidate();
      double[] gains = {gap, gap};
      MasterStart[] starts = {start, start};
      for (int side = 0; side < 2; side++) {
        generation.start(0, bound -> {});
        if (lp.moveTo(start, node.with(candidate.branch(side == 1)))
            && generation.converge(Effort.QUICK, PRICED_SHARE, deadline) == Ending.OPEN) {
          gains[side] = Math.min(gap, generation.estimate() - candidate.estimate());
          starts[side] = lp.snapshot();
        }
      }
      if (score(gains[0], gains[1], gap) > top) {
        top = score(gains[0], gains[1], gap);
        best = new Choice(candidate, starts[0], starts[1]);
      }
    }
    return best;
  }

  /** The product rule. */
  private static double score(double one, double other, double gap) {
    return Math.max(Math.min(one, gap), LEAST_GAIN * gap)
        * Math.max(Math.min(other, gap), LEAST_GAIN * gap);
  }
}
