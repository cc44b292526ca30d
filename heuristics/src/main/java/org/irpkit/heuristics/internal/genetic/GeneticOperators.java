package org.irpkit.heuristics.internal.genetic;

/** What the genetic search needs to know of a problem. Every answer is an educated individual. */
public interface GeneticOperators {
  /** A first price for a unit of excess. */
  double initialPenalty();

  Individual random(double penalty);

  Individual cross(Individual first, Individual second, double penalty);

  Individual educate(Individual individual, double penalty);
}
