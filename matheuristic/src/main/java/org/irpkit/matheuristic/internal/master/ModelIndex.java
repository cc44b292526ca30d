package org.irpkit.matheuristic.internal.master;

import java.util.Arrays;
import org.irpkit.model.formulation.Leg;
import org.irpkit.model.formulation.TwoIndexFormulation;
import org.irpkit.model.mip.Domain;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.Variable;

/**
 * The variables of a two-index model by their numbers. Both masters state their columns, cuts and
 * branches in these variables. Never changed.
 */
public final class ModelIndex {
  static final int NONE = -1;

  public final TwoIndexFormulation model;
  final int sites;
  final int days;
  final int variables;
  final boolean symmetric;

  /** See {@link CostUnit}. */
  final double costUnit;

  /** By day; the first two then by customer, and trips at {@code from * sites + to}. */
  final int[][] visit;

  final int[][] quantity;
  final int[][] trip;
  final int[] routes;

  /** By variable: its bounds, and how much of it counts as much as one trip. */
  final double[] lower;

  final double[] upper;
  final double[] unit;

  /** By variable, the day and ends of its trip; {@link #NONE} for other variables. */
  final int[] tripDay;

  final int[] tripFrom;
  final int[] tripTo;

  public ModelIndex(TwoIndexFormulation model) {
    this.model = model;
    Mip mip = model.mip();
    sites = model.instance().customers() + 1;
    days = model.instance().days();
    variables = mip.variables().size();
    symmetric = model.instance().isSymmetric();
    lower = new double[variables];
    upper = new double[variables];
    unit = new double[variables];
    for (Variable variable : mip.variables()) {
      int index = variable.index();
      lower[index] = mip.lowerBound(variable);
      upper[index] = mip.upperBound(variable);
      // By size, not range: a solver drops a tiny coefficient even if its variable is fixed high.
      unit[index] =
          mip.domain(variable) == Domain.INTEGER
              ? 1
              : Math.max(1, Math.min(upper[index], (double) model.loadLimit()));
    }
    visit = new int[days][sites];
    quantity = new int[days][sites];
    trip = new int[days][];
    routes = new int[days];
    tripDay = none(variables);
    tripFrom = none(variables);
    tripTo = none(variables);
    for (int day = 0; day < days; day++) {
      index(day);
    }
    costUnit = CostUnit.of(this);
  }

  private void index(int day) {
    routes[day] = model.routes(day).index();
    for (int customer = 1; customer < sites; customer++) {
      visit[day][customer] = model.visit(customer, day).index();
      quantity[day][customer] = model.quantity(customer, day).index();
    }
    trip[day] = none(sites * sites);
    for (Leg leg : model.legs(day)) {
      int variable = leg.variable().index();
      tripDay[variable] = day;
      tripFrom[variable] = leg.from();
      tripTo[variable] = leg.to();
      trip[day][leg.from() * sites + leg.to()] = variable;
      if (symmetric) {
        trip[day][leg.to() * sites + leg.from()] = variable;
      }
    }
  }

  boolean isTrip(int variable) {
    return variable < variables && tripDay[variable] != NONE;
  }

  private static int[] none(int length) {
    int[] array = new int[length];
    Arrays.fill(array, NONE);
    return array;
  }
}
