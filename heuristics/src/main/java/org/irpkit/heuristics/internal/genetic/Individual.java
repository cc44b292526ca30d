package org.irpkit.heuristics.internal.genetic;

import java.util.stream.IntStream;
import org.irpkit.heuristics.internal.routing.Sequences;
import org.irpkit.model.Plan;

/**
 * A solution that may overload its vehicles. Its arrays are never changed.
 *
 * <p>Its objective is {@code cost / divisor}; the divisor is 1 except under the logistic ratio.
 */
public final class Individual {
  /** By day and route, the customers in order. A day's routes, joined, are its giant tour. */
  public final int[][][] routes;

  /** By day and customer. */
  final long[][] quantity;

  /** What the distance between individuals compares, by customer. */
  final long[] traits;

  final double cost;
  final double divisor;

  /** The units by which it breaks its constraints. */
  final long excess;

  Individual(
      int[][][] routes,
      long[][] quantity,
      long[] traits,
      double cost,
      double divisor,
      long excess) {
    this.routes = routes;
    this.quantity = quantity;
    this.traits = traits;
    this.cost = cost;
    this.divisor = divisor;
    this.excess = excess;
  }

  public double objective() {
    return cost / divisor;
  }

  public Plan toPlan() {
    return new Plan(
        IntStream.range(0, routes.length)
            .mapToObj(day -> Sequences.toRoutes(routes[day], quantity[day]))
            .toList());
  }

  public boolean isFeasible() {
    return excess == 0;
  }

  double penalised(double penalty) {
    return (cost + penalty * excess) / divisor;
  }

  /** The share of customers whose traits differ. */
  double distanceTo(Individual other) {
    int different = 0;
    for (int index = 0; index < traits.length; index++) {
      different += traits[index] == other.traits[index] ? 0 : 1;
    }
    return (double) different / traits.length;
  }
}
