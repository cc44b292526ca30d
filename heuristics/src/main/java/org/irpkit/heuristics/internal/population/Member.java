package org.irpkit.heuristics.internal.population;

import java.util.Comparator;
import org.irpkit.heuristics.internal.state.Snapshot;
import org.irpkit.heuristics.internal.state.Solution;

/**
 * A solution in the population. Never changed once made.
 *
 * @param score the objective if it is feasible; else a figure that ranks it among the infeasible
 * @param excessPrice the price that was typical of its run, from which its children start
 * @param latenessPrice where its run left that price
 * @param visitDays by customer, a hash of the days on which it is visited
 */
record Member(
    Snapshot snapshot,
    boolean feasible,
    double score,
    double excessPrice,
    double latenessPrice,
    VisitDays visitDays) {
  static final Comparator<Member> BEST_FIRST =
      Comparator.comparing((Member member) -> !member.feasible).thenComparingDouble(Member::score);

  static Member of(Solution solution, double excessPrice, double latenessPrice) {
    boolean feasible = solution.isFeasible();
    return new Member(
        new Snapshot(solution),
        feasible,
        feasible ? solution.objective() : (double) solution.excess() + solution.lateness(),
        excessPrice,
        latenessPrice,
        new VisitDays(solution));
  }

  boolean isBetterThan(Member other) {
    return BEST_FIRST.compare(this, other) < 0;
  }
}
