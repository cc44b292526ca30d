package org.irpkit.heuristics;

import java.util.Optional;
import java.util.Set;
import org.irpkit.heuristics.internal.flow.QuantityOptimizer;
import org.irpkit.heuristics.internal.state.FlatInstance;
import org.irpkit.heuristics.internal.state.Plans;
import org.irpkit.heuristics.internal.state.SearchPrices;
import org.irpkit.heuristics.internal.state.Solution;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;

/**
 * The best quantities for fixed routes, by minimum-cost flow in pure Java. It honours vehicle
 * capacity, levels, supplier stock, minimum deliveries, locked routes, the shortage rule and the
 * policy. Whether the routes keep their times is the checker's concern. Under the logistic ratio it
 * delivers as much as possible. The object reuses its arrays, and is for one thread.
 *
 * <p>One case is not a flow: lost sales with an ending level. The flow may then wish to lose a sale
 * while it keeps stock for the end, which the rules forbid. If that leaves an ending level unmet,
 * the answer is empty although other quantities may be feasible.
 */
public final class QuantityFlow {
  private static final Set<Feature> SUPPORTED =
      Feature.variantsAnd(
          Feature.VEHICLE_TYPES,
          Feature.VEHICLE_COSTS,
          Feature.ADMITTED_TYPES,
          Feature.MAXIMUM_DURATION,
          Feature.TIME_WINDOWS,
          Feature.CLOSED_DAYS,
          Feature.CLOSED_ROADS,
          Feature.MINIMUM_DELIVERY,
          Feature.VISIT_COSTS,
          Feature.SUPPLIER_MAXIMUM_LEVEL,
          Feature.LOCKED_ROUTES);

  private final Solution solution;
  private final QuantityOptimizer optimizer;
  private final SearchPrices prices = new SearchPrices(Double.POSITIVE_INFINITY);

  /** Takes O(customers²), so keep the object for many calls. */
  public QuantityFlow(Instance instance) {
    Feature.require(SUPPORTED, instance, "QuantityFlow", "use the method auto");
    solution = new Solution(FlatInstance.withRules(instance));
    optimizer = new QuantityOptimizer(solution);
    prices.reward = solution.problem.logisticRatio ? 1 : 0;
  }

  /**
   * The same routes with the best quantities, or empty if none are feasible.
   *
   * @throws IllegalArgumentException if the plan's days, routes or stops do not fit the instance,
   *     as on a closed day
   */
  public Optional<Plan> optimize(Plan routes) {
    Plans.loadWhole(routes, solution);
    return optimizer.optimize(prices) ? Optional.of(Plans.of(solution)) : Optional.empty();
  }
}
