package org.irpkit.model.formulation;

/** Chooses the arcs that a sparse model has. */
@FunctionalInterface
public interface ArcFilter {
  /** The complete graph. */
  ArcFilter ALL = (from, to) -> true;

  boolean admits(int from, int to);
}
