package org.irpkit.model.formulation;

import java.util.BitSet;
import org.irpkit.model.Instance;
import org.irpkit.model.Route;
import org.irpkit.model.Stop;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Variable;

/**
 * The rules that speak only of visits and quantities, and so are the same in every formulation. An
 * instance without them gets no row.
 */
final class VisitRows {
  private final Formulation model;
  private final Instance instance;

  VisitRows(Formulation model) {
    this.model = model;
    instance = model.instance();
  }

  void add(int day) {
    closedDays(day);
    minimumDeliveries(day);
    supplierMaximum(day);
    lockedStops(day);
  }

  /** What all visits cost. */
  Expression cost() {
    Expression.Builder cost = Expression.builder();
    for (int customer = 1; customer <= instance.customers(); customer++) {
      if (instance.visitCost(customer) > 0) {
        cost.add(instance.visitCost(customer), model.visits(customer));
      }
    }
    return cost.build();
  }

  private void closedDays(int day) {
    boolean shut = instance.isClosed(Instance.SUPPLIER, day);
    if (shut) {
      forbid(model.routes(day));
    }
    for (int customer = 1; customer <= instance.customers(); customer++) {
      if (shut || instance.isClosed(customer, day)) {
        forbid(model.visit(customer, day));
      }
    }
  }

  private void minimumDeliveries(int day) {
    for (int customer = 1; customer <= instance.customers(); customer++) {
      double least = (double) instance.minimumDelivery(customer);
      if (least > 0) {
        model
            .mip()
            .addRow(
                Formulation.label("minimum_delivery", day, customer),
                model.quantity(customer, day).atLeast(model.visit(customer, day).times(least)));
      }
    }
  }

  private void supplierMaximum(int day) {
    Variable level = model.level(Instance.SUPPLIER, day).variable(0);
    instance
        .supplierMaximumLevel()
        .ifPresent(
            most ->
                model
                    .mip()
                    .setBounds(level, 0, Math.min((double) most, model.mip().upperBound(level))));
  }

  /** As rows, so that a lock that contradicts a bound leaves a model, though an infeasible one. */
  private void lockedStops(int day) {
    BitSet locked = new BitSet();
    int count = 0;
    for (Route route : instance.lockedRoutes(day)) {
      for (Stop stop : route.stops()) {
        locked.set(stop.customer());
        model
            .mip()
            .addRow(
                Formulation.label("locked_stop", day, ++count),
                model.quantity(stop.customer(), day).equalTo((double) stop.quantity()));
      }
    }
    for (int customer = 1;
        day < instance.lockedDays() && customer <= instance.customers();
        customer++) {
      if (!locked.get(customer)) {
        forbid(model.visit(customer, day));
      }
    }
  }

  private void forbid(Variable variable) {
    model.mip().setBounds(variable, 0, 0);
  }
}
