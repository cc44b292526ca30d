package org.irpkit.matheuristic.plugin;

import java.util.List;
import org.irpkit.model.Deadline;

/**
 * A heuristic that proposes routes to column generation. Bounds rest on exact labelling alone, so a
 * pricer can change how soon a bound is reached, but cannot make it false. Several threads may call
 * one pricer at once.
 */
@FunctionalInterface
public interface Pricer {
  /**
   * Routes whose reduced cost is likely to be negative, each as its customers in order. The caller
   * chooses the quantities, and drops the routes that do not pay.
   */
  List<int[]> routes(PricingProblem problem, Deadline deadline);
}
