package org.irpkit.matheuristic.internal.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import org.irpkit.matheuristic.internal.master.Master;
import org.irpkit.matheuristic.internal.master.MasterPoint;
import org.irpkit.matheuristic.internal.master.MasterRow;
import org.irpkit.matheuristic.internal.master.RestrictedMaster;
import org.irpkit.model.Deadline;
import org.irpkit.model.cut.CutFamily;
import org.irpkit.model.cut.Separator;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.mip.Assignment;

/**
 * Adds the most violated cuts to an LP, and keeps those that leave it in a pool. For one thread.
 */
final class Separation {
  // Tuned on the proof set. A violation is in trips.
  private static final int IDLE_ROUNDS = 2;
  private static final int POOL_SIZE = 1000;
  private static final double LEAST_VIOLATION = 0.02;
  private static final int CUTS_PER_ROUND = 50;

  private final Master master;
  private final RestrictedMaster lp;
  private final List<CutFamily> families;
  private final List<Separator> separators;
  private final Deque<MasterRow> pool = new ArrayDeque<>();

  private record Violated(MasterRow row, double violation) {}

  Separation(Master master, RestrictedMaster lp, List<CutFamily> families) {
    this.master = master;
    this.lp = lp;
    this.families = families;
    separators =
        families.stream().map(family -> family.separatorFor(master.index().model)).toList();
  }

  List<MasterRow> pooled() {
    return List.copyOf(pool);
  }

  void pool(List<MasterRow> cuts) {
    cuts.stream().filter(row -> !row.family().isEmpty()).forEach(pool::addFirst);
    while (pool.size() > POOL_SIZE) {
      pool.removeLast();
    }
  }

  /**
   * One round at the LP's current solution. Returns the cuts that it added.
   *
   * @param costly whether to add cuts that make pricing harder
   */
  List<MasterRow> round(boolean costly, Deadline deadline) {
    MasterPoint point = lp.point();
    List<MasterRow> found = new ArrayList<>();
    Assignment assignment = master.assignment(point);
    for (int family = 0; family < families.size() && !deadline.hasPassed(); family++) {
      for (Cut cut : separators.get(family).separate(assignment, deadline)) {
        found.add(master.cutRow(cut, families.get(family).name()));
      }
    }
    List<MasterRow> fresh = new ArrayList<>(mostViolated(found, point, LEAST_VIOLATION));
    fresh.addAll(master.ownCuts(point, lp.addedRows(), costly && !families.isEmpty()));
    List<MasterRow> back = mostViolated(List.copyOf(pool), point, LEAST_VIOLATION);
    pool.removeAll(new HashSet<>(back));
    if (fresh.isEmpty() && back.isEmpty()) {
      return List.of();
    }
    pool(lp.dropIdleRows(IDLE_ROUNDS));
    fresh.addAll(back);
    lp.addRows(fresh);
    return fresh;
  }

  /** Adds the cuts that a whole solution needs to be a plan, however small their violation. */
  int enforce(Assignment solution) {
    List<MasterRow> cuts =
        master.index().model.cutsAgainst(solution).stream()
            .map(cut -> master.cutRow(cut, "capacity"))
            .toList();
    return lp.addRows(mostViolated(cuts, lp.point(), 1e-6));
  }

  private static List<MasterRow> mostViolated(
      List<MasterRow> rows, MasterPoint point, double least) {
    return rows.stream()
        .map(row -> new Violated(row, row.violation(point)))
        .filter(cut -> cut.violation() > least)
        .sorted(Comparator.comparingDouble(cut -> -cut.violation()))
        .limit(CUTS_PER_ROUND)
        .map(Violated::row)
        .toList();
  }
}
