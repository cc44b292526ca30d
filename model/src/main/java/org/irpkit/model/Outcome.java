package org.irpkit.model;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** What a run reports, in either problem family. */
public interface Outcome {
  Status status();

  /** Whether there is a plan. If so, it has passed the checker. */
  default boolean hasPlan() {
    return status() == Status.OPTIMAL || status() == Status.FEASIBLE;
  }

  /**
   * The plan's objective.
   *
   * @throws java.util.NoSuchElementException if there is no plan
   */
  double objective();

  /** A proven bound on the objective of every plan. */
  OptionalDouble lowerBound();

  double seconds();

  long iterations();

  /** Sentences for the user, such as the reasons why no plan exists. */
  List<String> notes();

  /** The method's own figures, by snake_case name, in a fixed order. */
  Map<String, Double> statistics();
}
