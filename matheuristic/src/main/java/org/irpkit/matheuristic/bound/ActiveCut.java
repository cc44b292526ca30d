package org.irpkit.matheuristic.bound;

import java.util.BitSet;
import java.util.List;
import org.irpkit.model.formulation.Cut;
import org.irpkit.model.formulation.Formulation;
import org.irpkit.model.formulation.Leg;
import org.irpkit.model.internal.Scaling;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Expression;

/**
 * A cut as a row of the LP, scaled so that a violation of 1 is about one trip. The border of a
 * small set is written as twice its visits less twice the trips inside it, which is sparser.
 */
final class ActiveCut {
  final Cut cut;
  final int family;
  final Expression terms;
  final Side[] sides;

  /** The row over the cut. */
  final double scale;

  /** Rounds since the cut last had a dual. */
  int idleRounds;

  /** A border in one of its two forms. */
  static final class Side {
    final int day;
    final boolean[] member;
    final double weight;
    final boolean inside;

    Side(int day, boolean[] member, double weight, boolean inside) {
      this.day = day;
      this.member = member;
      this.weight = weight;
      this.inside = inside;
    }

    double coefficient(int from, int to) {
      if (inside) {
        return member[from] && member[to] ? -2 * weight : 0;
      }
      return member[from] != member[to] ? weight : 0;
    }
  }

  /** The legs are those in the LP, by day. */
  ActiveCut(Formulation model, Cut cut, int family, List<List<Leg>> legs, Scaling scaling) {
    this.cut = cut;
    this.family = family;
    scale = 1 / scaleOf(cut, scaling);
    Expression.Builder sum = Expression.builder().add(scale, cut.terms());
    sides = new Side[cut.borders().size()];
    for (int index = 0; index < sides.length; index++) {
      Cut.Border border = cut.borders().get(index);
      BitSet customers = border.customers();
      boolean[] member = new boolean[model.instance().customers() + 1];
      customers.stream().forEach(customer -> member[customer] = true);
      int saved = -customers.cardinality();
      for (Leg leg : legs.get(border.day())) {
        saved += member[leg.from()] != member[leg.to()] ? 1 : member[leg.from()] ? -1 : 0;
      }
      Side side = new Side(border.day(), member, scale * border.weight(), saved > 0);
      sides[index] = side;
      if (side.inside) {
        customers.stream()
            .forEach(customer -> sum.add(2 * side.weight, model.visit(customer, side.day)));
      }
    }
    terms = sum.build();
  }

  /** The left side at a point, given the point's legs that are not 0. */
  double slack(Assignment point, List<List<Leg>> support) {
    double total = point.value(terms);
    for (Side side : sides) {
      for (Leg leg : support.get(side.day)) {
        double coefficient = side.coefficient(leg.from(), leg.to());
        total += coefficient == 0 ? 0 : coefficient * point.value(leg.variable());
      }
    }
    return total;
  }

  private static double scaleOf(Cut cut, Scaling scaling) {
    double largest =
        cut.borders().stream().mapToDouble(border -> Math.abs(border.weight())).max().orElse(0);
    for (int term = 0; term < cut.terms().size(); term++) {
      largest =
          Math.max(
              largest,
              Math.abs(cut.terms().coefficient(term)) * scaling.unit(cut.terms().variable(term)));
    }
    if (largest == 0) {
      return 1;
    }
    // Large numbers have no digits to spare, and a power of two costs them none.
    return scaling.isIdentity() ? largest : Math.scalb(1.0, Math.getExponent(largest));
  }
}
