package org.irpkit.model;

import java.util.List;

/** What {@link Checker} found: every violation, the exact costs, and the stock day by day. */
public final class Verdict {
  private final List<Violation> violations;
  private final Costs costs;
  private final long[][] levels;
  private final long[][] shortages;

  Verdict(List<Violation> violations, Costs costs, long[][] levels, long[][] shortages) {
    this.violations = List.copyOf(violations);
    this.costs = costs;
    this.levels = levels;
    this.shortages = shortages;
  }

  public boolean isFeasible() {
    return violations.isEmpty();
  }

  /** In order of days. */
  public List<Violation> violations() {
    return violations;
  }

  public Costs costs() {
    return costs;
  }

  /** A site's stock at the end of a day, on which it pays holding cost. */
  public long level(int site, int day) {
    return levels[site][day];
  }

  /** The demand lost on a day, or the backlog at its end. Always 0 where shortage is forbidden. */
  public long shortage(int customer, int day) {
    return shortages[customer][day];
  }
}
