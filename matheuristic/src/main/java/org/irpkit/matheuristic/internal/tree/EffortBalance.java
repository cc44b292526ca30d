package org.irpkit.matheuristic.internal.tree;

import java.util.EnumMap;
import java.util.Map;
import org.irpkit.matheuristic.internal.pricing.Effort;

/**
 * Shares the work out among the efforts of pricing, so that each gets about as much as all below.
 */
final class EffortBalance {
  /**
   * An effort is due after this share of its own work, and overdue after so many times that work.
   */
  private static final double DUE = 0.7;

  private static final double OVERDUE = 3;

  /** An effort is taken to cost at least so many passes of the one below. All three are tuned. */
  private static final int LEAST_RATIO = 3;

  /** By effort: the work of the latest pass, and the work at lesser efforts since then. */
  private final Map<Effort, Long> latest = new EnumMap<>(Effort.class);

  private final Map<Effort, Long> since = new EnumMap<>(Effort.class);
  private long work;

  /** The greatest effort that is due, up to the given one. */
  Effort due(Effort highest) {
    Effort effort = Effort.QUICK;
    while (effort != highest
        && (double) since(effort.next())
            >= DUE * (double) Math.max(latest(effort.next()), LEAST_RATIO * latest(effort))) {
      effort = effort.next();
    }
    return effort;
  }

  boolean isOverdue(Effort effort) {
    return (double) since(effort) > OVERDUE * (double) latest(effort);
  }

  void record(Effort effort, long pricing, long solving) {
    work += pricing + solving;
    latest.put(effort, pricing);
    for (Effort other : Effort.values()) {
      since.put(other, other.compareTo(effort) > 0 ? since(other) + pricing + solving : 0);
    }
  }

  /** Work that belongs to no effort. */
  void addWork(long other) {
    work += other;
  }

  long latest(Effort effort) {
    return latest.getOrDefault(effort, 0L);
  }

  private long since(Effort effort) {
    return since.getOrDefault(effort, 0L);
  }

  long work() {
    return work;
  }
}
