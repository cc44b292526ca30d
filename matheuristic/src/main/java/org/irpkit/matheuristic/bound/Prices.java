package org.irpkit.matheuristic.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.Leg;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.Row;
import org.irpkit.model.mip.Variable;

/**
 * The reduced cost of every variable of a model, in the LP or not, and the Lagrangian bound of the
 * duals. Weak duality makes that bound valid for any duals, so it relies neither on the LP solver's
 * tolerances nor on the LP having all its columns.
 */
final class Prices {
  private final double[] reducedCosts;
  private double bound;

  /** The duals are those of the model's rows, then those of the cuts. */
  Prices(Formulation model, Mip mip, List<ActiveCut> cuts, double[] duals) {
    reducedCosts = mip.costs();
    bound = mip.objective().constant();
    List<Row> rows = mip.rows();
    for (int row = 0; row < rows.size(); row++) {
      Constraint constraint = rows.get(row).constraint();
      double side = duals[row] > 0 ? constraint.lower() : constraint.upper();
      if (duals[row] != 0 && Double.isFinite(side)) {
        charge(constraint.terms(), duals[row]);
        bound += duals[row] * side;
      }
    }
    int sites = model.instance().customers() + 1;
    List<List<Integer>> byDay =
        Stream.<List<Integer>>generate(ArrayList::new).limit(model.instance().days()).toList();
    for (int index = 0; index < cuts.size(); index++) {
      double dual = duals[rows.size() + index];
      if (dual > 0) {
        charge(cuts.get(index).terms, dual);
        bound -= dual * cuts.get(index).terms.constant();
        int position = index;
        Arrays.stream(cuts.get(index).sides)
            .mapToInt(side -> side.day)
            .distinct()
            .forEach(day -> byDay.get(day).add(position));
      }
    }
    double[][] inside = new double[sites][sites];
    for (int day = 0; day < byDay.size(); day++) {
      double[] ends = new double[sites];
      for (int index : byDay.get(day)) {
        for (ActiveCut.Side side : cuts.get(index).sides) {
          if (side.day == day) {
            spread(side, duals[rows.size() + index] * side.weight, ends, inside);
          }
        }
      }
      for (Leg leg : model.legs(day)) {
        double both = inside[Math.min(leg.from(), leg.to())][Math.max(leg.from(), leg.to())];
        reducedCosts[leg.variable().index()] -= ends[leg.from()] + ends[leg.to()] - 2 * both;
      }
      Arrays.stream(inside).forEach(row -> Arrays.fill(row, 0));
    }
    for (Variable variable : mip.variables()) {
      double cost = reducedCost(variable);
      double cheapest = cost > 0 ? mip.lowerBound(variable) : mip.upperBound(variable);
      // Only a user's variable can be unbounded; there the solver's tolerance has to do.
      if (Double.isFinite(cheapest) || Math.abs(cost) > 1e-7) {
        bound += cost * cheapest;
      }
    }
  }

  double reducedCost(Variable variable) {
    return reducedCosts[variable.index()];
  }

  double bound() {
    return bound;
  }

  private void charge(Expression terms, double dual) {
    for (int term = 0; term < terms.size(); term++) {
      reducedCosts[terms.variable(term).index()] -= dual * terms.coefficient(term);
    }
  }

  /** A leg crosses a border once for each end in the set, less twice if both are. */
  private static void spread(ActiveCut.Side side, double price, double[] ends, double[][] inside) {
    int[] members = IntStream.range(0, ends.length).filter(site -> side.member[site]).toArray();
    for (int one = 0; one < members.length; one++) {
      ends[members[one]] += side.inside ? 0 : price;
      double[] row = inside[members[one]];
      for (int other = one + 1; other < members.length; other++) {
        row[members[other]] += price;
      }
    }
  }
}
