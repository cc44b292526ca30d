package org.irpkit.matheuristic.bound;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.irpkit.heuristics.QuantityFlow;
import org.irpkit.model.Checker;
import org.irpkit.model.Plan;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.mip.Assignment;

/**
 * The best plan on a solution's routes. A solver's quantities are right only to its tolerance,
 * which may be many steps, so a flow in whole numbers is tried beside them. That flow knows no
 * added rows.
 */
final class PlanRepair {
  private final Formulation model;
  private final QuantityFlow flow;

  PlanRepair(Formulation model) {
    this.model = model;
    flow = new QuantityFlow(model.instance());
  }

  Optional<Plan> of(Assignment solution) {
    return Stream.concat(model.planFrom(solution).stream(), byFlow(solution).stream())
        .min(
            Comparator.comparing(
                plan -> Checker.check(model.instance(), plan).costs().objective()));
  }

  /** The flow's quantities on the solution's routes, if they make a feasible plan. */
  Optional<Plan> byFlow(Assignment solution) {
    Plan routes = model.routesFrom(solution);
    try {
      return flow.optimize(routes)
          .filter(plan -> Checker.check(model.instance(), plan).isFeasible());
    } catch (IllegalArgumentException misfit) {
      // A model that leaves out vehicle types or locks has routes that no plan can drive.
      return Optional.empty();
    }
  }
}
