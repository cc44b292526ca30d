package org.irpkit.matheuristic.bound;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.irpkit.model.Instance;
import org.irpkit.model.Plan;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.formulation.Leg;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.Variable;

/**
 * All capacity rows of a two-index model in compact form, so that one MIP solve need not be
 * followed by many more. The supplier sends each customer twice its quantity, in either direction
 * along the trips, and a trip carries at most Q. By max-flow min-cut, that is possible exactly if
 * {@code Q x(δ(S)) ≥ 2 q(S)} for every set.
 */
final class LoadFlow {
  private final TwoIndexFormulation model;

  /** By trip, its flow from the leg's first site to its second. */
  private final Map<Variable, Variable> flows = new HashMap<>();

  /** Adds the flow to the model or a copy of it, on the trips that are not fixed at 0. */
  LoadFlow(TwoIndexFormulation model, Mip mip) {
    this.model = model;
    double limit = (double) model.loadLimit();
    for (int day = 0; day < model.instance().days(); day++) {
      List<Expression.Builder> kept =
          Stream.generate(Expression::builder).limit(model.instance().customers() + 1L).toList();
      for (Leg leg : model.legs(day)) {
        Variable trip = leg.variable();
        double most = limit * mip.upperBound(trip);
        if (most > 0) {
          Variable flow =
              mip.addVariable(
                  "f_" + trip.name(),
                  Domain.IMPLIED_INTEGER,
                  leg.from() == Instance.SUPPLIER ? 0 : -most,
                  leg.to() == Instance.SUPPLIER ? 0 : most);
          flows.put(trip, flow);
          if (leg.to() != Instance.SUPPLIER) {
            mip.addRow(flow.atMost(trip.times(limit)));
          }
          if (leg.from() != Instance.SUPPLIER) {
            mip.addRow(flow.atLeast(trip.times(-limit)));
          }
          kept.get(leg.to()).add(flow);
          kept.get(leg.from()).add(-1, flow);
        }
      }
      for (int customer = 1; customer < kept.size(); customer++) {
        mip.addRow(kept.get(customer).build().equalTo(model.quantity(customer, day).times(2)));
      }
    }
  }

  /** The model's start for a plan, with half of each route's flow going round either way. */
  Assignment startFrom(Plan plan) {
    Assignment start = model.startFrom(plan);
    boolean directed = !model.instance().isSymmetric();
    for (int day = 0; day < plan.days(); day++) {
      for (Route route : plan.routes(day)) {
        long ahead = route.load();
        int from = Instance.SUPPLIER;
        for (Stop stop :
            Stream.concat(route.stops().stream(), Stream.of(new Stop(Instance.SUPPLIER, 0)))
                .toList()) {
          Variable flow =
              route.isEmpty() ? null : flows.get(model.trip(from, stop.customer(), day));
          if (flow != null) {
            start.set(
                flow,
                start.value(flow) + (double) (directed || from < stop.customer() ? ahead : -ahead));
          }
          ahead -= 2 * stop.quantity();
          from = stop.customer();
        }
      }
    }
    return start;
  }
}
