package org.irpkit.matheuristic.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.Leg;
import org.irpkit.model.internal.Ranges;
import org.irpkit.model.mip.Constraint;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.Row;
import org.irpkit.model.mip.Variable;

/**
 * The reduced cost of every variable of a model, in the LP or not, and the Lagrangian bound of the
 * duals. Weak duality makes that bound valid for any duals, so it relies neither on the LP solver's
 * tolerances nor on the LP having all its columns. What rounding may have added is taken off.
 */
final class LagrangianBound {
  /** The share of its terms' sizes by which a sum may be off: several roundings of 2⁻⁵³ each. */
  private static final double ROUNDING = 1e-15;

  /** A reduced cost below this share of its terms counts as 0 where a variable has no bound. */
  private static final double CANCELLED = 1e-9;

  private final double[] reducedCosts;

  /** By variable, the sum of the sizes of its reduced cost's terms. */
  private final double[] magnitudes;

  private double magnitude;
  private double bound;

  /** The duals are those of the model's rows, then those of the cuts. */
  LagrangianBound(Formulation model, Mip mip, Ranges ranges, List<ActiveCut> cuts, double[] duals) {
    reducedCosts = mip.costs();
    magnitudes = Arrays.stream(reducedCosts).map(Math::abs).toArray();
    add(mip.objective().constant());
    List<Row> rows = mip.rows();
    for (int row = 0; row < rows.size(); row++) {
      Constraint constraint = rows.get(row).constraint();
      double side = duals[row] > 0 ? constraint.lower() : constraint.upper();
      if (duals[row] != 0 && Double.isFinite(side)) {
        charge(constraint.terms(), duals[row]);
        add(duals[row] * side);
      }
    }
    int sites = model.instance().customers() + 1;
    List<List<Integer>> byDay =
        Stream.<List<Integer>>generate(ArrayList::new).limit(model.instance().days()).toList();
    for (int index = 0; index < cuts.size(); index++) {
      double dual = duals[rows.size() + index];
      if (dual > 0) {
        charge(cuts.get(index).terms, dual);
        add(-dual * cuts.get(index).terms.constant());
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
        magnitudes[leg.variable().index()] +=
            Math.abs(ends[leg.from()]) + Math.abs(ends[leg.to()]) + 2 * Math.abs(both);
      }
      Arrays.stream(inside).forEach(row -> Arrays.fill(row, 0));
    }
    for (Variable variable : mip.variables()) {
      addCheapest(variable, ranges.lower(variable), ranges.upper(variable));
    }
    bound -= ROUNDING * magnitude;
  }

  private void addCheapest(Variable variable, double lower, double upper) {
    double cost = reducedCost(variable);
    double size = magnitudes[variable.index()];
    double cheapest = cost > 0 ? lower : upper;
    // Only a user's variable can be unbounded; there the solver's tolerance has to do.
    if (cost != 0 && (Double.isFinite(cheapest) || Math.abs(cost) > CANCELLED * size)) {
      add(cost * cheapest);
    }
    double reach =
        Math.abs(cost) > ROUNDING * size
            ? Math.abs(cheapest)
            : Math.max(Math.abs(lower), Math.abs(upper));
    magnitude += Double.isFinite(reach) ? size * reach : 0;
  }

  private void add(double term) {
    bound += term;
    magnitude += Math.abs(term);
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
      magnitudes[terms.variable(term).index()] += Math.abs(dual * terms.coefficient(term));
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
