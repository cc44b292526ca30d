package org.irpkit.matheuristic.bound;

import java.util.List;
import org.irpkit.model.formulation.Cut;

/**
 * What a cutting-plane loop proved.
 *
 * @param value no plan's objective is lower; infinite if there is no plan at all
 * @param relaxation the bound before any cut
 * @param families in the order in which they joined the loop
 * @param bindingCuts the cuts that the last LP solution rests on
 * @param converged whether the loop ended by itself, and not with its budget or a failed LP
 * @param rounds the number of LPs solved
 * @param notes sentences for the user, such as that a failed LP ended the loop early
 */
public record Bound(
    double value,
    double relaxation,
    List<Contribution> families,
    List<Cut> bindingCuts,
    boolean converged,
    long rounds,
    double seconds,
    List<String> notes) {
  /** Copies the lists. */
  public Bound {
    families = List.copyOf(families);
    bindingCuts = List.copyOf(bindingCuts);
    notes = List.copyOf(notes);
  }

  /** Without notes. */
  public Bound(
      double value,
      double relaxation,
      List<Contribution> families,
      List<Cut> bindingCuts,
      boolean converged,
      long rounds,
      double seconds) {
    this(value, relaxation, families, bindingCuts, converged, rounds, seconds, List.of());
  }

  /**
   * One family's part in a bound.
   *
   * @param cuts how many it added
   * @param binding how many of the binding cuts are its
   * @param bound the bound when the next family joined, or at the end
   */
  public record Contribution(String family, long cuts, long binding, double bound) {}

  public boolean provesInfeasibility() {
    return value == Double.POSITIVE_INFINITY;
  }
}
