package org.irpkit.matheuristic.bound;

import org.irpkit.matheuristic.internal.tree.Proof;
import org.irpkit.model.Budget;
import org.irpkit.model.Deadline;
import org.irpkit.model.Result;
import org.irpkit.model.SolveOptions;
import org.irpkit.model.Solver;
import org.irpkit.model.internal.Incumbent;

/** Gives a proof its plans: a heuristic that runs at first, and again as the proof grows long. */
final class PlanSearch {
  /** Enough for the default search to settle on the small DIMACS instances. */
  private static final double SECONDS_PER_CUSTOMER_DAY = 0.02;

  private static final long ITERATIONS_PER_CUSTOMER_DAY = 2000;

  /** The most of the time that a search takes that counts iterations; a judgement. */
  private static final double GREATEST_SHARE = 0.25;

  private final Solver heuristic;
  private final Proof proof;
  private final Incumbent incumbent;
  private final SolveOptions options;
  private final double firstShare;
  private final double share;
  private final long size;
  private double spent;
  private int searches;

  /**
   * @param firstShare the most of the time limit that the first search takes
   * @param share of the time that has passed, for all searches
   */
  PlanSearch(
      Solver heuristic,
      double firstShare,
      double share,
      Proof proof,
      Incumbent incumbent,
      SolveOptions options) {
    this.heuristic = heuristic;
    this.firstShare = firstShare;
    this.share = share;
    this.proof = proof;
    this.incumbent = incumbent;
    this.options = options.withListener(progress -> {});
    size = (long) proof.model.instance().customers() * proof.model.instance().days();
  }

  /** Searches unless that has been done. */
  void start() {
    Deadline deadline = proof.deadline;
    if (searches > 0 || proof.isClosed()) {
      return;
    }
    double seconds = firstShare * deadline.remainingSeconds();
    search(
        deadline.budget().hasIterationLimit()
            ? deadline
                .slice(GREATEST_SHARE * deadline.remainingSeconds())
                .withIterations(ITERATIONS_PER_CUSTOMER_DAY * size)
            : deadline.slice(Math.min(seconds, SECONDS_PER_CUSTOMER_DAY * (double) size)));
  }

  /** Whether the search is owed as much time as it has had. Never under an iteration limit. */
  boolean isDue() {
    return searches > 0 && !proof.deadline.budget().hasIterationLimit() && owed() >= spent;
  }

  /** Searches again, with another seed, if that is due. */
  void catchUp() {
    if (isDue() && !proof.isOver()) {
      search(proof.deadline.slice(owed()));
    }
  }

  double seconds() {
    return spent;
  }

  private double owed() {
    return share * proof.deadline.elapsedSeconds() - spent;
  }

  private void search(Budget budget) {
    SolveOptions next = options.withSeed(options.seed() + searches++);
    Result found =
        heuristic.solve(
            proof.model.instance(), budget, incumbent.plan().map(next::withInitial).orElse(next));
    spent += Math.max(found.seconds(), Math.min(budget.timeLimit(), 1e9));
    if (found.hasPlan()) {
      incumbent.offer(found.plan(), "auto", proof.iterations());
    }
  }
}
