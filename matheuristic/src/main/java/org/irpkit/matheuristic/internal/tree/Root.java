package org.irpkit.matheuristic.internal.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.irpkit.matheuristic.internal.master.Master;
import org.irpkit.matheuristic.internal.master.MasterPoint;
import org.irpkit.matheuristic.internal.master.MasterRow;
import org.irpkit.matheuristic.internal.master.RestrictedMaster;
import org.irpkit.model.internal.Bounds;
import org.jspecify.annotations.Nullable;

/** What is known of a tree's root. It is filled in while the root is solved. */
public final class Root {
  private final Master master;
  private final Proof proof;
  private final Map<String, Long> added = new LinkedHashMap<>();
  private double bound;
  private double uncut;
  private long rounds;
  private boolean converged;
  private @Nullable MasterPoint point;
  private Map<MasterRow, Double> duals = Map.of();

  Root(Master master, Proof proof) {
    this.master = master;
    this.proof = proof;
  }

  void raise(double value) {
    bound = Math.max(bound, value);
    uncut = added.isEmpty() ? bound : uncut;
    proof.raise(bound, master.name());
  }

  /** Counts a round of cuts, which is an iteration of the budget. */
  void countRound(List<MasterRow> cuts) {
    cuts.forEach(cut -> added.merge(cut.family(), 1L, Long::sum));
    rounds++;
    proof.countIterations(1);
    proof.intermit();
  }

  /** Keeps the LP's last solution, if it has had one. */
  void keep(RestrictedMaster lp, boolean isFinal) {
    converged = isFinal;
    if (lp.wasSolved()) {
      point = lp.point();
      duals = lp.duals();
    }
  }

  /** The master's own bound; 0 until exact pricing has finished once. */
  public double bound() {
    return Bounds.roundedDown(bound);
  }

  /** The bound before the first cut. */
  public double uncut() {
    return Bounds.roundedDown(uncut);
  }

  /** By family, the cuts that were added. */
  public Map<String, Long> added() {
    return added;
  }

  public long rounds() {
    return rounds;
  }

  /** Whether work ended by itself, and not with the budget or a failure. */
  public boolean converged() {
    return converged;
  }

  public Optional<MasterPoint> point() {
    return Optional.ofNullable(point);
  }

  /** The duals at that point that are not 0, in the order of the rows. */
  public Map<MasterRow, Double> duals() {
    return duals;
  }
}
